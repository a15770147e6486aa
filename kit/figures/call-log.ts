import { slotOf, type AnyFunction } from "../diagnosis/slots";
import type { ExerciseName } from "./live";

export interface Call {
  readonly name: string;
  readonly args: readonly unknown[];
}

/** Notes which of a build's exercises are called. `allowSwapping` must have come first. */
export class CallLog {
  /** The exercises that have not returned, the outermost first. After an error, it came from these. */
  running: string[] = [];
  lastReturned: string | undefined;
  /** The first call that was given no NaN, and returned one. */
  madeNaN: Call | undefined;
  private isSeekingNaN = false;
  private readonly counts: Uint32Array;

  constructor(
    code: string,
    private readonly exercises: readonly ExerciseName[],
  ) {
    this.counts = new Uint32Array(exercises.length);
    for (const [index, { name, file }] of exercises.entries()) {
      const slot = slotOf(code, file, name);
      slot?.set(logged(slot.original, (...call) => this.call(index, ...call)));
    }
  }

  /** The latest chapter's first. Within one the rarest are first, since those call the others. */
  get called(): ExerciseName[] {
    return this.exercises
      .map((exercise, index) => ({ exercise, count: this.counts[index] }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.exercise.chapter - a.exercise.chapter || a.count - b.count)
      .map(({ exercise }) => exercise);
  }

  /** Looking into every result is slow, so it is done only on request. */
  clear(isSeekingNaN = false): void {
    this.counts.fill(0);
    this.running = [];
    this.lastReturned = this.madeNaN = undefined;
    this.isSeekingNaN = isSeekingNaN;
  }

  private call(index: number, original: AnyFunction, self: unknown, args: unknown[]): unknown {
    const { name } = this.exercises[index];
    this.counts[index]++;
    this.running.push(name);
    const result = original.apply(self, args);
    this.lastReturned = this.running.pop();
    if (this.isSeekingNaN && !this.madeNaN && hasNaN(result)) {
      if (![self, ...args].some((given) => hasNaN(given))) this.madeNaN = { name, args };
    }
    return result;
  }
}

function logged(
  original: AnyFunction,
  call: (original: AnyFunction, self: unknown, args: unknown[]) => unknown,
): AnyFunction {
  return function (...args) {
    return call(original, this, args);
  };
}

/** Two levels reach the t of a list's intersections, a ray's coordinates and a matrix's cells. */
function hasNaN(value: unknown, levels = 2): boolean {
  if (typeof value !== "object" || value === null) return Number.isNaN(value);
  return levels > 0 && Object.values(value).some((part) => hasNaN(part, levels - 1));
}
