import type { Pixel } from "../../runtime/parallel/render-error";
import { UsageError } from "../errors";
import { runningSources, type Sources } from "../exercises/catalog";
import { locate } from "../exercises/place";
import { explained, patienceFor } from "../pictures/draw";
import type { Subject } from "../pictures/subject";
import type { Build } from "../project/build";
import type { PixelOptions } from "../tasks/pixel-stage";
import { runDebuggable } from "../tasks/run-here";
import { task as pixelTask } from "../tasks/trace-pixel";
import { tell } from "../terminal";
import type { RayNode } from "./ray-node";
import { ALL_WATCHED, type WatchedFiles } from "./record-rays";

export const NOT_TRACED = "The pixel could not be traced.";

export function watchedFilesIn(sources: Sources): WatchedFiles {
  return Object.fromEntries(ALL_WATCHED.map((name) => [name, locate(sources, name)?.file]));
}

/** The tree of rays behind one pixel, as the project's own tracer casts them. */
export async function explainPixel(
  build: Build,
  subject: Subject,
  pixel: Pixel,
  options: PixelOptions,
): Promise<RayNode | undefined> {
  const files = watchedFilesIn(runningSources(build.project));
  const input = { ...options, source: subject.source, pixel, files };
  try {
    const output = await runDebuggable(pixelTask, build, input, {
      onEvent: tell,
      patienceSeconds: patienceFor(build, subject, { samples: options.samples }),
    });
    if ("refusal" in output) throw new UsageError(output.refusal);
    return output.tree;
  } catch (error) {
    throw explained(error, build, subject, NOT_TRACED);
  }
}
