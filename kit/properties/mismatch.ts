// Finds the first part in which two values differ by more than rounding can explain.
import type { Data, Parts } from "../../step_definitions/notation/data";

export interface Mismatch {
  /** Leads from the whole value to a number, tuple, colour or the like: "[0].t". */
  readonly path: string;
  readonly actual: Data;
  readonly expected: Data;
  /** How far apart they are, if the fault is in a number. */
  readonly gap: number;
}

export interface Tolerance {
  readonly relative: number;
  readonly absolute: number;
}

// A value may be off by this many times what a nudge to the inputs does to it.
const TIMES_THE_SPREAD = 20;

/** `nearby` is what the expected value becomes when the inputs are nudged. */
export function mismatchOf(
  actual: Data,
  expected: Data,
  tolerance: Tolerance,
  nearby: readonly Data[] = [],
): Mismatch | undefined {
  if (typeof expected !== "object") {
    const isRight = actual === expected || isClose(actual, expected, tolerance, nearby);
    if (isRight) return undefined;
    return { path: "", actual, expected, gap: Math.abs(Number(actual) - Number(expected)) };
  }

  if (nearby.some((each) => !isAlike(each, expected))) return undefined;
  if (!isAlike(actual, expected)) {
    return isList(actual) && isList(expected)
      ? { path: ".count", actual: actual.length, expected: expected.length, gap: 1 }
      : { path: "", actual, expected, gap: Infinity };
  }

  const parts = isList(expected) ? expected : expected.parts;
  for (let index = 0; index < parts.length; index++) {
    const others = nearby.map((each) => partOf(each, expected, index));
    const found = mismatchOf(partOf(actual, expected, index), parts[index], tolerance, others);
    if (!found) continue;
    if (isList(expected)) return { ...found, path: `[${index}]${found.path}` };
    if (expected.kind === "tuple" || expected.kind === "color")
      return { ...found, actual, expected };
    return { ...found, path: expected.names[index] + found.path };
  }
  return undefined;
}

function isClose(
  actual: Data,
  expected: Data,
  tolerance: Tolerance,
  nearby: readonly Data[],
): boolean {
  if (typeof expected !== "number") return nearby.some((each) => each !== expected);

  // Where the reference has no number, or only just has one, any answer will do.
  const gaps = nearby.map((each) => (each === expected ? 0 : Math.abs(Number(each) - expected)));
  const spread = Math.max(0, ...gaps);
  if (Number.isNaN(expected) || !Number.isFinite(spread)) return true;
  if (typeof actual !== "number" || !Number.isFinite(expected)) return false;

  const allowed = tolerance.absolute + tolerance.relative * Math.abs(expected);
  return Math.abs(actual - expected) <= allowed + TIMES_THE_SPREAD * spread;
}

export function isList(data: Data): data is readonly Data[] {
  return Array.isArray(data);
}

/** The class does not matter: a record may stand for an object, if it has the same properties. */
function isAlike(data: Data, model: Parts | readonly Data[]): boolean {
  if (typeof data !== "object") return false;
  if (isList(model)) return isList(data) && data.length === model.length;
  return !isList(data) && data.kind === model.kind;
}

/** The part of `data` that goes with this part of `model`, which it is like. */
function partOf(data: Data, model: Parts | readonly Data[], index: number): Data {
  if (isList(data)) return data[index];
  const [{ names, parts }, name] = [data as Parts, (model as Parts).names[index]];
  if (names[index] === name) return parts[index];
  const plain = (text: string): string => text.replaceAll("_", "").toLowerCase();
  return parts[names.findIndex((each) => plain(each) === plain(name))];
}
