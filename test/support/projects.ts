import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./run";

/** The examples of docs/projects.md, by the path in the first line of each. */
export const MANUAL = Object.fromEntries(
  [
    ...readFileSync(join(ROOT, "docs", "projects.md"), "utf8").matchAll(
      /```\w+\n((?:\/\/|#) (projects\/\S+)\n[^]*?)```/g,
    ),
  ].map(([, text, path]) => [path, text]),
);

/**
 * A project with a camera, shape, pattern and integrator of its own. `tint` goes into a closure. If
 * there is a file "gate", the main thread waits in mid-picture until a worker has drawn or ended.
 */
export const ownScene = (tint, tracer = "rtc-kit") => `
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { isMainThread } from "node:worker_threads";
import * as rt from "${tracer}";

let rays = 0;
function meet() {
  if (++rays !== 2000) return;
  if (isMainThread) {
    const pause = new Int32Array(new SharedArrayBuffer(4));
    for (let i = 0; i < 6000 && existsSync("gate"); i++) Atomics.wait(pause, 0, 0, 20);
    return;
  }
  const loaded = Object.keys(createRequire(__filename).cache);
  if (loaded.some((file) => file.endsWith("typescript.js"))) writeFileSync("worker-compiled", "");
  writeFileSync("worker-drew", "");
  rmSync("gate", { force: true });
}
if (!isMainThread) process.on("exit", () => rmSync("gate", { force: true }));

export default function () {
  console.log("made");
  const tint = ${tint};
  class Ball extends rt.Sphere {
    #flat = rt.vector(0, 0, -1);
    localNormalAt() { return this.#flat; }
  }
  class Speckles extends rt.Pattern {
    colorAt() { return rt.color(tint, Math.random(), 0); }
  }
  class Bright extends rt.WhittedIntegrator {
    name = "bright";
    colorAlong(world, ray) {
      meet();
      return rt.colorAt(world, ray).plus(rt.color(0, 0, 1));
    }
  }
  class Wide extends rt.Camera {
    rayForPixel(x, y) { meet(); return super.rayForPixel(2 * x - 80, y); }
  }
  const material = { pattern: new Speckles() };
  const objects = [1, 2, 3].map(
    () => new Ball({ material, transform: rt.translation(Math.random(), Math.random(), -4) }),
  );
  const lights = [new rt.PointLight(rt.point(0, 0, -20), rt.WHITE)];
  const camera = new Wide(160, 128, 1, { integrator: new Bright() });
  return { camera, world: new rt.World({ objects, lights }) };
}`;
