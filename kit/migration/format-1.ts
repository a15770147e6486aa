// The code that the kit gave to a workspace of format 1. Comparing with it tells what is the
// learner's, even in a submission that has no manifest.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { exercisesIn, REGION, type Exercise } from "../exercises/catalog";
import { parseSource } from "../exercises/declarations";
import { KIT_ROOT } from "../project/project";
import { codeOf, COMMENT, unitsByName, wordsOf, type Unit } from "./syntax";

/** A JSON object of texts by path: the solved src/, and the settings files. It never changes. */
const SNAPSHOT = join(KIT_ROOT, "kit", "migration", "format-1.json.br");

/** A declaration of format 1. */
export interface Original extends Unit {
  /** Such as "src/math/tuple.ts#Tuple.plus". */
  readonly key: string;
  readonly exercise: Exercise | undefined;
}

let files: ReadonlyMap<string, string> | undefined;
let comments: ReadonlySet<string> | undefined;
const parsed = new Map<string, ReadonlyMap<string, Original>>();

export function originalFiles(): ReadonlyMap<string, string> {
  if (files) return files;
  const json = brotliDecompressSync(readFileSync(SNAPSHOT)).toString();
  return (files = new Map(Object.entries(JSON.parse(json) as Record<string, string>)));
}

export function originalSources(): string[] {
  return [...originalFiles().keys()].filter(isOriginalSource);
}

export function isOriginalSource(file: string): boolean {
  return file.startsWith("src/") && originalFiles().has(file);
}

export function originalsIn(file: string): ReadonlyMap<string, Original> {
  const known = parsed.get(file);
  if (known) return known;

  const text = originalFiles().get(file) ?? "";
  const exercises = text.includes("@chapter") ? exercisesIn(file, text) : [];
  const originals = new Map<string, Original>();
  for (const [name, unit] of unitsByName(parseSource(file, text))) {
    const exercise = exercises.find((each) => each.name === name);
    originals.set(name, { ...unit, key: `${file}#${name}`, exercise });
  }
  parsed.set(file, originals);
  return originals;
}

/** If `unit` is the kit's own answer, the last chapter whose addition it has. */
export function solvedUpTo(unit: Unit, { exercise }: Original): number | undefined {
  if (!exercise) return undefined;
  const { text } = exercise.node.getSourceFile();
  return [exercise, ...exercise.regions]
    .map(({ chapter }) => chapter)
    .find((last) => {
      const staged = text.replace(REGION, (all, _, chapter) => (Number(chapter) > last ? "" : all));
      const answer = unitsByName(parseSource(exercise.file, staged)).get(exercise.name);
      return answer && codeOf(answer) === codeOf(unit);
    });
}

export function isKitsComment(comment: string): boolean {
  comments ??= new Set(
    originalSources().flatMap(
      (file) => originalFiles().get(file)?.match(COMMENT)?.map(wordsOf) ?? [],
    ),
  );
  return comments.has(wordsOf(comment).replace(/^TODO in chapter/, "#region chapter"));
}
