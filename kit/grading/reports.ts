import { stringify } from "csv-stringify/sync";
import junit from "junit-report-builder";
import type { Check, Grade } from "./grade-submission";

const passedOf = (checks: readonly Check[]): number =>
  checks.filter(({ failure }) => !failure).length;

export function gradeTable(grades: readonly Grade[]): string {
  const hasPrivate = grades.some(({ privateScenarios }) => privateScenarios.length > 0);
  const score = (checks: readonly Check[]): string => `${passedOf(checks)} of ${checks.length}`;
  const rows = [
    ["Submission", "Chapters", "Scenarios", "Pictures", ...(hasPrivate ? ["Private"] : []), "Note"],
    ...grades.map((grade) => [
      printable(grade.name),
      `${grade.chaptersPassed} of ${grade.pictures.length}`,
      score(grade.scenarios),
      score(grade.pictures),
      ...(hasPrivate ? [score(grade.privateScenarios)] : []),
      printable(grade.note).slice(0, 120),
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows
    .map((row) =>
      row
        .map((cell, i) => cell.padEnd(widths[i]))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

export function gradeCsv(grades: readonly Grade[]): string {
  const records = grades.map((grade) => ({
    submission: asText(grade.name),
    chapters_passed: grade.chaptersPassed,
    scenarios_passed: passedOf(grade.scenarios),
    scenarios_total: grade.scenarios.length,
    pictures_matched: passedOf(grade.pictures),
    pictures_total: grade.pictures.length,
    private_passed: passedOf(grade.privateScenarios),
    private_total: grade.privateScenarios.length,
    note: asText(grade.note),
  }));
  // Without the byte-order mark, Excel garbles accents.
  return stringify(records, { header: true, bom: true, quoted_string: true });
}

export function gradeJunit(grades: readonly Grade[]): string {
  const builder = junit.newBuilder();
  for (const { name, scenarios, pictures, privateScenarios } of grades) {
    const suite = builder.testSuite().name(printable(name));
    for (const check of [...scenarios, ...pictures, ...privateScenarios]) {
      const testCase = suite.testCase().className(check.group).name(printable(check.name));
      if (check.failure) testCase.failure(printable(check.failure.replace(/\s*\n\s*/g, "; ")));
    }
  }
  return builder.build();
}

/** A spreadsheet would run "=1+1", and would make a number or a date of "007" or "3-4". */
function asText(text: string): string {
  const mightBeMisread =
    /^\s*([=+\-@＝＋－＠$€£(.\d]|(true|false)\s*$|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-/ ]?\d+$)/i;
  return mightBeMisread.test(text) ? `'${printable(text)}` : printable(text);
}

/** Control characters could drive the terminal, and XML cannot hold most of them. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}
