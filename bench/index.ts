// `npm run bench`. Each benchmark compares two ways of doing one job, in the same run.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { benchCycles } from "./cycles/race";
import { benchFigures } from "./figures";
import { benchFlight } from "./flight";
import { benchNoise } from "./noise";
import { benchPaths } from "./paths";
import { benchRace, hasPovRay, raceFiles } from "./race";
import { benchRays } from "./rays";
import { benchReaders } from "./readers";
import { benchScaling } from "./scaling";
import { benchThreads } from "./threads";
import { benchWatch } from "./watch";

const BENCHMARKS = new Map<string, () => void | Promise<void>>([
  ["rays", benchRays],
  ["paths", benchPaths],
  ["noise", benchNoise],
  ["scaling", benchScaling],
  ["race", benchRace],
  ["cycles", benchCycles],
  ["threads", benchThreads],
  ["readers", benchReaders],
  ["watch", benchWatch],
  ["flight", benchFlight],
  ["figures", benchFigures],
]);

const USAGE = `npm run bench -- [${[...BENCHMARKS.keys()].join(" ")}]
npm run bench -- scene.yml [scene.pov] [--width N] [--height N]
npm run bench -- cycles scene.yml [scene.blend]
npm run bench -- flight scene.yml`;

export async function main(args: string[]): Promise<void> {
  try {
    await run(args);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}

async function run(args: string[]): Promise<void> {
  const options = { width: { type: "string" }, height: { type: "string" } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.every((name) => BENCHMARKS.has(name)) && args.length === positionals.length) {
    for (const name of args.length > 0 ? args : BENCHMARKS.keys()) await BENCHMARKS.get(name)?.();
    return;
  }

  // npm runs its scripts in the package's folder, and says here where it was called from.
  const files = positionals.map((path) => resolve(process.env.INIT_CWD ?? "", path));
  if (positionals[0] === "flight" && files.length === 2) return benchFlight(files[1]);
  if (positionals[0] === "cycles" && [2, 3].includes(files.length)) {
    const absent = files.slice(1).find((file) => !existsSync(file));
    if (absent) throw new Error(`There is no file ${absent}. Use one of:\n${USAGE}`);
    return benchCycles(files[1], files.at(2));
  }

  const missing = files.find((file) => !existsSync(file));
  if (missing) throw new Error(`There is no benchmark or file ${missing}. Use one of:\n${USAGE}`);

  const pov = files.find((file) => /\.pov$/i.test(file));
  const scenes = files.filter((file) => file !== pov);
  if (scenes.length !== 1) throw new Error(`A race needs one scene file. Use one of:\n${USAGE}`);
  if (!hasPovRay()) throw new Error("A race needs povray on the PATH.");

  const [width, height] = [values.width, values.height].map((text) =>
    text === undefined ? undefined : Number(text),
  );
  await raceFiles(scenes[0], pov, { width, height });
}
