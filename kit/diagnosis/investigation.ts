import type { Picture } from "../../chapters/common/picture";
import type { TaskContext } from "../tasks/task";
import type { Mixture } from "./mixture";
import { spread, wrongSamples, type Sample } from "./sampler";
import { smallestCure, spoilers } from "./search";
import { witnessAgainst, type Witness } from "./witness";

type Guard = typeof import("../../step_definitions/notation/guard");
type Show = typeof import("../../step_definitions/notation/show");

export interface Finding {
  readonly name: string;
  readonly witness?: Witness;
}

/** Says that a trial begins, and how long it may take. */
export interface Trial {
  readonly seconds: number;
}

export interface Diagnosis {
  readonly findings: readonly Finding[];
  /** The samples that the learner's own tracer gets wrong. */
  readonly wrong: readonly Sample[];
  /** The share of those that are still wrong once the findings are replaced. */
  readonly unexplained: number;
}

const SAMPLES_PER_TRIAL = 150;
const SAMPLES_PER_WITNESS = 12;
const MOST_ROUNDS = 3;

// A trial is cut off when it takes far longer than the reference's functions did, on this machine.
const [REFERENCE_SECONDS, LEAST_TRIAL_SECONDS] = [60, 3];
const TIMES_THE_REFERENCE = 5;

// Even a correct function may round the other way on an edge.
const SLACK = 0.02;

/** Works out which of the learner's functions make the samples come out wrong. */
export class Investigation {
  private readonly witnesses = new Map<string, Witness | undefined>();
  private secondsForASample = 0;

  constructor(
    private readonly picture: Picture,
    private readonly mixture: Mixture,
    private readonly context: TaskContext<Trial>,
  ) {}

  /** `tolerated` is how many samples may stay wrong in a picture that matches. */
  diagnose(samples: readonly Sample[], tolerated: number): Diagnosis {
    // What the reference's own functions draw wrongly is no function's fault.
    const called = new Set<string>();
    this.mixture.use(
      [],
      (name, inner) =>
        function (...args) {
          called.add(name);
          return inner.apply(this, args);
        },
    );
    const start = performance.now();
    const hopeless = new Set(this.draw(samples, REFERENCE_SECONDS));
    this.secondsForASample = (performance.now() - start) / 1000 / Math.max(1, samples.length);
    const curable = samples.filter((sample) => !hopeless.has(sample));

    // A small mistake can hide among the pixels of a large one, so look again at what is left.
    let innocent = this.mixture.suspects.map(({ name }) => name);
    const guilty: string[] = [];
    let left = this.wrongWith(innocent, curable);
    const wrong = [...left, ...hopeless];
    for (let round = 0; round < MOST_ROUNDS && left.length > tolerated; round++) {
      guilty.push(...this.culprits(innocent, called, spread(left, SAMPLES_PER_TRIAL)));
      innocent = innocent.filter((name) => !guilty.includes(name));
      left = this.wrongWith(innocent, curable);
    }

    const unexplained = left.length + hopeless.size;
    return {
      findings: guilty.map((name) => ({ name, witness: this.witnesses.get(name) })),
      wrong,
      unexplained: unexplained > tolerated ? unexplained / wrong.length : 0,
    };
  }

  private culprits(
    names: readonly string[],
    called: ReadonlySet<string>,
    samples: readonly Sample[],
  ): string[] {
    const spoils = (learners: readonly string[]): boolean =>
      this.wrongWith(learners, samples).length > SLACK * samples.length;

    // Those that the reference never calls here can matter only to the learner's other functions.
    const uncalled = names.filter((name) => !called.has(name));
    const accused = spoilers(
      names.filter((name) => called.has(name)),
      spoils,
      uncalled,
    );
    for (const name of accused) this.witnesses.set(name, this.witness(name, samples));

    const hasWitness = (name: string): number => Number(this.witnesses.get(name) !== undefined);
    const cure = smallestCure(
      accused.sort((a, b) => hasWitness(b) - hasWitness(a)),
      names,
      spoils,
    );
    return cure ?? accused.filter(hasWitness);
  }

  private witness(name: string, samples: readonly Sample[]): Witness | undefined {
    const suspect = this.mixture.suspects.find((each) => each.name === name);
    const own = this.wrongWith([name], samples);
    const few = spread(own.length > 0 ? own : samples, SAMPLES_PER_WITNESS);
    const { show } = this.context.load<Show>("step_definitions/notation/show");
    return suspect && witnessAgainst(suspect, this.mixture, () => this.draw(few), show);
  }

  private wrongWith(learners: readonly string[], samples: readonly Sample[]): readonly Sample[] {
    this.mixture.use(learners);
    return this.draw(samples);
  }

  private limitFor({ length }: readonly Sample[]): number {
    const fair = Math.ceil(TIMES_THE_REFERENCE * this.secondsForASample * length);
    return Math.max(fair, LEAST_TRIAL_SECONDS);
  }

  /** Code that throws or hangs gets every sample wrong. */
  private draw(samples: readonly Sample[], seconds = this.limitFor(samples)): readonly Sample[] {
    this.context.emit({ seconds });
    let wrong = samples;
    try {
      const { withTimeLimit } = this.context.load<Guard>("step_definitions/notation/guard");
      const { picture, context, mixture } = this;
      withTimeLimit(
        () => (wrong = wrongSamples(picture, samples, context, mixture.isOnTrial)),
        seconds,
      );
    } catch {
      return samples;
    }
    return wrong;
  }
}
