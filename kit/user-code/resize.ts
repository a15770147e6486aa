import type { Camera } from "../../runtime/rendering/camera";
import type { Size } from "../../runtime/support/size";
import type { Camera as PinholeCamera } from "../../src/scene/camera";
import type { TaskContext } from "../tasks/task";

type Cameras = typeof import("../../runtime/rendering/camera");
type Pinholes = typeof import("../../src/scene/camera");

/** Any camera at another size. One of a user's class, such as a fisheye, keeps its own rays. */
export function cameraOfSize(own: PinholeCamera, size: Size, load: TaskContext["load"]): Camera {
  const full = load<Cameras>("runtime/rendering/camera").fullCameraOf(own);
  if (size.width === own.hsize && size.height === own.vsize) return full;

  const resized = full.resized(size);
  const usual = load<Pinholes>("src/scene/camera").Camera.prototype.rayForPixel;
  if (own.rayForPixel === usual) return resized;

  // The two pictures have the same centre, and their longer sides have the same length.
  const scale = Math.max(own.hsize, own.vsize) / Math.max(size.width, size.height);
  const inOwn = (at: number, side: number, ownSide: number): number =>
    (at + 0.5 - side / 2) * scale + ownSide / 2 - 0.5;
  resized.rayForPixel = (x, y) =>
    own.rayForPixel(inOwn(x, size.width, own.hsize), inOwn(y, size.height, own.vsize));
  return resized;
}
