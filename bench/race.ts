// How long does the whole command take, against POV-Ray on the same scene?
import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { differenceOf } from "../kit/pictures/difference";
import { loadImage } from "../src";
import type { Size } from "../runtime/support/size";
import { renderIn } from "./command";
import { povOf } from "./pov/scene";
import { benchScenes, fileScene, type BenchScene } from "./scenes";
import { inScratchFolder } from "./scratch";
import { median, seconds } from "./timing";

const ROUNDS = 5;
const THREADS = 2;

export async function benchRace(): Promise<void> {
  if (!hasPovRay()) return console.log("There is no povray on the PATH, so there is no race.");
  console.log(`The whole process against POV-Ray, on ${THREADS} threads`);
  await inScratchFolder(async (folder) => {
    for (const scene of benchScenes(folder)) await race(folder, scene);
  });
}

/** Without a file for POV-Ray, one is written from the scene. */
export async function raceFiles(
  file: string,
  pov: string | undefined,
  size: Partial<Size>,
): Promise<void> {
  const scene = fileScene(basename(file), file, size);
  await inScratchFolder((folder) => race(folder, scene, pov));
}

export function hasPovRay(): boolean {
  return spawnSync("povray", ["--version"]).error === undefined;
}

async function race(folder: string, scene: BenchScene, given?: string): Promise<void> {
  const pov = given ?? join(folder, "scene.pov");
  if (!given) writeFileSync(pov, povOf(scene.load()));

  // POV-Ray reads only from the folder that it is run in, and a few others.
  const { name, width, height } = scene;
  const picture = join(folder, "theirs.png");
  const files = [`+I"${basename(pov)}"`, `+O"${picture}"`];
  const args = [
    "-D",
    "-A",
    `+WT${THREADS}`,
    `+W${width}`,
    `+H${height}`,
    "File_Gamma=1.0",
    ...files,
  ];
  const drawTheirs = (): unknown =>
    execFileSync("povray", args, { cwd: dirname(pov), stdio: "pipe", maxBuffer: Infinity });

  const theirs: number[] = [];
  const ours: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    theirs.push(await seconds(drawTheirs));
    ours.push(renderIn(folder, scene, "--threads", String(THREADS)).whole);
  }

  const [a, b] = [median(ours), median(theirs)];
  const { pixels, total } = differenceOf(loadImage(picture), loadImage(join(folder, "ours.png")));
  console.log(
    `  ${name} at ${width} × ${height}: ${a.toFixed(2)} s against ${b.toFixed(2)} s,`,
    `or ${(a / b).toFixed(2)} times as long.`,
    `${(100 - (100 * pixels.length) / total).toFixed(1)}% of the pixels agree`,
  );
}
