import { extname } from "node:path";
import type { Picture } from "../../chapters/common/picture";
import type { IntegratorName } from "../../runtime/rendering/integrator-names";
import type { TaskContext } from "./task";

type Images = typeof import("../../src/textures/uv-image");
type Mappings = typeof import("../../src/textures/mappings");
type Triangles = typeof import("../../src/shapes/triangle");
type Portraits = typeof import("../../runtime/scenes/auto-frame");
type Scenes = typeof import("../../runtime/scenes/scene");

/** The name of a chapter's folder, or the path of a scene file or a model. */
export type Source =
  | { readonly chapter: string }
  | { readonly file: string; readonly up?: "y" | "z"; readonly realtime?: boolean };

export const SCENE_EXTENSIONS = [".yml", ".yaml", ".json", ".toml"];
export const MODEL_EXTENSIONS = [".obj", ".stl"];

export function isModel(file: string): boolean {
  return MODEL_EXTENSIONS.includes(extname(file).toLowerCase());
}

/** Files are read by the project's own loaders, so that they are made of its own shapes. */
export function loadPicture(
  source: Source,
  { load }: TaskContext,
  onWarning?: (message: string) => void,
  integrator?: IntegratorName,
): Picture {
  if ("chapter" in source)
    return load<{ picture: Picture }>(`chapters/${source.chapter}/picture`).picture;

  const { file, up, realtime } = source;
  const textures = drawsTextures(load);
  if (isModel(file)) {
    const { loadPortrait, PORTRAIT_SIZE } = load<Portraits>("runtime/scenes/auto-frame");
    return {
      kind: "scene",
      ...PORTRAIT_SIZE,
      build: loadPortrait(file, { up, textures, onWarning, integrator }),
    };
  }

  const { camera, world } = load<Scenes>("runtime/scenes/scene").loadScene(file, {
    textures,
    onWarning,
    integrator,
    realtime,
  });
  return {
    kind: "scene",
    width: camera.hsize,
    height: camera.vsize,
    build: (width, height) => ({ camera: camera.resized({ width, height }), world }),
  };
}

/** A learner who has not written these yet should still see a model, in its plain colours. */
function drawsTextures(load: TaskContext["load"]): boolean {
  const { UvImage, bilinear } = load<Images>("src/textures/uv-image");
  const { fraction } = load<Mappings>("src/textures/mappings");
  const { Triangle } = load<Triangles>("src/shapes/triangle");
  const needed = [UvImage.prototype.colorAt, bilinear, fraction, Triangle.prototype.uvAt];
  return needed.every((code) => code !== undefined && !String(code).includes("notWritten"));
}
