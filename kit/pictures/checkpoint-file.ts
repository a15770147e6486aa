import { existsSync, renameSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import { retryWhileLocked } from "../../runtime/formats/atomic-write";
import { readStart } from "../../runtime/formats/disk";
import { formatIn } from "../parts/part-file";
import { shortPath, tell } from "../terminal";
import { checkOutput, writeWhole } from "./output";

const EXTENSION = ".checkpoint";

export interface CheckpointFlags {
  readonly checkpoint?: string;
  readonly resume?: boolean;
}

/** Where a render in passes keeps its work. It writes over nothing but checkpoints. */
export class CheckpointFile {
  /** The file, if it is to be read first. */
  readonly resumeFrom: string | undefined;
  private readonly file: string;
  /** Where an earlier run's checkpoint is still to be moved, since --resume is easily forgotten. */
  private backup: string | undefined;
  private isSaved = false;
  private hasWarned = false;

  constructor(picture: string, { checkpoint, resume }: CheckpointFlags) {
    const file = (this.file = checkpoint ?? shortPath(beside(picture, EXTENSION)));
    checkOutput(file, [EXTENSION]);
    if (!existsSync(file)) {
      if (resume) tell(`There is no checkpoint at ${file}, so this starts afresh.`);
    } else if (resume) {
      this.resumeFrom = file;
    } else {
      this.backup = beside(file, `.old${EXTENSION}`);
      for (const each of [file, this.backup].filter(existsSync)) checkReplaceable(each);
      tell(`Starting afresh. With --resume, this would carry on from ${file}.`);
    }
  }

  /** A failure does not end the render, which may still give its picture. */
  write(contents: Uint8Array): void {
    const { file, backup } = this;
    try {
      if (backup && existsSync(file)) {
        retryWhileLocked(() => renameSync(file, backup));
        tell(`The earlier checkpoint is now ${backup}.`);
      }
      this.backup = undefined;
      writeWhole(file, contents);
      this.isSaved = true;
    } catch (error) {
      if (!this.hasWarned) tell(`The checkpoint was not saved. ${(error as Error).message}`);
      this.hasWarned = true;
    }
  }

  tellHowToResume(): void {
    if (!this.isSaved && !this.resumeFrom) return;

    tell(`To carry on from ${this.file}, run the same command with --resume.`);
  }
}

function beside(file: string, ending: string): string {
  const { dir, name } = parse(file);
  return join(dir, name + ending);
}

function checkReplaceable(file: string): void {
  if (statSync(file).size > 0) formatIn("checkpoint", file, readStart(file, 32, Infinity));
}
