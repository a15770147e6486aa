import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError, InvalidArgumentError } from "commander";
import { FormatError } from "../src/formats/format-error";
import { MAX_SIDE } from "../src/image/size";
import { MAX_THREADS } from "../src/parallel/render-parallel";
import { aboutFile, Failed, UsageError } from "./errors";
import { KIT_ROOT } from "./project/project";
import { tell } from "./terminal";

// A ray tree can double with every bounce, so anything near this is already far too slow.
const MAX_DEPTH = 100;

/** Each command's code is loaded only when it runs, which keeps the others quick to start. */
function defineProgram(): Command {
  const { version } = JSON.parse(readFileSync(join(KIT_ROOT, "package.json"), "utf8")) as {
    version: string;
  };
  const program = new Command("rtc-kit")
    .description("Learn ray tracing test-first, along with The Ray Tracer Challenge.")
    .version(version)
    .exitOverride();

  program
    .command("start")
    .description("run the scenarios, show progress and draw every earned picture into out/")
    .action(async () => (await import("./commands/start.js")).start());

  program
    .command("render")
    .description("draw a chapter's picture")
    .argument("<chapter>", 'a number, a name such as "cubes", or "all"')
    .option("-o, --output <file>", "a .png or .ppm file (default: both, in out/)")
    .option("--width <pixels>", "alone, it keeps the proportions", wholeNumber(1, MAX_SIDE))
    .option("--height <pixels>", "alone, it keeps the proportions", wholeNumber(1, MAX_SIDE))
    .option("--threads <count>", "default: one for each core", wholeNumber(1, MAX_THREADS))
    .option("--depth <bounces>", "default: 5", wholeNumber(0, MAX_DEPTH))
    .option("--force", "draw it even if its scenarios do not pass")
    .action(async (target, flags) => (await import("./commands/render.js")).render(target, flags));

  program
    .command("compare")
    .description("compare a chapter's picture with its reference, or one picture with another")
    .argument("<chapter-or-picture>", "a chapter, or a PNG or PPM file")
    .argument("[picture]", "the file to compare the first with")
    .option("-o, --output <file>", "where to write the difference image (default: in out/)")
    .action(async (a, b, flags) => (await import("./commands/compare.js")).compare(a, b, flags));

  return program;
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export async function main(): Promise<void> {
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
