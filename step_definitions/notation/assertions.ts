import { assert } from "chai";
import { describeDifference, differenceOf, type Difference } from "./compare";
import { show } from "./show";

const LABEL_WIDTH = 10;

export function assertEqual(actual: unknown, expected: unknown, tolerance?: number): void {
  const difference = differenceOf(actual, expected, tolerance);
  if (!difference) return;

  const rows = [row("expected", show(expected)), row("got", show(actual))];
  if (difference.path) rows.push(row("because", describeDifference(difference)));
  if (tolerance !== undefined && typeof difference.actual === "number") {
    const gap = Math.abs(difference.actual - Number(difference.expected));
    rows.push(row("off by", gap.toPrecision(2)));
  }
  if (isTheConeErratum(difference)) rows.push(row("note", CONE_ERRATUM));
  assert.fail(rows.join("\n"));
}

/** Fails unless `holds`. `expected` says in words what was wanted of `actual`. */
export function assertThat(holds: boolean, expected: string, actual: unknown): void {
  if (!holds) fail(expected, show(actual));
}

export function fail(expected: string, got: string): never {
  return assert.fail(`${row("expected", expected)}\n${row("got", got)}`);
}

function row(label: string, text: string): string {
  return label.padEnd(LABEL_WIDTH) + text.replaceAll("\n", `\n${" ".repeat(LABEL_WIDTH)}`);
}

const CONE_ERRATUM = `If this is the book's ray parallel to one half of a cone, the tracer is right.
The book's -c/2b is not on the cone: with a = 0, bt + c = 0 gives t = -c/b.`;

function isTheConeErratum({ actual, expected }: Difference): boolean {
  return expected === 0.35355 && !differenceOf(actual, Math.SQRT1_2);
}
