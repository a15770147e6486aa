import { referenceTracer, REGION } from "../exercises/catalog";
import { fileAt, openedSources } from "../exercises/stage";
import { scenariosOf, type Scenario } from "../progress/scenarios";
import { assignmentsIn } from "../progress/step-exercises";
import type { CourseStep } from "../project/course-steps";
import { KIT } from "../project/project";

const NEVER = 999;

let scenarios: Scenario[] | undefined;
let solved: { chapter: number; sources: Map<string, string> } | undefined;

/** The src/ of a learner who has written everything up to this step, and nothing after it. */
export function sourcesAfter({
  chapter: { number: chapter },
  number,
}: CourseStep): Map<string, string> {
  if (solved?.chapter !== chapter)
    solved = { chapter, sources: openedSources(chapter + 1, chapter) };
  const all = assignmentsIn(chapter, (scenarios ??= scenariosOf(KIT)));
  const toCome = all.filter(({ step }) => step > number).map(({ name }) => name);
  const begun = all.filter(({ step }) => step <= number).map(({ name }) => name);
  const notBegun = new Map(
    toCome.filter((name) => !begun.includes(name)).map((name) => [name, chapter]),
  );

  const { sources, exercises } = referenceTracer();
  const files = new Set(
    exercises.filter(({ name }) => toCome.includes(name)).map(({ file }) => file),
  );
  const staged = [...files].map((file) => {
    const text = withoutRegionsAfter(chapter, number, sources.get(file) ?? "");
    return [file, fileAt(chapter + 1, file, text, chapter, notBegun)] as const;
  });
  return new Map([...solved.sources, ...staged]);
}

/** Hands the regions that name a later step to a chapter that never comes. */
function withoutRegionsAfter(chapter: number, step: number, text: string): string {
  return text.replace(REGION, (region) =>
    region.replace(new RegExp(`#region chapter ${chapter}, step (\\d+)`), (opening, its) =>
      Number(its) > step ? `#region chapter ${NEVER}` : opening,
    ),
  );
}
