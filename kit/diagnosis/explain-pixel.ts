import type { Pixel } from "../../runtime/parallel/render-error";
import { UsageError } from "../errors";
import { runningSources } from "../exercises/catalog";
import { locate } from "../exercises/place";
import { explained, patienceFor } from "../pictures/draw";
import type { Subject } from "../pictures/subject";
import type { Build } from "../project/build";
import { runDebuggable } from "../tasks/run-here";
import type { TaskOptions } from "../tasks/task";
import { task as pixelTask, type PixelOptions } from "../tasks/trace-pixel";
import { tell } from "../terminal";
import { WATCHED_ON_PATHS } from "./path-story";
import type { RayNode } from "./ray-node";
import { WATCHED } from "./ray-tree";

/** The tree of rays behind one pixel, as the project's own tracer casts them. */
export async function explainPixel(
  build: Build,
  subject: Subject,
  pixel: Pixel,
  options: PixelOptions,
  { onEvent = tell, signal }: Pick<TaskOptions<string>, "onEvent" | "signal"> = {},
): Promise<RayNode | undefined> {
  const sources = runningSources(build.project);
  const names = [...WATCHED, ...WATCHED_ON_PATHS];
  const files = Object.fromEntries(names.map((name) => [name, locate(sources, name)?.file]));
  const input = { ...options, source: subject.source, pixel, files };
  try {
    const output = await runDebuggable(pixelTask, build, input, {
      onEvent,
      signal,
      patienceSeconds: patienceFor(build, subject, { samples: options.samples }),
    });
    if ("refusal" in output) throw new UsageError(output.refusal);
    return output.tree;
  } catch (error) {
    throw explained(error, build, subject, "The pixel could not be traced.");
  }
}
