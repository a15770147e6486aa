import { Failed } from "../errors";
import { counted, indented, shortPath } from "../terminal";

const MOST_SHOWN = 5;

/** Something that the compiler objects to. */
export interface Problem {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
  /** The text of the line. */
  readonly code: string;
}

/** Nothing can run until the source parses. */
export class SyntaxProblem extends Failed {
  constructor(readonly problem: Problem) {
    super(`There is a syntax error, so nothing can run yet.\n\n${describeProblem(problem)}`);
  }
}

export function describeTypeProblems(problems: readonly Problem[]): string | undefined {
  if (problems.length === 0) return undefined;
  const which = problems.length > MOST_SHOWN ? `. Here are the first ${MOST_SHOWN}` : "";
  const heading = `TypeScript finds ${counted(problems.length, "type error")}${which}:`;
  return [heading, ...problems.slice(0, MOST_SHOWN).map(describeProblem)].join("\n\n");
}

export function describeProblem({ file, line, column, message, code }: Problem): string {
  const margin = code.length - code.trimStart().length;
  const pointer = `${" ".repeat(Math.max(0, column - 1 - margin))}^`;
  const excerpt = code.length <= 160 ? `\n${code.trim()}\n${pointer}` : "";
  return `  ${shortPath(file)}:${line}:${column}\n${indented(message + excerpt, 4)}`;
}
