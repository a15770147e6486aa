import { saveChapter } from "../pictures/draw-chapter";
import { measure } from "../progress/measure";
import { currentChapter } from "../progress/progress";
import { report } from "../progress/report";
import { buildOf } from "../project/build";
import { isKit, projectAt } from "../project/project";
import { colorsFor, counted, print, tell } from "../terminal";

/** The main job: runs the scenarios, shows progress and draws every picture that is earned. */
export async function start(): Promise<void> {
  const build = await buildOf(projectAt());
  const progress = await measure(build);
  print(report(progress, build.project, colorsFor(process.stdout)));

  const earned = progress.chapters.filter(({ state }) => state === "passed");
  if (earned.length > 0) tell(`\nDrawing ${counted(earned.length, "picture")}:`);
  for (const { chapter } of earned) await saveChapter(build, chapter);

  // Chapters still to do are normal for a learner, and a fault in the kit.
  if (isKit(build.project) && currentChapter(progress)) process.exitCode = 1;
}
