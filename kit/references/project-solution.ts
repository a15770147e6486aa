// The part of `npm run references` that draws what each project's example solution gives.
import { openedSources } from "../exercises/stage";
import { drawPicture } from "../pictures/draw";
import { writeWhole } from "../pictures/output";
import { fileSubject } from "../pictures/subject";
import type { Chapter } from "../project/chapters";
import { KIT } from "../project/project";
import { buildWith } from "./build-with";
import { smallPng } from "./small-png";
import { print, shortPath } from "../terminal";
import { chapterProjects } from "../user-code/chapter-projects";

/** The tracer is the one that ends with the chapter, so the picture is what a learner will see. */
export async function drawSolution({ number }: Chapter): Promise<void> {
  const project = chapterProjects().find(({ chapter }) => chapter.number === number);
  if (!project) return;

  const build = buildWith(openedSources(number + 1, number));
  const save = (extension: string, contents: string | Buffer): void => {
    const file = project.solution.replace(/\.ts$/, extension);
    writeWhole(file, contents);
    print(shortPath(file));
  };
  // For the kit's root, so that the solution's imports lead into the build.
  const subject = fileSubject(project.solution, KIT);
  const [png] = await drawPicture(build, subject, [".png"], {
    onText: (text) => save(".txt", text),
  });
  if (png) save(".png", smallPng(Buffer.from(png)));
}
