// Writes a fault out as a plain scenario, which the learner can paste into a feature file.
import type { Data } from "../../step_definitions/notation/data";
import { counterexampleText } from "./counterexample";
import { simplified, textOf } from "./expressions";
import type { Fault } from "./judge";
import { assignment, stepText, variableOf, type Line } from "./lines";
import { isList, type Mismatch } from "./mismatch";

// The notation's "=" cannot be relied on to see less.
const LEAST_PLAIN_GAP = 3e-4;

/** Whether the fault is more than a difference in the late decimals. */
export function isPlainToSee(fault: Fault): boolean {
  return fault.kind === "error" || !(fault.mismatch.gap < LEAST_PLAIN_GAP);
}

/** An error of the learner's code keeps its name and its stack. */
export function errorFor(law: string, fault: Fault): Error {
  const [steps, outcome] = stepsAndOutcome(fault);
  const scenario = counterexampleText(law, steps);
  if (fault.kind !== "error") return assertion(`${scenario}\n\n${outcome}`);

  const { error, isOfReference } = fault;
  if (!(error instanceof Error)) return new Error(`${String(error)}\n\n${scenario}`);
  const note = isOfReference ? "\nnote      The reference fails this too." : "";
  if (error.name === "AssertionError") return assertion(`${scenario}\n\n${error.message}${note}`);
  const { name, stack } = error;
  return Object.assign(new Error(`${error.message}${note}\n\n${scenario}`), { name, stack });
}

function stepsAndOutcome(fault: Fault): [steps: [keyword: string, text: string][], string] {
  const lines = [...fault.lines];
  if (fault.kind === "error") return [stepsOf(lines), ""];

  const { mismatch } = fault;
  let subject = textOf(lines[fault.kind === "change" ? fault.at : lines.length - 1].gaps[0]);
  let why = "";
  if (fault.kind === "change") {
    if (lines.slice(fault.at + 1).some((line) => variableOf(line) === subject)) {
      lines.splice(fault.at + 1, 0, assignment("kept", { kind: "name", name: subject }));
      subject = "kept";
    }
    why = `\nbecause   a later step changed ${subject}. Make a new value, and leave the old one as it is.`;
  }
  const [expected, got] = [mismatch.expected, mismatch.actual].map((each) =>
    literalOf(each, decimalsFor(mismatch)),
  );
  const check = `${subject}${mismatch.path} ${claimOf(mismatch, expected)}`;
  return [[...stepsOf(lines), ["Then", check]], `expected  ${expected}\ngot       ${got}${why}`];
}

function stepsOf(lines: readonly Line[]): [string, string][] {
  return lines.flatMap((line): [string, string][] =>
    line.kind === "agreement"
      ? []
      : [[line.keyword, stepText({ ...line, gaps: line.gaps.map(simplified) })]],
  );
}

function claimOf({ expected, gap }: Mismatch, literal: string): string {
  if (expected === undefined) return "is nothing";
  if (literal.includes("…")) return isList(expected) ? "is not empty" : "is set";
  return gap < LEAST_PLAIN_GAP ? `= ${literal} within 1e-${placeOf(gap)}` : `= ${literal}`;
}

/** The decimal place whose unit is less than half the gap. */
function placeOf(gap: number): number {
  return Math.ceil(-Math.log10(gap / 2));
}

function decimalsFor({ gap }: Mismatch): number {
  return gap < LEAST_PLAIN_GAP ? Math.min(placeOf(gap) + 2, 100) : 5;
}

function literalOf(data: Data, decimals: number): string {
  if (data === undefined) return "nothing";
  if (typeof data === "string") return JSON.stringify(data);
  if (typeof data === "boolean") return String(data);
  if (typeof data === "number") return String(Number(data.toFixed(decimals))).replace("Inf", "inf");
  if (isList(data)) return data.length === 0 ? "[]" : "[…]";

  const numbers = data.parts.map((part) => literalOf(part, decimals));
  if (data.kind === "color") return `color(${numbers.join(", ")})`;
  if (data.kind !== "tuple") return `${data.name ?? data.kind}(…)`;
  const name = ["vector", "point"][Number(numbers[3])];
  return name ? `${name}(${numbers.slice(0, 3).join(", ")})` : `tuple(${numbers.join(", ")})`;
}

function assertion(message: string): Error {
  return Object.assign(new Error(message), { name: "AssertionError" });
}
