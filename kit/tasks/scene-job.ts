import type { ScenePicture } from "../../chapters/common/picture";
import type { Job } from "../../runtime/parallel/plan";
import { fitSize, type Size } from "../../runtime/support/size";
import type { Source } from "./load-picture";
import { renderOptionsOf, type TracingFlags } from "./render-options";
import type { TaskContext } from "./task";

type Cameras = typeof import("../../runtime/rendering/camera");

/** Plain data, from which another thread can make the same job. */
export interface JobInput extends Partial<Size>, TracingFlags {
  readonly source: Source;
  readonly bruteForce?: boolean;
  readonly isForFlight?: boolean;
}

export function sceneJobOf(picture: ScenePicture, input: JobInput, load: TaskContext["load"]): Job {
  const { width, height } = fitSize(picture, input);
  const { camera, world } = picture.build(width, height);
  world.bruteForce = input.bruteForce ?? world.bruteForce;
  const options = renderOptionsOf(input, camera, load);
  if (!input.isForFlight) return { camera, world, options };

  // A plain camera, since a contact sheet would show the view several times over.
  const { Camera } = load<Cameras>("runtime/rendering/camera");
  const { transform, fieldOfView } = camera;
  const settings = {
    ...camera.options,
    integrator: options.integrator ?? camera.integrator,
    denoise: options.denoise ?? camera.options.denoise,
    toneMap: options.toneMap ?? camera.options.toneMap,
    transform,
  };
  return {
    camera: new Camera(width, height, fieldOfView, settings),
    world,
    options: { samples: 1 },
  };
}
