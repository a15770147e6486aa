// The scene of a chapter's or a step's picture, as a backdrop for a pixel's rays.
import type { Picture, ScenePicture } from "../../chapters/common/picture";
import type { Pixel } from "../../runtime/parallel/render-error";
import { recordRays, type WatchedFiles } from "../diagnosis/record-rays";
import type { TaskContext } from "../tasks/task";

type Cameras = typeof import("../../runtime/rendering/camera");
type Colors = typeof import("../../src/image/color");
type Lights = typeof import("../../src/shading/point-light");
type Tuples = typeof import("../../src/math/tuple");

export interface Backdrop {
  readonly pixel: Pixel;
  readonly files: WatchedFiles;
}

const SIZE = { width: 800, height: 450 };
const FIELD_OF_VIEW = 1;

/** A painting keeps its world to itself, so it is the one that the pixel's rays are cast into. */
export function backdropOf(
  picture: Picture,
  { pixel: { x, y }, files }: Backdrop,
  context: Pick<TaskContext, "code" | "load">,
): ScenePicture | undefined {
  const { load } = context;
  const { Camera } = load<Cameras>("runtime/rendering/camera");
  if (picture.kind === "scene") {
    const build: ScenePicture["build"] = (width, height) => {
      const { camera, world } = picture.build(width, height);
      // A lens that is focused for the picture would blur a view from anywhere else.
      const options = { ...camera.options, transform: camera.transform, aperture: 0 };
      return { camera: new Camera(width, height, camera.fieldOfView, options), world };
    };
    return { ...picture, ...SIZE, build };
  }
  if (picture.kind !== "painting") return undefined;

  const paint = picture.painter(picture.width, picture.height);
  const { world, samples } = recordRays(() => paint(x, y), files, context);
  if (!world) return undefined;
  if (world.lights.length === 0) {
    const { PointLight } = load<Lights>("src/shading/point-light");
    const [across, up, along] = samples.at(0)?.ray?.origin ?? [0, 0, 0];
    const position = load<Tuples>("src/math/tuple").point(across, up + 8, along);
    world.lights.push(new PointLight(position, load<Colors>("src/image/color").WHITE));
  }
  const build: ScenePicture["build"] = (width, height) => ({
    camera: new Camera(width, height, FIELD_OF_VIEW),
    world,
  });
  return { kind: "scene", ...SIZE, build };
}
