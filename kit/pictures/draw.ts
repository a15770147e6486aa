import { Failed, UsageError } from "../errors";
import { explainError } from "../progress/errors";
import type { Build } from "../project/build";
import { isKit, openedChapterOf } from "../project/project";
import { task as drawTask, type DrawOptions, type Extension } from "../tasks/draw";
import { userCodeOf } from "../tasks/load-picture";
import { runHere } from "../tasks/run-here";
import { runTask, TaskError } from "../tasks/task";
import type { Files } from "../tasks/trace";
import { print, shortPath, tell } from "../terminal";
import type { CheckpointFlags } from "./checkpoint-file";
import { withCtrlCAsFinish } from "./interrupt";
import { checkOutput, inOutFolder, writeResult, writeWhole } from "./output";
import { Printout } from "./printout";
import { ProgressBar } from "./progress-bar";
import type { Stats } from "./stats";
import { formatsOf, OUTPUT_EXTENSIONS, userFilesOf, type Subject } from "./subject";
import type { Tiles } from "./tiles";

export interface PictureOptions extends DrawOptions {
  readonly signal?: AbortSignal;
  /** Leaves out the progress bar and whatever the tracer prints. */
  readonly isQuiet?: boolean;
  /** Hears warnings, and what the tracer prints. The terminal then shows nothing, and no bar. */
  readonly onMessage?: (text: string) => void;
  /** Hears of the pixels as they are drawn. */
  readonly onTiles?: (tiles: Tiles) => void;
  /** Takes the text of a project file that gives no image. There are then no files. */
  readonly onText?: (text: string) => void;
  readonly onStats?: (stats: Stats) => void;
  /** With `time`: hears of the picture so far, now and then. */
  readonly onDraft?: (files: Files) => void;
  /** With `time`: hears of a checkpoint file's contents, now and then and at the end. */
  readonly onCheckpoint?: (contents: Uint8Array) => void;
  /** Hears the name of each file that is saved. Default: it is printed. */
  readonly onSaved?: (file: string) => void;
  /** With `time`: ends it early. */
  readonly finish?: AbortSignal;
}

/** The contents of the subject's picture file in each of these formats. */
export async function drawPicture(
  build: Build,
  subject: Subject,
  extensions: readonly Extension[],
  pictureOptions: PictureOptions = {},
): Promise<Files> {
  const { onMessage, onTiles, onStats, onDraft, onText, onCheckpoint, ...rest } = pictureOptions;
  const { signal, isQuiet, finish, ...options } = rest;
  const say = isQuiet ? undefined : (onMessage ?? tell);
  const bar = new ProgressBar(subject.label);
  const printout = new Printout();
  try {
    const origin = (options.part ?? onCheckpoint) && {
      name: subject.name,
      tracer: (await import("../parts/fingerprint.js")).tracerFingerprintOf(
        build.project,
        userFilesOf(subject),
      ),
    };
    const input = {
      ...options,
      source: subject.source,
      extensions,
      origin,
      isLive: Boolean(onTiles),
    };
    // A process takes a while to start, and is needed only for code that may have to be stopped.
    const run = isKit(build.project) && !signal && !userCodeOf(subject.source) ? runHere : runTask;
    const output = await run(drawTask, build, input, {
      onEvent(event) {
        if ("draft" in event) return onDraft?.(event.draft);
        if ("checkpoint" in event) return onCheckpoint?.(event.checkpoint);
        if ("tiles" in event) return onTiles?.(event.tiles);
        if ("share" in event) return say === tell ? bar.update(event.share) : undefined;
        bar.stop();
        say?.(event.warning);
      },
      onOutput: (text) => printout.add(text),
      patienceSeconds: patienceFor(build, subject, options),
      signal,
      finish,
    });
    if ("refusal" in output) throw new UsageError(output.refusal);
    if ("text" in output) {
      if (!onText) throw new UsageError(`${subject.label} gives text, and not an image.`);
      onText(output.text);
      return [];
    }
    if (output.stats) onStats?.(output.stats);
    return output.files;
  } catch (error) {
    throw explained(error, build, subject, `${subject.label} could not be drawn.`);
  } finally {
    bar.stop();
    if (printout.text) say?.(printout.text);
  }
}

/** Draws into `output`, or else into out/ in every format, and names the files. */
export async function savePicture(
  build: Build,
  subject: Subject,
  {
    output,
    onSaved = print,
    checkpoint,
    resume,
    ...options
  }: PictureOptions & CheckpointFlags & { output?: string } = {},
): Promise<Files> {
  const { view, part, time } = options;
  const usual = part ? formatsOf(subject, options) : subject.extensions;
  const suffix = view ? `-${view}` : part ? `-${part.number}-of-${part.of}` : "";
  const files = output
    ? [output]
    : usual.map((e) => inOutFolder(build.project, subject.name + suffix + e));
  const extensions = files.map((file) =>
    checkOutput(file, [...formatsOf(subject, {}), ...usual, ...OUTPUT_EXTENSIONS]),
  );

  const onDraft = (draft: Files): void => {
    try {
      for (const [index, file] of files.entries()) writeWhole(file, draft[index]);
    } catch {
      // A draft that fails is no loss.
    }
  };

  const onText = (text: string): void => {
    if (output && extensions[0] !== ".txt") {
      throw new UsageError(`${subject.label} gives text, so the name ${output} must end in .txt.`);
    }
    const file = writeResult(output ?? inOutFolder(build.project, `${subject.name}.txt`), text);
    print(output ? file : text + shortPath(file));
  };

  const save = async (more?: PictureOptions): Promise<Files> => {
    const contents = await drawPicture(build, subject, extensions, { ...options, ...more, onText });
    const written = contents.map((each, index) => writeResult(files[index], each));
    for (const file of written) onSaved(output ? file : shortPath(file));
    return contents;
  };
  if (time === undefined) return save();

  const { CheckpointFile } = await import("./checkpoint-file.js");
  const kept = new CheckpointFile(files[0], { checkpoint, resume });
  const onCheckpoint = (contents: Uint8Array): void => kept.write(contents);
  const { resumeFrom } = kept;
  const contents = await withCtrlCAsFinish((finish) =>
    save({ onDraft, onCheckpoint, resumeFrom, finish }),
  );
  kept.tellHowToResume();
  return contents;
}

/** A task's error as the user should hear of it. A bad file is no fault of the tracer's. */
export function explained(
  error: unknown,
  { project }: Build,
  subject: Subject,
  heading: string,
): unknown {
  if (!(error instanceof TaskError)) return error;
  if ("file" in subject.source && error.report.name === "FormatError")
    return new UsageError(error.message);
  const cause = explainError(error.report, project, userFilesOf(subject));
  const chapter = Number(/\(chapter (\d+)\) is not written yet/.exec(error.message)?.[1]);
  const advice = `\nThat chapter is still to come. To get its files now: npx rtc-kit open ${chapter}`;
  return new Failed(`${heading} ${cause}${chapter > openedChapterOf(project) ? advice : ""}`);
}

/** How long a learner's code may give no sign of life. Reading and encoding give none. */
export function patienceFor(
  { project }: Build,
  { source }: Subject,
  { width = 0, height = 0, samples = 1, integrator }: DrawOptions,
): number | undefined {
  if (isKit(project)) return undefined;
  const forSize = Math.max(width, height) ** 2 / 200_000 + samples / 10 + (integrator ? 20 : 0);
  return ("file" in source ? 180 : 10) + Math.round(forSize);
}
