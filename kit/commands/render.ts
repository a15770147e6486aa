import type { Pixel } from "../../src/parallel/render-error";
import { Failed, UsageError } from "../errors";
import { extensionsOf, saveChapter } from "../pictures/draw-chapter";
import { checkOutput } from "../pictures/output";
import { sizeRefusal } from "../pictures/size";
import { measure } from "../progress/measure";
import { currentChapter } from "../progress/progress";
import { nextStep } from "../progress/report";
import { buildOf, type Build } from "../project/build";
import { chaptersOf, findChapter } from "../project/chapters";
import { projectAt } from "../project/project";
import type { DrawOptions } from "../tasks/draw";
import { colorsFor, print } from "../terminal";

export interface RenderFlags extends DrawOptions {
  readonly output?: string;
  readonly force?: boolean;
  readonly pixel?: Pixel;
}

export async function render(
  target: string,
  { force, pixel, ...flags }: RenderFlags,
): Promise<void> {
  const project = projectAt();
  const isAll = target.toLowerCase() === "all";
  const chapters = isAll ? chaptersOf(project) : [findChapter(project, target)];

  const { width = 1, height = 1, output, view } = flags;
  const refusal = sizeRefusal({ width, height });
  if (refusal) throw new UsageError(refusal);
  if (isAll && (output !== undefined || view || pixel)) {
    throw new UsageError(
      "-o, --view and --pixel are for one chapter, and cannot be used with all.",
    );
  }
  if (output !== undefined) checkOutput(output, extensionsOf(chapters[0]));

  const build = buildOf(project);
  if (pixel) {
    const { explainPixel } = await import("../diagnosis/explain-pixel.js");
    return print(await explainPixel(build, chapters[0], pixel, flags));
  }

  // A view is for finding out why scenarios fail, so it does not wait for them to pass.
  const gate =
    force || view ? undefined : await closedGate(build, chapters[chapters.length - 1].number);
  for (const chapter of chapters) {
    if (gate && chapter.number >= gate.number) {
      const advice = "Pass its scenarios and all earlier ones, or add --force.";
      throw new Failed(`Chapter ${chapter.number} is not earned yet. ${advice}\n\n${gate.why}`);
    }
    await saveChapter(build, chapter, flags);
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
