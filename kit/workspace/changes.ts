import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { retryWhileLocked, writeAtomically } from "../../runtime/formats/atomic-write";
import { UsageError } from "../errors";
import { isKit, projectAt, projectOfAnyFormatAt, type Project } from "../project/project";
import { shortPath } from "../terminal";

/** The workspace that the user is in. Commands that change code must not touch the kit's own. */
export function currentWorkspace(command: string): Project {
  const project = command === "update" ? projectOfAnyFormatAt() : projectAt();
  if (!isKit(project)) return project;
  throw new UsageError(`"${command}" works in a workspace. Make one with: rtc-kit new <folder>`);
}

export interface Change {
  readonly path: string;
  /** Nothing if the file is to go. */
  readonly bytes: Buffer | undefined;
  readonly isPrecious: boolean;
}

/** Changes to a workspace's files. Nothing is touched before all the backups are made. */
export class Changes {
  private readonly planned = new Map<string, string | Uint8Array | undefined>();
  private readonly precious = new Set<string>();

  constructor(private readonly root: string) {}

  /** `undefined` deletes the file. Only a file known to hold nothing of the learner's is `expendable`. */
  plan(path: string, contents: string | Uint8Array | undefined, expendable = false): void {
    this.planned.set(path, contents);
    if (!expendable && existsSync(join(this.root, path))) this.precious.add(path);
  }

  deletes(file: string): boolean {
    const path = relative(this.root, file).replaceAll("\\", "/");
    return this.planned.has(path) && this.planned.get(path) === undefined;
  }

  /** For an update, which applies them by way of a journal. */
  list(): Change[] {
    return [...this.planned].map(([path, contents]) => ({
      path,
      bytes:
        contents === undefined
          ? undefined
          : Buffer.from(withLineEndsOf(join(this.root, path), contents)),
      isPrecious: this.precious.has(path),
    }));
  }

  /** Returns a sentence that says where the backups are, if any were needed. */
  apply(): string | undefined {
    const backups = this.precious.size > 0 ? newBackupFolder(this.root) : undefined;
    for (const path of this.precious) {
      const copy = join(backups ?? "", path);
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(copy, readFileSync(join(this.root, path)), { flag: "wx", flush: true });
    }

    for (const [path, contents] of this.planned) {
      const file = join(this.root, path);
      if (contents === undefined) {
        retryWhileLocked(() => rmSync(file, { force: true }));
      } else {
        mkdirSync(dirname(file), { recursive: true });
        writeAtomically(file, withLineEndsOf(file, contents), this.precious.has(path));
      }
    }
    return backups && describeBackup(backups);
  }
}

export function newBackupFolder(root: string): string {
  const time = new Date().toISOString().slice(0, 19).replace(/[T:]/g, "-");
  const base = join(root, ".rtc-kit", "backups", time);
  let folder = base;
  for (let number = 2; existsSync(folder); number++) folder = `${base}-${number}`;
  return folder;
}

export function describeBackup(folder: string): string {
  return `Your files as they were are in ${shortPath(folder)}`;
}

/** A learner who works with Windows line ends keeps them. */
function withLineEndsOf(file: string, contents: string | Uint8Array): string | Buffer {
  if (typeof contents !== "string") return Buffer.from(contents);
  const hadCrlf = existsSync(file) && readFileSync(file).includes("\r\n");
  return hadCrlf ? contents.replaceAll("\n", "\r\n") : contents;
}
