import { extname } from "node:path";
import { isMainThread } from "node:worker_threads";
import type { Picture } from "../../chapters/common/picture";
import { sizeOf } from "../../runtime/formats/disk";
import type { IntegratorName } from "../../runtime/rendering/integrator-names";
import type { Canvas } from "../../src/image/canvas";
import type { Camera } from "../../src/scene/camera";
import type { World } from "../../src/scene/world";
import type { Project } from "../project/project";
import { unwrittenIn } from "../project/unwritten";
import { labelConsole } from "../user-code/console";
import { pictureExportedBy } from "../user-code/default-export";
import { cameraOfSize } from "../user-code/resize";
import { seedMathRandom } from "../user-code/seeded-random";
import { UserModules, type Compiled } from "../user-code/user-modules";
import type { TaskContext } from "./task";

type AutoFraming = typeof import("../../runtime/scenes/auto-frame");
type Scenes = typeof import("../../runtime/scenes/scene");

export type Source = CourseSource | FileSource;

/** The picture of a chapter, or of one of its steps. */
export interface CourseSource {
  /** The name of the chapter's folder. */
  readonly chapter: string;
  readonly step?: number;
}

/** A scene file, a model or a project file. */
export interface FileSource {
  readonly file: string;
  readonly up?: "y" | "z";
  readonly realtime?: boolean;
  /** What to run first: the project file itself, or the user's extensions to scene files. */
  readonly userCode?: { readonly file: string; readonly project: Project };
}

/** A project file may also give a finished canvas. */
export type LoadedPicture = Picture | { readonly kind: "canvas"; readonly canvas: Canvas };

export interface LoadOptions {
  readonly integrator?: IntegratorName;
  /** For `Math.random` in the user's code. Default: 0. */
  readonly seed?: number;
  readonly onWarning?: (message: string) => void;
  /** Gets the JavaScript of the user's files, and is used for those that it has. */
  readonly compiled?: Compiled;
}

export const SCENE_EXTENSIONS = [".yml", ".yaml", ".json", ".toml"];
export const MODEL_EXTENSIONS = [".obj", ".ply", ".stl", ".gltf", ".glb"];
export const PROJECT_EXTENSIONS = [".ts", ".mts"];

/** A learner who has not written these yet should still see a model, in its plain colours. */
export const TEXTURE_EXERCISES = ["UvImage.colorAt", "bilinear", "fraction", "triangleUvAt"];

const FIRST_CHAPTER_WITH_A_BVH = 17;

// Enough to get from deep in the tracer back to the user's own line.
const STACK_FRAMES = 50;

export function isModel(file: string): boolean {
  return MODEL_EXTENSIONS.includes(extname(file).toLowerCase());
}

export function isProjectFile(file: string): boolean {
  return PROJECT_EXTENSIONS.includes(extname(file).toLowerCase());
}

export function userCodeOf(source: Source): FileSource["userCode"] {
  return "file" in source ? source.userCode : undefined;
}

/** The module that exports the picture, without its extension. */
export function programOf({ chapter, step }: CourseSource): string {
  return `chapters/${chapter}/${step === undefined ? "picture" : `steps/${step}`}`;
}

export function coursePicture(source: CourseSource, load: TaskContext["load"]): Picture {
  const { picture } = load<{ picture: Picture }>(programOf(source));
  if (picture.kind !== "scene" || parseInt(source.chapter, 10) >= FIRST_CHAPTER_WITH_A_BVH)
    return picture;

  // Once written, the BVH would stand in for the intersection code that these chapters are about.
  const build: typeof picture.build = (width, height) => {
    const scene = picture.build(width, height);
    scene.world.bruteForce = true;
    return scene;
  };
  return { ...picture, build };
}

/** Files are read by the project's own loaders, so that they are made of its own shapes. */
export async function loadPicture(
  source: Source,
  { code, load }: Pick<TaskContext, "code" | "load">,
  { integrator, seed = 0, onWarning, compiled }: LoadOptions,
): Promise<LoadedPicture> {
  if ("chapter" in source) return coursePicture(source, load);

  const { file, up, realtime, userCode } = source;
  if (userCode) {
    sizeOf(file);
    Error.stackTraceLimit = STACK_FRAMES;
    if (isMainThread) labelConsole();
    seedMathRandom(seed);
    const modules = new UserModules({ project: userCode.project, code }, compiled);
    const exports = modules.exportsOf(userCode.file);
    if (isProjectFile(file)) {
      const made = await pictureExportedBy(file, exports, load);
      if ("text" in made) return { kind: "text", write: () => made.text };
      return "canvas" in made ? { kind: "canvas", ...made } : scenePicture(made, load);
    }
  }

  const textures = !unwrittenIn(code).some(({ name }) => TEXTURE_EXERCISES.includes(name));
  if (isModel(file)) {
    const { loadAutoFramed, AUTO_FRAME_SIZE } = load<AutoFraming>("runtime/scenes/auto-frame");
    return {
      kind: "scene",
      ...AUTO_FRAME_SIZE,
      build: loadAutoFramed(file, { up, textures, onWarning, integrator }),
    };
  }

  const { loadScene } = load<Scenes>("runtime/scenes/scene");
  return scenePicture(loadScene(file, { textures, onWarning, integrator, realtime }), load);
}

function scenePicture(
  { camera, world }: { camera: Camera; world: World },
  load: TaskContext["load"],
): Picture {
  return {
    kind: "scene",
    width: camera.hsize,
    height: camera.vsize,
    build: (width, height) => ({ camera: cameraOfSize(camera, { width, height }, load), world }),
  };
}
