// How much faster is renderParallel on all cores than render on one?
import { availableParallelism } from "node:os";
import { picture } from "../chapters/11-reflection-and-refraction/picture";
import { render, renderParallel, tuneEngine } from "../src";
import { median, seconds } from "./timing";

const TARGET_SECONDS = 5;
const ROUNDS = 7;

export async function benchThreads(): Promise<void> {
  tuneEngine();
  // The size is chosen so that one thread takes about five seconds on this machine.
  const trial = picture.build(320, 180);
  render(trial.camera, trial.world);
  const scale = Math.sqrt(
    TARGET_SECONDS / (await seconds(() => render(trial.camera, trial.world))),
  );
  const { camera, world } = picture.build(Math.round(320 * scale), Math.round(180 * scale));

  console.log(`Chapter 11 at ${camera.hsize} × ${camera.vsize}, ${availableParallelism()} cores`);
  const ratios: number[] = [];
  for (let round = 1; round <= ROUNDS; round++) {
    const one = await seconds(() => render(camera, world));
    const before = process.cpuUsage();
    const all = await seconds(() => renderParallel(camera, world));
    // Busy cores and a low ratio mean that the cores slow each other down, not that threads wait.
    const { user, system } = process.cpuUsage(before);
    const busy = `${((user + system) / 1e6 / all).toFixed(2)} cores busy`;
    console.log(`  render ${one.toFixed(2)} s, renderParallel ${all.toFixed(2)} s with ${busy}`);
    ratios.push(one / all);
  }
  console.log(`  renderParallel is ${median(ratios).toFixed(2)} times as fast (median)`);

  const tiny = picture.build(16, 9);
  const plain = await seconds(() => render(tiny.camera, tiny.world));
  const parallel = await seconds(() => renderParallel(tiny.camera, tiny.world));
  const [a, b] = [plain, parallel].map((time) => (1000 * time).toFixed(1));
  console.log(`  At 16 × 9: render ${a} ms, renderParallel ${b} ms`);
}
