// An update is written down in full before any of it is done, so that a second run can finish it.
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { retryWhileLocked, writeAtomically } from "../../runtime/formats/atomic-write";
import { hashOf, readCached } from "../project/cache";
import { describeBackup, newBackupFolder, type Change } from "./changes";

const FOLDER = ".rtc-kit/update";

interface Step {
  readonly path: string;
  /** The hash of the file when the update was planned, if there was one. */
  readonly before?: string;
  /** The file in the journal's folder that takes its place. Without one, it is deleted. */
  readonly staged?: string;
  readonly isPrecious: boolean;
}

export interface Journal {
  /** What to tell the learner. */
  readonly report: string;
  readonly mustInstall: boolean;
  /** The name of a folder in .rtc-kit/backups. */
  readonly backup: string;
  readonly steps: readonly Step[];
}

/** The update that was cut short, if it had begun to change files. */
export function unfinishedUpdate(root: string): Journal | undefined {
  const journal = readCached<Journal>(join(root, FOLDER, "journal.json"));
  const first = journal?.steps.at(0)?.staged;
  if (!journal || !first || !existsSync(join(root, FOLDER, first))) return journal;

  // It is planned anew, since the learner may have gone on working.
  rmSync(backupFolderOf(root, journal), { recursive: true, force: true });
  closeJournal(root);
  return undefined;
}

/** Leaves out the changes that would change nothing. */
export function openJournal(
  root: string,
  changes: readonly Change[],
  details: Pick<Journal, "report" | "mustInstall">,
): Journal {
  mkdirSync(join(root, FOLDER), { recursive: true });
  const steps = changes
    .toSorted((a, b) => Number(!a.bytes) - Number(!b.bytes))
    .flatMap(({ path, bytes, isPrecious }) => {
      const before = hashOfFile(join(root, path));
      if (before === (bytes && hashOf(bytes))) return [];
      const staged = bytes && hashOf(path, bytes);
      if (bytes && staged) writeFileSync(join(root, FOLDER, staged), bytes, { flush: isPrecious });
      return { path, before, staged, isPrecious };
    });
  const journal = { ...details, backup: basename(newBackupFolder(root)), steps };
  writeWhole(root, join(root, FOLDER, "journal.json"), JSON.stringify(journal));
  return journal;
}

/** Does whatever is still to do, backups first. Returns a sentence that says where those are. */
export function carryOut(root: string, journal: Journal): string | undefined {
  const backups = backupFolderOf(root, journal);
  const due = journal.steps.filter(({ path, before, staged }) =>
    staged ? existsSync(join(root, FOLDER, staged)) : hashOfFile(join(root, path)) === before,
  );
  for (const { path, before, isPrecious } of due) {
    const now = hashOfFile(join(root, path));
    if (now && (isPrecious || now !== before)) {
      writeWhole(root, join(backups, path), readFileSync(join(root, path)));
    }
  }

  for (const { path, staged } of due) {
    if (staged) moveInto(join(root, path), join(root, FOLDER, staged));
    else retryWhileLocked(() => rmSync(join(root, path)));
  }
  for (const { path, staged } of journal.steps)
    if (!staged) removeEmptyFolders(root, dirname(path));
  return existsSync(backups) ? describeBackup(backups) : undefined;
}

export function closeJournal(root: string): void {
  // The journal goes first: without their staged files, its steps would seem to be done.
  retryWhileLocked(() => rmSync(join(root, FOLDER, "journal.json"), { force: true }));
  retryWhileLocked(() => rmSync(join(root, FOLDER), { recursive: true, force: true }));
}

function backupFolderOf(root: string, { backup }: Journal): string {
  return join(root, ".rtc-kit", "backups", basename(backup));
}

function hashOfFile(file: string): string | undefined {
  return existsSync(file) ? hashOf(readFileSync(file)) : undefined;
}

/** By way of the journal's folder, so that no half-written file is ever left among the learner's. */
function writeWhole(root: string, file: string, contents: string | Buffer): void {
  const draft = join(root, FOLDER, "draft");
  writeFileSync(draft, contents, { flush: true });
  moveInto(file, draft);
}

function moveInto(file: string, draft: string): void {
  const existing = statSync(file, { throwIfNoEntry: false });
  if (existing) chmodSync(draft, existing.mode);
  else mkdirSync(dirname(file), { recursive: true });
  try {
    retryWhileLocked(() => renameSync(draft, existing ? realpathSync(file) : file));
  } catch (error) {
    // A link has led to another disk.
    if ((error as NodeJS.ErrnoException).code !== "EXDEV") throw error;
    writeAtomically(file, readFileSync(draft));
    rmSync(draft);
  }
}

function removeEmptyFolders(root: string, path: string): void {
  for (let folder = path; folder !== "."; folder = dirname(folder)) {
    const stats = lstatSync(join(root, folder), { throwIfNoEntry: false });
    if (!stats) continue;
    if (stats.isSymbolicLink() || readdirSync(join(root, folder)).length > 0) return;
    retryWhileLocked(() => rmdirSync(join(root, folder)));
  }
}
