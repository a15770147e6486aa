// Three-way merges for `update`: what the kit gave, what the learner has, and what the kit has now.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { referenceTracer, type Exercise, type Sources } from "../exercises/catalog";
import { declarationsIn, nameOf, parseSource } from "../exercises/declarations";
import { donorAt } from "../exercises/donor";
import { fingerprintOf } from "../exercises/fingerprint";
import { lacksRegion, regionsCalling, withRegion } from "../exercises/new-regions";
import { isUnwritten } from "../exercises/stage";
import type { SourceText } from "../exercises/transplant";
import type { Changes } from "./changes";
import { COURSE_FOLDERS } from "./course-files";
import { hashOfFile, type Manifest } from "./manifest";
import type { SourceEditor } from "./source-editor";
import { PREDECESSORS, standingOf, type Attempt, type Standing } from "./standing";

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
  const { added, standing } = newExercises(editor, old);
  const merged = retireSources(editor, old, sources);
  for (const [file, text] of sources) {
    const [theirs, given] = [editor.textOf(file), old.files[`src/${file}`]];
    if (theirs === text || hashOfFile(file, text) === given) continue;

    const isUntouched = theirs === undefined ? !given : hashOfFile(file, theirs) === given;
    if (isUntouched) editor.replace(file, text);
    else merged.notes.push(...mergeDeclarations(editor, old, { file, text }));
    if (editor.textOf(file) !== theirs) merged.files.push(`src/${file}`);
  }

  // A chapter that came solved has its new exercises in `sources`.
  for (const exercise of added.filter(
    (each) => each.chapter >= old.from && standing.isPast(each),
  )) {
    const from = Math.max(exercise.chapter + 1, standing.chapter);
    editor.graft(donorAt(from, exercise, old.opened), exercise.name, true);
    merged.files.push(`src/${exercise.file}`);
  }
  for (const region of regionsCalling(added)) {
    const { exercise, chapter, task } = region;
    const own = editor.find(exercise.name, exercise.file);
    if (!own || !lacksRegion(own.node, region)) continue;
    if (region.fitsAnyBody && standing.isFinished(chapter)) {
      const { file } = own;
      editor.replace(file, withRegion({ file, text: editor.textOf(file) ?? "" }, region));
      merged.files.push(`src/${file}`);
    } else {
      const place = editor.placeOf(exercise.name, exercise.file);
      merged.notes.push(`${place}: ${exercise.name} now grows in chapter ${chapter}: ${task}`);
    }
  }
  return { ...merged, files: [...new Set(merged.files)] };
}

/** The exercises of open chapters that the workspace has not had, and how far it is without them. */
function newExercises(
  editor: SourceEditor,
  old: Manifest,
): { added: Exercise[]; standing: Standing } {
  const [attempts, added]: [Attempt[], Exercise[]] = [[], []];
  for (const exercise of referenceTracer().exercises) {
    const { name, file, chapter } = exercise;
    if (chapter > old.opened) continue;
    const given = old.declarations[`${file}#${name}`];
    const node = editor.find(name, file)?.node;
    if (!given && !node) added.push(exercise);
    else if (!node || chapter < old.from) continue;
    else if (!isUnwritten(node) && fingerprintOf(node) === given) added.push(exercise);
    else attempts.push({ name, chapter, node });
  }
  for (const { name, file, chapter } of PREDECESSORS.values()) {
    const node = old.declarations[`${file}#${name}`] && editor.find(name, file)?.node;
    if (node && chapter >= old.from) attempts.push({ name, chapter, node });
  }
  return { added, standing: standingOf(attempts, old.from) };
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

  const current = new Set(declarationsIn(source).map(({ name }) => name));
  for (const { name, node } of declarationsIn(
    parseSource(donor.file, editor.textOf(donor.file) ?? ""),
  )) {
    const isKits = fingerprintOf(node) === old.declarations[`${donor.file}#${name}`];
    if (isKits && !current.has(name)) editor.removeIfUnused(name, donor.file);
  }

  const hasUnnamed = source.statements.some(
    (node) => !nameOf(node) && !ts.isImportDeclaration(node),
  );
  if (hasUnnamed) notes.push(`src/${donor.file}: both you and the kit have changed it. ${compare}`);
  return notes;
}
