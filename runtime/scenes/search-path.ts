// Where the files that a scene names are looked for.
import { dirname, join, resolve } from "node:path";
import { identityOf } from "../formats/disk";
import type { Warn } from "../formats/warnings";
import { FormatError, quoted } from "../support/format-error";
import type { Text } from "./value";

/** Resolves `name` relative to the file `home`. */
type Finder = (home: string, name: string) => string | undefined;

/**
 * What a path leads to from the scene's folder. Many tracers start from the folder that they are
 * run in, mostly a project's root, so the working folder and the scene's parents are tried next.
 */
export function search(
  what: "file" | "folder",
  name: Text,
  sceneFile: string,
  find: Finder,
  warn: Warn,
): string {
  const beside = find(sceneFile, name.text);
  if (beside) return beside;

  const [first, ...others] = [".", ...foldersAbove(dirname(resolve(sceneFile)))].flatMap(
    (folder) => find(join(folder, "scene"), name.text) ?? [],
  );
  if (!first) {
    const advice =
      "It was looked for from the scene's folder, those above it and the working folder.";
    throw new FormatError(`there is no ${what} ${quoted(name.text)}`, advice, name);
  }
  const rival = others.find((other) => identityOf(other) !== identityOf(first));
  if (rival) {
    const advice = "The first is used. To choose, give its path from the scene's folder.";
    warn(`${quoted(name.text)} could be ${resolve(first)} or ${rival}`, advice, name);
  }
  return first;
}

function foldersAbove(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [] : [parent, ...foldersAbove(parent)];
}
