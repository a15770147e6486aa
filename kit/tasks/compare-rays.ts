// Traces one pixel with the learner's functions and with the reference's, and finds where they part.
import { reportOf, type ErrorReport, type Pixel } from "../../runtime/parallel/render-error";
import { toByte } from "../../src/image/color";
import { Mixture } from "../diagnosis/mixture";
import type { Line, RayNode } from "../diagnosis/ray-node";
import { channelsOf } from "../diagnosis/ray-recorder";
import { isSpoilt, recordRays, type Recording } from "../diagnosis/record-rays";
import { allowSwapping } from "../diagnosis/slots";
import type { Lineup } from "../diagnosis/suspects";
import { toTriple } from "../flight/pose";
import { culpritAmong } from "../rays/culprit";
import { firstDifference } from "../rays/difference";
import { placedRays, shownOf } from "../rays/layout";
import { reportOn, type Take } from "../rays/make-report";
import { fitProjection } from "../rays/projection";
import type { RayDifference, RayReport } from "../rays/report";
import { Sight } from "../rays/sight";
import { seedMathRandom } from "../user-code/seeded-random";
import type { Compiled } from "../user-code/user-modules";
import { stageOf, type PixelInput, type Stage } from "./pixel-stage";
import type { Task, TaskContext } from "./task";

interface CompareInput extends PixelInput {
  /** Missing if the tracer is the reference. */
  readonly lineup?: Lineup;
  /** Default: the one that has most to tell. */
  readonly sample?: number;
}

/** An event without a report is only a sign of life. */
export interface CompareEvent {
  readonly report?: RayReport;
  readonly error?: ErrorReport;
}

type Context = TaskContext<CompareEvent>;

export const task: Task<CompareInput, { culprit?: string; refusal?: string }, CompareEvent> = {
  file: __filename,
  async run(input, context) {
    const { lineup, pose } = input;
    allowSwapping(context.code);
    const mixture = lineup && new Mixture(context.code, lineup);
    const names = lineup?.suspects.map(({ name }) => name) ?? [];
    const compiled: Compiled = new Map();

    // A scene is made by the tracer's functions too, such as those of matrices.
    const stageWith = async (learners: readonly string[]): Promise<Stage | { refusal: string }> => {
      mixture?.use(learners);
      return stageOf(input, context, { compiled });
    };
    const record = (learners: readonly string[], stage: Stage): Recording => {
      context.emit({});
      mixture?.use(learners);
      seedMathRandom(0);
      return recordRays(() => stage.colorOf(input.pixel), input.files, context);
    };

    const ownStage = await stageWith(names);
    if ("refusal" in ownStage) return ownStage;
    const own = record(names, ownStage);
    const stage = mixture ? await stageWith([]) : ownStage;
    if ("refusal" in stage) return stage;
    const right = mixture && record([], stage);

    const samples = Math.max(own.samples.length, right?.samples.length ?? 0);
    const sample = Math.min(input.sample ?? mostTelling(own, right), Math.max(samples - 1, 0));
    mixture?.use(names);
    const yours = takeOf(own, sample, ownStage, input, context);
    mixture?.use([]);
    const reference = right && takeOf(right, sample, stage, input, context);

    const differenceIn = ({ samples, failure }: Recording): RayDifference | undefined =>
      failure ? undefined : firstDifference(samples[sample], right?.samples[sample]);
    const difference = differenceIn(own);
    const { world, failure } = right ?? own;
    const sight = world && !failure ? new Sight(world, context.load) : undefined;
    const report = reportOn(yours, reference, difference, { stage, sight, pose, ...context });
    const error = own.failure && reportOf(own.failure.error);
    context.emit({ report: { ...report, sample, samples }, error });
    if (!difference) return {};

    const showsOn = (learners: readonly string[], on: Stage): boolean => {
      const found = differenceIn(record(learners, on));
      return found?.id === difference.id && found.aspect === difference.aspect;
    };
    // A large scene is slow to make, and most mistakes show in the reference's as well.
    const isInTracing = showsOn(names, stage);
    const culprit = await culpritAmong(names, async (learners) => {
      const on = isInTracing ? stage : await stageWith(learners).catch(() => undefined);
      return !!on && !("refusal" in on) && showsOn(learners, on);
    });
    return { culprit };
  },
};

/** A sample that is not a number, or else one that differs, or else one that brings light. */
function mostTelling({ samples }: Recording, right?: Recording): number {
  const differs = (root: RayNode, index: number): boolean =>
    firstDifference(root, right?.samples[index]) !== undefined;
  const isLit = ({ amounts }: RayNode): boolean => !!amounts.sees?.some((channel) => channel > 0);
  const tests = [isSpoilt, differs, isLit];
  return tests.map((test) => samples.findIndex(test)).find((index) => index >= 0) ?? 0;
}

/** It casts more rays, with whichever functions are in place. */
function takeOf(
  { samples, world, color, failure }: Recording,
  sample: number,
  stage: Stage,
  { pixel, pose, files }: CompareInput,
  context: Context,
): Take {
  const rays = placedRays(samples[sample]);
  const rayOf = (at: Pixel): Line | undefined => {
    if (!stage.rayOf) return recordRays(() => stage.colorOf(at), files, context).samples.at(0)?.ray;
    const ray = stage.rayOf(at);
    return ray && { origin: toTriple(ray.origin), direction: toTriple(ray.direction) };
  };
  if (failure || !color) return { rays };

  if (world) new Sight(world, context.load).findBlockers(shownOf(rays).map(({ node }) => node));
  return {
    rays,
    bytes: channelsOf(stage.develop?.(color) ?? color).map(toByte),
    projection: pose ? undefined : fitProjection(pixel, rayOf),
  };
}
