import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { drawPicture } from "../pictures/draw";
import type { Subject } from "../pictures/subject";
import { temporaryFolder, type Build } from "../project/build";
import { cacheFolderOf, hashOf, readCached, writeCached } from "../project/cache";
import { readText } from "../project/files";
import { isKit, type Project } from "../project/project";
import { chapterProjects, type ChapterProject } from "../user-code/chapter-projects";
import { hashOfInputs } from "../user-code/draw-projects";
import { picturesInProjects } from "../user-code/projects-folder";
import { lessonImageAt } from "./picture-files";
import type { Exhibit, ProjectCard } from "./protocol";

const WIDTH = 480;
const ADDRESS = /^\/pictures\/projects\/([0-9a-f]{16}\.png)$/;

/** What is kept beside a project's picture. */
interface Drawn {
  readonly inputs: string;
  /** Of a project that gives text, and no picture. */
  readonly text?: string;
}

/** Keeps a small picture of each of the user's projects. It leaves out/ alone. */
export class ProjectGallery {
  private scratch: string | undefined;

  constructor(private readonly project: Project) {}

  /** The begun projects with their last pictures, and then the starters with their examples. */
  cards(): ProjectCard[] {
    const { project } = this;
    const begun = picturesInProjects(project).map((file) => `projects/${basename(file)}`);
    const ofChapters = isKit(project) ? [] : chapterProjects();
    const starters = ofChapters.filter(
      ({ path }) => !begun.includes(path) && existsSync(join(project.root, path)),
    );
    const chapterOf = (name: string): number | undefined =>
      ofChapters.find(({ path }) => path === name)?.chapter.number;
    return [
      ...begun.map((name) => ({ name, isBegun: true, picture: this.pictureOf(name) })),
      ...starters.map((each) => ({
        name: each.path,
        isBegun: false,
        picture: this.exampleOf(each),
      })),
    ].map((card) => ({ ...card, chapter: chapterOf(card.name) }));
  }

  /** Draws it, unless nothing that it uses has changed. `onStart` hears that it has. */
  async refresh(
    build: Build,
    subject: Subject,
    { signal, onStart }: { signal: AbortSignal; onStart(): void },
  ): Promise<Exhibit | undefined> {
    const name = subject.label;
    const inputs = hashOfInputs(build, subject);
    if (this.drawnOf(name)?.inputs === inputs && this.pictureOf(name)) return this.pictureOf(name);

    onStart();
    let text: string | undefined;
    const [png] = await drawPicture(build, subject, [".png"], {
      width: WIDTH,
      isSizeOptional: true,
      isQuiet: true,
      onText: (written) => (text = written),
      signal,
    });
    if (png) writeCached(this.fileOf(name, ".png"), png);
    writeCached(this.fileOf(name, ".json"), JSON.stringify({ inputs, text } satisfies Drawn));
    return this.pictureOf(name);
  }

  /** The picture at this address, if it is one of the gallery's. */
  fileAt(address: string): string | undefined {
    const name = ADDRESS.exec(address)?.[1];
    return name && join(this.folder, name);
  }

  private get folder(): string {
    if (isKit(this.project)) return (this.scratch ??= temporaryFolder());
    return join(cacheFolderOf(this.project), "gallery", "projects");
  }

  private fileOf(name: string, extension: string): string {
    return join(this.folder, hashOf(name) + extension);
  }

  private drawnOf(name: string): Drawn | undefined {
    return readCached(this.fileOf(name, ".json"));
  }

  private pictureOf(name: string): Exhibit | undefined {
    const [text, file] = [this.drawnOf(name)?.text, this.fileOf(name, ".png")];
    if (text !== undefined) return { text };
    if (!existsSync(file)) return undefined;
    return { url: `/pictures/projects/${basename(file)}?${hashOf(readFileSync(file))}` };
  }

  private exampleOf({ chapter, solution }: ChapterProject): Exhibit | undefined {
    const url = `/chapters/${chapter.name}/project/solution.png`;
    if (lessonImageAt(this.project, url)) return { url };
    const text = join(dirname(solution), "solution.txt");
    return existsSync(text) ? { text: readText(text) } : undefined;
  }
}
