import { accessSync, constants, mkdirSync, statSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { aboutFile, UsageError } from "../errors";
import { isKit, type Project } from "../project/project";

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

/** Writes the file whole or not at all, even if the user presses Ctrl-C. */
export async function writeWhole(file: string, data: string | Uint8Array): Promise<void> {
  try {
    await writeFileAtomic(file, typeof data === "string" ? data : Buffer.from(data));
  } catch (error) {
    throw aboutFile(error, "write", file);
  }
}
