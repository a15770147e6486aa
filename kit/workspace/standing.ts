// How far a learner has come, going by what is written. Nothing is run.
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
}

/** `from` is the chapter that the workspace began at. */
export function standingOf(attempts: readonly Attempt[], from: number): Standing {
  const isOpen = ({ name, node }: Attempt): boolean =>
    isUnwritten(node) ||
    (node.getText().includes(name) &&
      unwrittenCallsIn(node.getSourceFile()).some((call) => call.name === name));
  const begun = new Set(attempts.map(({ chapter }) => chapter));
  const unfinished = new Set(attempts.filter(isOpen).map(({ chapter }) => chapter));
  return {
    chapter: Math.min(...unfinished, Math.max(from - 1, ...begun) + 1),
    isFinished: (chapter) => chapter < from || (begun.has(chapter) && !unfinished.has(chapter)),
  };
}
