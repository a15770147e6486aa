// The libraries for this do not fit. write-file-atomic never retries, and lengthens a file's name
// past the limit. atomically ends the process on Ctrl-C, which `render --time` must outlive.
import { chmodSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { threadId } from "node:worker_threads";
import { onExit } from "signal-exit";

/** The pauses between tries, in milliseconds: two and a half seconds in all. */
const PAUSES = [10, 20, 40, 80, 160, 320, 640, 1280];

/** Writes the file whole or not at all. With `flush`, it is on the disk before it takes its name. */
export function writeAtomically(file: string, data: string | Uint8Array, flush = true): void {
  const existing = statSync(file, { throwIfNoEntry: false });
  const target = existing ? realpathSync(file) : file;
  const temporary = join(dirname(target), `.rtc-kit-${process.pid}-${threadId}.tmp`);
  const cleanUp = (): void => rmSync(temporary, { force: true });
  const forgetExit = onExit(cleanUp);
  try {
    writeFileSync(temporary, data, { flush });
    if (existing && existing.mode !== statSync(temporary).mode) chmodSync(temporary, existing.mode);
    retryWhileLocked(() => renameSync(temporary, target));
  } catch (error) {
    cleanUp();
    throw Object.assign(error as Error, { path: file });
  } finally {
    forgetExit();
  }
}

/** Windows cannot replace or delete a file while a viewer, virus scanner or sync client has it open. */
export function isLocked(error: unknown): boolean {
  return ["EPERM", "EACCES", "EBUSY"].includes((error as NodeJS.ErrnoException).code ?? "");
}

export function retryWhileLocked(action: () => void): void {
  for (const pause of PAUSES) {
    try {
      return action();
    } catch (error) {
      if (!isLocked(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  action();
}
