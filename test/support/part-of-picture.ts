import { createRequire } from "node:module";
import { examine } from "../../kit/diagnosis/diagnose-chapter";
import { compareWithReference } from "../../kit/pictures/check-chapter";
import { describeDifference, PIXEL_TOLERANCE } from "../../kit/pictures/difference";
import { task as drawTask } from "../../kit/tasks/draw";
import { task as blockTask } from "../../kit/tasks/draw-block";
import { runTask, TaskError } from "../../kit/tasks/task";
import { forEachPixelIn, tilesOf } from "../../runtime/parallel/parts";
import { needsLayers } from "../../runtime/rendering/options";

// Tiles from all over the picture. Their pixels are the very same as when it is drawn whole.
const PART = { number: 4, of: 7 };

// A part is not denoised until it is merged, so of a denoised picture this one block is drawn.
const BLOCK = { left: 200, top: 140, right: 270, bottom: 190 };

function pictureOf({ name }) {
  return createRequire(__filename)(`../../chapters/${name}/picture`).picture;
}

export function isDenoised(chapter) {
  const { kind, build, width, height } = pictureOf(chapter);
  return kind === "scene" && needsLayers(build(width, height).camera, {});
}

async function drawPart(build, chapter, threads) {
  const [source, options] = [{ chapter: chapter.name }, { patienceSeconds: 60 }];
  if (isDenoised(chapter)) {
    const file = await runTask(blockTask, build, { source, block: BLOCK }, options);
    return { file, tiles: [BLOCK] };
  }
  const input = { source, extensions: [".png"], part: PART, threads };
  const { files } = await runTask(drawTask, build, input, options);
  return { file: files?.[0], tiles: tilesOf(PART, pictureOf(chapter)) };
}

/** As `checkChapter`, for a part of the pixels. There is no result if that cannot be drawn. */
export async function checkPartOf(build, chapter, threads?) {
  if (pictureOf(chapter).kind !== "scene") return undefined;
  const part = await drawPart(build, chapter, threads).catch((error) => {
    if (!(error instanceof TaskError)) throw error;
  });
  const whole = part?.file && compareWithReference(chapter, part.file).pixels;
  if (!whole) return undefined;

  const { reference } = whole;
  const drawn = new Set();
  for (const tile of part.tiles) forEachPixelIn(tile, (x, y) => drawn.add(y * reference.width + x));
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

// The later pictures are slow to draw, and a part is a seventh of the tiles, from all over.
const FIRST_IN_PART = 17;

/** As `examine`, but a later chapter's picture matches if a part of it does. */
export async function examineUntilRight(build, chapter, threads?) {
  const part = chapter.number >= FIRST_IN_PART && (await checkPartOf(build, chapter, threads));
  return part?.isMatch ? part : examine(build, chapter, 600, { threads });
}

/** As `examine`, but stops at a part that has more wrong pixels than the whole picture may have. */
export async function examineUntilWrong(build, chapter) {
  const part = await checkPartOf(build, chapter, 1);
  return part?.spoilsTheWhole ? part : examine(build, chapter, 600, { threads: 1 });
}
