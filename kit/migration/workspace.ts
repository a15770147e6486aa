// Plans the update of a format-1 workspace.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { decodeText } from "../../runtime/formats/text";
import { Failed } from "../errors";
import { filesIn, readText } from "../project/files";
import { describeProblem, SyntaxProblem } from "../project/problems";
import { MANIFEST } from "../project/project";
import { counted } from "../terminal";
import type { Changes } from "../workspace/changes";
import type { Course } from "../workspace/course-files";
import { hashOfFile, type Manifest } from "../workspace/manifest";
import { mergeCourse } from "../workspace/merge";
import { isOriginalSource, originalFiles } from "./format-1";
import { CODE, migrate, type Migration, type OldWorkspace } from "./migrate";
import { leftBehind, surprises } from "./notes";
import { SETTINGS } from "./settings";
import { withoutStricterScenarios } from "../workspace/stricter-scenarios";
import { newTypeErrors } from "./type-errors";

export interface Migrated {
  readonly opened: number;
  /** The course's files as this workspace gets them. */
  readonly course: Course;
  /** The paths of the files that were written in src/, and of the learner's own. */
  readonly files: readonly string[];
  readonly report: string;
}

export function planMigration(
  root: string,
  old: Manifest,
  wholeCourse: Course,
  changes: Changes,
): Migrated {
  const workspace = readWorkspace(root, old, wholeCourse);
  const migration = migrateOrExplain(workspace);
  const { opened } = migration.plan.lessons;
  const course = withoutStricterScenarios(wholeCourse, opened);
  const lost = [...planCourse(root, old, course, changes), ...leftBehind(migration.plan)];
  const rewritten = planCode(workspace, old, migration, changes);

  const chapters = [...course].filter(([path]) => /^chapters\/.*\.ts$/.test(path));
  const errors = newTypeErrors(
    migration,
    new Map(chapters.map(([path, text]) => [path, textOf(text)])),
  );
  const report = [
    summaryOf(migration),
    section("These files of yours have new imports or names:", rewritten),
    section("Worth knowing:", surprises(migration.plan)),
    section("Not carried over, and now only in the backup:", lost),
    section("See to these new type errors by hand:", errors),
  ];
  return {
    opened,
    course,
    files: [...migration.texts.keys()],
    report: report.filter(Boolean).join("\n\n"),
  };
}

function readWorkspace(root: string, old: Manifest, course: Course): OldWorkspace {
  const paths = distinctFilesIn(root);
  // A copy of the kit, or another workspace, may lie within this one.
  const others = paths
    .filter((path) => path.endsWith("/package.json"))
    .map((path) => path.replace(/package\.json$/, ""))
    .filter((folder) =>
      [MANIFEST, "bin/rtc-kit.js"].some((mark) => existsSync(join(root, folder, mark))),
    );

  const texts = new Map<string, string>();
  const ownFiles: string[] = [];
  for (const path of paths.filter((each) => CODE.test(each) && !Object.hasOwn(SETTINGS, each))) {
    if (["out/", ...others].some((folder) => path.startsWith(folder))) continue;
    const [text, given, fresh] = [readText(join(root, path)), old.files[path], course.get(path)];
    if (!path.startsWith("src/") && !given && !hasRelativeImport(text)) continue;

    texts.set(path, text);
    // An edited file of the course stays as long as the kit's own is the same.
    const isKept = fresh && hashOfFile(path, fresh) === given && hashOfFile(path, text) !== given;
    if (!isOriginalSource(path) && (isKept || (!given && !fresh))) ownFiles.push(path);
  }
  return { root, texts, ownFiles, from: old.from };
}

/** One path for each file, however many links lead to it. A link to some other project is left out. */
function distinctFilesIn(root: string): string[] {
  const [home, paths] = [realpathSync(root), filesIn(root)];
  const isOurs = (path: string): boolean =>
    /^(src|projects|step_definitions|chapters)\//.test(path);
  const chosen = new Map<string, string>();
  for (const path of [...paths.filter(isOriginalSource), ...paths.filter(isOurs), ...paths]) {
    const real = realpathSync(join(root, path));
    if (!chosen.has(real) && (isOurs(path) || real === join(home, path))) chosen.set(real, path);
  }
  return [...chosen.values()].sort();
}

function hasRelativeImport(text: string): boolean {
  return ts
    .preProcessFile(text, true, true)
    .importedFiles.some(({ fileName }) => fileName.startsWith("."));
}

function migrateOrExplain(workspace: OldWorkspace): Migration {
  try {
    return migrate(workspace);
  } catch (error) {
    if (!(error instanceof SyntaxProblem)) throw error;
    const what = "There is a syntax error, so nothing was changed. Mend it, and update again.";
    throw new Failed(`${what}\n\n${describeProblem(error.problem)}`);
  }
}

/** Returns a line for each file whose changes are lost. */
function planCourse(root: string, old: Manifest, course: Course, changes: Changes): string[] {
  const others = new Map(course);
  for (const [path, merge] of Object.entries(SETTINGS)) {
    const [file, given] = [join(root, path), originalFiles().get(path) ?? ""];
    const theirs = existsSync(file) ? readText(file) : given;
    const merged =
      theirs === given ? undefined : merge(theirs, given, textOf(course.get(path) ?? ""));
    if (merged === undefined) continue;
    changes.plan(path, merged);
    others.delete(path);
  }
  return mergeCourse(root, old, others, changes).notes.map((note) =>
    note.startsWith("step_definitions/")
      ? `${note} To add a function to the notation, see defineFunction in step_definitions/my-steps.ts.`
      : note,
  );
}

/** Returns the learner's own files that change. */
function planCode(
  { root, texts, ownFiles }: OldWorkspace,
  old: Manifest,
  { plan, texts: migrated }: Migration,
  changes: Changes,
): string[] {
  const oldFiles = [...[...texts.keys()].filter(isOriginalSource), ...ownFiles];
  const withCrlf = new Set(
    oldFiles.filter((file) => /\r\0?\n/.test(readFileSync(join(root, file), "latin1"))),
  );
  // A file keeps the line ends of the one that the learner's code in it came from.
  const origins = new Map([
    ...plan.survey.pieces.map((piece) => [plan.fateOf(piece)?.file, piece.file] as const).reverse(),
    ...[...plan.ownFiles].map(([before, file]) => [file, before] as const),
  ]);

  for (const file of new Set([...oldFiles, ...migrated.keys()])) {
    const [before, after] = [texts.get(file), migrated.get(file)];
    if (before === after) continue;
    const text = withCrlf.has(origins.get(file) ?? file) ? after?.replaceAll("\n", "\r\n") : after;
    const isUntouched = before !== undefined && hashOfFile(file, before) === old.files[file];
    changes.plan(file, text === undefined ? text : Buffer.from(text), isUntouched);
  }
  return [...plan.ownFiles]
    .filter(([before, file]) => texts.get(before) !== migrated.get(file))
    .map(([, file]) => file);
}

function summaryOf({ plan }: Migration): string {
  const written = plan.survey.pieces.filter(
    (piece) => piece.original?.exercise && plan.fateOf(piece)?.how === "replace",
  );
  return [
    `This workspace now has the new layout, and is open up to chapter ${plan.lessons.opened}. src/ grows as you go.`,
    "Many files have moved, and from chapter 17 on many names have changed.",
    ...(written.length > 0
      ? [`Your own code for ${counted(written.length, "exercise")} has moved with them.`]
      : []),
  ].join("\n");
}

function section(title: string, lines: readonly string[]): string {
  return lines.length > 0 ? [title, ...lines].join("\n  ") : "";
}

function textOf(contents: string | Uint8Array): string {
  return typeof contents === "string" ? contents : decodeText(contents);
}
