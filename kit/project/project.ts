import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** A tracer, with the scenarios, steps and lessons that it is measured by. */
export interface Project {
  /** The folder that holds src/. */
  readonly root: string;
  /** The folder that holds features/, step_definitions/ and chapters/. */
  readonly course: string;
}

const ABOVE_KIT_FOLDER = resolve(__dirname, "..", "..");

export const KIT_ROOT =
  basename(ABOVE_KIT_FOLDER) === "dist" && !existsSync(join(ABOVE_KIT_FOLDER, "package.json"))
    ? dirname(ABOVE_KIT_FOLDER)
    : ABOVE_KIT_FOLDER;

export const KIT: Project = { root: KIT_ROOT, course: KIT_ROOT };

/** The file that makes a folder a learner's workspace. */
export const MANIFEST = ".rtc-kit/workspace.json";

/** The workspace that `folder` is in, or else the kit itself. */
export function projectAt(folder = process.cwd()): Project {
  if (existsSync(join(folder, MANIFEST))) return { root: folder, course: folder };
  return dirname(folder) === folder ? KIT : projectAt(dirname(folder));
}

export function isKit(project: Project): boolean {
  return project.root === KIT_ROOT;
}

interface KitPackage {
  readonly version: string;
  readonly files: readonly string[];
  readonly engines: Record<string, string>;
  readonly dependencies: Record<string, string>;
  readonly devDependencies: Record<string, string>;
}

export function kitPackage(): KitPackage {
  return JSON.parse(readFileSync(join(KIT_ROOT, "package.json"), "utf8")) as KitPackage;
}
