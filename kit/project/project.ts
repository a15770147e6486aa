import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { UsageError } from "../errors";
import { readText } from "./files";

/** A tracer, with the scenarios, steps and lessons that it is measured by. */
export interface Project {
  /** The folder that holds src/. */
  readonly root: string;
  /** The folder that holds features/, step_definitions/ and chapters/. */
  readonly course: string;
  /** For a submission: the folder of the instructor's step definitions. */
  readonly steps?: string;
}

const ABOVE_KIT_FOLDER = resolve(__dirname, "..", "..");

export const KIT_ROOT =
  basename(ABOVE_KIT_FOLDER) === "dist" && !existsSync(join(ABOVE_KIT_FOLDER, "package.json"))
    ? dirname(ABOVE_KIT_FOLDER)
    : ABOVE_KIT_FOLDER;

export const KIT: Project = { root: KIT_ROOT, course: KIT_ROOT };

/** The file that makes a folder a learner's workspace. */
export const MANIFEST = ".rtc-kit/workspace.json";

/** The layout of workspace that this kit works in. */
export const FORMAT = 2;

/** The workspace that `folder` is in, or else the kit itself. */
export function projectAt(folder = process.cwd()): Project {
  const project = projectOfAnyFormatAt(folder);
  const { format = FORMAT, kitVersion } = glanceAtManifest(project);
  if (format > FORMAT) {
    throw new UsageError(`This workspace was made by a newer rtc-kit (${kitVersion}).`);
  }
  if (format < FORMAT) {
    throw new UsageError(
      "This workspace was made by an older rtc-kit. Bring it up to this one, with your code kept:\n" +
        `  node "${join(KIT_ROOT, "bin", "rtc-kit.js")}" update`,
    );
  }
  return project;
}

/** As `projectAt`, for `update`. */
export function projectOfAnyFormatAt(folder = process.cwd()): Project {
  if (existsSync(join(folder, MANIFEST))) return { root: folder, course: folder };
  return dirname(folder) === folder ? KIT : projectOfAnyFormatAt(dirname(folder));
}

/** The last chapter whose files a workspace has been given. It is 0 if the manifest is damaged. */
export function openedChapterOf(project: Project): number {
  return isKit(project) ? Infinity : (glanceAtManifest(project).opened ?? 0);
}

interface ManifestGlance {
  readonly format?: number;
  readonly kitVersion?: string;
  readonly from?: number;
  readonly opened?: number;
  readonly starters?: Record<string, string>;
  readonly files?: Record<string, string>;
}

/** Empty if there is none or it is damaged, which only the commands that change it report. */
export function glanceAtManifest({ root }: Project): ManifestGlance {
  try {
    return Object(JSON.parse(readText(join(root, MANIFEST))));
  } catch {
    return {};
  }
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
