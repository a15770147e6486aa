import type { Build } from "../project/build";
import { unwrittenIn } from "../project/unwritten";

/** A tracer that has no shadows or reflections yet draws a scene without them, and without error. */
export function noteOfUnwritten({ code }: Build): string | undefined {
  const first = unwrittenIn(code).at(0);
  return (
    first && `Your tracer drew this. What it gains from chapter ${first.chapter} on may be missing.`
  );
}
