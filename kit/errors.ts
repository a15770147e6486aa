import { isLocked } from "../runtime/formats/atomic-write";
import { FormatError } from "../runtime/support/format-error";

/** The user asked for something that cannot be. The command ends with exit code 2. */
export class UsageError extends Error {}

/** The request was sound, but the work failed. The command ends with exit code 1. */
export class Failed extends Error {}

/** Whether a command that runs on every save should just show it, and wait for the next. */
export function isForeseen(error: unknown): boolean {
  // A file may vanish for a moment while an editor saves it, or be locked by another program.
  const isPassing = (error as NodeJS.ErrnoException).code === "ENOENT" || isLocked(error);
  return isPassing || [Failed, UsageError, FormatError].some((kind) => error instanceof kind);
}

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of that path is not a folder",
  EISDIR: "it is a folder",
  EEXIST: "a file is in the way",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ENAMETOOLONG: "the name is too long",
};

/** A file system error in plain words. Any other error comes back as it is. */
export function aboutFile(error: unknown, action: string, file?: string): unknown {
  const { code, path, syscall } = error as NodeJS.ErrnoException;
  if (!code || !syscall) return error;
  return new UsageError(`Cannot ${action} ${file ?? path}: ${FILE_PROBLEMS[code] ?? code}.`);
}
