// A submission of format 1 is graded by way of a migrated copy.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { distance } from "fastest-levenshtein";
import ts from "typescript";
import { parseSource } from "../exercises/declarations";
import { temporaryFolder } from "../project/build";
import { filesIn, readText } from "../project/files";
import { shortPath } from "../terminal";
import { isOriginalSource } from "./format-1";
import { CODE, migrate, type Migration } from "./migrate";
import { MOVED_FILES } from "./moved-files";
import { unitsByName } from "./syntax";

export interface MigratedSubmission {
  /** A temporary folder with a src/ in it. */
  readonly root: string;
  /** Makes each "file:line" of the copy in a message name the submission's own file and line. */
  withOldPlaces(message: string): string;
}

/** Nothing if the submission in `folder` is in this kit's layout. Throws a SyntaxProblem. */
export function migratedSubmission(folder: string): MigratedSubmission | undefined {
  const paths = filesIn(join(folder, "src")).map((file) => `src/${file}`);
  if (!isOldLayout(paths)) return undefined;

  const code = paths.filter((path) => CODE.test(path));
  const migration = migrate({
    root: folder,
    texts: new Map(code.map((path) => [path, readText(join(folder, path))])),
    ownFiles: code.filter((path) => !isOriginalSource(path)),
    from: 1,
  });

  const root = temporaryFolder();
  const data = paths.filter((path) => path.endsWith(".json"));
  const files = [
    ...migration.texts,
    ...data.map((path) => [path, readFileSync(join(folder, path))] as const),
  ];
  for (const [path, contents] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), contents);
  }

  const withOldPlaces = (message: string): string =>
    [...migration.texts.keys()].reduce((text, file) => {
      const [head, ...rest] = text.split(`${shortPath(join(root, file))}:`);
      const places = rest.map((part) =>
        part.replace(/^\d*/, (number) => {
          const [old, line] = originOf(migration, file, Number(number));
          return old ? `${shortPath(join(folder, old))}:${line}` : `the kit's ${file}`;
        }),
      );
      return head + places.join("");
    }, message);
  return { root, withOldPlaces };
}

/** It goes by the files, because a submission need not have a manifest. Format 1 had them all. */
function isOldLayout(paths: readonly string[]): boolean {
  const moved = Object.keys(MOVED_FILES);
  return moved.filter((file) => paths.includes(file)).length > moved.length / 4;
}

/** The line in the old workspace that reads most like this one, within the same declaration. */
function originOf({ plan, texts }: Migration, file: string, line: number): [string?, number?] {
  const source = parseSource(file, texts.get(file) ?? "");
  const linesOf = (node: ts.Node): number[] =>
    [node.getStart(), node.end].map(
      (at) => node.getSourceFile().getLineAndCharacterOfPosition(at).line,
    );
  const [name, unit] =
    [...unitsByName(source)].findLast(([, { node }]) => {
      const [first, last] = linesOf(node);
      return first < line && line <= last + 1 && !ts.isParameter(node);
    }) ?? [];
  const piece = plan.survey.pieces.find((each) => {
    const fate = plan.fateOf(each);
    return fate?.file === file && fate.name === name;
  });
  if (!piece || !unit) return [[...plan.ownFiles].find(([, now]) => now === file)?.[0], line];

  const [first, last] = linesOf(piece.node);
  const [text, guess] = [
    source.text.split("\n")[line - 1].trim(),
    first + line - 1 - linesOf(unit.node)[0],
  ];
  const lines = piece.node.getSourceFile().text.split("\n");
  const cost = (index: number): number =>
    distance(lines[index].trim(), text) + Math.abs(index - guess) / 100;
  const indices = Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  return [piece.file, indices.sort((a, b) => cost(a) - cost(b))[0] + 1];
}
