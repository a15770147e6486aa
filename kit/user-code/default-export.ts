// Reads the picture that a project file exports.
import { once } from "node:events";
import { inspect } from "node:util";
import { isMainThread } from "node:worker_threads";
import { FormatError } from "../../runtime/support/format-error";
import type { Canvas } from "../../src/image/canvas";
import type { Camera } from "../../runtime/rendering/camera";
import type { World } from "../../src/scene/world";
import { readText } from "../project/files";
import type { TaskContext } from "../tasks/task";

type Cameras = typeof import("../../src/scene/camera");
type FullCameras = typeof import("../../runtime/rendering/camera");
type Canvases = typeof import("../../src/image/canvas");
type Worlds = typeof import("../../src/scene/world");

export const DEFAULT_EXPORT = /^\s*export\s+(default\b|\{[^}]*\bdefault\b)/m;

const ADVICE =
  'After "export default" comes { camera, world }, a Canvas, a string, or a function that returns one.';

export async function pictureExportedBy(
  file: string,
  exports: Record<string, unknown>,
  load: TaskContext["load"],
): Promise<{ text: string } | { canvas: Canvas } | { camera: Camera; world: World }> {
  const refusal = (reason: string): FormatError =>
    new FormatError(reason, ADVICE, { file, line: lineOfExport(file) });
  if (!("default" in Object(exports))) throw refusal("there is no default export");

  const exported = exports.default;
  const isFunction = typeof exported === "function" && !String(exported).startsWith("class");
  const made = await settled(isFunction ? exported() : exported);
  if (typeof made === "string") return { text: made.endsWith("\n") ? made : `${made}\n` };
  if (made instanceof load<Canvases>("src/image/canvas").Canvas) return { canvas: made };

  const { camera, world } = Object(made) as Record<string, unknown>;
  if (camera === undefined && world === undefined) {
    throw refusal(`the default export ${isFunction ? "returns" : "is"} ${describe(made)}`);
  }
  if (!(camera instanceof load<Cameras>("src/scene/camera").Camera)) {
    throw refusal(`"camera" is ${describe(camera)}, not this tracer's Camera`);
  }
  if (!(world instanceof load<Worlds>("src/scene/world").World)) {
    throw refusal(`"world" is ${describe(world)}, not this tracer's World`);
  }
  return { camera: load<FullCameras>("runtime/rendering/camera").fullCameraOf(camera), world };
}

/** A task waits for orders, so a promise that nothing can settle would keep it waiting for ever. */
async function settled(value: unknown): Promise<unknown> {
  if (!isMainThread) return value;
  const idle = once(process, "beforeExit").then(() => {
    throw new Error("Its default export waits for a promise that never settles.");
  });
  process.channel?.unref();
  return Promise.race([value, idle]).finally(() => process.channel?.ref());
}

function describe(value: unknown): string {
  const name = typeof value === "object" && value?.constructor?.name;
  if (name && name !== "Object") return `${/^[AEIOU]/.test(name) ? "an" : "a"} ${name}`;
  return inspect(value, { depth: 0, breakLength: Infinity, maxStringLength: 40 }).slice(0, 80);
}

function lineOfExport(file: string): number | undefined {
  const text = readText(file);
  const found = DEFAULT_EXPORT.exec(text);
  return found ? text.slice(0, text.indexOf("export", found.index)).split("\n").length : undefined;
}
