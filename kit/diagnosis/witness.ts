// Finds one call in which a function of the learner's gives another answer than the reference's.
import { reportOf } from "../../runtime/parallel/render-error";
import type { Query } from "../../src/bvh/query";
import type { Canvas } from "../../src/image/canvas";
import type { Vector } from "../../src/math/tuple";
import type { Path } from "../../src/paths/path";
import type { Mixture } from "./mixture";
import { keyOf, mismatchOf, snapshotOf, type Snapshot } from "./snapshot";
import type { Suspect } from "./suspects";

export interface Witness {
  readonly call: string;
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
}

const MOST_CALLS = 1500;
const PLAIN_TO_SEE = 0.01;

// Correct tracers differ in these ways, so they are no evidence.
const FREE_ORDER = /\.(localIntersect|intersect|intersectCaps|wallCrossings)$/;
const FREE_LENGTH = /\.(localNormalAt|wallNormalAt)$/;

/** `draw` draws some pixels. It is run twice: with the reference's function, and with the learner's. */
export function witnessAgainst(
  suspect: Suspect,
  mixture: Mixture,
  draw: () => void,
  show: (value: unknown) => string,
): Witness | undefined {
  const rightCalls = new Map(callsOf(suspect, [], mixture, draw).map((call) => [call.key, call]));
  const pairs = callsOf(suspect, [suspect.name], mixture, draw).flatMap((yours) => {
    const right = rightCalls.get(yours.key);
    const mismatch = right && mismatchOf(yours.snapshot, right.snapshot);
    return mismatch ? { yours, right, mismatch } : [];
  });
  const best = pairs.find(({ mismatch }) => mismatch.gap > PLAIN_TO_SEE) ?? pairs.at(0);
  if (!best) return undefined;

  const { receiver, args } = best.right;
  const [yours, right] = [best.yours.result, best.right.result].map((result) =>
    result instanceof Error ? `an error: ${result.message}` : show(result),
  );
  const method = suspect.name.split(".").at(1);
  const callee =
    method && typeof receiver === "object" ? `${show(receiver)}.${method}` : suspect.name;
  const { transform } = Object(receiver) as { transform?: unknown };
  const { path, yours: part, right: rightPart } = best.mismatch;
  return {
    call: `${callee}(${args.map(show).join(", ")})`,
    transform:
      typeof transform === "object" && !FREE_LENGTH.test(suspect.name)
        ? show(transform)
        : undefined,
    yours,
    right,
    detail:
      yours === right
        ? `${path.replace(/^\./, "")} is ${String(part)}, not ${String(rightPart)}`
        : undefined,
  };
}

/** In the order that they return, which puts a recursive function's innermost call first. */
function callsOf(suspect: Suspect, learners: string[], mixture: Mixture, draw: () => void): Call[] {
  const calls = new Map<string, Call>();
  let seen = 0;
  mixture.use(learners, (name, inner) => {
    if (name !== suspect.name) return inner;
    return function (...args) {
      // Of a flood of calls, ever fewer are looked at.
      if (++seen > MOST_CALLS && seen % Math.ceil(seen / MOST_CALLS) !== 0)
        return inner.apply(this, args);

      const key = keyOf(snapshotOf([...args, this]));
      const given = args.map((arg) => (isPath(arg) ? stillOf(arg) : arg));
      const note = (result: unknown): void => {
        if (!calls.has(key))
          calls.set(key, {
            key,
            receiver: this,
            args: given,
            result,
            snapshot: snapshotOf(result),
          });
      };
      try {
        const result = inner.apply(this, args);
        note(outcomeOf(suspect, this, args, result));
        return result;
      } catch (error) {
        note(new Error(reportOf(error).message));
        throw error;
      }
    };
  });
  draw();
  return [...calls.values()];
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
  { name, isVoid }: Suspect,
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
