import { expect } from "chai";
import { spread } from "../../kit/diagnosis/sampler";
import { compareImages, compareWithReference } from "../../kit/pictures/check-chapter";
import { drawPicture } from "../../kit/pictures/draw";
import { courseSubject, referenceFileOf } from "../../kit/pictures/subject";
import { task as sampleTask } from "../../kit/tasks/sample-pictures";
import { runTask } from "../../kit/tasks/task";
import { loadImage } from "../../runtime/formats/image-files";
import { bitmapFromPng } from "../../runtime/formats/png-reader";
import { toByte } from "../../src/image/color";
import { checkPartOf, isDenoised } from "./part-of-picture";

const SAMPLES = 1500;

function samplingOf(owner, file) {
  const image = loadImage(file);
  const { width, height } = image;
  const indices = Array.from({ length: width * height }, (_, index) => index);
  const samples = spread(indices, SAMPLES).map((index) => {
    const [x, y] = [index % width, Math.floor(index / width)];
    const { red, green, blue } = image.pixelAt(x, y);
    return { x, y, right: [red, green, blue].map(toByte) };
  });
  return { source: courseSubject(owner).source, size: { width, height }, samples };
}

/** The picture of a chapter or step, drawn whole at the size of `image`. */
export async function drawnLike(image, build, owner) {
  const options = { width: image.width, height: image.height, isQuiet: true };
  const [drawn] = await drawPicture(build, courseSubject(owner), [".png"], options);
  return bitmapFromPng(drawn).toCanvas();
}

async function compareWhole(build, owner, file) {
  if (file.endsWith(".txt")) {
    const [text] = await drawPicture(build, courseSubject(owner), [".txt"]);
    return compareWithReference(owner, text);
  }
  const image = loadImage(file);
  return compareImages(await drawnLike(image, build, owner), image);
}

/**
 * Expects the build to draw each picture as its file has it. A sample of the pixels is tried, and
 * only if one of those is off is the whole picture drawn, to decide and to say why.
 */
export async function expectPictures(build, owners, fileOf = referenceFileOf) {
  const images = owners.filter((owner) => fileOf(owner).endsWith(".png"));
  const samplings = images.map((owner) => samplingOf(owner, fileOf(owner)));
  const areRight = images.length > 0 ? await runTask(sampleTask, build, samplings) : [];
  for (const owner of owners.filter((each) => !areRight[images.indexOf(each)])) {
    // Single pixels say nothing of a denoised picture, and a chapter's is slow to draw whole.
    const isChapters = "lesson" in owner && fileOf(owner) === referenceFileOf(owner);
    if (isChapters && isDenoised(owner) && (await checkPartOf(build, owner))?.isMatch) continue;
    const { isMatch, summary } = await compareWhole(build, owner, fileOf(owner));
    expect(isMatch, `${fileOf(owner)}: ${summary}`).to.equal(true);
  }
}
