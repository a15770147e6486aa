import { slotOf, type AnyFunction } from "../diagnosis/slots";
import type { ExerciseName } from "./live";

export interface Call {
  readonly name: string;
  readonly args: readonly unknown[];
}

/** Notes which of a build's exercises are called. `allowSwapping` must have come first. */
export class CallLog {
  /** The first call that was given no NaN, and returned one. */
  madeNaN: Call | undefined;
  // Exercises go by their indices here, since a figure makes many thousands of calls.
  private readonly stack: number[] = [];
  private depth = 0;
  private last = -1;
  private counts: Float64Array;
  private readonly countsByTopic = new Map<string, Float64Array>();
  private isSeekingNaN = false;

  constructor(
    code: string,
    private readonly exercises: readonly ExerciseName[],
  ) {
    this.counts = new Float64Array(exercises.length);
    for (const [index, { name, file }] of exercises.entries()) {
      const slot = slotOf(code, file, name);
      slot?.set(CallLog.logged(this, index, slot.original));
    }
  }

  /** Calls add up for each topic. Looking into every result is slow, so it is done on request. */
  begin(topic: string, isSeekingNaN = false): void {
    this.counts = this.countsByTopic.get(topic) ?? new Float64Array(this.exercises.length);
    this.countsByTopic.set(topic, this.counts);
    [this.depth, this.last, this.madeNaN, this.isSeekingNaN] = [0, -1, undefined, isSeekingNaN];
  }

  /** The latest chapter's first. Within one the rarest are first, since those call the others. */
  get called(): ExerciseName[] {
    return this.exercises
      .map((exercise, index) => ({ exercise, count: this.counts[index] }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.exercise.chapter - a.exercise.chapter || a.count - b.count)
      .map(({ exercise }) => exercise);
  }

  /** Those that have not returned, the innermost first. After an error, it came from these. */
  get running(): string[] {
    const indices = this.stack.slice(0, this.depth).reverse();
    return [...new Set(indices)].map((index) => this.exercises[index].name);
  }

  get lastReturned(): string | undefined {
    return this.exercises[this.last]?.name;
  }

  private static logged(log: CallLog, index: number, original: AnyFunction): AnyFunction {
    return function (...args) {
      const depth = log.depth++;
      log.stack[depth] = index;
      log.counts[index]++;
      const result = original.apply(this, args);
      log.depth = depth;
      log.last = index;
      if (log.isSeekingNaN && hasNaN(result) && !hasNaN([this, ...args], 3)) {
        log.madeNaN = { name: log.exercises[index].name, args: [...args] };
        log.isSeekingNaN = false;
      }
      return result;
    };
  }
}

/** Two levels reach the t of a list's intersections, a ray's coordinates and a matrix's cells. */
function hasNaN(value: unknown, levels = 2): boolean {
  if (typeof value !== "object" || value === null) return Number.isNaN(value);
  if (levels === 0) return false;
  if (Array.isArray(value)) return value.some((part) => hasNaN(part, levels - 1));
  if (value instanceof Float64Array) return value.includes(NaN);
  for (const key in value) if (hasNaN(value[key as keyof object], levels - 1)) return true;
  return false;
}
