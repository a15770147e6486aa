import { extname } from "node:path";
import type { Picture } from "../../chapters/common/picture";
import type { TaskContext } from "./task";

type Portraits = typeof import("../../src/scenes/portrait");
type Scenes = typeof import("../../src/scenes/scene");

/** The name of a chapter's folder, or the path of a scene file or a model. */
export type Source =
  { readonly chapter: string } | { readonly file: string; readonly up?: "y" | "z" };

export const SCENE_EXTENSIONS = [".yml", ".yaml", ".json"];
export const MODEL_EXTENSIONS = [".obj", ".stl"];

export function isModel(file: string): boolean {
  return MODEL_EXTENSIONS.includes(extname(file).toLowerCase());
}

/** Files are read by the project's own loaders, so that they are made of its own shapes. */
export function loadPicture(
  source: Source,
  { load }: TaskContext,
  onWarning?: (message: string) => void,
): Picture {
  if ("chapter" in source)
    return load<{ picture: Picture }>(`chapters/${source.chapter}/picture`).picture;

  const { file, up } = source;
  if (isModel(file)) {
    const { loadPortrait, PORTRAIT_SIZE } = load<Portraits>("src/scenes/portrait");
    return { kind: "scene", ...PORTRAIT_SIZE, build: loadPortrait(file, { up, onWarning }) };
  }

  const { camera, world } = load<Scenes>("src/scenes/scene").loadScene(file, { onWarning });
  return {
    kind: "scene",
    width: camera.hsize,
    height: camera.vsize,
    build: (width, height) => ({ camera: camera.resized({ width, height }), world }),
  };
}
