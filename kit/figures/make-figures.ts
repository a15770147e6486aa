// `npm run figures [chapters]`: draws the figures, and copies their alt texts into the lessons.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { drawFigure } from "../../chapters/common/figures/figure";
import { chaptersOf, findChapter, type Chapter } from "../project/chapters";
import { readText } from "../project/files";
import { KIT } from "../project/project";
import { figuresOf, wholeTracer } from "./catalog";
import { figureFaults, imageOf } from "./check";

export function main(names: string[]): void {
  const chapters = names.length > 0 ? names.map((name) => findChapter(KIT, name)) : chaptersOf(KIT);
  for (const chapter of chapters) {
    console.log(`${chapter.name}: ${saveFigures(chapter)} figures`);
    for (const fault of figureFaults(chapter)) {
      console.error(`  ${fault}`);
      process.exitCode = 1;
    }
  }
}

function saveFigures(chapter: Chapter): number {
  const figures = figuresOf(chapter);
  for (const [file, figure] of figures) {
    const path = join(chapter.folder, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, drawFigure(figure, wholeTracer()).svg);
  }

  const lesson = readText(chapter.lesson);
  const withAltTexts = lesson.replace(/!\[[^\]]*\]\((.*?)\)/g, (image, file: string) => {
    const figure = figures.get(file);
    return figure ? imageOf(file, figure) : image;
  });
  if (withAltTexts !== lesson) writeFileSync(chapter.lesson, withAltTexts);
  return figures.size;
}
