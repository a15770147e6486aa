import { earnedPictures, saveEarned, wasDrawn } from "../pictures/earned";
import { currentChapter } from "../progress/progress";
import { buildOf } from "../project/build";
import { isStep } from "../project/course-steps";
import { isKit, projectAt } from "../project/project";
import { counted, tell } from "../terminal";
import { drawProjects } from "../user-code/draw-projects";
import { showStatus } from "./status";

/** The main job: runs the scenarios, shows progress and draws every picture that is earned. */
export async function start(): Promise<void> {
  const build = buildOf(projectAt());
  const progress = await showStatus(build);

  const earned = earnedPictures(build.project, progress).filter(
    (owner) => !isStep(owner) || !wasDrawn(build.project, owner),
  );
  if (earned.length > 0) tell(`\nDrawing ${counted(earned.length, "picture")}:`);
  for (const owner of earned) await saveEarned(build, owner);
  await drawProjects(build);

  // Chapters still to do are normal for a learner, and a fault in the kit.
  if (isKit(build.project) && currentChapter(progress)) process.exitCode = 1;
}
