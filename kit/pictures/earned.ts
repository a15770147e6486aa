import type { Build } from "../project/build";
import type { Chapter } from "../project/chapters";
import { tell } from "../terminal";
import { compareWithReference } from "./check-chapter";
import { savePicture } from "./draw";
import { courseSubject } from "./subject";

/** Saves a chapter's picture, and speaks up if it is not the reference: scenarios miss things. */
export async function saveEarned(
  build: Build,
  chapter: Chapter,
  signal?: AbortSignal,
): Promise<void> {
  const [drawn] = await savePicture(build, courseSubject(chapter), { signal });
  const { isMatch, summary } = compareWithReference(chapter, drawn);
  if (isMatch) return;
  tell(
    `  It is not the reference picture: ${summary}. Try: npx rtc-kit diagnose ${chapter.number}`,
  );
}
