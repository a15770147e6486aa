import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { aboutFile, UsageError } from "../errors";
import { gradeSubmission, type Assignment, type Grade } from "../grading/grade-submission";
import { gradeCsv, gradeJunit, gradeTable, printable } from "../grading/reports";
import { checkOutput, writeResult } from "../pictures/output";
import { scenariosIn, scenariosOf } from "../progress/scenarios";
import { temporaryFolder } from "../project/build";
import { chaptersOf, findChapter } from "../project/chapters";
import { readText } from "../project/files";
import { ownStepFiles } from "../project/own-steps";
import { SyntaxProblem } from "../project/problems";
import { KIT } from "../project/project";
import { transpile } from "../project/transpile";
import { print, tell } from "../terminal";
import { expandWildcards } from "../wildcards";

interface GradeFlags {
  readonly features?: string;
  readonly upTo?: string;
  readonly timeout: number;
  readonly out: string;
}

export async function grade(paths: string[], flags: GradeFlags): Promise<void> {
  const folders = await expandWildcards(paths);
  const assignment = assignmentOf(flags);
  const [csvFile, xmlFile] = [join(flags.out, "grades.csv"), join(flags.out, "grades.xml")];
  try {
    mkdirSync(flags.out, { recursive: true });
  } catch (error) {
    throw aboutFile(error, "make the folder", flags.out);
  }
  checkOutput(csvFile, [".csv"]);
  checkOutput(xmlFile, [".xml"]);

  // One build folder serves them all, so the kit's steps and pictures are copied only once.
  const scratch = temporaryFolder();
  const grades: Grade[] = [];
  for (const [index, folder] of folders.entries()) {
    tell(`Grading ${index + 1} of ${folders.length}: ${printable(folder)}`);
    grades.push(await gradeSubmission(folder.replace(/(?<=.)[\\/]+$/, ""), assignment, scratch));
  }

  const written = [
    writeResult(csvFile, gradeCsv(grades)),
    writeResult(xmlFile, gradeJunit(grades)),
  ];
  print(gradeTable(grades));
  tell(`Wrote ${written.join(" and ")}`);
}

function assignmentOf({ features, upTo, timeout }: GradeFlags): Assignment {
  const last = upTo === undefined ? Infinity : findChapter(KIT, upTo).number;
  const privateScenarios = features === undefined ? [] : scenariosIn(resolve(features));
  if (features !== undefined && privateScenarios.length === 0) {
    throw new UsageError(`${features} is not a folder with scenarios in .feature files.`);
  }
  const isSet = ({ chapter = 0 }: { chapter?: number }): boolean => chapter <= last;
  return {
    chapters: chaptersOf(KIT).filter(({ number }) => number <= last),
    scenarios: scenariosOf(KIT).filter(isSet),
    privateScenarios: privateScenarios.filter(isSet),
    steps: features === undefined ? undefined : checkedSteps(resolve(features, "step_definitions")),
    seconds: timeout,
  };
}

/** A syntax error of the instructor's must not be marked against every student. */
function checkedSteps(steps: string): string {
  try {
    for (const file of ownStepFiles({ ...KIT, steps })) transpile(file, readText(file));
    return steps;
  } catch (error) {
    throw error instanceof SyntaxProblem ? new UsageError(error.message) : error;
  }
}
