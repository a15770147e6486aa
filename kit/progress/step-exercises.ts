import { assignments, type Assignment } from "../project/given";
import type { Scenario } from "./scenarios";

/**
 * What there is to write in a chapter, each with its step: the first whose scenarios name it,
 * unless it is a region that names a step itself. They come in the order of the scenarios.
 */
export function assignmentsIn(
  chapter: number,
  scenarios: readonly Scenario[],
): Required<Assignment>[] {
  const firstSteps = new Map<string, number>();
  for (const { chapter: its, courseStep, exercises } of scenarios) {
    if (its !== chapter || courseStep === undefined) continue;
    for (const name of exercises) if (!firstSteps.has(name)) firstSteps.set(name, courseStep);
  }
  const own = assignments().filter((each) => each.chapter === chapter);
  return [...firstSteps].flatMap(([name, first]) =>
    own.filter((each) => each.name === name).map(({ step = first }) => ({ name, chapter, step })),
  );
}
