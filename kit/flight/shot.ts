import type { Size } from "../../runtime/support/size";
import type { Job } from "../../runtime/parallel/plan";
import type { Scene } from "../../runtime/scenes/scene";
import type { TaskContext } from "../tasks/task";
import type { Pose } from "./pose";
import { cameraAt } from "./posed-camera";

/** One picture of a flight. Unlike a job it has no world in it, and so is quick to post. */
export interface Shot {
  readonly pose: Pose;
  readonly size: Size;
  readonly samples: number;
  readonly isInPasses?: boolean;
  /** In passes: how many of the samples are taken already. */
  readonly firstSample?: number;
}

export function jobOf(
  { pose, size, samples, isInPasses, firstSample }: Shot,
  { camera, world }: Scene,
  load: TaskContext["load"],
): Job {
  // Only what is drawn in passes is ever denoised, so the rest needs no layers.
  const options = { samples, firstSample, denoise: isInPasses ? undefined : false };
  return { camera: cameraAt(pose, size, camera, load), world, options, isInPasses };
}
