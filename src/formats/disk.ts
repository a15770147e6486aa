import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, parse } from "node:path";
import { FormatError } from "./format-error";

// The text of a much larger file would not fit in a JavaScript string.
const MAX_MEGABYTES = 500;

/** The contents of a file. Whatever keeps it from being read is a FormatError. */
export function readBytes(file: string, maxMegabytes = MAX_MEGABYTES): Uint8Array {
  const refusal = (reason: string, advice: string): Error =>
    new FormatError(reason, advice, { file });
  try {
    // A pipe or a device might never end.
    const stats = statSync(file);
    if (!stats.isFile()) throw refusal("this is not an ordinary file", "Check the path.");
    if (stats.size <= maxMegabytes * 1e6) return readFileSync(file);
    const reason = `the file has ${Math.ceil(stats.size / 1e6)} MB, and the limit is ${maxMegabytes} MB`;
    throw refusal(reason, "Check that it is the right file.");
  } catch (error) {
    if (error instanceof FormatError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EACCES" || code === "EPERM")
      throw refusal("permission denied", "Make it readable.");
    throw refusal(
      code === "ENOENT" ? "there is no such file" : `it cannot be read (${code})`,
      "Check the path.",
    );
  }
}

/**
 * The file that `home`, another file, calls `name`. The name may have been written on Windows or
 * macOS, where backslashes, letter case and the two ways to spell an accent make no difference.
 */
export function findBeside(home: string, name: string): string | undefined {
  const path = name.replaceAll("\\", "/");
  const { root } = parse(path);
  let found: string | undefined = isAbsolute(path) ? root : dirname(home);
  for (const step of path.slice(root.length).split("/")) {
    found &&= existsSync(join(found, step)) ? join(found, step) : namesakeIn(found, step);
  }
  return found && !statSync(found).isDirectory() ? found : undefined;
}

/** The same text for every path that leads to one file. */
export function identityOf(file: string): string {
  return realpathSync(file);
}

function namesakeIn(folder: string, name: string): string | undefined {
  const plain = (text: string): string => text.normalize().toLowerCase();
  try {
    const matches = readdirSync(folder).filter((entry) => plain(entry) === plain(name));
    const path = matches.length === 1 ? join(folder, matches[0]) : undefined;
    return path && existsSync(path) ? path : undefined;
  } catch {
    return undefined; // It is not a folder, or is closed to us.
  }
}
