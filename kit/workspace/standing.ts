// How far a learner has come, going by what is written. Nothing is run.
import type { Exercise } from "../exercises/catalog";
import { unwrittenCallsIn } from "../exercises/not-written";
import { isUnwritten } from "../exercises/stage";
import type ts from "typescript";

/** An exercise that the learner has been given. */
export interface Attempt {
  readonly name: string;
  readonly chapter: number;
  readonly node: ts.Node;
}

export interface Standing {
  /** The first chapter that is not finished. */
  readonly chapter: number;
  /** Whether the chapter came solved, or the learner has written all of its exercises. */
  isFinished(chapter: number): boolean;
  /** Whether an exercise that is new to the learner comes solved, so that they are not sent back. */
  isPast(exercise: Exercise): boolean;
}

/** The files of exercises that the tracer now calls where earlier kits called another. */
export const PREDECESSORS: ReadonlyMap<
  string,
  Pick<Exercise, "name" | "file" | "chapter">
> = new Map([
  [
    "paths/sampling/sobol.ts",
    { name: "stratifiedPoint", file: "paths/sampling/shuffled-strata.ts", chapter: 24 },
  ],
]);

/** `from` is the chapter that the workspace began at. */
export function standingOf(attempts: readonly Attempt[], from: number): Standing {
  const isOpen = ({ name, node }: Attempt): boolean =>
    isUnwritten(node) ||
    (node.getText().includes(name) &&
      unwrittenCallsIn(node.getSourceFile()).some((call) => call.name === name));
  const begun = new Set(attempts.map(({ chapter }) => chapter));
  const unfinished = new Set(attempts.filter(isOpen).map(({ chapter }) => chapter));
  const isFinished = (chapter: number): boolean =>
    chapter < from || (begun.has(chapter) && !unfinished.has(chapter));
  return {
    chapter: Math.min(...unfinished, Math.max(from - 1, ...begun) + 1),
    isFinished,
    isPast: ({ file, chapter }) =>
      isFinished(chapter) ||
      attempts.some((each) => each.name === PREDECESSORS.get(file)?.name && !isOpen(each)),
  };
}
