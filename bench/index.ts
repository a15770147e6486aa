// `npm run bench [names]`. Each benchmark compares two ways of doing one job, in the same run.
import { benchReaders } from "./readers";
import { benchThreads } from "./threads";
import { benchWatch } from "./watch";

const BENCHMARKS = { readers: benchReaders, threads: benchThreads, watch: benchWatch };

export async function main(names: string[]): Promise<void> {
  const chosen = Object.entries(BENCHMARKS).filter(([name]) => !names[0] || names.includes(name));
  if (chosen.length < names.length) {
    console.error(`The benchmarks are: ${Object.keys(BENCHMARKS).join(", ")}.`);
    process.exitCode = 2;
    return;
  }
  for (const [, run] of chosen) await run();
}
