import type { Pixel } from "../../src/parallel/render-error";
import { Failed, UsageError } from "../errors";
import { readSources } from "../exercises/catalog";
import { locate } from "../exercises/place";
import { explainError } from "../progress/errors";
import type { Build } from "../project/build";
import type { Chapter } from "../project/chapters";
import type { DrawOptions } from "../tasks/draw";
import { runTask, TaskError } from "../tasks/task";
import { task as pixelTask } from "../tasks/trace-pixel";
import { describeRays, WATCHED } from "./ray-tree";

const PATIENCE_SECONDS = 15;

/** The tree of rays behind one pixel, as the project's own tracer casts them. */
export async function explainPixel(
  build: Build,
  chapter: Chapter,
  pixel: Pixel,
  options: DrawOptions,
): Promise<string> {
  const sources = readSources(build.project.root);
  const files = Object.fromEntries(WATCHED.map((name) => [name, locate(sources, name)?.file]));
  const input = { ...options, chapter: chapter.name, pixel, files };
  try {
    const output = await runTask(pixelTask, build, input, { patienceSeconds: PATIENCE_SECONDS });
    if ("refusal" in output) throw new UsageError(output.refusal);
    return output.tree ? describeRays(output.tree) : "No ray went through colorAt.";
  } catch (error) {
    if (!(error instanceof TaskError)) throw error;
    throw new Failed(`The pixel could not be traced. ${explainError(error.report, build.project)}`);
  }
}
