import type { Build } from "../project/build";
import { idOf, type ChapterOrStep } from "../project/course-steps";
import { isKit } from "../project/project";
import { isLively, tell } from "../terminal";

const LONG_MS = 4000;

// The progress bar is drawn again below the note.
const CLEAR_LINE = "\r\x1b[K";

/** If the drawing takes long, finds out meanwhile whether that is the learner's code's doing. */
export async function withNoteIfSlow<Result>(
  build: Build,
  owner: ChapterOrStep,
  drawing: Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  if (isKit(build.project)) return drawing;
  const note = async (): Promise<void> => {
    const { isSlow } = await import("../diagnosis/cost.js");
    if (!(await isSlow(build, owner, signal))) return;
    const advice = `To see why: npx rtc-kit diagnose ${idOf(owner)}`;
    const start = isLively(process.stderr) ? CLEAR_LINE : "";
    tell(`${start}  Your code is many times slower than the reference. ${advice}`);
  };
  let noting: Promise<void> | undefined;
  // The picture matters more than the note.
  const timer = setTimeout(() => (noting = note().catch(() => {})), LONG_MS);
  try {
    return await drawing;
  } finally {
    clearTimeout(timer);
    await noting;
  }
}
