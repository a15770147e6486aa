// Turns the code of a format-1 workspace into this kit's layout, in memory.
import { join } from "node:path";
import ts from "typescript";
import { NOT_WRITTEN_FILE } from "../exercises/not-written";
import { SyntaxProblem } from "../project/problems";
import { problemOf } from "../project/transpile";
import { isOriginalSource } from "./format-1";
import { lessonFile } from "./lesson-file";
import { ownFile } from "./own-file";
import { isLesson, kitText, newFileOf } from "./places";
import { Plan } from "./plan";
import { Program } from "./program";
import { Survey } from "./survey";

export const CODE = /\.[cm]?[jt]sx?$/;

export interface OldWorkspace {
  readonly root: string;
  /** Its code, by path from the root. */
  readonly texts: ReadonlyMap<string, string>;
  /** Those of `texts` that the learner made. */
  readonly ownFiles: readonly string[];
  /** The chapter that it began at. */
  readonly from: number;
}

export interface Migration {
  readonly plan: Plan;
  /** The open lesson files and the learner's own files, by their new paths. */
  readonly texts: ReadonlyMap<string, string>;
}

/** Throws a SyntaxProblem if any of the learner's code does not parse. */
export function migrate({ root, texts, ownFiles, from }: OldWorkspace): Migration {
  const program = new Program(texts);
  const files = [...[...texts.keys()].filter(isOriginalSource), ...ownFiles];
  for (const file of files) {
    const [error] = program.syntaxErrorsIn(file);
    if (error) throw new SyntaxProblem({ ...problemOf(error), file: join(root, file) });
  }

  const survey = new Survey(program, files);
  const plan = new Plan(
    survey,
    new Map(ownFiles.map((file) => [file, freePath(file, texts)])),
    from,
  );

  const workedOn = survey.pieces.flatMap((piece) => {
    const { how, file = "" } = plan.fateOf(piece) ?? {};
    const hasComments = piece.above.length + piece.after.length > 0;
    const isCarried = how !== undefined && how !== "kit" && how !== "stay";
    return isCarried || (hasComments && isLesson(file)) ? file : [];
  });
  const lessons = new Set([
    `src/${NOT_WRITTEN_FILE}`,
    ...plan.lessons.openFiles(),
    ...workedOn,
    ...[...survey.headings.keys()].map(newFileOf).filter(isLesson),
  ]);
  return {
    plan,
    texts: new Map([
      ...[...lessons].map((file) => [file, lessonFile(plan, file)] as const),
      ...[...plan.ownFiles].map(
        ([old, file]) => [file, ownFile(plan, program.sourceOf(old) as ts.SourceFile)] as const,
      ),
    ]),
  };
}

/** A file of the learner's gives way where this kit has one of the same name. */
function freePath(file: string, texts: ReadonlyMap<string, string>): string {
  const isKits = (path: string): boolean => kitText(path.replace(/\.js$/, ".ts")) !== undefined;
  let free = file;
  while (isKits(free) || (free !== file && texts.has(free))) free = free.replace(/[^/]*$/, "my-$&");
  return free;
}
