// A chapter's project is given once, when the chapter opens. From then on the file is the learner's.
import { lstatSync, statSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { parseSource } from "../exercises/declarations";
import { fingerprintOf } from "../exercises/fingerprint";
import { hashOf } from "../project/cache";
import { chapterProjects, textInProjects } from "../user-code/chapter-projects";
import type { Manifest } from "./manifest";

interface Due {
  /** The text of each starter to write, by path. */
  readonly files: ReadonlyMap<string, string>;
  /** For the manifest, once they are written. */
  readonly starters: Record<string, string>;
}

/** The starters of the open chapters that were never given, and whose place is free. */
export function dueStarters(
  root: string,
  { opened, starters: given }: Pick<Manifest, "opened" | "starters">,
): Due {
  const [files, starters] = [new Map<string, string>(), { ...given }];
  const folder = join(root, "projects");
  if (isTaken(folder) && !statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    return { files, starters };

  for (const { chapter, path, starter } of chapterProjects()) {
    if (chapter.number > opened || path in starters) continue;
    const text = textInProjects(starter);
    starters[path] = fingerprintOfFile(text);
    if (!isTaken(join(root, path))) files.set(path, text);
  }
  return { files, starters };
}

/** The same for two files that differ only in layout and comments. */
export function fingerprintOfFile(text: string): string {
  const parts: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isSourceFile(node.parent) || ts.isClassElement(node)) parts.push(fingerprintOf(node));
    ts.forEachChild(node, visit);
  };
  parseSource("project.ts", text).statements.forEach(visit);
  return hashOf(...parts);
}

/** A link that leads nowhere is the learner's too. */
function isTaken(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}
