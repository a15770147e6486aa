import ts from "typescript";
import { givenPaths, givenText } from "../project/given";
import { problemOf } from "../project/transpile";
import type { Migration } from "./migrate";
import { Program } from "./program";

/**
 * The type errors that the migrated code has and the old code had not, as "file:line: message".
 * They show whatever the tables did not foresee. `course` is the code in chapters/.
 */
export function newTypeErrors(
  { plan, texts }: Migration,
  course: ReadonlyMap<string, string>,
): string[] {
  const { survey } = plan;
  const carried = survey.pieces.filter((piece) => (plan.fateOf(piece)?.how ?? "kit") !== "kit");
  const oldFiles = new Set([...plan.ownFiles.keys(), ...carried.map(({ file }) => file)]);
  const files = new Set([
    ...plan.ownFiles.values(),
    ...carried.flatMap((piece) => plan.fateOf(piece)?.file ?? []),
  ]);
  if (files.size === 0) return [];

  const given = givenPaths().map((path) => [path, givenText(path)] as const);
  const program = new Program(new Map([...given, ...course, ...texts]));
  // A message may hold a name that has changed, so errors are told apart only by their codes.
  const known = [...oldFiles]
    .flatMap((file) => survey.program.errorsIn(file))
    .map(({ code }) => code);
  const isKnown = ({ code }: ts.Diagnostic): boolean =>
    known.includes(code) && known.splice(known.indexOf(code), 1).length > 0;
  return [...files].flatMap((file) =>
    program
      .errorsIn(file)
      .filter((error) => !isAboutPackage(error) && !isKnown(error))
      .map(problemOf)
      .map(({ line, message }) => `${file}:${line}: ${message.split("\n")[0]}`),
  );
}

function isAboutPackage({ messageText }: ts.Diagnostic): boolean {
  return /^Cannot find module '[^.]|npm i --save-dev/.test(
    ts.flattenDiagnosticMessageText(messageText, "\n"),
  );
}
