// The part of `npm run references` that draws what each project's example solution gives.
import { join } from "node:path";
import { openedSources } from "./exercises/stage";
import { drawPicture } from "./pictures/draw";
import { writeWhole } from "./pictures/output";
import { fileSubject } from "./pictures/subject";
import { buildInto, temporaryFolder } from "./project/build";
import { writeCached } from "./project/cache";
import type { Chapter } from "./project/chapters";
import { KIT } from "./project/project";
import { print, shortPath } from "./terminal";
import { chapterProjects } from "./user-code/chapter-projects";

/** The tracer is the one that ends with the chapter, so the picture is what a learner will see. */
export async function drawSolution(
  { number }: Chapter,
  squeezed: (png: Buffer) => Buffer,
): Promise<void> {
  const project = chapterProjects().find(({ chapter }) => chapter.number === number);
  if (!project) return;

  const root = temporaryFolder();
  for (const [file, text] of openedSources(number + 1, number))
    writeCached(join(root, "src", file), text);
  const build = buildInto(join(root, "build"), { root, course: KIT.course });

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
  if (png) save(".png", squeezed(Buffer.from(png)));
}
