// The steps do all the comparing: a learner's `equals` might accept anything.
import { Matrix } from "../../src/math/matrix";
import { Intersection } from "../../src/shapes/shape";
import { isOwn } from "./own-values";
import { definingProperties, fieldOf } from "./properties";
import { nameOfKind, show } from "./show";

/** Looser than the tracer's EPSILON, so that any sensible surface offset passes. */
const TOLERANCE = 1e-4;

/** The first part in which two values disagree. `path` leads to it from the whole. */
export interface Difference {
  readonly path: string;
  readonly actual: unknown;
  readonly expected: unknown;
}

/** `undefined` if the two are equal by value. */
export function differenceOf(
  actual: unknown,
  expected: unknown,
  tolerance = TOLERANCE,
): Difference | undefined {
  const eitherIsNumber = typeof actual === "number" || typeof expected === "number";
  return eitherIsNumber
    ? compare(asNumber(actual), asNumber(expected), tolerance, "")
    : compare(actual, expected, tolerance, "");
}

/** Beside a number, an intersection stands for its t. */
export function asNumber(value: unknown): unknown {
  return value instanceof Intersection ? value.t : value;
}

export function describeDifference({ path, actual, expected }: Difference): string {
  return `${path.replace(/^\./, "")} is ${show(actual)}, not ${show(expected)}`;
}

/** `outer` holds the pairs that these two are parts of, since the learner's objects may form a circle. */
function compare(
  actual: unknown,
  expected: unknown,
  tolerance: number,
  path: string,
  outer: readonly [object, object][] = [],
): Difference | undefined {
  const here = { path, actual, expected };
  if (typeof actual === "number" && typeof expected === "number") {
    return actual === expected || Math.abs(actual - expected) <= tolerance ? undefined : here;
  }
  if (!isObject(actual) || !isObject(expected)) {
    return (actual ?? undefined) === (expected ?? undefined) ? undefined : here;
  }
  if (kindOf(actual) !== kindOf(expected)) return here;
  if (outer.some(([ours, theirs]) => ours === actual && theirs === expected)) return undefined;

  const pairs: typeof outer = [...outer, [actual, expected]];
  for (const [step, ours, theirs] of partsOf(actual, expected)) {
    const difference = compare(ours, theirs, tolerance, path + step, pairs);
    if (difference) return difference;
  }
  return undefined;
}

type Part = [step: string, actual: unknown, expected: unknown];

function* partsOf(actual: object, expected: object): Generator<Part> {
  if (Array.isArray(actual) && Array.isArray(expected)) {
    yield [".count", actual.length, expected.length];
    for (const [index, item] of expected.entries()) {
      const ours: unknown = typeof item === "number" ? asNumber(actual[index]) : actual[index];
      yield [`[${index}]`, ours, item];
    }
  } else if (actual instanceof Matrix && expected instanceof Matrix) {
    yield [".size", actual.size, expected.size];
    for (const [row, cells] of expected.rows().entries()) {
      for (const [column, cell] of cells.entries()) {
        yield [`[${row},${column}]`, actual.at(row, column), cell];
      }
    }
  } else if (isCollection(actual) && isCollection(expected)) {
    yield ["", [...actual], [...expected]];
  } else {
    const names = definingProperties(expected);
    if (isOwn(actual))
      names.push(...definingProperties(actual).filter((name) => !names.includes(name)));
    // An object with nothing to compare equals only itself.
    if (names.length === 0) yield [" being the same object", actual === expected, true];
    for (const name of names) yield [`.${name}`, fieldOf(actual, name), fieldOf(expected, name)];
  }
}

function isCollection(value: object): value is Iterable<unknown> {
  return value instanceof Map || value instanceof Set;
}

function kindOf(value: object): string {
  return value instanceof Matrix ? "matrix" : nameOfKind(value);
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
