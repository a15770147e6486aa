// Finds the function that makes a correct tracer many times slower than the reference, and why.
import { withTimeLimit } from "../../step_definitions/notation/guard";
import type { Blamed } from "../progress/progress";
import { coursePicture, type CourseSource } from "../tasks/load-picture";
import type { Change } from "./changes";
import { CallCounts, LOOP, painterOf, type Edge } from "./profile";
import type { TrialEvent } from "./scenario-trials";
import { smallestCure } from "./search";
import type { Variants } from "./variants";

export interface Excess {
  readonly caller: string;
  /** Missing where it is the caller's own loops that go round too often. */
  readonly callee?: string;
  /** For the whole picture. */
  readonly yours: number;
  readonly right: number;
}

export interface SlowFunction extends Blamed {
  /** How many times as much the picture costs with it. */
  readonly factor: number;
  /** Missing if it makes no more calls, and only takes longer. */
  readonly excess?: Excess;
}

export interface Cost {
  /** For the whole picture, in calls. Missing if the picture cannot be sampled. */
  readonly work?: number;
  /** How many times the reference's that is. */
  readonly slowdown?: number;
  readonly slow: readonly SlowFunction[];
}

const MANY_TIMES = 4;
const MOST_TO_NAME = 3;
const TRIAL_SECONDS = 8;

const MOST_PIXELS = 150;
// A sample ends at this much work. The reference's sets how many pixels the others may draw.
const [REFERENCE_WORK, MOST_WORK] = [100_000, 400_000];

// A first look is brief. Nothing is said until a long one agrees, since the engine warms up slowly.
const [BRIEF_MS, LONG_MS] = [50, 400];

export class Profiler {
  private pixels = MOST_PIXELS;
  private readonly counts = new Map<string, CallCounts>();

  constructor(
    private readonly source: CourseSource,
    private readonly variants: Variants,
    private readonly emit: (event: TrialEvent) => void,
  ) {}

  /** Throws if the picture cannot be sampled. */
  cost(): Cost {
    const { suspects } = this.variants;
    const right = this.countsWith(suspects).work;
    const { work } = this.countsWith([]);
    const costing = (total: number, slow: SlowFunction[] = []): Cost => ({
      work: total,
      slowdown: total / right,
      slow,
    });
    if (suspects.length === 0) return costing(work);
    if (work >= MANY_TIMES * right)
      return costing(
        work,
        this.slowBy((replaced) => this.countsWith(replaced).work),
      );

    const timesAsLong = (ms: number): number => this.timeWith([], ms) / this.timeWith(suspects, ms);
    const times = timesAsLong(BRIEF_MS) < MANY_TIMES ? 1 : timesAsLong(LONG_MS);
    if (times < MANY_TIMES) return costing(work);
    return costing(
      times * right,
      this.slowBy((replaced) => this.timeWith(replaced, LONG_MS / 2)),
    );
  }

  private slowBy(costWith: (replaced: readonly Change[]) => number): SlowFunction[] {
    const { suspects } = this.variants;
    const [own, right] = [costWith([]), costWith(suspects)];
    // Correct code is often somewhat slower all over, so it is enough to close most of the gap.
    const target = Math.min(Math.sqrt(own * right), MANY_TIMES * right);
    const cures = (replaced: readonly Change[]): boolean => {
      try {
        return costWith(replaced) <= target;
      } catch {
        return false;
      }
    };
    // Replacing a slow helper, or one that is called too often, would hide the same cost.
    const cure = smallestCure(this.byWasteOf(suspects), cures);
    if (cure.length > MOST_TO_NAME) return [];

    const cured = costWith(cure);
    return cure.flatMap((change) => {
      const others = cure.filter((each) => each !== change);
      const factor = costWith(others) / cured;
      const excess = excessOf(change.name, this.countsWith(others), this.countsWith(cure));
      return factor >= 2 ? { name: change.name, file: change.file, factor, excess } : [];
    });
  }

  /** First those that are called no more than in the reference, and themselves make more calls. */
  private byWasteOf(suspects: readonly Change[]): Change[] {
    const [own, right] = [this.countsWith([]), this.countsWith(suspects)];
    const callsOf = (name: string, { edges }: CallCounts): number =>
      [...edges.values()].reduce((sum, callees) => sum + (callees.get(name)?.count ?? 0), 0);
    const isOvercalled = ({ name }: Change): number =>
      Number(callsOf(name, own) > 2 * callsOf(name, right));
    return suspects.toSorted((a, b) => isOvercalled(a) - isOvercalled(b));
  }

  private countsWith(replaced: readonly Change[]): CallCounts {
    const key = this.variants.keyOf(replaced);
    const known = this.counts.get(key);
    if (known) return known;

    const [counts, isFirst] = [new CallCounts(), this.counts.size === 0];
    this.sample(replaced, counts, (paint, size) => {
      // The first time round, whatever is made on demand is made. That is not done for each pixel.
      paint(0);
      const limit = counts.work + (isFirst ? REFERENCE_WORK : MOST_WORK);
      let drawn = 1;
      while (drawn < this.pixels && counts.work < limit) paint(drawn++);
      if (isFirst) this.pixels = drawn;
      counts.weight = size / drawn;
      for (let index = 0; index < drawn; index++) paint(index);
    });
    this.counts.set(key, counts);
    return counts;
  }

  /** The least time for a pixel, of several rounds: a busy machine only ever adds to it. */
  private timeWith(replaced: readonly Change[], ms: number): number {
    let least = Infinity;
    this.sample(replaced, undefined, (paint) => {
      const pixels = Math.ceil(this.pixels / 5);
      const end = performance.now() + ms;
      for (let round = 0; round < 2 || performance.now() < end; round++) {
        const start = performance.now();
        for (let index = 0; index < pixels; index++) paint(index);
        least = Math.min(least, (performance.now() - start) / pixels);
      }
    });
    return least;
  }

  private sample(
    replaced: readonly Change[],
    counts: CallCounts | undefined,
    use: (paint: (index: number) => void, size: number) => void,
  ): void {
    this.emit({ seconds: TRIAL_SECONDS });
    withTimeLimit(() => {
      // A picture that needs an unwritten function must fail here, as it does when it is drawn.
      const load = this.variants.load(replaced, counts, replaced.length === 0);
      const picture = coursePicture(this.source, load);
      const paint = painterOf(picture, load);
      if (!paint || picture.kind === "text") throw new Error("This picture has no single pixels");
      use(paint, picture.width * picture.height);
    }, TRIAL_SECONDS);
  }
}

/** The calls that account for most of the extra work: those that `name` makes, if they do. */
function excessOf(name: string, own: CallCounts, cured: CallCounts): Excess | undefined {
  const none: Edge = { count: 0, work: 0 };
  const excesses = [...own.edges]
    .flatMap(([caller, callees]) =>
      [...callees].map(([callee, { count, work }]) => {
        const right = cured.edges.get(caller)?.get(callee) ?? none;
        return { caller, callee, yours: count, right: right.count, extra: work - right.work };
      }),
    )
    .filter(({ yours, right }) => yours > 2 * right)
    .filter(({ extra }) => own.work >= 2 * cured.work && extra >= (own.work - cured.work) / 4)
    .sort((a, b) => b.extra - a.extra);
  const found = excesses.find(({ caller }) => caller === name) ?? excesses.at(0);
  return found && { ...found, callee: found.callee === LOOP ? undefined : found.callee };
}
