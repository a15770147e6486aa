import { join } from "node:path";
import { aboutFile, Failed, isForeseen } from "../errors";
import { passedChapters, type Progress } from "../progress/progress";
import type { Build } from "../project/build";
import { cacheFolderOf, readCached, writeCached } from "../project/cache";
import {
  chapterOf,
  hasOwnPicture,
  idOf,
  nameOf,
  type ChapterOrStep,
} from "../project/course-steps";
import { glanceAtManifest, isKit, type Project } from "../project/project";
import { print, tell } from "../terminal";
import { checkDrawn } from "./check-chapter";
import { savePicture, type PictureOptions } from "./draw";
import { noteOfEdits } from "./edited-program";
import { withNoteIfSlow } from "./slow-note";
import { courseSubject } from "./subject";

/** The chapters that have passed, and those steps with a picture that the learner has written. */
export function earnedPictures(project: Project, { chapters }: Progress): ChapterOrStep[] {
  const from = firstWrittenChapter(project);
  return chapters.flatMap(({ chapter, state, steps }) => [
    ...steps
      .filter((row) => chapter.number >= from && row.state === "passed" && hasOwnPicture(row.step))
      .map(({ step }) => step),
    ...(state === "passed" ? [chapter] : []),
  ]);
}

/** Whether the picture has been put in out/ since it was earned. */
export function wasDrawn(project: Project, owner: ChapterOrStep): boolean {
  return drawnIn(project).includes(idOf(owner));
}

export function noteDrawn(project: Project, owner: ChapterOrStep): void {
  if (isKit(project) || wasDrawn(project, owner)) return;
  try {
    writeCached(recordOf(project), JSON.stringify([...drawnIn(project), idOf(owner)]));
  } catch (error) {
    throw aboutFile(error, "write");
  }
}

/** Saves a picture, and speaks up if it is not the reference: scenarios miss things. */
export async function saveEarned(
  build: Build,
  owner: ChapterOrStep,
  options: Pick<PictureOptions, "signal" | "onSaved"> = {},
): Promise<void> {
  const edits = noteOfEdits(build.project, owner);
  try {
    const [drawn] = await withNoteIfSlow(
      build,
      owner,
      savePicture(build, courseSubject(owner), options),
      options.signal,
    );
    noteDrawn(build.project, owner);
    const { isMatch, summary } = await checkDrawn(build, owner, drawn, options.signal);
    if (isMatch) return;
    const advice = edits
      ? "Its program has been edited."
      : `Try: npx rtc-kit diagnose ${idOf(owner)}`;
    tell(`  It is not the reference picture: ${summary}. ${advice}`);
  } catch (error) {
    // An experiment with one picture must not keep the others from being drawn.
    if (!edits || !(error instanceof Failed)) throw error;
    tell(`${error.message}\n${edits}`);
  }
}

/**
 * Draws what has just been earned, once. It looks back no further than the last passed chapter, so
 * that a fresh clone of a workspace does not keep a report waiting for all of its pictures.
 */
export async function saveNewlyEarned(
  build: Build,
  progress: Progress,
  { signal, say = print }: { signal?: AbortSignal; say?: (text: string) => void } = {},
): Promise<void> {
  const { project } = build;
  const since = Math.max(
    firstWrittenChapter(project),
    passedChapters(progress).at(-1)?.number ?? 0,
  );
  for (const owner of earnedPictures(project, progress)) {
    if (chapterOf(owner).number < since || wasDrawn(project, owner)) continue;
    say(`\n${nameOf(owner)} is passed! Drawing its picture:`);
    try {
      await saveEarned(build, owner, { signal, onSaved: say });
    } catch (error) {
      if (signal?.aborted || !isForeseen(error)) throw error;
      say((error as Error).message);
    }
  }
}

function firstWrittenChapter(project: Project): number {
  return isKit(project) ? Infinity : (glanceAtManifest(project).from ?? 1);
}

function recordOf(project: Project): string {
  return join(cacheFolderOf(project), "drawn.json");
}

function drawnIn(project: Project): string[] {
  const ids = readCached<unknown>(recordOf(project));
  return Array.isArray(ids) ? ids : [];
}
