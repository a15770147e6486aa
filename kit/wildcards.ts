import { existsSync } from "node:fs";
import { UsageError } from "./errors";

/** Expands * and ? in a command's arguments, as cmd and PowerShell leave that to the program. */
export async function expandWildcards(paths: readonly string[]): Promise<string[]> {
  return (await Promise.all(paths.map(expand))).flat();
}

async function expand(path: string): Promise<string[]> {
  if (!/[*?]/.test(path) || existsSync(path)) return [path];

  const { glob } = await import("glob");
  // Brackets are common in folders' names, and mean nothing to those shells.
  const pattern = path.replace(/[[\]]/g, "[$&]");
  const matches = await glob(pattern, { windowsPathsNoEscape: true, nobrace: true, noext: true });
  if (matches.length === 0) throw new UsageError(`Nothing matches ${path}.`);
  return matches.sort();
}
