import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../../runtime/formats/text";

/** The files below `folder`, as sorted relative paths with "/" in them. Hidden ones are left out. */
export function filesIn(folder: string, extension = ""): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesIn(join(folder, entry.name), extension).map((file) => `${entry.name}/${file}`)
        : [entry.name].filter((name) => name.toLowerCase().endsWith(extension)),
    )
    .sort();
}

/** A text file, in whichever encoding and with whichever line ends it was saved. */
export function readText(file: string): string {
  return decodeText(readFileSync(file));
}
