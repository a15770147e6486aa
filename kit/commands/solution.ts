import type { Exercise } from "../exercises/catalog";
import { donorAt } from "../exercises/donor";
import { findExercise } from "../exercises/lookup";
import { importLine, type Binding } from "../exercises/imports";
import { graftOf, startOf } from "../exercises/transplant";
import { measure } from "../progress/measure";
import { absenceOf } from "../progress/pointers";
import { currentChapter } from "../progress/progress";
import { buildOf } from "../project/build";
import { SyntaxProblem } from "../project/problems";
import { isKit, openedChapterOf, projectAt } from "../project/project";
import { print, tell } from "../terminal";
import { findChapterProject, textInProjects } from "../user-code/chapter-projects";

export async function solution(name: string): Promise<void> {
  const project = findChapterProject(name);
  if (project) return print(textInProjects(project.solution).trimEnd());

  const exercise = findExercise(name);
  const reached = await chapterReached(exercise);
  const { file, text } = donorAt(reached + 1, exercise, reached);
  const { declaration, helpers, imports } = graftOf({ file, text }, exercise.name);

  const byModule = new Map<string, Binding[]>();
  for (const each of imports) byModule.set(each.from, [...(byModule.get(each.from) ?? []), each]);
  const code = [declaration, ...helpers].map(({ node, owner }) => {
    const whole = text.slice(startOf(node, true), node.end);
    return owner ? whole.replace(/^ {2}/gm, "") : whole;
  });
  const heading = [
    `// ${exercise.name}, in src/${file}`,
    ...[...byModule.values()].map(importLine),
  ];
  print([heading.join("\n"), ...code].join("\n\n"));
  const absence = absenceOf(exercise.name, projectAt());
  if (absence) tell(`\n${absence}`);
}

/** What later chapters add to the function would not run yet, so it is held back until then. */
async function chapterReached({ chapter, regions }: Exercise): Promise<number> {
  const project = projectAt();
  if (regions.length === 0 || isKit(project)) return Infinity;
  try {
    const current = currentChapter(await measure(buildOf(project)));
    return Math.max(
      chapter,
      Math.min(current?.chapter.number ?? Infinity, openedChapterOf(project)),
    );
  } catch (error) {
    if (error instanceof SyntaxProblem) return chapter;
    throw error;
  }
}
