import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { decodeText } from "../../runtime/formats/text";

/**
 * The files below `folder`, as sorted relative paths with "/" in them. Hidden ones are left out.
 * Links are followed, unless they are broken or lead back up. OneDrive's folders look like links.
 */
export function filesIn(folder: string, extension = ""): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((entry) => {
      const [path, isLink] = [join(folder, entry.name), entry.isSymbolicLink()];
      if (isLink && (!existsSync(path) || leadsBackUp(path))) return [];
      return (isLink ? statSync(path) : entry).isDirectory()
        ? filesIn(path, extension).map((file) => `${entry.name}/${file}`)
        : [entry.name].filter((name) => name.toLowerCase().endsWith(extension));
    })
    .sort();
}

/** Whether `path` is a link to a folder that was passed on the way to it, or to one above that. */
export function leadsBackUp(path: string): boolean {
  try {
    if (!lstatSync(path).isSymbolicLink()) return false;
    const target = realpathSync(path);
    for (let below = resolve(path); below !== dirname(below); below = dirname(below)) {
      if (isWithin(realpathSync(dirname(below)), target)) return true;
    }
  } catch {
    // It is broken, or has just been deleted.
  }
  return false;
}

/** Whether `path` is `folder` or below it. */
export function isWithin(path: string, folder: string): boolean {
  return (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** A text file, in whichever encoding and with whichever line ends it was saved. */
export function readText(file: string): string {
  return decodeText(readFileSync(file));
}
