import { checkPictureSize } from "../../src/image/size";
import { Failed, UsageError } from "../errors";
import { extensionsOf, saveChapter } from "../pictures/draw-chapter";
import { checkOutput } from "../pictures/output";
import { measure } from "../progress/measure";
import { currentChapter } from "../progress/progress";
import { nextStep } from "../progress/report";
import { buildOf, type Build } from "../project/build";
import { chaptersOf, findChapter } from "../project/chapters";
import { projectAt } from "../project/project";
import type { DrawOptions } from "../tasks/draw";
import { colorsFor } from "../terminal";

export interface RenderFlags extends DrawOptions {
  readonly output?: string;
  readonly force?: boolean;
}

export async function render(target: string, { force, ...flags }: RenderFlags): Promise<void> {
  const project = projectAt();
  const isAll = target.toLowerCase() === "all";
  const chapters = isAll ? chaptersOf(project) : [findChapter(project, target)];

  checkSize(flags);
  if (flags.output !== undefined) {
    if (isAll) throw new UsageError("-o names one file, so it cannot be used with all.");
    checkOutput(flags.output, extensionsOf(chapters[0]));
  }

  const build = await buildOf(project);
  const gate = force ? undefined : await closedGate(build, chapters[chapters.length - 1].number);
  for (const chapter of chapters) {
    if (gate && chapter.number >= gate.number) {
      const advice = "Pass its scenarios and all earlier ones, or add --force.";
      throw new Failed(`Chapter ${chapter.number} is not earned yet. ${advice}\n\n${gate.why}`);
    }
    await saveChapter(build, chapter, flags);
  }
}

function checkSize({ width, height }: DrawOptions): void {
  try {
    if (width && height) checkPictureSize(width, height);
  } catch (error) {
    throw new UsageError(`${(error as Error).message}.`);
  }
}

/** The first chapter up to `last` that is not passed, with its failing scenario. */
async function closedGate(
  build: Build,
  last: number,
): Promise<{ number: number; why: string } | undefined> {
  const progress = await measure(build, { only: ({ chapter = Infinity }) => chapter <= last });
  const number = currentChapter(progress)?.chapter.number;
  if (number === undefined || number > last) return undefined;

  const why = nextStep(progress, build.project, colorsFor(process.stderr));
  return { number, why: why ?? `Chapter ${number} has no scenarios in features/.` };
}
