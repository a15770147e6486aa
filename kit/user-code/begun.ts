import { createRequire } from "node:module";
import { join } from "node:path";
import { readText } from "../project/files";
import { glanceAtManifest, type Project } from "../project/project";
import { textInProjects, type ChapterProject } from "./chapter-projects";

type Starters = typeof import("../workspace/project-starters");

/** Whether the learner's file differs from its starter, other than in layout and comments. */
export function isBegun(workspace: Project, { path, starter }: ChapterProject): boolean {
  const [theirs, latest] = [readText(join(workspace.root, path)), textInProjects(starter)];
  if (theirs === latest) return false;

  // Loaded only now, because it brings in the TypeScript compiler.
  const starters = createRequire(__filename)("../workspace/project-starters") as Starters;
  // An older kit may have given another starter.
  const given = [glanceAtManifest(workspace).starters?.[path], starters.fingerprintOfFile(latest)];
  return !given.includes(starters.fingerprintOfFile(theirs));
}
