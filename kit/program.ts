// The commands and their flags. Each one's code is loaded only when it runs, for a quick start.
import { Command, InvalidArgumentError, Option } from "commander";
import { MAX_SIDE } from "../src/image/size";
import { MAX_SEED } from "../src/math/random";
import type { Pixel } from "../src/parallel/render-error";
import { MAX_THREADS } from "../src/parallel/threads";
import { MAX_SAMPLES } from "../src/sampling/samples";
import { VIEWS } from "./pictures/views";
import { kitPackage } from "./project/project";

// A tree of rays can double with every bounce, so anything near this is already far too slow.
const MAX_DEPTH = 100;
const A_DAY = 86_400;
const EXERCISE = 'a function, such as "reflect" or "Tuple.cross"';

export function defineProgram(): Command {
  const program = new Command("rtc-kit")
    .description("Learn ray tracing test-first, along with The Ray Tracer Challenge.")
    .version(kitPackage().version)
    .exitOverride();
  addLearning(program.commandsGroup("Learning:"));
  addPictures(program.commandsGroup("Pictures:"));
  addTeaching(program.commandsGroup("Teaching:"));
  return program;
}

function addLearning(program: Command): void {
  program
    .command("new")
    .description("make a workspace, with the exercises unwritten")
    .argument("<folder>", "a new or empty folder")
    .option("--from <chapter>", "the first chapter to write; earlier ones come solved", "1")
    .option("--no-install", "do not run npm install")
    .action(async (folder, flags) =>
      (await import("./commands/new.js")).newWorkspace(folder, flags),
    );

  program
    .command("start")
    .description("show progress, and draw every earned picture into out/")
    .action(async () => (await import("./commands/start.js")).start());

  program
    .command("status")
    .description("show progress and the next step")
    .option("--json", "print the progress as JSON")
    .action(async (flags) => (await import("./commands/status.js")).status(flags));

  program
    .command("watch")
    .description("show progress and the next step on every save")
    .action(async () => (await import("./commands/watch.js")).watch());

  program
    .command("hint")
    .description("give a hint for the next step; ask again for more")
    .argument("[name]", EXERCISE)
    .option("--all", "give all the hints at once")
    .action(async (name, flags) => (await import("./commands/hint.js")).hint(name, flags));

  program
    .command("solution")
    .description("print the reference code of an exercise")
    .argument("<name>", EXERCISE)
    .action(async (name) => (await import("./commands/solution.js")).solution(name));

  program
    .command("skip")
    .description("fill in the unwritten exercises of a chapter")
    .argument("<chapter>", 'a number, or a name such as "cubes"')
    .action(async (chapter) => (await import("./commands/skip.js")).skip(chapter));

  program
    .command("reset")
    .description("make an exercise a stub again, after a backup")
    .argument("<name>", EXERCISE)
    .action(async (name) => (await import("./commands/reset.js")).reset(name));

  program
    .command("update")
    .description("bring scenarios, lessons and stubs up to a newer kit")
    .argument("[kit]", "the newer kit's folder (default: the kit that runs this command)")
    .option("--no-install", "do not run npm install")
    .action(async (kit, flags) => (await import("./commands/update.js")).update(kit, flags));
}

function addPictures(program: Command): void {
  const view = new Option("--view <what>", "draw what the camera's rays hit, unlit")
    .choices(VIEWS)
    .conflicts(["bruteForce", "samples"]);
  const up = new Option("--up <axis>", "a model's own; default: y for OBJ, z for STL").choices([
    "y",
    "z",
  ]);
  const pixel = new Option("--pixel <X,Y>", "print one pixel's tree of rays").argParser(parsePixel);
  program
    .command("render")
    .description("draw a chapter's picture, a scene file or a model")
    .argument("<what>", 'a chapter (12, "cubes" or "all"), or a .yml, .json, .obj or .stl file')
    .option("-o, --output <file>", "a .png or .ppm file (default: both, in out/)")
    .option("--width <pixels>", "alone, it keeps the proportions", wholeNumber(1, MAX_SIDE))
    .option("--height <pixels>", "alone, it keeps the proportions", wholeNumber(1, MAX_SIDE))
    .option("--threads <count>", "default: one for each core", wholeNumber(1, MAX_THREADS))
    .option("--depth <bounces>", "default: 5", wholeNumber(0, MAX_DEPTH))
    .option(
      "--samples <count>",
      "rays for each pixel; default: the camera's",
      wholeNumber(1, MAX_SAMPLES),
    )
    .option("--seed <number>", "another one gives another grain", wholeNumber(0, MAX_SEED))
    .option("--p6", "write PPM as binary (P6), not as plain text (P3)")
    .option("--force", "draw a chapter even if its scenarios do not pass")
    .option("--stats", "show how many rays and tests it took, and where the time went")
    .option("--brute-force", "keep to the book's method, without chapter 17's search")
    .addOption(up)
    .addOption(view)
    .addOption(pixel.conflicts(["view", "output", "stats"]))
    .action(async (target, flags) => (await import("./commands/render.js")).render(target, flags));

  program
    .command("compare")
    .description("compare a chapter's picture with its reference, or a picture file with another")
    .argument("<chapter|file>", "a chapter, or a PNG, JPEG or PPM file")
    .argument("[other]", "what that file should look like: a picture, a chapter or a scene file")
    .option("-o, --output <file>", "where to write the difference image (default: in out/)")
    .action(async (a, b, flags) => (await import("./commands/compare.js")).compare(a, b, flags));

  program
    .command("diagnose")
    .description("find the function that makes a picture wrong")
    .argument("[chapter]", "default: the latest that is written")
    .action(async (chapter) => (await import("./commands/diagnose.js")).diagnose(chapter));
}

function addTeaching(program: Command): void {
  program
    .command("grade")
    .description("mark submissions; this runs their code, and is no sandbox")
    .argument("<folders...>", "each holds one submission's src/")
    .option("--up-to <chapter>", "the last chapter that was set (default: all)")
    .option("--features <folder>", "private scenarios to run as well")
    .option("--timeout <seconds>", "the time limit for each submission", wholeNumber(1, A_DAY), 300)
    .option("--out <folder>", "where to write grades.csv and grades.xml", "out")
    .action(async (folders, flags) => (await import("./commands/grade.js")).grade(folders, flags));
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

function parsePixel(text: string): Pixel {
  const match = /^\s*(\d+)\s*,\s*(\d+)\s*$/.exec(text);
  if (match) return { x: Number(match[1]), y: Number(match[2]) };
  throw new InvalidArgumentError("It must be two whole numbers, such as 400,225.");
}
