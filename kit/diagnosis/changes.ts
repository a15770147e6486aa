// Finds the declarations in which a learner's tracer differs from the reference.
import { join } from "node:path";
import { readSources, referenceTracer, withRegions, type Sources } from "../exercises/catalog";
import { declarationsIn, functionOf, parseSource } from "../exercises/declarations";
import type { Edit } from "../exercises/edits";
import { openingChapterOf } from "../exercises/stage";
import type { Build } from "../project/build";
import { hashOf, readCached, writeCached } from "../project/cache";
import { readText } from "../project/files";
import { givenCode, givenPaths, givenText, kitHash, withoutSourceMap } from "../project/given";
import { isKit } from "../project/project";
import { transpile } from "../project/transpile";
import { unwrittenIn } from "../project/unwritten";
import { isFairEpsilon } from "../properties/epsilon";
import { spliceOf, type Replacement, type Script } from "./splice";

/** A declaration of the learner's that is not the reference's, right or wrong. */
export interface Change extends Replacement {
  /** Where the learner has it, relative to src/. */
  readonly file: string;
  /** The chapter of the exercise, or else the one that its file comes with. */
  readonly chapter: number;
  readonly isExercise: boolean;
  readonly isUnwritten: boolean;
  /** Whether it is called for its effect, not for a result. */
  readonly isVoid: boolean;
}

export interface ChangedFile extends Script {
  readonly changes: readonly Change[];
  readonly additions: readonly Edit[];
}

/** The reference's file `home`, and those of its names that are in the learner's `file`, if not all. */
interface Pairing {
  readonly file: string;
  readonly home: string;
  readonly only?: string;
}

/** For trying the work of `chapter`. Each file's result is kept beside the build. */
export function changedFilesOf({ project, code }: Build, chapter: number): ChangedFile[] {
  if (isKit(project)) return [];
  const own = readSources(project.root);
  const unwritten = unwrittenIn(code);
  // With the additions of a chapter that is yet to come, the reference would call its stubs.
  const reach = (unwritten.find((each) => each.chapter > chapter)?.chapter ?? Infinity) - 1;
  const stubs = new Set(unwritten.map(({ name }) => name));
  const given = new Set(givenPaths());

  const isOfInterest = ({ file, home }: Pairing): boolean => {
    const [text, path] = [own.get(file), `src/${file}`];
    if (text === referenceTracer().sources.get(home)) return false;
    if (!given.has(path) || (text !== undefined && text !== givenText(path))) return true;
    return givenCode(path).unwritten.some((each) => each.chapter <= reach);
  };

  const cacheFile = join(code, "changes.json");
  const [known, kept] = [
    readCached<Record<string, ChangedFile>>(cacheFile) ?? {},
    new Map<string, ChangedFile>(),
  ];
  const files = pairingsOf(own)
    .filter(isOfInterest)
    .map((pairing) => {
      const compiled = withoutSourceMap(
        readText(join(code, "src", pairing.file.slice(0, -2) + "js")),
      );
      const whole = referenceTracer().sources.get(pairing.home) ?? "";
      const text = withRegions(whole, (each) => each <= reach);
      const key = hashOf(kitHash(), JSON.stringify(pairing), compiled, text);
      kept.set(key, known[key] ?? compared(pairing, compiled, text, stubs));
      return kept.get(key) as ChangedFile;
    });
  try {
    writeCached(cacheFile, JSON.stringify(Object.fromEntries(kept)));
  } catch {
    // A read-only folder works all the same.
  }

  const isInReach = (change: Change): boolean => !change.isUnwritten || change.chapter <= reach;
  return files
    .map((file) => ({ ...file, changes: file.changes.filter(isInReach) }))
    .filter(({ changes }) => changes.length > 0);
}

/** Whether the learner has written anything that could be blamed. */
export function hasSuspects(files: readonly ChangedFile[]): boolean {
  return files.some(({ changes }) => changes.some(({ isUnwritten }) => !isUnwritten));
}

/** Each file with the reference's of its name, and each exercise that has moved with its old home. */
function pairingsOf(own: Sources): Pairing[] {
  const { sources, exercises } = referenceTracer();
  const homes = new Map(exercises.map(({ name, file }) => [name.split(".")[0], file]));
  const moved = [...homes].flatMap(([only, home]): Pairing | [] => {
    const declaration = new RegExp(
      `^export (?:abstract )?(?:function|class|const) ${only}\\b`,
      "m",
    );
    if (!own.has(home) || declaration.test(own.get(home) ?? "")) return [];
    const file = [...own].find(([, text]) => declaration.test(text))?.[0];
    return file && !file.endsWith(".d.ts") ? { file, home, only } : [];
  });
  return [...[...sources.keys()].map((file) => ({ file, home: file })), ...moved];
}

function compared(
  { file, home, only }: Pairing,
  code: string,
  reference: string,
  stubs: ReadonlySet<string>,
): ChangedFile {
  const { sources, exercises } = referenceTracer();
  const { replacements, additions } = spliceOf(
    { file, code },
    { file: home, code: withoutSourceMap(transpile(home, reference)) },
    (name) => !only || name.split(".")[0] === only,
    (method) => {
      const declaration = new RegExp(`^ {2}(?:\\w+ )*${method.replace(/\W/g, "")}\\(`, "m");
      return [...sources.values()].some((text) => declaration.test(text));
    },
  );

  const isVoid = (name: string): boolean => {
    const found = declarationsIn(parseSource(home, reference)).find((each) => each.name === name);
    return name.endsWith("=") || (found && functionOf(found.node)?.type?.getText()) === "void";
  };
  const changes = replacements
    .filter(
      ({ name, start, end }) =>
        name !== "EPSILON" || !isFairEpsilon(Number(code.slice(start, end))),
    )
    .map((replacement) => {
      const { name } = replacement;
      const opening = openingChapterOf(home);
      const exercise = exercises.find((each) => each.name === name);
      return {
        ...replacement,
        file,
        chapter: exercise?.chapter ?? (opening < Infinity ? opening : 1),
        isExercise: exercise !== undefined,
        isUnwritten: stubs.has(name),
        isVoid: isVoid(name),
      };
    });
  return { file, code, changes, additions };
}
