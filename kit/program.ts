// The commands and their flags. Each one's code is loaded only when it runs, for a quick start.
import { Command } from "commander";
import { didYouMean } from "../runtime/formats/nearest";
import { wholeNumber } from "./flags";
import { kitPackage } from "./project/project";
import { addRenderFlags, LAYERS_FLAG, OUTPUT_FLAG, P6_FLAG } from "./render-flags";

const A_DAY = 86_400;
const LAST_PORT = 65_535;
const EXERCISE = 'a function, such as "reflect" or "Tuple.cross"';
const PROJECT = 'a project, such as "project 4"';

export function defineProgram(): Command {
  const program = new Command("rtc-kit")
    .description("Learn ray tracing test-first, along with The Ray Tracer Challenge.")
    .version(kitPackage().version)
    .exitOverride();
  addLearning(program.commandsGroup("Learning:"));
  addPictures(program.commandsGroup("Pictures:"));
  addTeaching(program.commandsGroup("Teaching:"));
  for (const command of [program, ...program.commands]) suggestNearNames(command);
  return program;
}

/** In place of commander's own suggestions, which allow more than half of the letters to differ. */
function suggestNearNames(command: Command): void {
  command.showSuggestionAfterError(false).configureOutput({
    outputError(message, write) {
      const [, what, typed] = /unknown (command|option) '([^'=]*)/.exec(message) ?? [];
      const help = command.createHelp();
      const known =
        what === "command"
          ? help.visibleCommands(command).map((each) => each.name())
          : help.visibleOptions(command).flatMap(({ long }) => long ?? []);
      const guess = typed ? didYouMean(typed, known) : "";
      write(guess ? `${message.trimEnd()}.${guess}\n` : message);
    },
  });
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
    .description("show progress and your step, and draw a picture that is newly earned")
    .option("--all", "show every chapter, and every step of the current one")
    .option("--json", "print the progress as JSON, and write no file")
    .action(async (flags) => (await import("./commands/status.js")).status(flags));

  program
    .command("watch")
    .description("show progress and your step on every save")
    .action(async () => (await import("./commands/watch.js")).watch());

  program
    .command("scenario")
    .description("run one scenario, or those of one file")
    .argument("<file:line>", "a .feature file, and any line of the scenario")
    .action(async (place) => (await import("./commands/scenario.js")).scenario(place));

  program
    .command("studio")
    .description("show progress, lessons, pictures and rays in a browser")
    .argument("[scenes...]", "files to show, besides those in scenes/ and projects/")
    .option("--port <number>", "default: the first free one from 4783", wholeNumber(0, LAST_PORT))
    .option("--no-open", "do not start a browser")
    .action(async (files, flags) => (await import("./commands/studio.js")).studio(files, flags));

  program
    .command("hint")
    .description("give a hint for the first failing scenario; ask again for more")
    .argument("[name]", EXERCISE)
    .option("--all", "give all the hints at once")
    .action(async (name, flags) => (await import("./commands/hint.js")).hint(name, flags));

  program
    .command("solution")
    .description("print the reference code of an exercise, or a project's example solution")
    .argument("<name...>", `${EXERCISE}, or ${PROJECT}`)
    .action(async (words) => (await import("./commands/solution.js")).solution(words.join(" ")));

  program
    .command("open")
    .description("put the files of the chapters up to this one in src/, ahead of time")
    .argument("<chapter>", 'a number, or a name such as "cubes"')
    .action(async (chapter) => (await import("./commands/open.js")).open(chapter));

  // A workspace's package.json runs this after an install.
  program
    .command("overlay", { hidden: true })
    .action(async () => (await import("./commands/overlay.js")).overlay());

  program
    .command("skip")
    .description("fill in the unwritten exercises of a chapter")
    .argument("<chapter>", 'a number, or a name such as "cubes"')
    .action(async (chapter) => (await import("./commands/skip.js")).skip(chapter));

  program
    .command("reset")
    .description("make an exercise a stub again, or a project its starter, after a backup")
    .argument("<name...>", `${EXERCISE}, ${PROJECT}, or a picture's program`)
    .action(async (words) => (await import("./commands/reset.js")).reset(words.join(" ")));

  program
    .command("update")
    .description("bring scenarios, lessons and stubs up to a newer kit")
    .argument("[kit]", "the newer kit's folder (default: the kit that runs this command)")
    .option("--no-install", "do not install its packages")
    .action(async (kit, flags) => (await import("./commands/update.js")).update(kit, flags));
}

function addPictures(program: Command): void {
  addRenderFlags(program.command("render"))
    .description(
      "draw a chapter's or a step's picture, a scene file, a model or a TypeScript file of your own",
    )
    .argument(
      "<what>",
      'a chapter (12, "cubes" or "all"), a step (23.2), or a .ts, .yml, .json, .toml, .obj, .ply, .stl, .gltf or .glb file',
    )
    .action(async (target, flags) => (await import("./commands/render.js")).render(target, flags));

  program
    .command("merge")
    .description("put together a picture that was drawn with render --part")
    .argument("<parts...>", "the .part files, or their folder")
    .option(...OUTPUT_FLAG)
    .option(...P6_FLAG)
    .option("--denoise", "filter the noise out; default: as the parts were drawn")
    .option("--no-denoise", "leave the noise in")
    .option(...LAYERS_FLAG)
    .action(async (parts, flags) => (await import("./commands/merge.js")).merge(parts, flags));

  program
    .command("compare")
    .description(
      "compare a chapter's or a step's picture with its reference, or one file with another",
    )
    .argument(
      "<chapter|file>",
      "a chapter, a step (23.2), or a PNG, JPEG, PPM, TGA, HDR or EXR file",
    )
    .argument(
      "[other]",
      "what that file should look like: a picture, a chapter, a step or a scene file",
    )
    .option("-o, --output <file>", "where to write the difference image (default: in out/)")
    .action(async (a, b, flags) => (await import("./commands/compare.js")).compare(a, b, flags));

  program
    .command("diagnose")
    .description("find the function that makes a picture wrong")
    .argument("[chapter]", "a chapter or a step (23.2); default: the latest that is written")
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
