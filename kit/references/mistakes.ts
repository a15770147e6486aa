import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Mistake, TextEdit } from "../../chapters/common/mistake";
import type { Sources } from "../exercises/catalog";
import type { Chapter } from "../project/chapters";
import type { CourseStep } from "../project/course-steps";

/** The catalogue of a chapter of the kit's own. */
export function mistakesOf({ name, folder }: Chapter): readonly Mistake[] {
  if (!existsSync(join(folder, "mistakes.ts"))) return [];
  const catalogue = createRequire(__filename)(`../../chapters/${name}/mistakes`);
  return (catalogue as { mistakes: Mistake[] }).mistakes;
}

/** The mistakes that are shown in this step's picture, each with its picture file. */
export function mistakesShownIn({ chapter, number }: CourseStep): (Mistake & { file: string })[] {
  return mistakesOf(chapter)
    .filter(({ step, slug }) => step === number && slug)
    .map((mistake) => ({
      ...mistake,
      file: join(chapter.folder, "mistakes", `${mistake.slug}.png`),
    }));
}

export function edited(sources: Sources, edits: readonly TextEdit[]): Map<string, string> {
  const result = new Map(sources);
  for (const [file, old, replacement] of edits)
    result.set(file, replaced(result.get(file) ?? "", old, replacement));
  return result;
}

export function replaced(text: string, old: string | RegExp, replacement: string): string {
  const pattern =
    old instanceof RegExp
      ? old
      : new RegExp(old.replace(/[.*+?^${}()|[\]\\]/g, "\\$&").replace(/\s+/g, "\\s+"));
  if (!pattern.test(text)) throw new Error(`The text to edit is not there: ${old}`);
  return text.replace(pattern, () => replacement);
}
