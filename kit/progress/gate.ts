import type { Build } from "../project/build";
import { colorsFor } from "../terminal";
import { measure } from "./measure";
import { currentChapter } from "./progress";
import { nextStep } from "./report";

/** The first chapter up to `last` that is not passed, with its failing scenario. */
export async function closedGate(
  build: Build,
  last: number,
): Promise<{ number: number; why: string } | undefined> {
  const progress = await measure(build, { only: ({ chapter = Infinity }) => chapter <= last });
  const number = currentChapter(progress)?.chapter.number;
  if (number === undefined || number > last) return undefined;

  const why = nextStep(progress, build.project, colorsFor(process.stderr));
  return { number, why: why ?? `Chapter ${number} has no scenarios in features/.` };
}
