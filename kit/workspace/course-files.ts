import { readFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn, readText } from "../project/files";
import { OVERLAY } from "../project/overlay";
import { KIT_ROOT } from "../project/project";

/** The contents of files, by path. */
export type Course = ReadonlyMap<string, string | Uint8Array>;

export const COURSE_FOLDERS = ["features", "chapters", "scenes"];

// A starter goes to projects/ when its chapter opens, and `solution` prints the solution.
const PROJECT_SOURCE = /\/project\/.*\.ts$/;

// It quotes the reference's code, and the lessons show only its pictures.
const MISTAKES_SOURCE = /\/mistakes?\.ts$/;

// A workspace gets the figures as they are drawn.
const FIGURE_SOURCE = /\/figures(\/.*)?\.ts$/;

// npm leaves dot files out of a package, so the template has them under other names.
const TEMPLATE = {
  "README.md": "README.md",
  "cucumber.js": "cucumber.js",
  ".gitignore": "gitignore",
  ".gitattributes": "gitattributes",
  ".rtc-kit/install.js": "install.js",
};

/** What the kit puts in a workspace besides src/, by path. */
export function courseFiles(): Map<string, string | Uint8Array> {
  const files = new Map<string, string | Uint8Array>();
  for (const folder of COURSE_FOLDERS) {
    for (const file of filesIn(join(KIT_ROOT, folder))) {
      if (folder === "chapters" && (PROJECT_SOURCE.test(file) || MISTAKES_SOURCE.test(file)))
        continue;
      if (folder === "chapters" && FIGURE_SOURCE.test(file)) continue;
      files.set(`${folder}/${file}`, readFileSync(join(KIT_ROOT, folder, file)));
    }
  }
  for (const [path, name] of Object.entries(TEMPLATE)) {
    files.set(path, readFileSync(join(KIT_ROOT, "template", name)));
  }

  const include = `"include": ["src", "projects", "step_definitions", "chapters", "${OVERLAY}"]`;
  const config = readText(join(KIT_ROOT, "tsconfig.json"))
    .replace(/"include": \[[^]*"exclude": \[[^\]]*\]/, include)
    .replace('"outDir": "dist"', `"rootDirs": [".", "${OVERLAY}"],\n    "noEmit": true`)
    .replace('"transpileOnly": true', '$&, "require": ["rtc-kit/register"]');
  return files.set("tsconfig.json", config);
}
