// Tells a learner how much of a picture was the work of their own code.
import type { Job } from "../../runtime/parallel/plan";
import type { Shape } from "../../src/shapes/shape";
import { unwrittenIn } from "../project/unwritten";
import type { TaskContext } from "./task";

type Composites = typeof import("../../src/shapes/composite");
type Models = typeof import("../../runtime/meshes/model");
type Pixels = typeof import("../../runtime/rendering/pixel");
type Tiles = typeof import("../../runtime/rendering/tile");

const MODEL_READER = "The kit's own reader read the model, not your parseObjFile.";
const PIXEL_LOOP = "The kit's own loop went over the pixels and their samples, not your render.";

/** `job` is missing for a finished canvas. There is nothing to say if all is written and all ran. */
export function creditFor(
  job: Job | undefined,
  { code, load }: Pick<TaskContext, "code" | "load">,
): string | undefined {
  const standIns = job ? standInsFor(job, load) : [];
  // A tracer that has no shadows or reflections yet draws a scene without them, and without error.
  const gap = unwrittenIn(code).at(0);
  if (standIns.length === 0 && !gap) return undefined;

  const opening = `Your tracer drew this${standIns.length > 0 ? ", with given code" : ""}.`;
  const missing =
    job && gap
      ? [`Anything in the scene that needs chapter ${gap.chapter} or a later one is left out.`]
      : [];
  return [opening, ...standIns, ...missing].join(" ");
}

function standInsFor(
  { camera, world, options, isInPasses }: Job,
  load: TaskContext["load"],
): string[] {
  const { Composite } = load<Composites>("src/shapes/composite");
  const { Model } = load<Models>("runtime/meshes/model");
  const hasModel = (shape: Shape): boolean =>
    shape instanceof Composite ? shape.children.some(hasModel) : shape instanceof Model;
  const firstPixel = { left: 0, top: 0, right: 1, bottom: 1 };
  const callsRender =
    !isInPasses &&
    load<Pixels>("runtime/rendering/pixel").isOneRayAPixel(camera, options) &&
    !load<Tiles>("runtime/rendering/tile").startsInMedium(camera, world, firstPixel);
  return [
    ...(world.objects.some(hasModel) ? [MODEL_READER] : []),
    ...(callsRender ? [] : [PIXEL_LOOP]),
  ];
}
