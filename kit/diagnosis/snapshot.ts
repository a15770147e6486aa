import { types } from "node:util";

/** A value taken apart into its numbers, flags and texts, by path: ".origin.x" and so on. */
export type Snapshot = ReadonlyMap<string, unknown>;

export interface Mismatch {
  readonly path: string;
  readonly yours: unknown;
  readonly right: unknown;
  /** How far apart they are, relative to their size. Infinite unless both are numbers. */
  readonly gap: number;
}

const DEEPEST = 4;
const MOST_PARTS = 150;
const LONGEST_LIST = 16;
const ROUNDING_ERROR = 1e-10;

// Links back up, caches, and what follows from other fields.
const LEFT_OUT = new Set([
  "parent",
  "cachedBounds",
  "accelerator",
  "revision",
  "cache",
  "changedAt",
  "place",
  "spare",
  "stack",
  "defaultMaterial",
  "indices",
  "inverted",
  "invertedAndTransposed",
  "channels",
]);

export function isLeftOut(key: string): boolean {
  return LEFT_OUT.has(key);
}

/** Breadth first, so that the budget is spent on what is nearest the top. */
export function snapshotOf(root: unknown): Snapshot {
  const parts = new Map<string, unknown>();
  const queue = [{ path: "", value: root, depth: 0 }];
  for (const { path, value, depth } of queue) {
    // Each load of the tracer has functions of its own.
    if (typeof value === "function") parts.set(path, "a function");
    else if (typeof value !== "object" || value === null) parts.set(path, value ?? undefined);
    else if (depth < DEEPEST && queue.length < MOST_PARTS) {
      for (const [step, part] of partsOf(value))
        queue.push({ path: path + step, value: part, depth: depth + 1 });
    }
  }
  return parts;
}

/** The widest gap between the two, if there is more than a rounding error. */
export function mismatchOf(yours: Snapshot, right: Snapshot): Mismatch | undefined {
  let widest: Mismatch | undefined;
  for (const [path, expected] of right) {
    const actual = yours.get(path);
    const gap = gapBetween(actual, expected);
    if (gap > (widest?.gap ?? ROUNDING_ERROR))
      widest = { path, yours: actual, right: expected, gap };
  }
  return (
    widest ??
    (yours.has("") === right.has("") ? undefined : { path: "", yours, right, gap: Infinity })
  );
}

/** The same for two calls whose arguments differ by no more than a rounding error, nearly always. */
export function keyOf(snapshot: Snapshot): string {
  return [...snapshot.values()]
    .map((v) => (typeof v === "number" ? Math.round(v * 1e9) : String(v)))
    .join();
}

function partsOf(value: object): [string, unknown][] {
  if (!Array.isArray(value) && !types.isTypedArray(value)) {
    const fields = Object.entries(value).filter(([key]) => !LEFT_OUT.has(key));
    return fields.map(([key, field]) => [`.${key}`, field]);
  }
  // Whatever has just been added to a long list is at its end.
  const start = Math.max(0, value.length - LONGEST_LIST);
  const items = [...value.slice(start)].map((item, i): [string, unknown] => [
    `[${start + i}]`,
    item,
  ]);
  return [[".length", value.length], ...items];
}

function gapBetween(a: unknown, b: unknown): number {
  if (a === b || Object.is(a, b)) return 0;
  if (typeof a !== "number" || typeof b !== "number") return Infinity;
  return Math.abs(a - b) / Math.max(1, Math.abs(b)) || Infinity;
}
