import { statSync } from "node:fs";
import { join } from "node:path";
import { filesIn, identityOf } from "../../runtime/formats/disk";
import { UsageError } from "../errors";
import { readPixelFile, type PartHeader } from "./part-file";
import { differenceOf } from "./traits";

const MOST_NAMED = 20;

interface ListedPart {
  readonly file: string;
  readonly header: PartHeader;
}

/** The parts of one whole picture, from files and folders. Says what is missing, or does not belong. */
export function partSetOf(paths: readonly string[]): ListedPart[] {
  const files = new Map(paths.flatMap(partsAt).map((file) => [identityOf(file), file]));
  const parts = [...files.values()].map((file) => ({
    file,
    header: readPixelFile("part", file).header,
  }));
  const usual = mostUsual(parts);

  const strangers = parts.flatMap((part) => mismatchOf(part, usual) ?? []);
  if (strangers.length > 0) throw new UsageError(strangers.slice(0, MOST_NAMED).join("\n"));

  // The same part twice has the same pixels, so either will do.
  const byNumber = new Map(parts.map((part) => [part.header.part.number, part]));
  const { of } = usual.header.part;
  const missing = Array.from({ length: of }, (_, place) => place + 1).filter(
    (n) => !byNumber.has(n),
  );
  if (missing.length === 0) return [...byNumber.values()];

  const rest = missing.length > MOST_NAMED ? ` and ${missing.length - MOST_NAMED} more` : "";
  const numbers = missing.slice(0, MOST_NAMED).join(", ") + rest;
  const what =
    missing.length === 1 ? `Part ${numbers} of ${of} is` : `Parts ${numbers} of ${of} are`;
  throw new UsageError(`${what} missing. Draw with --part ${missing[0]}/${of}, and merge again.`);
}

function partsAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const files = filesIn(path, /^[^.].*\.part$/i).sort();
  if (files.length === 0) throw new UsageError(`There is no part at ${join(path, "*.part")}.`);
  return files;
}

/** The odd one out may well be the first. */
function mostUsual(parts: readonly ListedPart[]): ListedPart {
  const keyOf = ({ header }: ListedPart): string => JSON.stringify(header.traits);
  const counts = new Map<string, number>();
  for (const part of parts) counts.set(keyOf(part), (counts.get(keyOf(part)) ?? 0) + 1);
  const countOf = (part: ListedPart): number => counts.get(keyOf(part)) ?? 0;
  return parts.reduce((best, part) => (countOf(part) > countOf(best) ? part : best));
}

function mismatchOf({ file, header }: ListedPart, usual: ListedPart): string | undefined {
  const cause = differenceOf(header.traits, usual.header.traits);
  return cause && `${file} (part ${header.part.number}) does not match ${usual.file}: ${cause}.`;
}
