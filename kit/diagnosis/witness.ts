// Finds one call in which a function of the learner's gives another answer than the reference's.
import { reportOf } from "../../runtime/parallel/render-error";
import type { Query } from "../../src/bvh/query";
import type { Canvas } from "../../src/image/canvas";
import type { Vector } from "../../src/math/tuple";
import type { Path } from "../../src/paths/path";
import type { Load } from "../properties/enable";
import type { Change } from "./changes";
import { Reads } from "./reads";
import type { AnyFunction } from "./slots";
import { keyOf, mismatchOf, snapshotOf, type Mismatch, type Snapshot } from "./snapshot";
import type { Watcher } from "./variants";

type Show = typeof import("../../step_definitions/notation/show");

export interface Witness {
  /** Missing for a constant. */
  readonly call?: string;
  /** The transform of the object that it was called on, if that has one. */
  readonly transform?: string;
  readonly yours: string;
  readonly right: string;
  /** The part that differs, if it does not show in the two results. */
  readonly detail?: string;
}

interface Call {
  readonly key: string;
  readonly receiver: unknown;
  readonly args: readonly unknown[];
  readonly result: unknown;
  readonly snapshot: Snapshot;
  /** Of the tracer that made it. */
  readonly load: Load;
  /** Makes the call again. */
  repeat(receiver: unknown, args: unknown[]): void;
}

const MOST_CALLS = 1500;
const PLAIN_TO_SEE = 0.01;

// Correct tracers differ in these ways, so they are no evidence.
const FREE_ORDER = /\.(localIntersect|intersect|intersectCaps|wallCrossings)$/;
const FREE_LENGTH = /\.(localNormalAt|wallNormalAt)$/;

/**
 * `run` is run twice: with the other `culprits` replaced, and then with this one too. The second
 * time, each call is compared with the learner's that had the same arguments.
 */
export function witnessAgainst(
  change: Change,
  culprits: readonly Change[],
  run: (replaced: readonly Change[], watcher: Watcher) => unknown,
): Witness | undefined {
  const ownCalls = new Map<string, Call>();
  run(
    culprits.filter((each) => each !== change),
    callWatcher(change, (call) => ownCalls.set(call.key, call)),
  );

  let best: { gap: number; describe(): Witness } | undefined;
  const compare = (right: Call): void => {
    const yours = ownCalls.get(right.key);
    const mismatch = yours && mismatchOf(yours.snapshot, right.snapshot);
    if (!mismatch || (best && (best.gap > PLAIN_TO_SEE || mismatch.gap <= PLAIN_TO_SEE))) return;
    const inputs = readsIn(right);
    best = { gap: mismatch.gap, describe: () => described(change, inputs, yours, right, mismatch) };
  };
  run(culprits, callWatcher(change, compare));
  try {
    return best?.describe();
  } catch {
    return undefined; // The learner's tracer does not load, or its result is beyond showing.
  }
}

/** Of the receiver, and then of each argument. */
function readsIn({ receiver, args, repeat }: Call): Reads[] {
  const inputs = [receiver, ...args].map((each) => new Reads(each));
  const [first, ...rest] = inputs.map((each) => each.standIn());
  try {
    repeat(first, rest);
  } catch {
    // What it has read so far will do.
  }
  return inputs;
}

function described(
  { name, kind }: Change,
  inputs: readonly Reads[],
  yourCall: Call,
  rightCall: Call,
  { path, yours: part, right: rightPart }: Mismatch,
): Witness {
  const showingOf = ({ load }: Call): Show => load<Show>("step_definitions/notation/show");
  const [yours, right] = [yourCall, rightCall].map((call) =>
    call.result instanceof Error
      ? `an error: ${call.result.message}`
      : showingOf(call).show(call.result),
  );
  const [object, ...args] = inputs.map((each) => each.shown(showingOf(rightCall)));
  const [top, member] = name.split(".");
  const { receiver } = rightCall;
  const method = member && typeof receiver === "object" ? `${object}.${member}` : name;
  const callee = kind === "constructor" ? `new ${top}` : method;
  const { transform } = Object(member && receiver) as { transform?: unknown };
  return {
    call: kind === "value" && args.length === 0 ? undefined : `${callee}(${args.join(", ")})`,
    transform:
      typeof transform === "object" && !FREE_LENGTH.test(name)
        ? showingOf(rightCall).show(transform)
        : undefined,
    yours,
    right,
    detail:
      yours === right
        ? `${path.replace(/^\./, "")} is ${String(part)}, not ${String(rightPart)}`
        : undefined,
  };
}

/** Tells of the calls as they return, which puts a recursive function's innermost call first. */
function callWatcher(change: Change, onCall: (call: Call) => void): Watcher {
  const keys = new Set<string>();
  let [seen, isBusy] = [0, false];
  const watched = (inner: AnyFunction, load: Load): AnyFunction =>
    function (...args) {
      // Of a flood of calls, ever fewer are looked at.
      if (isBusy || (++seen > MOST_CALLS && seen % Math.ceil(seen / MOST_CALLS) !== 0))
        return inner.apply(this, args);

      const key = keyOf(snapshotOf([...args, this]));
      const given = args.map((arg) => (isPath(arg) ? stillOf(arg) : arg));
      const repeat: Call["repeat"] = (receiver, others) => {
        isBusy = true;
        try {
          // A second call would move the path on again.
          if (!args.some(isPath)) inner.apply(receiver, others);
        } finally {
          isBusy = false;
        }
      };
      const note = (result: unknown): void => {
        if (keys.has(key)) return;
        keys.add(key);
        const snapshot = snapshotOf(result);
        onCall({ key, receiver: this, args: given, result, snapshot, load, repeat });
      };
      try {
        const result = inner.apply(this, args);
        note(outcomeOf(change, this, args, result));
        return result;
      } catch (error) {
        note(new Error(reportOf(error).message));
        throw error;
      }
    };
  return {
    wrapperOf: ({ name, file }, load) =>
      name === change.name && file === change.file ? (inner) => watched(inner, load) : undefined,
  };
}

function isPath(value: unknown): value is Path {
  return value instanceof Object && "throughput" in value;
}

/** A copy that stays as it is, while the path goes on. */
function stillOf(path: Path): unknown {
  const fields = { ...Object.getOwnPropertyDescriptors(path), radiance: { value: path.radiance } };
  return Object.create(Object.getPrototypeOf(path) as object, fields);
}

function outcomeOf(
  { name, isVoid }: Change,
  receiver: unknown,
  args: unknown[],
  result: unknown,
): unknown {
  // What a function does to a path matters as much as what it gives.
  const path = args.find(isPath);
  if (path)
    return { ...(isVoid ? {} : { result }), throughput: path.throughput, radiance: path.radiance };
  return isVoid ? effectOf(name, receiver, args) : comparable(name, result);
}

function effectOf(name: string, receiver: unknown, args: unknown[]): unknown {
  // A copy, because the search goes on to change it.
  const query = args.find((arg) => arg instanceof Object && "report" in arg) as Query | undefined;
  if (query) return { hit: query.hit, tMax: query.tMax };
  if (name !== "Canvas.writePixel") return receiver ?? args[0];
  const [canvas, x, y] = [receiver as Canvas, args[0] as number, args[1] as number];
  return canvas.contains(x, y) ? canvas.pixelAt(x, y) : undefined;
}

function comparable(name: string, result: unknown): unknown {
  if (Array.isArray(result)) {
    // A copy, because the caller may go on to sort it.
    const distance = (x: number | { t: number }): number => (typeof x === "number" ? x : x.t);
    return FREE_ORDER.test(name)
      ? result.toSorted((a, b) => distance(a) - distance(b))
      : [...result];
  }
  if (name === "render") return cornersOf(result as Canvas);
  return FREE_LENGTH.test(name) ? (result as Vector).normalize() : result;
}

/** A snapshot leaves out a canvas's pixels. A loop's wrong bounds or swapped axes show in these. */
function cornersOf(canvas: Canvas): object {
  const { width, height } = canvas;
  const corners = [0, height - 1].flatMap((y) =>
    [0, width - 1].map((x) => [`pixelAt(${x}, ${y})`, canvas.pixelAt(x, y)] as const),
  );
  return { width, height, ...Object.fromEntries(corners) };
}
