import { existsSync } from "node:fs";
import { join } from "node:path";
import { Failed, UsageError } from "../errors";
import { explainError } from "../progress/errors";
import type { Build } from "../project/build";
import { describeChapter, type Chapter } from "../project/chapters";
import { isKit } from "../project/project";
import { task as drawTask, type DrawOptions, type Extension } from "../tasks/draw";
import { runTask, TaskError } from "../tasks/task";
import { print, shortPath, tell } from "../terminal";
import { checkOutput, inOutFolder, writeWhole } from "./output";
import { ProgressBar } from "./progress-bar";

const MOST_OUTPUT = 2000;

/** The formats that the chapter's picture comes in. The first is that of its reference. */
export function extensionsOf({ folder }: Chapter): Extension[] {
  return existsSync(join(folder, "reference.txt")) ? [".txt"] : [".png", ".ppm"];
}

export function referenceFileOf(chapter: Chapter): string {
  return join(chapter.folder, `reference${extensionsOf(chapter)[0]}`);
}

export interface ChapterOptions extends DrawOptions {
  readonly signal?: AbortSignal;
  /** Leaves out the progress bar and whatever the tracer prints. */
  readonly isQuiet?: boolean;
}

/** The contents of the chapter's picture file in each of these formats. */
export async function drawChapter(
  build: Build,
  chapter: Chapter,
  extensions: readonly Extension[],
  { signal, isQuiet, ...options }: ChapterOptions = {},
): Promise<(string | Uint8Array)[]> {
  const bar = new ProgressBar(describeChapter(chapter));
  let printed = "";
  try {
    const input = { ...options, chapter: chapter.name, extensions };
    const output = await runTask(drawTask, build, input, {
      onEvent(event) {
        if ("warning" in event) printed += `${event.warning}\n`;
        else if (!isQuiet) bar.update(event.share);
      },
      onOutput: (text) => (printed = (printed + text).slice(0, MOST_OUTPUT)),
      patienceSeconds: isKit(build.project) ? undefined : patienceFor(options),
      signal,
    });
    if ("refusal" in output) throw new UsageError(output.refusal);
    return output.files;
  } catch (error) {
    if (!(error instanceof TaskError)) throw error;
    const why = explainError(error.report, build.project);
    throw new Failed(`${describeChapter(chapter)} could not be drawn. ${why}`);
  } finally {
    bar.stop();
    const rest = printed.length === MOST_OUTPUT ? "\n… and more, which is left out." : "";
    if (printed && !isQuiet) tell(printed.trimEnd() + rest);
  }
}

/** Draws the chapter into `output`, or else into out/ in every format, and names the files. */
export async function saveChapter(
  build: Build,
  chapter: Chapter,
  { output, ...options }: ChapterOptions & { output?: string } = {},
): Promise<(string | Uint8Array)[]> {
  const allowed = extensionsOf(chapter);
  const name = options.view ? `${chapter.name}-${options.view}` : chapter.name;
  const files = output ? [output] : allowed.map((e) => inOutFolder(build.project, name + e));
  const extensions = files.map((file) => checkOutput(file, allowed));

  const contents = await drawChapter(build, chapter, extensions, options);
  for (const [index, file] of files.entries()) {
    await writeWhole(file, contents[index]);
    print(output ?? shortPath(file));
  }
  return contents;
}

/** Encoding gives no sign of life, and takes longer the larger the picture is. */
function patienceFor({ width = 0, height = 0 }: DrawOptions): number {
  return 10 + Math.round(Math.max(width, height) ** 2 / 200_000);
}
