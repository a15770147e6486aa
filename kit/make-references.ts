// `npm run references [chapters]`: draws the reference pictures afresh with the kit's own tracer.
import { savePicture } from "./pictures/draw";
import { chapterSubject, referenceFileOf } from "./pictures/subject";
import { buildOf } from "./project/build";
import { chaptersOf, findChapter } from "./project/chapters";
import { KIT } from "./project/project";

export async function main(names: string[]): Promise<void> {
  const build = buildOf(KIT);
  const chapters = names.length > 0 ? names.map((name) => findChapter(KIT, name)) : chaptersOf(KIT);
  for (const chapter of chapters) {
    await savePicture(build, chapterSubject(chapter), { output: referenceFileOf(chapter) });
  }
}
