// Any warp with the right pdf is correct, but each draws its own noise. So where a learner's passes its
// scenarios and is not the reference's, a picture is compared as drawn with the reference's in its place.
// That is far stricter with the rest of the tracer than any statistical comparison could be.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { changedFilesOf, type ChangedFile } from "../diagnosis/changes";
import { runTrials } from "../diagnosis/run-trials";
import { applyEdits } from "../exercises/edits";
import { temporaryFolder, type Build } from "../project/build";
import { hashOf } from "../project/cache";
import { readText } from "../project/files";
import { indexFileOf } from "../project/unwritten";
import { task as findTask, WARPS } from "../tasks/find-other-warps";
import { TaskError } from "../tasks/task";

/** A build that draws the reference's noise, and the learner's functions that gave way for that. */
export interface ComparableBuild extends Build {
  readonly replaced: readonly string[];
}

// A diagnosis asks twice, and the studio once for each step.
let last: { key: string; comparable: ComparableBuild } | undefined;

export async function withReferenceWarps(
  build: Build,
  chapter: number,
  signal?: AbortSignal,
): Promise<ComparableBuild> {
  const files = changedFilesOf(build, chapter);
  const names = files
    .flatMap(({ changes }) => changes)
    .filter((change) => WARPS.has(change.name) && change.chapter <= chapter && !change.isUnwritten)
    .map(({ name }) => name);
  if (names.length === 0) return { ...build, replaced: [] };

  const key = hashOf(build.code, readText(indexFileOf(build.code)), ...names);
  if (last?.key === key) return last.comparable;
  const replaced = await runTrials(findTask, build, { files, names }, signal).catch((error) => {
    // Drawing the picture will meet the same trouble, and explain it.
    if (error instanceof TaskError) return [];
    throw error;
  });
  const code = replaced.length > 0 ? copyWith(build.code, files, replaced) : build.code;
  last = { key, comparable: { ...build, code, replaced } };
  return last.comparable;
}

/** On disk, so that every thread loads the same. */
function copyWith(code: string, files: readonly ChangedFile[], names: readonly string[]): string {
  const copy = temporaryFolder();
  cpSync(code, copy, { recursive: true });
  for (const { file, code: text } of files) {
    const edits = files
      .filter((each) => each.file === file)
      .flatMap(({ changes, additions }) => {
        const chosen = changes.filter(({ name }) => names.includes(name));
        return chosen.length > 0 ? [...additions, ...chosen] : [];
      });
    if (edits.length === 0) continue;
    const script = `${applyEdits(text, edits)}\nfunction $afterEachModule(run) { run(); }`;
    writeFileSync(join(copy, "src", file.replace(/ts$/, "js")), script);
  }
  return copy;
}
