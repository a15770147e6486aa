import { createRequire } from "node:module";
import { aboutFile, UsageError } from "../errors";
import { isKit, openedChapterOf, type Project } from "../project/project";
import type { Opening } from "../workspace/open-chapters";
import { currentChapter, type Progress } from "./progress";

type Opener = typeof import("../workspace/open-chapters");

/** Opens the chapter that the learner has come to, if it is not open yet. */
export function openReached(project: Project, progress: Progress): Opening | undefined {
  const reached = (currentChapter(progress) ?? progress.chapters.at(-1))?.chapter.number ?? 0;
  if (isKit(project) || reached <= openedChapterOf(project)) return undefined;
  try {
    // Loaded only now, because it brings in the TypeScript compiler.
    const { openChapters } = createRequire(__filename)("../workspace/open-chapters") as Opener;
    return openChapters(project, reached);
  } catch (error) {
    const cause = aboutFile(error, "write");
    if (!(cause instanceof UsageError)) throw error;
    return { files: [], news: `Chapter ${reached} could not be opened. ${cause.message}` };
  }
}
