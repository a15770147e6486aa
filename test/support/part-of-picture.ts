import { createRequire } from "node:module";
import { examine } from "../../kit/diagnosis/diagnose-chapter";
import { compareWithReference } from "../../kit/pictures/check-chapter";
import { describeDifference, PIXEL_TOLERANCE } from "../../kit/pictures/difference";
import { task as drawTask } from "../../kit/tasks/draw";
import { runTask, TaskError } from "../../kit/tasks/task";
import { forEachPixelIn, tilesOf } from "../../runtime/parallel/parts";
import { needsLayers } from "../../runtime/rendering/options";

// Tiles from all over the picture. Their pixels are the very same as when it is drawn whole.
const PART = { number: 4, of: 7 };

/** A part is not denoised until it is merged. */
function comesInParts({ name }) {
  const { picture } = createRequire(__filename)(`../../chapters/${name}/picture`);
  return (
    picture.kind === "scene" &&
    !needsLayers(picture.build(picture.width, picture.height).camera, {})
  );
}

/** As `checkChapter`, for a part of the pixels. There is no result if that cannot be drawn. */
export async function checkPartOf(build, chapter, threads?) {
  if (!comesInParts(chapter)) return undefined;
  const input = { source: { chapter: chapter.name }, extensions: [".png"], part: PART, threads };
  const output = await runTask(drawTask, build, input, { patienceSeconds: 60 }).catch((error) => {
    if (!(error instanceof TaskError)) throw error;
  });
  const whole = output?.files && compareWithReference(chapter, output.files[0]).pixels;
  if (!whole) return undefined;

  const { reference } = whole;
  const drawn = new Set();
  for (const tile of tilesOf(PART, reference))
    forEachPixelIn(tile, (x, y) => drawn.add(y * reference.width + x));
  const pixels = whole.difference.pixels.filter(({ x, y }) => drawn.has(y * reference.width + x));
  const isMatch = pixels.length <= PIXEL_TOLERANCE * drawn.size;
  const difference = { pixels, total: drawn.size, isMatch };
  return {
    isMatch,
    summary: describeDifference(difference),
    pixels: { reference, difference },
    spoilsTheWhole: pixels.length > PIXEL_TOLERANCE * whole.difference.total,
  };
}

/** As `examine`, but stops at a part that has more wrong pixels than the whole picture may have. */
export async function examineUntilWrong(build, chapter) {
  const part = await checkPartOf(build, chapter, 1);
  return part?.spoilsTheWhole ? part : examine(build, chapter, 600, { threads: 1 });
}
