import type { Matrix } from "../../src/math/matrix";
import { FormatError } from "../support/format-error";
import { asStep } from "./dialects";
import type { Reading } from "./reading";
import { argumentsOf, choiceOf, evaluate, numberOf } from "./scalars";
import { isSpelling, misplaced, whichOf, type List, type Mapping, type Value } from "./value";
import * as transforms from "../../src/math/transformations";

interface Step {
  readonly example: readonly (number | string)[];
  make(...numbers: number[]): Matrix;
}

const STEPS = {
  translate: { example: [0, 1, 0], make: transforms.translation },
  scale: { example: [2, 2, 2], make: transforms.scaling },
  "rotate-x": { example: ["PI/4"], make: transforms.rotationX },
  "rotate-y": { example: ["PI/4"], make: transforms.rotationY },
  "rotate-z": { example: ["PI/4"], make: transforms.rotationZ },
  shear: { example: [1, 0, 0, 0, 0, 0], make: transforms.shearing },
} satisfies Record<string, Step>;

const STEP_NAMES = Object.keys(STEPS) as (keyof typeof STEPS)[];

// A whole number of radians this large was most likely meant as degrees.
const LIKELY_DEGREES = 10;

/** The matrix for a list of steps, or for the name of one. An empty list gives none. */
export function transformOf(value: Value, reading: Reading): Matrix | undefined {
  return reading.valueOrName(value, "transform", readTransform);
}

/** The product that applies these in order. */
export function combined(
  matrices: readonly (Matrix | undefined)[],
  place: Value,
): Matrix | undefined {
  const steps = matrices.filter((matrix) => matrix !== undefined);
  if (steps.length < 2) return steps.at(0);

  const product = steps.reduce((first, next) => next.times(first));
  if (product.isInvertible()) return product;
  const reason = "these transforms together have no inverse";
  throw new FormatError(reason, "They scale too far: use sizes nearer to 1.", place);
}

function readTransform(written: List | Mapping, reading: Reading): Matrix | undefined {
  const list = written.kind === "list" ? written : asStep(written);
  if (!list) throw misplaced(written, "a transform", "[[scale, 2, 2, 2], [rotate-y, PI/4]]");
  const { items } = list;
  if (list !== written || isStep(items, reading)) return readStep(list, items, reading);
  return combined(
    items.map((item) => transformOf(item, reading)),
    list,
  );
}

/** A step is a word and numbers. Any other list holds steps and names. */
function isStep(items: readonly Value[], reading: Reading): boolean {
  const [first, second] = [items.at(0), items.at(1)];
  if (first?.kind !== "text" || (second && second.kind !== "text")) return false;
  if (second && !Number.isNaN(evaluate(second.text))) return true;
  const name = whichOf(first, STEP_NAMES);
  return name !== undefined && !reading.overriding(first, isSpelling(first, name));
}

function readStep(list: List, items: readonly Value[], { warn }: Reading): Matrix {
  const name = choiceOf(items[0], "a kind of transform", STEP_NAMES);
  const { example, make }: Step = STEPS[name];
  let given: readonly Value[] = items.slice(1);
  if (given.length !== example.length) {
    given = argumentsOf(list, given, example.length, `[${[name, ...example].join(", ")}]`, warn);
  }
  const numbers = given.map(numberOf);

  if (name.startsWith("rotate")) warnOfDegrees(numbers[0], list, warn);
  const matrix = make(...numbers);
  // A determinant takes longer than all the rest, and most steps plainly have an inverse.
  const isSafe = name === "scale" ? numbers.every(isModerate) : name !== "shear";
  if (isSafe || matrix.isInvertible()) return matrix;
  const advice = "It flattens space. For a thin shape, scale by a small number such as 0.001.";
  throw new FormatError(`this ${name} has no inverse`, advice, list);
}

function isModerate(factor: number): boolean {
  return Math.abs(factor) > 1e-50 && Math.abs(factor) < 1e50;
}

export function warnOfDegrees(angle: number, place: Value, warn: Reading["warn"]): void {
  if (!Number.isInteger(angle) || Math.abs(angle) < LIKELY_DEGREES) return;
  warn(`this turns by ${angle} radians`, `For degrees, write ${angle}*PI/180.`, place);
}
