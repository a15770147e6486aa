import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { decodeText } from "../../runtime/formats/text";

/**
 * The files below `folder`, as sorted relative paths with "/" in them. Hidden ones are left out.
 * Links are followed, unless they are broken or lead back up. OneDrive's folders look like links.
 */
export function filesIn(folder: string, extension = ""): string[] {
  if (!existsSync(folder)) return [];
  return filesBelow(realpathSync(folder), [])
    .filter((file) => file.toLowerCase().endsWith(extension))
    .sort();
}

/** `folder` and those `above` it on the way here are real paths. */
function filesBelow(folder: string, above: readonly string[]): string[] {
  if (above.some((each) => isWithin(each, folder))) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const [{ name }, isLink] = [entry, entry.isSymbolicLink()];
    const path = join(folder, name);
    if (name.startsWith(".") || name === "node_modules" || (isLink && !existsSync(path))) return [];
    if (!(isLink ? statSync(path) : entry).isDirectory()) return name;
    const files = filesBelow(isLink ? realpathSync(path) : path, [...above, folder]);
    return files.map((file) => `${name}/${file}`);
  });
}

/** Whether `path` is `folder` or below it. */
export function isWithin(path: string, folder: string): boolean {
  return (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** A text file, in whichever encoding and with whichever line ends it was saved. */
export function readText(file: string): string {
  return decodeText(readFileSync(file));
}
