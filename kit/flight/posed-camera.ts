import type { Size } from "../../runtime/support/size";
import type { Camera } from "../../runtime/rendering/camera";
import type { TaskContext } from "../tasks/task";
import type { Pose } from "./pose";

type Cameras = typeof import("../../runtime/rendering/camera");
type Tuples = typeof import("../../src/math/tuple");
type Views = typeof import("../../src/scene/view-transform");

/** A camera with the lens and integrator of the scene's `own`, made by the project's code. */
export function cameraAt(
  { from, ahead, up, fieldOfView }: Pose,
  { width, height }: Size,
  own: Camera,
  load: TaskContext["load"],
): Camera {
  const { Camera } = load<Cameras>("runtime/rendering/camera");
  const { point, vector } = load<Tuples>("src/math/tuple");
  const { viewTransform } = load<Views>("src/scene/view-transform");

  const eye = point(...from);
  const transform = viewTransform(eye, eye.plus(vector(...ahead)), vector(...up));
  return new Camera(width, height, fieldOfView, { ...own.options, transform });
}
