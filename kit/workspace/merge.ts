// Three-way merges for `update`: what the kit gave, what the learner has, and what the kit has now.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { referenceTracer, type Exercise, type Sources } from "../exercises/catalog";
import { declarationsIn, nameOf, parseSource } from "../exercises/declarations";
import { donorAt } from "../exercises/donor";
import { fingerprintOf } from "../exercises/fingerprint";
import { isUnwritten } from "../exercises/stage";
import type { SourceText } from "../exercises/transplant";
import type { Changes } from "./changes";
import { COURSE_FOLDERS } from "./course-files";
import { hashOfFile, type Manifest } from "./manifest";
import type { SourceEditor } from "./source-editor";
import { standingOf, type Attempt } from "./standing";

export interface Merged {
  /** The paths of the files that were added, changed or removed. */
  readonly files: string[];
  /** A sentence for each thing that the learner must see to. */
  readonly notes: string[];
}

/** Features, scenes and lessons are replaced whole, but only where the kit's own has changed. */
export function mergeCourse(
  root: string,
  old: Manifest,
  course: ReadonlyMap<string, string | Uint8Array>,
  changes: Changes,
): Merged {
  const merged: Merged = { files: [], notes: [] };
  // Format 1 had the interpreter in the workspace.
  const folders = [...COURSE_FOLDERS, "step_definitions"];
  const shipped = Object.keys(old.files).filter(
    (path) => folders.some((folder) => path.startsWith(`${folder}/`)) && !path.includes(".."),
  );
  for (const path of new Set([...course.keys(), ...shipped])) {
    const [file, contents] = [join(root, path), course.get(path)];
    const theirs = existsSync(file) ? hashOfFile(path, readFileSync(file)) : undefined;
    const fresh = contents === undefined ? undefined : hashOfFile(path, contents);
    if (theirs === fresh || (theirs && fresh === old.files[path])) continue;

    const isUntouched = theirs === undefined || theirs === old.files[path];
    if (!isUntouched && path === "README.md") continue;
    changes.plan(path, contents, isUntouched);
    merged.files.push(path);
    if (!isUntouched) merged.notes.push(`${path}: your changes are in the backup only.`);
  }
  return merged;
}

/** In src/, whatever the learner has changed stays, down to the single function. */
export function mergeSources(editor: SourceEditor, old: Manifest, sources: Sources): Merged {
  const gifts = newInFinishedChapters(editor, old);
  const merged = retireSources(editor, old, sources);
  for (const [file, text] of sources) {
    const [theirs, given] = [editor.textOf(file), old.files[`src/${file}`]];
    if (theirs === text || hashOfFile(file, text) === given) continue;

    const isUntouched = theirs === undefined ? !given : hashOfFile(file, theirs) === given;
    if (isUntouched) editor.replace(file, text);
    else merged.notes.push(...mergeDeclarations(editor, old, { file, text }));
    if (editor.textOf(file) !== theirs) merged.files.push(`src/${file}`);
  }

  for (const [exercise, from] of gifts) {
    editor.graft(donorAt(from, exercise, old.opened), exercise.name, true);
    merged.files.push(`src/${exercise.file}`);
  }
  return { ...merged, files: [...new Set(merged.files)] };
}

/**
 * The exercises that come solved, so that an update sends nobody back. With each is the first
 * chapter whose addition to it is left to the learner.
 */
function newInFinishedChapters(editor: SourceEditor, old: Manifest): [Exercise, number][] {
  const [attempts, added]: [Attempt[], Exercise[]] = [[], []];
  for (const exercise of referenceTracer().exercises) {
    const { name, file, chapter } = exercise;
    if (chapter < old.from || chapter > old.opened) continue;
    const given = old.declarations[`${file}#${name}`];
    const node = editor.find(name, file)?.node;
    const wasGivenCode = node && !isUnwritten(node) && fingerprintOf(node) === given;
    if (wasGivenCode || (!given && !node)) added.push(exercise);
    else if (node) attempts.push({ name, chapter, node });
  }
  const standing = standingOf(attempts, old.from);
  return added
    .filter(({ chapter }) => standing.isFinished(chapter))
    .map((exercise) => [exercise, Math.max(exercise.chapter + 1, standing.chapter)]);
}

/** A file that the kit no longer has would be left behind, and stop type-checking. */
function retireSources(editor: SourceEditor, old: Manifest, sources: Sources): Merged {
  const merged: Merged = { files: [], notes: [] };
  for (const [path, given] of Object.entries(old.files)) {
    const file = path.replace(/^src\//, "");
    const theirs = file === path || sources.has(file) ? undefined : editor.textOf(file);
    if (theirs === undefined) continue;

    if (hashOfFile(file, theirs) === given) {
      editor.remove(file);
      merged.files.push(path);
    } else {
      merged.notes.push(`${path}: the kit no longer uses it. Move your code out, and delete it.`);
    }
  }
  return merged;
}

function mergeDeclarations(editor: SourceEditor, old: Manifest, donor: SourceText): string[] {
  const source = parseSource(donor.file, donor.text);
  const notes: string[] = [];
  const byHand = (name: string, why: string): void =>
    void notes.push(`${editor.placeOf(name, donor.file)}: ${why}`);
  const compare = `Compare with node_modules/rtc-kit/src/${donor.file}`;

  for (const { name, node } of declarationsIn(source)) {
    const given = old.declarations[`${donor.file}#${name}`];
    const fresh = fingerprintOf(node);
    const theirs = editor.find(name, donor.file);
    // A namesake in another file is the learner's copy only if the kit gave it in the first place.
    const own = theirs && (given || theirs.file === donor.file) ? theirs.node : undefined;
    const isCurrent = own ? fresh === given || fresh === fingerprintOf(own) : fresh === given;

    if (own && isUnwritten(own) && isUnwritten(node)) editor.graft(donor, name, true);
    else if (isCurrent) continue;
    else if (own ? fingerprintOf(own) === given && !ts.isClassDeclaration(node) : !theirs) {
      editor.graft(donor, name, true);
    } else byHand(name, `${name} has changed in the kit, and yours was left alone. ${compare}`);
  }

  const hasUnnamed = source.statements.some(
    (node) => !nameOf(node) && !ts.isImportDeclaration(node),
  );
  if (hasUnnamed) notes.push(`src/${donor.file}: both you and the kit have changed it. ${compare}`);
  return notes;
}
