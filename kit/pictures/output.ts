import { accessSync, constants, existsSync, mkdirSync, statSync } from "node:fs";
import { dirname, extname, join, parse, resolve } from "node:path";
import { isLocked, writeAtomically } from "../../runtime/formats/atomic-write";
import { aboutFile, UsageError } from "../errors";
import { isKit, type Project } from "../project/project";
import { shortPath, tell } from "../terminal";

/** The path of a file in out/, which is made if need be. */
export function inOutFolder(project: Project, name: string): string {
  const folder = join(isKit(project) ? process.cwd() : project.root, "out");
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw aboutFile(error, "make the folder", folder);
  }
  return join(folder, name);
}

/** The format of an output file. Refuses a bad path now, not after minutes of drawing. */
export function checkOutput<E extends string>(file: string, allowed: readonly E[]): E {
  const extension = allowed.find((known) => known === extname(file).toLowerCase());
  if (!extension) {
    throw new UsageError(`Cannot write ${file}: the name must end in ${allowed.join(" or ")}.`);
  }
  try {
    const folder = dirname(resolve(file));
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new UsageError(`Cannot write ${file}: it is a folder.`);
    if (existing) accessSync(file, constants.W_OK);
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw aboutFile(error, "write", file);
  }
  return extension;
}

export function checkLayersOutput(file = ""): void {
  if (extname(file).toLowerCase() === ".exr") return;
  throw new UsageError("--layers needs an OpenEXR file to hold them, such as -o picture.exr.");
}

/** Writes the file whole or not at all, even if the user presses Ctrl-C. */
export function writeWhole(file: string, data: string | Uint8Array): void {
  try {
    writeAtomically(file, data);
  } catch (error) {
    throw aboutFile(error, "write", file);
  }
}

/** For what took long to make: if the file stays locked, it gets another name. Gives the name used. */
export function writeResult(file: string, data: string | Uint8Array): string {
  try {
    writeAtomically(file, data);
    return file;
  } catch (error) {
    if (!isLocked(error) || !existsSync(file)) throw aboutFile(error, "write", file);
  }
  const { dir, name, ext } = parse(file);
  const numbered = (number: number): string => join(dir, `${name}-${number}${ext}`);
  let number = 2;
  while (existsSync(numbered(number))) number++;
  writeWhole(numbered(number), data);
  tell(
    `Cannot replace ${shortPath(file)}: is it open in another program? Wrote ${shortPath(numbered(number))} instead.`,
  );
  process.exitCode = 1;
  return numbered(number);
}
