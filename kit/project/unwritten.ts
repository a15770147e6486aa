import { join } from "node:path";
import { readCached } from "./cache";

/** An exercise whose body is still the call to `notWritten`. */
export interface Unwritten {
  readonly name: string;
  readonly chapter: number;
}

/** What a build records of each of its files, by the file's path. */
export type BuildIndex = Record<
  string,
  {
    hash: string;
    unwritten: readonly Unwritten[];
    outline?: string;
    /** What it hands to `require`. It has "" for whatever is worked out as it runs. */
    imports: readonly string[];
  }
>;

export function indexFileOf(code: string): string {
  return join(code, "contents.json");
}

/** The unwritten exercises of the build in the folder `code`, the earliest chapters first. */
export function unwrittenIn(code: string): Unwritten[] {
  const entries = Object.values(readCached<BuildIndex>(indexFileOf(code)) ?? {});
  return entries.flatMap(({ unwritten }) => unwritten).sort((a, b) => a.chapter - b.chapter);
}
