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
}

export function jobOf(
  { pose, size, samples, isInPasses }: Shot,
  { camera, world }: Scene,
  load: TaskContext["load"],
): Job {
  return { camera: cameraAt(pose, size, camera, load), world, options: { samples }, isInPasses };
}
