// How long does a path-traced picture take to get as clean as one by Blender's Cycles? Variance falls
// as 1 / time, so the ratio of the times is that of variance × time.
import { execFileSync, spawnSync } from "node:child_process";
import { basename, join } from "node:path";
import { KIT } from "../../kit/project/project";
import { loadBitmap } from "../../runtime/formats/image-files";
import type { Bitmap } from "../../src/textures/bitmap";
import { loadScene } from "../../src";
import { renderIn } from "../command";
import { inScratchFolder } from "../scratch";
import { median, seconds } from "../timing";
import { blockDifferences, varianceOf, type Pair } from "./measures";
import { raceScenes, type RaceScene } from "./scenes";

const SAMPLES = 64;
const THREADS = 2;
const SEEDS = [1, 2, 3];
/** In levels of 255: the most that the mean block, and any block, may differ. */
const TOLERANCE = { mean: 1, worst: 5 };

interface Run {
  readonly time: number;
  readonly picture: Bitmap;
}

/** With a scene `file` of your own, Cycles runs only if it has the same scene as a `blend` file. */
export async function benchCycles(file?: string, blend?: string): Promise<void> {
  const hasBlender = spawnSync("blender", ["--version"]).error === undefined;
  if (!hasBlender) console.log("There is no blender on the PATH, so rtc-kit runs alone.");
  console.log(`Time to equal noise: the whole process, ${SAMPLES} samples, ${THREADS} threads`);
  await inScratchFolder(async (folder) => {
    const scenes = file ? [{ name: basename(file), file, peer: blend }] : raceScenes(folder);
    for (const scene of scenes)
      await race(folder, hasBlender ? scene : { ...scene, peer: undefined });
  });
}

async function race(folder: string, { name, file, peer }: RaceScene): Promise<void> {
  const { camera } = loadScene(file);
  const size = { width: camera.hsize, height: camera.vsize };
  const [ours, theirs]: Run[][] = [[], []];
  for (const seed of SEEDS) {
    const flags = Object.entries({ integrator: "path", samples: SAMPLES, seed, threads: THREADS });
    const args = flags.flatMap(([flag, value]) => [`--${flag}`, String(value)]);
    const { whole } = renderIn(folder, { target: file, ...size }, ...args);
    ours.push({ time: whole, picture: loadBitmap(join(folder, "ours.png")) });
    if (peer) theirs.push(await runCycles(folder, peer, [size.width, size.height, SAMPLES, seed]));
  }

  console.log(`  ${name}`);
  const cost = report("rtc-kit", ours);
  if (!peer) return;
  const ratio = cost / report("Cycles", theirs);
  const differences = blockDifferences(pairOf(ours), pairOf(theirs));
  const mean = differences.reduce((sum, each) => sum + each) / differences.length;
  const worst = differences.reduce((most, each) => Math.max(most, each));
  console.log(
    `    Blocks differ by ${mean.toFixed(2)} of 255 on average, and ${worst.toFixed(2)} at most`,
  );
  if (mean <= TOLERANCE.mean && worst <= TOLERANCE.worst) {
    console.log(`    rtc-kit takes ${ratio.toFixed(2)} times as long to reach the same noise`);
  } else {
    console.log("    The pictures do not agree, so there is no result");
    process.exitCode = 1;
  }
}

async function runCycles(folder: string, scene: string, numbers: readonly number[]): Promise<Run> {
  const out = join(folder, "theirs.png");
  const [before, after] = scene.endsWith(".json") ? [[], [scene]] : [[scene], []];
  const script = ["--python-exit-code", "1", "-P", join(KIT.root, "bench", "cycles", "render.py")];
  const settings = [...numbers, THREADS].map(String);
  const args = ["-b", "--factory-startup", ...before, ...script, "--", ...settings, out, ...after];
  const time = await seconds(() =>
    execFileSync("blender", args, { stdio: ["ignore", "ignore", "pipe"] }),
  );
  return { time, picture: loadBitmap(out) };
}

/** Prints a program's figures, and gives variance × time. */
function report(program: string, runs: readonly Run[]): number {
  const [variance, time] = [varianceOf(pairOf(runs)), median(runs.map((run) => run.time))];
  console.log(`    ${program.padEnd(8)} variance ${variance.toFixed(2)} in ${time.toFixed(2)} s`);
  return variance * time;
}

function pairOf([one, other]: readonly Run[]): Pair {
  return [one.picture, other.picture];
}
