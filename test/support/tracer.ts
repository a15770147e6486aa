import { measure } from "../../kit/progress/measure";
import { chaptersOf, findChapter } from "../../kit/project/chapters";
import { hasOwnPicture, stepsOf } from "../../kit/project/course-steps";
import { KIT } from "../../kit/project/project";

export { buildWith } from "../../kit/references/build-with";
export { edited, replaced } from "../../kit/references/mistakes";

export const CHAPTERS = chaptersOf(KIT);

/** All of them, or those of a variable such as CHAPTERS=5,6. */
export const CHOSEN_CHAPTERS = process.env.CHAPTERS
  ? process.env.CHAPTERS.split(",").map((name) => findChapter(KIT, name.trim()))
  : CHAPTERS;

export const isChosen = (number) => CHOSEN_CHAPTERS.some((chapter) => chapter.number === number);

export const stepsWithPictures = (chapter) => stepsOf(chapter).filter(hasOwnPicture);

/** The scenarios that fail, of those chapters that pass `isWanted`. */
export async function failuresOf(build, isWanted) {
  const { chapters } = await measure(build, { only: (each) => isWanted(each.chapter, each) });
  return chapters.flatMap(({ outcomes }) => outcomes.filter(({ failure }) => failure));
}

/** A chapter's failures. Its properties, which take far longer, run only if the examples' are not enough. */
export async function failuresUntil(areEnough, build, chapter) {
  const among = (isProperty) =>
    failuresOf(
      build,
      (each, { tags }) => each === chapter && tags.includes("@property") === isProperty,
    );
  const failures = await among(false);
  return areEnough(failures) ? failures : [...failures, ...(await among(true))];
}
