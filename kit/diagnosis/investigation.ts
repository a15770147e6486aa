// Works out which of the learner's changes make the samples of a picture come out wrong.
import { withTimeLimit } from "../../step_definitions/notation/guard";
import { coursePicture, type CourseSource } from "../tasks/load-picture";
import type { TaskContext } from "../tasks/task";
import type { Change } from "./changes";
import { denoisedWindowsOf, windowSamplesOf } from "./denoised-windows";
import { isSameChange, type Finding } from "./finding";
import { spread, wrongSamples, type Sample } from "./sampler";
import { ScenarioTrials, type TrialEvent } from "./scenario-trials";
import { culpritsAmong } from "./search";
import type { Variants, Watcher } from "./variants";
import { witnessAgainst } from "./witness";

export interface Diagnosis {
  /** Those that were known, and those that the picture adds. */
  readonly findings: readonly Finding[];
  /** The samples that the learner's own tracer gets wrong. */
  readonly wrong: readonly Sample[];
  readonly tried: number;
  /** Whether they are few enough for a picture that matches. */
  readonly isMatch: boolean;
  /** The share of those that are still wrong once the findings are replaced. */
  readonly unexplained: number;
}

const SAMPLES_PER_TRIAL = 100;
const SAMPLES_PER_WITNESS = 12;
const MOST_ROUNDS = 3;

// A trial is cut off when it takes far longer than the reference's functions did, on this machine.
const [REFERENCE_SECONDS, LEAST_TRIAL_SECONDS] = [60, 3];
const TIMES_THE_REFERENCE = 5;

// Even a correct function may round the other way on an edge.
const SLACK = 0.02;

export class Investigation {
  private trialSeconds = REFERENCE_SECONDS;
  private isInWindows = false;
  /** For each set of replacements, whether each sample that was tried is wrong. */
  private readonly verdicts = new Map<string, Map<Sample, boolean>>();

  constructor(
    private readonly source: CourseSource,
    private readonly variants: Variants,
    private readonly context: TaskContext<TrialEvent>,
    /** How many times slower than the reference the tracer is known to be. */
    private readonly slowdown: number,
  ) {}

  /** `mayDiffer` is how many of the pixels may be wrong in a picture that matches. */
  diagnose(pixels: readonly Sample[], mayDiffer: number, known: readonly Finding[]): Diagnosis {
    const { suspects } = this.variants;
    this.context.emit({ seconds: REFERENCE_SECONDS });
    const windows = windowSamplesOf(this.source, pixels, this.variants.load(suspects));
    this.isInWindows = windows !== undefined;
    const [samples, tolerated] = windows ? [windows, 1] : [pixels, mayDiffer];

    // What the reference's own functions draw wrongly is no function's fault.
    const start = performance.now();
    const hopeless = new Set(this.wrongWith(suspects, samples));
    // Fewer samples get as long, because making the scene may be most of the work.
    const seconds = (TIMES_THE_REFERENCE * this.slowdown * (performance.now() - start)) / 1000;
    this.trialSeconds = Math.max(Math.ceil(seconds), LEAST_TRIAL_SECONDS);
    const curable = samples.filter((sample) => !hopeless.has(sample));
    const spoilt = this.wrongWith([], curable);
    const wrong = [...spoilt, ...hopeless];
    const isMatch = wrong.length <= tolerated;

    // A small mistake can hide among the pixels of a large one, so look again at what is left.
    const guilty = suspects.filter((change) => known.some((each) => isSameChange(each, change)));
    let left = isMatch ? [] : this.wrongWith(guilty, curable);
    const shownBy = new Map<Change, readonly Sample[]>();
    for (let round = 0; round < MOST_ROUNDS && left.length > tolerated; round++) {
      const culprits = this.culprits(guilty, spread(left, SAMPLES_PER_TRIAL));
      if (culprits.length === 0) break;
      for (const culprit of culprits) shownBy.set(culprit, left);
      guilty.push(...culprits);
      left = this.wrongWith(guilty, curable);
    }

    const findings = guilty.map((change): Finding => {
      const { name, file } = change;
      const found = known.find((each) => isSameChange(each, change));
      if (found && (found.witness || isMatch)) return found;
      const few = spread(shownBy.get(change) ?? spoilt, SAMPLES_PER_WITNESS);
      const witness = witnessAgainst(change, guilty, (replaced, watcher) =>
        this.wrongWith(replaced, few, watcher),
      );
      return { ...found, name, file, witness };
    });
    const unexplained = left.length + hopeless.size;
    const share = unexplained > tolerated ? unexplained / wrong.length : 0;
    return { findings, wrong, tried: samples.length, isMatch, unexplained: share };
  }

  private culprits(known: readonly Change[], samples: readonly Sample[]): Change[] {
    const scenarios = new ScenarioTrials(this.variants, this.context.emit);
    const found = culpritsAmong(
      this.variants.suspects.filter((each) => !known.includes(each)),
      (replaced, watcher) =>
        this.wrongWith([...known, ...replaced], samples, watcher).length <= SLACK * samples.length,
      (change) => scenarios.failsItsOwn(change),
    );
    return found ?? [];
  }

  private wrongWith(
    replaced: readonly Change[],
    samples: readonly Sample[],
    watcher?: Watcher,
  ): readonly Sample[] {
    if (watcher) return this.draw(replaced, samples, watcher);
    const key = this.variants.keyOf(replaced);
    const known = this.verdicts.get(key) ?? new Map<Sample, boolean>();
    this.verdicts.set(key, known);

    const untried = samples.filter((sample) => !known.has(sample));
    const wrong = new Set(untried.length > 0 ? this.draw(replaced, untried) : []);
    for (const sample of untried) known.set(sample, wrong.has(sample));
    return samples.filter((sample) => known.get(sample));
  }

  /** Code that throws or hangs gets every sample wrong. */
  private draw(
    replaced: readonly Change[],
    samples: readonly Sample[],
    watcher?: Watcher,
  ): readonly Sample[] {
    const { variants, context, source, trialSeconds: seconds } = this;
    context.emit({ seconds });
    const isOnTrial = (name: string): boolean =>
      variants.suspects.some((each) => each.name === name && (watcher || !replaced.includes(each)));
    try {
      return withTimeLimit(() => {
        const load = variants.load(replaced, watcher);
        const whole = coursePicture(source, load);
        const picture = this.isInWindows ? denoisedWindowsOf(whole, load) : whole;
        return wrongSamples(picture, samples, { ...context, load }, isOnTrial);
      }, seconds);
    } catch {
      return samples;
    }
  }
}
