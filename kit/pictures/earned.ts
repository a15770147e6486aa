import { Failed } from "../errors";
import type { Build } from "../project/build";
import type { Chapter } from "../project/chapters";
import { tell } from "../terminal";
import { compareWithReference } from "./check-chapter";
import { savePicture } from "./draw";
import { noteOfEdits } from "./edited-program";
import { courseSubject } from "./subject";

/** Saves a chapter's picture, and speaks up if it is not the reference: scenarios miss things. */
export async function saveEarned(
  build: Build,
  chapter: Chapter,
  signal?: AbortSignal,
): Promise<void> {
  const edits = noteOfEdits(build.project, chapter);
  try {
    const [drawn] = await savePicture(build, courseSubject(chapter), { signal });
    const { isMatch, summary } = compareWithReference(chapter, drawn);
    if (isMatch) return;
    const advice = edits
      ? "Its program has been edited."
      : `Try: npx rtc-kit diagnose ${chapter.number}`;
    tell(`  It is not the reference picture: ${summary}. ${advice}`);
  } catch (error) {
    // An experiment with one picture must not keep the others from being drawn.
    if (!edits || !(error instanceof Failed)) throw error;
    tell(`${error.message}\n${edits}`);
  }
}
