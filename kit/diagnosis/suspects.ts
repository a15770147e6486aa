import { posix } from "node:path";
import ts from "typescript";
import {
  referenceTracer,
  runningSources,
  withRegions,
  type Exercise,
  type Sources,
} from "../exercises/catalog";
import {
  declarationsIn,
  functionOf,
  hasModifier,
  parseSource,
  type Declaration,
} from "../exercises/declarations";
import { fingerprintOf } from "../exercises/fingerprint";
import { helpersOf, topLevelOf } from "../exercises/names";
import type { Located } from "../exercises/place";
import { isUnwritten, openingChapterOf } from "../exercises/stage";
import { givenPaths, givenText } from "../project/given";
import type { Project } from "../project/project";
import { remembering } from "../project/remember";
import { transpile } from "../project/transpile";

/** A function of the learner's that can be swapped for the reference's. */
export interface Suspect {
  readonly name: string;
  /** Where the learner has it, relative to src/. */
  readonly file: string;
  readonly isUnwritten: boolean;
  /** Whether it is called for its effect, not for a result. */
  readonly isVoid: boolean;
}

/** The reference's functions from one file, compiled to work on the learner's own classes. */
export interface Patch {
  readonly file: string;
  /** Exports `REFERENCE`, an object with a function for each name. */
  readonly script: string;
}

export interface Lineup {
  readonly suspects: readonly Suspect[];
  readonly patches: readonly Patch[];
}

const transpileOnce = remembering(transpile);

/** Every exercise, and any given function that the learner has changed. */
export function lineupOf(project: Project, chapter: number): Lineup {
  const { sources, exercises } = referenceTracer();
  const theirs = declarationsByName(runningSources(project), chapter);
  const suspects: Suspect[] = [];
  const patches: Patch[] = [];

  // With the additions of a chapter that is yet to come, the reference would go round their code.
  const isToCome = ({ name, chapter: itsChapter }: Exercise): boolean => {
    const own = theirs.get(name);
    return itsChapter > chapter && (!own || isUnwritten(own.node));
  };
  const toCome = new Set(exercises.filter(isToCome).map((exercise) => exercise.chapter));

  const files = new Set([...theirs.values()].map(({ file }) => file));
  const homes = new Set(exercises.filter(({ name }) => theirs.has(name)).map(({ file }) => file));

  for (const [file, whole] of sources) {
    if (!files.has(file) && !homes.has(file)) continue;
    const text = withRegions(whole, (each) => !toCome.has(each));
    const source = parseSource(file, text);
    const swappable = declarationsIn(source).filter((declaration) => {
      const { name, node } = declaration;
      const own = theirs.get(`${file}#${name}`) ?? theirs.get(name);
      if (!own || !canBeSwapped(declaration)) return false;
      const isExercise = exercises.some((exercise) => exercise.name === name);
      if (!isExercise && fingerprintOf(own.node) === fingerprintOf(node)) return false;

      const isVoid = functionOf(node)?.type?.getText() === "void";
      return suspects.push({ name, file: own.file, isUnwritten: isUnwritten(own.node), isVoid });
    });
    if (swappable.length > 0) patches.push({ file, script: patchOf(source, swappable) });
  }
  return { suspects, patches };
}

/**
 * By "file#name", and by name alone for those that have been moved. Files that are still the kit's
 * stubs are left out if neither this chapter nor anything that the learner has written needs them.
 */
function declarationsByName(sources: Sources, chapter: number): Map<string, Located> {
  const { exercises } = referenceTracer();
  const stubs = new Set(givenPaths());
  const isStub = (file: string): boolean =>
    stubs.has(`src/${file}`) && givenText(`src/${file}`) === sources.get(file);
  const declarationsOf = (isWanted: (file: string) => boolean): Located[] =>
    [...sources]
      .filter(([file]) => isWanted(file))
      .flatMap(([file, text]) =>
        declarationsIn(parseSource(file, text)).map((declaration) => ({ ...declaration, file })),
      );

  const written = declarationsOf((file) => !isStub(file)).filter(({ node }) => !isUnwritten(node));
  const names = new Set(written.map(({ name }) => name));
  const reach = Math.max(chapter, exercises.findLast(({ name }) => names.has(name))?.chapter ?? 0);
  const found = declarationsOf((file) => !isStub(file) || openingChapterOf(file) <= reach);
  return new Map(
    found.flatMap((each) => [
      [each.name, each],
      [`${each.file}#${each.name}`, each],
    ]),
  );
}

function canBeSwapped({ node, owner }: Declaration): boolean {
  const isCallable =
    ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isGetAccessor(node);
  const isExported = hasModifier(owner ?? node, ts.SyntaxKind.ExportKeyword);
  const isPlain =
    !hasModifier(node, ts.SyntaxKind.AsyncKeyword) && !/\bsuper\b/.test(node.getText());
  return isCallable && isExported && isPlain && functionOf(node) !== undefined;
}

/** The file's imports and helpers are kept. What it exports comes from the learner's file. */
export function patchOf(source: ts.SourceFile, declarations: readonly Declaration[]): string {
  const helpers = helpersOf(source).map(({ name }) => name);
  const exported = topLevelOf(source).filter(({ name }) => !helpers.includes(name));
  const functions = declarations.map(({ name, node }) => {
    const { parameters, body } = node as ts.FunctionDeclaration;
    return `"${name}": function (${parameters.map((each) => each.getText()).join(", ")}) ${body?.getText()}`;
  });

  const text = [
    ...source.statements.filter(ts.isImportDeclaration).map((statement) => statement.getText()),
    `import { ${exported.map(({ name }) => name).join(", ")} } from "./${posix.basename(source.fileName, ".ts")}";`,
    ...helpersOf(source).map(({ node }) => node.getText()),
    `export const REFERENCE = { ${functions.join(",\n")} };`,
  ];
  // Under the file's own name, it would seem to import itself.
  return transpileOnce("reference-patch.ts", text.join("\n"));
}
