import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { aboutFile, UsageError } from "../errors";
import { readText } from "../project/files";
import { isKit, openedChapterOf, type Project } from "../project/project";
import type { Opening } from "../workspace/open-chapters";
import { invitation } from "./invitation";
import { currentChapter, type Progress } from "./progress";

type Chapters = typeof import("../workspace/open-chapters");

/** Invites the learner to the project that they have earned, and opens the chapter they have come to. */
export function openReached(project: Project, progress: Progress): Opening | undefined {
  if (isKit(project)) return undefined;
  const opening = openNext(project, progress);
  const news = [invitation(project, progress), opening?.news].filter(Boolean).join("\n\n");
  return news ? { files: opening?.files ?? [], news } : opening;
}

function openNext(project: Project, progress: Progress): Opening | undefined {
  const reached = (currentChapter(progress) ?? progress.chapters.at(-1))?.chapter.number ?? 0;
  if (reached <= openedChapterOf(project)) return undefined;
  try {
    // Loaded only now, because it brings in the TypeScript compiler.
    const { openChapters } = createRequire(__filename)("../workspace/open-chapters") as Chapters;
    return openChapters(project, reached);
  } catch (error) {
    const cause = aboutFile(error, "write");
    if (!(cause instanceof UsageError)) throw error;
    return { files: [], news: `Chapter ${reached} could not be opened. ${cause.message}` };
  }
}

/** Opens chapters for a command that stays alive, and remembers the last opening. */
export class Opener {
  private last: { news: string; standing: string } | undefined;
  private written = new Map<string, string>();

  constructor(private readonly project: Project) {}

  open(progress: Progress): void {
    const opening = openReached(this.project, progress);
    if (opening) this.last = { news: opening.news, standing: standingOf(progress) };
    this.written = new Map(opening?.files.map((file) => [file, readText(file)]));
  }

  /** The news stays until the learner has made a start on the chapter. */
  newsAt(progress: Progress): string | undefined {
    return this.last?.standing === standingOf(progress) ? this.last.news : undefined;
  }

  /** Whether a watcher has seen nothing but the files that the opening wrote. */
  explains(changed: readonly string[]): boolean {
    const isOurs = changed.every(
      (file) => existsSync(file) && this.written.get(file) === readText(file),
    );
    if (!isOurs) this.written.clear();
    return isOurs;
  }
}

function standingOf(progress: Progress): string {
  const current = currentChapter(progress);
  return `${current?.chapter.number} ${current?.passed}`;
}
