import type { Build } from "../project/build";
import { chapterOf, type ChapterOrStep } from "../project/course-steps";
import { colorsFor } from "../terminal";
import { assignBlame } from "./assign-blame";
import { measure } from "./measure";
import { currentChapter, hasPassed } from "./progress";
import { whatIsNext } from "./report";

/** The first of `wanted` that is not passed, with the failing scenario that is in the way. */
export async function closedGate(
  build: Build,
  wanted: readonly ChapterOrStep[],
): Promise<{ item: ChapterOrStep; why: string } | undefined> {
  const last = chapterOf(wanted[wanted.length - 1]).number;
  const progress = await measure(build, { only: ({ chapter = Infinity }) => chapter <= last });
  const item = wanted.find((each) => !hasPassed(progress, each));
  if (!item) return undefined;

  await assignBlame(progress, build);
  const why = whatIsNext(progress, build.project, colorsFor(process.stderr));
  const empty = `Chapter ${currentChapter(progress)?.chapter.number} has no scenarios in features/.`;
  return { item, why: why ?? empty };
}
