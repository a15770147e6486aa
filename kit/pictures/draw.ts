import { Failed, UsageError } from "../errors";
import { explainError } from "../progress/errors";
import type { Build } from "../project/build";
import { isKit } from "../project/project";
import { task as drawTask, type DrawOptions, type Extension } from "../tasks/draw";
import { runHere } from "../tasks/run-here";
import { runTask, TaskError } from "../tasks/task";
import { print, shortPath, tell } from "../terminal";
import { checkOutput, inOutFolder, writeWhole } from "./output";
import { ProgressBar } from "./progress-bar";
import type { Stats } from "./stats";
import type { Subject } from "./subject";

const MOST_OUTPUT = 2000;

export interface PictureOptions extends DrawOptions {
  readonly signal?: AbortSignal;
  /** Leaves out the progress bar and whatever the tracer prints. */
  readonly isQuiet?: boolean;
  readonly onStats?: (stats: Stats) => void;
}

/** The contents of the subject's picture file in each of these formats. */
export async function drawPicture(
  build: Build,
  subject: Subject,
  extensions: readonly Extension[],
  { signal, isQuiet, onStats, ...options }: PictureOptions = {},
): Promise<(string | Uint8Array)[]> {
  const bar = new ProgressBar(subject.label);
  let printed = "";
  try {
    const input = { ...options, source: subject.source, extensions };
    // A process takes a while to start, and is needed only for code that may have to be stopped.
    const run = isKit(build.project) && !signal ? runHere : runTask;
    const output = await run(drawTask, build, input, {
      onEvent(event) {
        if (isQuiet) return;
        if ("share" in event) return bar.update(event.share);
        bar.stop();
        tell(event.warning);
      },
      onOutput: (text) => (printed = (printed + text).slice(0, MOST_OUTPUT)),
      patienceSeconds: patienceFor(build, subject, options),
      signal,
    });
    if ("refusal" in output) throw new UsageError(output.refusal);
    if (output.stats) onStats?.(output.stats);
    return output.files;
  } catch (error) {
    throw explained(error, build, subject, `${subject.label} could not be drawn.`);
  } finally {
    bar.stop();
    const rest = printed.length === MOST_OUTPUT ? "\n… and more, which is left out." : "";
    if (printed && !isQuiet) tell(printed.trimEnd() + rest);
  }
}

/** Draws into `output`, or else into out/ in every format, and names the files. */
export async function savePicture(
  build: Build,
  subject: Subject,
  { output, ...options }: PictureOptions & { output?: string } = {},
): Promise<(string | Uint8Array)[]> {
  const allowed = subject.extensions;
  const name = options.view ? `${subject.name}-${options.view}` : subject.name;
  const files = output ? [output] : allowed.map((e) => inOutFolder(build.project, name + e));
  const extensions = files.map((file) => checkOutput(file, allowed));

  const contents = await drawPicture(build, subject, extensions, options);
  for (const [index, file] of files.entries()) {
    await writeWhole(file, contents[index]);
    print(output ?? shortPath(file));
  }
  return contents;
}

/** A task's error as the user should hear of it. A bad file is no fault of the tracer's. */
export function explained(
  error: unknown,
  { project }: Build,
  { source }: Subject,
  heading: string,
): unknown {
  if (!(error instanceof TaskError)) return error;
  if ("file" in source && error.report.name === "FormatError") return new UsageError(error.message);
  return new Failed(`${heading} ${explainError(error.report, project)}`);
}

/** How long a learner's code may give no sign of life. Reading and encoding give none. */
export function patienceFor(
  { project }: Build,
  { source }: Subject,
  { width = 0, height = 0, samples = 1 }: DrawOptions,
): number | undefined {
  if (isKit(project)) return undefined;
  const forSize = Math.max(width, height) ** 2 / 200_000 + samples / 10;
  return ("file" in source ? 180 : 10) + Math.round(forSize);
}
