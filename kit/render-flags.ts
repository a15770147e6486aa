import { Option, type Command } from "commander";
import { MAX_EXPOSURE } from "../src/paths/film";
import { GAMUT_METHODS } from "../src/spectra/gamut";
import { MAX_SIDE } from "../runtime/support/size";
import { TONE_MAPS } from "../runtime/support/tone-maps";
import { INTEGRATOR_NAMES } from "../runtime/rendering/integrator-names";
import { MAX_SEED } from "../src/soft-lights/random";
import { MAX_THREADS } from "../runtime/parallel/threads";
import { MAX_SAMPLES } from "../src/lens/samples";
import { MAX_DEPTH } from "../runtime/scenes/limits";
import { aboveZero, numberWithin, parsePart, parsePixel, parseTime, wholeNumber } from "./flags";
import { VIEWS } from "./pictures/views";

export const OUTPUT_FLAG = [
  "-o, --output <file>",
  "a .png, .ppm or .exr file (default: the first two, in out/)",
] as const;
export const P6_FLAG = ["--p6", "write PPM as binary (P6), not as plain text (P3)"] as const;
export const LAYERS_FLAG = ["--layers", "add the albedo and the normals to an .exr file"] as const;

export function addRenderFlags(command: Command): Command {
  return [addBasics, addLight, addNoise, addLongRuns, addLooking].reduce(
    (all, add) => add(all),
    command,
  );
}

function addBasics(command: Command): Command {
  const up = new Option("--up <axis>", "a model's own; default: z for STL and Blender's PLY, or y");
  return command
    .option(...OUTPUT_FLAG)
    .option("--width <pixels>", "alone, it keeps the proportions", wholeNumber(1, MAX_SIDE))
    .option("--height <pixels>", "alone, it keeps the proportions", wholeNumber(1, MAX_SIDE))
    .option("--threads <count>", "default: one for each core", wholeNumber(1, MAX_THREADS))
    .option("--depth <bounces>", "default: 5, and no limit on a path", wholeNumber(0, MAX_DEPTH))
    .option(
      "--samples <count>",
      "rays for each pixel; default: the camera's",
      wholeNumber(1, MAX_SAMPLES),
    )
    .option("--seed <number>", "another one gives other noise", wholeNumber(0, MAX_SEED))
    .option(...P6_FLAG)
    .option("--force", "draw a chapter even if its scenarios do not pass")
    .addOption(up.choices(["y", "z"]));
}

function addLight(command: Command): Command {
  const integrator = new Option(
    "--integrator <name>",
    "how to find a ray's colour; default: the camera's",
  );
  const toneMap = new Option("--tone-map <curve>", "filmic rolls bright light off; not for EXR");
  const gamut = new Option("--gamut <method>", "for colours that a screen cannot show");
  return command
    .optionsGroup("Light:")
    .addOption(integrator.choices(INTEGRATOR_NAMES))
    .option(
      "--exposure <stops>",
      "each stop doubles the light; not for EXR",
      numberWithin(MAX_EXPOSURE),
    )
    .addOption(toneMap.choices(TONE_MAPS))
    .addOption(gamut.choices(GAMUT_METHODS))
    .option("--reach <distance>", "how far ambient occlusion looks", aboveZero);
}

function addNoise(command: Command): Command {
  return command
    .optionsGroup("Less noise:")
    .option("--denoise", "filter the noise out of the finished picture")
    .option("--no-denoise", "leave it in, whatever the camera says")
    .option(...LAYERS_FLAG)
    .option("--stratified", "spread the samples evenly (the default)")
    .option("--no-stratified", "leave every sample to chance")
    .option("--all-lights", "sample every light at each hit")
    .option("--split", "follow every lobe of the first BSDF")
    .option("--adaptive <error>", "end a pixel early at this error, such as 0.02", aboveZero)
    .option(
      "--firefly-limit <light>",
      "the most that bounced light may add, such as 10",
      aboveZero,
    );
}

function addLongRuns(command: Command): Command {
  const time = new Option(
    "--time <limit>",
    "improve the picture for 60s, 5m or 1h; Ctrl-C keeps it",
  );
  const part = new Option("--part <K/N>", "draw one of N shares into a .part file, for merge");
  const resume = new Option("--resume", "carry on from the checkpoint that --time has left");
  const checkpoint = new Option(
    "--checkpoint <file>",
    "default: a .checkpoint file beside the picture",
  );
  return command
    .optionsGroup("Long runs:")
    .addOption(time.argParser(parseTime).conflicts(["adaptive", "part"]))
    .addOption(resume.conflicts(["adaptive", "part", "view", "pixel"]))
    .addOption(checkpoint.conflicts(["adaptive", "part", "view", "pixel"]))
    .addOption(part.argParser(parsePart).conflicts("p6"));
}

function addLooking(command: Command): Command {
  const view = new Option("--view <what>", "draw what the camera's rays hit, unlit");
  const pixel = new Option("--pixel <X,Y>", "print one pixel's tree of rays").argParser(parsePixel);
  return command
    .optionsGroup("Looking inside:")
    .option("--stats", "show how many rays and tests it took, and where the time went")
    .option("--brute-force", "try every ray on every shape (the default for chapters up to 16)")
    .option("--no-brute-force", "use chapter 17's BVH, once it is written")
    .addOption(
      view
        .choices(VIEWS)
        .conflicts(["bruteForce", "samples", "integrator", "time", "part", "denoise", "layers"]),
    )
    .addOption(pixel.conflicts(["view", "output", "stats", "time", "part"]));
}
