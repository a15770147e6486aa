import { readdirSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { isDrawable } from "../pictures/subject";
import { filesIn } from "../project/files";
import type { Project } from "../project/project";
import type { Watched } from "../project/watcher";
import { isProjectFile } from "../tasks/load-picture";
import { shortPath } from "../terminal";
import { picturesInProjects, projectsFolderOf } from "../user-code/projects-folder";
import { usesFile } from "../user-code/watcher";

const SCENES_AND_THEIR_PARTS =
  /\.(ya?ml|json|toml|obj|mtl|ply|stl|gltf|glb|bin|png|jpe?g|ppm|tga|hdr|exr)$/i;

/** The scene files, models and project files that the page may ask for. It knows them by name, and by no path. */
export class SceneShelf {
  private files = new Map<string, string>();
  /** By name: how often each, or something that it may use, has been saved. */
  readonly versions: Record<string, number> = Object.create(null);
  private readonly home: string;

  /** `named` are those that the command was given. */
  constructor(
    private readonly project: Project,
    private readonly named: readonly string[],
  ) {
    this.home = join(project.root, "scenes");
    this.refresh([]);
  }

  get names(): string[] {
    return [...this.files.keys()];
  }

  get paths(): string[] {
    return [...this.files.values()];
  }

  get watched(): Watched[] {
    const others = [process.cwd(), ...this.named.map((file) => dirname(resolve(file)))];
    return [
      { folders: [this.home], files: SCENES_AND_THEIR_PARTS },
      { folders: [...new Set(others)], files: SCENES_AND_THEIR_PARTS, depth: 0 },
    ];
  }

  fileNamed(name: string): string | undefined {
    return this.files.get(name);
  }

  nameOf(file: string): string {
    const home = [this.home, projectsFolderOf(this.project)].find((each) =>
      file.startsWith(each + sep),
    );
    return (home ? relative(dirname(home), file) : shortPath(file)).replaceAll(sep, "/");
  }

  refresh(changed: readonly string[]): void {
    // Most JSON and TypeScript files that lie about are not scenes.
    const nearby = readdirSync(".").filter((name) => !/^\.|\.json$/i.test(name));
    const shelved = filesIn(this.home).filter((name) => !name.endsWith(".schema.json"));
    const others = [...nearby, ...shelved.map((name) => join(this.home, name))];
    const own = picturesInProjects(this.project);
    const paths = [...this.named, ...own, ...others.filter((file) => !isProjectFile(file))];
    const files = paths.filter(isDrawable).map((path) => resolve(path));
    this.files = new Map(files.map((file) => [this.nameOf(file), file]));

    for (const [name, file] of this.files) {
      if (changed.some((saved) => usesFile(file, saved, this.project) || mayUse(file, saved)))
        this.versions[name] = (this.versions[name] ?? 0) + 1;
    }
  }
}

/** Models and images are usually beside their scene, or below it. */
function mayUse(scene: string, saved: string): boolean {
  const isPart = /\.(obj|mtl|ply|stl|gltf|glb|bin|png|jpe?g|ppm|tga|hdr|exr)$/i.test(saved);
  return !isProjectFile(scene) && isPart && saved.startsWith(dirname(scene) + sep);
}
