import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { didYouMean } from "../../runtime/formats/nearest";
import { UsageError } from "../errors";
import { readText } from "./files";
import type { Project } from "./project";

export interface Chapter {
  readonly number: number;
  /** Such as "05-rays-and-spheres". */
  readonly name: string;
  readonly title: string;
  readonly folder: string;
  readonly lesson: string;
}

/** The chapters are whatever folders chapters/ holds, so a new one needs no registering. */
export function chaptersOf({ course }: Project): Chapter[] {
  const names = readdirSync(join(course, "chapters")).filter((name) => /^\d\d-/.test(name));
  return names.sort().map((name) => {
    const folder = join(course, "chapters", name);
    const lesson = join(folder, "README.md");
    const heading = existsSync(lesson) ? /^# Chapter \d+: (.+)/.exec(readText(lesson)) : null;
    return { number: parseInt(name, 10), name, title: heading?.[1] ?? name, folder, lesson };
  });
}

/** The chapter that a user calls "5", "05", "05-rays-and-spheres" or "rays-and-spheres". */
export function findChapter(project: Project, wanted: string): Chapter {
  const chapters = chaptersOf(project);
  const key = wanted
    .toLowerCase()
    .replace(/^(\.[\\/])?chapters[\\/]|^chapter-?|[\\/]$/g, "")
    .replace(/^0+(?=\d)/, "");
  const found = chapters.find(({ number, name }) =>
    [`${number}`, name.replace(/^0/, ""), name.slice(3)].includes(key),
  );
  if (found) return found;

  const subjects = chapters.map(({ name }) => name.slice(3));
  const guess = didYouMean(key, subjects);
  const range = `They run from 1 to ${chapters.length}.`;
  throw new UsageError(`There is no chapter ${JSON.stringify(wanted)}. ${range}${guess}`);
}

export function describeChapter({ number, title }: Chapter): string {
  return `Chapter ${number}, ${title}`;
}
