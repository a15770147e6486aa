// Which pictures a save bears on.
import { realpathSync } from "node:fs";
import { dirname, parse, sep } from "node:path";
import { isForeseen } from "../errors";
import { readText } from "../project/files";
import { isKit, type Project } from "../project/project";
import { watchFiles } from "../project/watcher";
import { byWayOf, CODE_FILE, filesUsedBy, isFile } from "./imports";
import { picturesInProjects, projectsFolderOf, userCodeFor } from "./projects-folder";

type Watcher = Awaited<ReturnType<typeof watchFiles>>;

// Image files are left out: a project that saved one would be redrawn without end.
const INPUTS = /\.([cm]?[jt]s|json|ya?ml|toml|obj|ply|stl|gltf|glb)$/i;

/** Whether `saved` is the picture's file, code that it imports, or a file that either names. */
export function usesFile(picture: string, saved: string, project: Project): boolean {
  const code = codeOf(picture, project);
  if (saved === picture || (isFile(saved) && code.includes(realpathSync(saved)))) return true;
  if (!INPUTS.test(saved) || (CODE_FILE.test(saved) && isFile(saved))) return false;

  // An import of a file that has just been deleted leads nowhere, and has no extension.
  const { name, base } = parse(saved);
  const mention = CODE_FILE.test(saved) ? `/${name}` : base;
  return code.some((file) => readText(file).includes(mention));
}

/** Watches projects/, and whatever `pictures` import from elsewhere. That list may change. */
export async function watchUserCode(
  project: Project,
  pictures: () => readonly string[],
  onSave: (changed: string[]) => void,
): Promise<Watcher> {
  const home = projectsFolderOf(project);
  // Outside a workspace, projects/ may be a tree of anything.
  const depth = isKit(project) ? 0 : undefined;
  const watchers = new Map<string, Promise<Watcher>>();

  const watchMore = (): void => {
    const folders = pictures().flatMap((picture) =>
      codeOf(picture, project).map((file) => dirname(byWayOf(project.root, file))),
    );
    const isCovered = (folder: string): boolean => depth !== 0 && folder.startsWith(home + sep);
    for (const folder of [home, ...folders]) {
      if (watchers.has(folder) || isCovered(folder)) continue;
      const watched = { folders: [folder], files: INPUTS, depth: folder === home ? depth : 0 };
      watchers.set(folder, watchFiles(watched, onChange));
    }
  };
  const onChange = (changed: string[]): void => {
    try {
      onSave(changed);
      watchMore();
    } catch (error) {
      if (!isForeseen(error)) throw error;
    }
  };

  // A watcher sees nothing of a folder that is made after it has started.
  const onHome = async (): Promise<void> => {
    const old = watchers.get(home);
    watchers.delete(home);
    watchMore();
    await Promise.all([(await old)?.close(), watchers.get(home)]);
    onChange(picturesInProjects(project));
  };
  const above = { folders: [dirname(home)], files: /[\\/]projects$/, depth: 0 };
  const homeWatcher = await watchFiles(above, () => void onHome());

  watchMore();
  await Promise.all(watchers.values());
  return {
    async close() {
      await homeWatcher.close();
      for (const watcher of watchers.values()) await (await watcher).close();
    },
  };
}

function codeOf(picture: string, project: Project): string[] {
  const file = userCodeFor(picture, project);
  return file ? filesUsedBy(file, project) : [];
}
