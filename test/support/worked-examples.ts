// Checks a lesson's worked examples against the tracer. docs/architecture.md has the rules.
import { runStep } from "../../step_definitions/notation/run-step";
import { Scope } from "../../step_definitions/notation/scope";

/** Formulas are full of these. */
const PLAIN_NUMBERS = [0, 1, 2];

/** What is wrong with the examples of one section of a lesson. They share their variables. */
export function exampleFaults(section) {
  const scope = new Scope(__filename);
  const known = new Set(PLAIN_NUMBERS);
  const [before, ...examples] = section.split("**Worked example");
  const faults = before.includes("<!-- check") ? ["a check follows no **Worked example"] : [];

  for (const example of examples) {
    const [, shown, check] = /^([^]*?)<!-- check\s([^]*?)-->/.exec(example) ?? [];
    try {
      if (!check) throw new Error("it has no <!-- check … -->");
      if (example.split("<!-- check").length > 2) throw new Error("it has a second check");
      const steps = stepsOf(check);
      for (const step of steps) run(step, scope);
      for (const number of numbersIn(check)) known.add(Math.abs(number));
      compareWithText(steps, numbersIn(withoutNames(shown)), known);
    } catch (error) {
      faults.push(`"Worked example${example.slice(0, 50)}…": ${error.message}`);
    }
  }
  return faults;
}

/** A line is a step, or a row of the table of the step above it. */
function stepsOf(check) {
  const steps = [];
  for (const line of check.split("\n").map((each) => each.trim())) {
    const cells = line.split("|").map((cell) => cell.trim());
    if (line.startsWith("|")) (steps.at(-1).table ??= []).push(cells.slice(1, -1));
    else if (line) steps.push({ text: line });
  }
  return steps;
}

function run(step, scope) {
  try {
    const [left, right] = step.text.split("≈");
    if (right === undefined) return runStep(step, scope);

    const [actual, expected] = [left, right].map((side) => {
      runStep({ text: `compared ← ${side}` }, scope);
      return partsOf(scope.variables.get("compared"));
    });
    const places = Math.max(0, ...[...right.matchAll(/\.(\d+)/g)].map((match) => match[1].length));
    const rounds = (part, index) => Math.abs(part - expected[index]) <= 0.500001 / 10 ** places;
    if (actual.length !== expected.length || actual.length === 0 || !actual.every(rounds)) {
      throw new Error(`got ${actual.join(", ")}`);
    }
  } catch (error) {
    throw new Error(`${step.text}\n${error.message}`, { cause: error });
  }
}

/** The numbers of a number, an intersection, a tuple, a colour or a list. */
function partsOf(value) {
  if (typeof value === "number") return [value];
  return "t" in value ? [value.t] : Object.values(value).flatMap(partsOf);
}

function compareWithText(steps, shown, known) {
  const expected = steps.flatMap(({ text, table = [] }) =>
    numbersIn(
      /following matrix/.test(text) ? table.join(" ") : (/ [=≈] (.*)/.exec(text)?.[1] ?? ""),
    ),
  );
  if (expected.length === 0) throw new Error("its check expects no number");

  let next = 0;
  for (const number of expected) {
    next = shown.indexOf(number, next) + 1;
    if (next === 0) throw new Error(`the text lacks the result ${number}, or has it out of order`);
  }
  const stray = shown.find((number) => !known.has(Math.abs(number)));
  if (stray !== undefined) throw new Error(`the text has ${stray}, and no check does`);
}

/** Leaves out the digits that only name something: t_1, "step 5.2", and where a link leads. */
function withoutNames(text) {
  return text
    .replace(/_\{[^}]*\}|_\d|\]\([^)]*\)|\b(chapter|step)s?\s+[\d.]+/gi, " ")
    .replace(/\\[a-z]+/gi, " ");
}

/** A minus sign belongs to a number only if it touches it. */
function numbersIn(text) {
  const numbers = text.replaceAll("−", "-").match(/-?(?<![a-z\d])\d+(\.\d+)?/gi) ?? [];
  return numbers.map(Number);
}
