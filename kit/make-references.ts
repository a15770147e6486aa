// `npm run references [chapters]`: draws the reference pictures afresh with the kit's own tracer.
import { writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { drawSolution } from "./make-project-references";
import { savePicture } from "./pictures/draw";
import { chapterSubject, referenceFileOf } from "./pictures/subject";
import { buildOf } from "./project/build";
import { chaptersOf, findChapter } from "./project/chapters";
import { KIT } from "./project/project";

const RGB = 2;

export async function main(names: string[]): Promise<void> {
  const build = buildOf(KIT);
  const chapters = names.length > 0 ? names.map((name) => findChapter(KIT, name)) : chaptersOf(KIT);
  for (const chapter of chapters) {
    const output = referenceFileOf(chapter);
    const [contents] = await savePicture(build, chapterSubject(chapter), { output });
    if (typeof contents !== "string") writeFileSync(output, squeezed(Buffer.from(contents)));
    await drawSolution(chapter, squeezed);
  }
}

/** `render` writes quickly. Every workspace has a copy of these files, so they had better be small. */
function squeezed(file: Buffer): Buffer {
  const png = PNG.sync.read(file);
  const tries = [0, 1, 4, -1].map((filterType) =>
    PNG.sync.write(png, { colorType: RGB, filterType, deflateLevel: 9, deflateStrategy: 0 }),
  );
  return tries.reduce((best, each) => (each.length < best.length ? each : best));
}
