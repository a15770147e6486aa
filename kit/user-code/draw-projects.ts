// The part of `npm start` that draws the learner's own pictures.
import { statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { aboutFile, isForeseen } from "../errors";
import { savePicture } from "../pictures/draw";
import { inOutFolder } from "../pictures/output";
import { fileSubject, userFilesOf, type Subject } from "../pictures/subject";
import type { Build } from "../project/build";
import { cacheFolderOf, hashOf, readCached, writeCached } from "../project/cache";
import { filesIn, readText } from "../project/files";
import { isKit } from "../project/project";
import { indexFileOf } from "../project/unwritten";
import type { FileSource } from "../tasks/load-picture";
import { counted, print, shortPath, tell } from "../terminal";
import { CODE_FILE, isFile } from "./imports";
import { picturesInProjects, projectsFolderOf } from "./projects-folder";

const FILE_NAME = /[\w./-]+\.[a-z]\w+/gi;

/** Draws each project that has been begun, unless out/ has it already. One that fails stops no other. */
export async function drawProjects(build: Build): Promise<void> {
  const { project } = build;
  const files = isKit(project) ? [] : picturesInProjects(project);
  if (files.length === 0) return;

  const record = join(cacheFolderOf(project), "projects.json");
  const drawn = readCached<Record<string, string>>(record) ?? {};
  tell(`\nDrawing ${counted(files.length, "project")}:`);
  for (const file of files) {
    try {
      const subject = fileSubject(shortPath(file), project);
      const inputs = hashOfInputs(build, subject);
      const outputs = [".png", ".ppm", ".txt"].map((e) => inOutFolder(project, subject.name + e));
      const state = (): string => hashOf(inputs, ...outputs.map(stampOf));
      if (drawn[file] === state()) {
        print(`${shortPath(outputs.find(isFile) ?? file)} (unchanged)`);
        continue;
      }
      await savePicture(build, subject);
      writeCached(record, JSON.stringify(Object.assign(drawn, { [file]: state() })));
    } catch (error) {
      const cause = aboutFile(error, "read");
      if (!isForeseen(cause)) throw cause;
      tell((cause as Error).message);
    }
  }
}

/** Of the tracer, the project's code, the files that it names, and any model or image they may name. */
export function hashOfInputs({ project, code }: Build, subject: Subject): string {
  const file = resolve((subject.source as FileSource).file);
  const texts = [file, ...userFilesOf(subject)].map(readText);
  const named = (texts.join("\n").match(FILE_NAME) ?? []).flatMap((name) =>
    [dirname(file), project.root].map((folder) => resolve(folder, name)),
  );
  const assets = [projectsFolderOf(project), join(project.root, "scenes")].flatMap((folder) =>
    filesIn(folder).map((each) => join(folder, each)),
  );
  const others = [...named, ...assets].filter((path) => !CODE_FILE.test(path));
  // The kit's own build has no index.
  const tracer = [indexFileOf(code)].filter(isFile).map(readText);
  return hashOf(...tracer, ...texts, ...others.filter(isFile).map(stampOf));
}

function stampOf(file: string): string {
  return `${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}`;
}
