import { once } from "node:events";
import { join } from "node:path";
import { watch, type FSWatcher } from "chokidar";
import { tell } from "../terminal";
import { leadsBackUp } from "./files";
import type { Project } from "./project";

const CODE_FOLDERS = ["src", "features", "step_definitions", "chapters"];
export const CODE_FILES = /\.(ts|js|json|feature)$/i;

// Editors save in several steps, and chokidar drops those that follow a change within 50 ms.
const SETTLE_MS = 60;

export interface Watched {
  readonly folders: readonly string[];
  readonly files: RegExp;
  /** How many folders down to look. Default: all the way. */
  readonly depth?: number;
}

/** Whatever bears on a project's progress. */
export function codeOf({ root }: Project): Watched {
  return { folders: CODE_FOLDERS.map((folder) => join(root, folder)), files: CODE_FILES };
}

/** Calls `onSave` once for each burst of changes, from when it resolves until it is closed. */
export async function watchFiles(
  { folders, files, depth }: Watched,
  onSave: (changed: string[]) => void,
): Promise<Pick<FSWatcher, "close">> {
  const changed: string[] = [];
  let settling: NodeJS.Timeout | undefined;
  const options = {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: leadsBackUp,
    depth,
  };
  const watcher = watch([...folders], options)
    .on("error", (error) => tell(`Some changes may go unseen: ${String(error)}`))
    .on("all", (_, file) => {
      if (!files.test(file)) return;
      changed.push(file);
      clearTimeout(settling);
      settling = setTimeout(() => onSave(changed.splice(0)), SETTLE_MS);
    });
  await once(watcher, "ready");
  return {
    close() {
      clearTimeout(settling);
      return watcher.close();
    },
  };
}
