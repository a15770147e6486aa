import { CommanderError } from "commander";
import { FormatError } from "../runtime/support/format-error";
import { aboutFile, Failed, UsageError } from "./errors";
import { defineProgram } from "./program";
import { cacheCompiler } from "./project/compiler-cache";
import { optimiseLater } from "./short-runs";
import { tell } from "./terminal";

export async function main(): Promise<void> {
  // Any change of a flag costs some start-up, and a render sets its own.
  if (process.argv[2] !== "render") optimiseLater();
  cacheCompiler();
  // A reader that has seen enough, such as `head`, is no reason for a stack trace.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  try {
    await defineProgram().parseAsync();
  } catch (error) {
    process.exitCode = exitCodeFor(aboutFile(error, "use"));
  }
}

/** Anything that is not foreseen here is a bug, and keeps its stack trace. */
function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const isBadInput = error instanceof UsageError || error instanceof FormatError;
  if (!isBadInput && !(error instanceof Failed)) throw error;
  tell(error.message);
  return isBadInput ? 2 : 1;
}
