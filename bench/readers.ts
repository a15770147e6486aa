// Does a file ten times as large take ten times the time and memory to read?
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { KIT_ROOT } from "../kit/project/project";
import { Canvas, canvasToPpm } from "../src";
import { LARGE_SCENES } from "./large-scenes";
import { inScratchFolder } from "./scratch";
import { median } from "./timing";

const ROUNDS = 3;
const COMMAND = join(KIT_ROOT, "bin", "rtc-kit.js");

// Each reading has a process of its own, so that its peak of memory is its own too.
const PROGRAM = `
  const [library, reader, file] = process.argv.slice(1);
  const read = require(library)[reader];
  const [before, start] = [process.resourceUsage().maxRSS, performance.now()];
  read(file);
  console.log((performance.now() - start) / 1000, (process.resourceUsage().maxRSS - before) / 1000);`;

// The whole command, with Node's own start and memory.
const RENDER = `
  process.on("exit", () => console.log(performance.now() / 1000, process.resourceUsage().maxRSS / 1000));
  process.execArgv = [];
  require(process.argv[1]);`;

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");

const corners = (index: number): string[] =>
  [0, 1, 500].map((step) => `${(index + step) % 500} ${Math.floor((index + step) / 500)} ${step}`);

const CASES = [
  ...Object.entries(LARGE_SCENES).map(([name, write]) => ({
    name,
    reader: "loadScene",
    count: 3000,
    write,
  })),
  {
    name: "triangles.obj",
    reader: "loadModel",
    count: 50_000,
    write: (count: number): string =>
      lines(count, (i) => `v ${corners(i).join("\nv ")}\nf -3 -2 -1`),
  },
  {
    name: "triangles.stl",
    reader: "loadModel",
    count: 50_000,
    write(count: number): string {
      const facet = (i: number): string =>
        `facet normal 0 0 0\nouter loop\nvertex ${corners(i).join("\nvertex ")}\nendloop\nendfacet`;
      return `solid\n${lines(count, facet)}endsolid\n`;
    },
  },
  {
    name: "pixels.ppm",
    reader: "loadImage",
    count: 1_000_000,
    write: (count: number): string => canvasToPpm(new Canvas(1000, count / 1000)),
  },
];

// On Linux a process's peak starts at its parent's size, so it gets a small parent.
const LAUNCHER = `child_process.execFileSync(process.execPath, process.argv.slice(1), { stdio: "inherit" })`;

export async function benchReaders(): Promise<void> {
  await inScratchFolder((folder) => {
    for (const { name, reader, count, write } of CASES) {
      const [small, large] = [count, 10 * count].map((size) => {
        writeFileSync(join(folder, name), write(size));
        return measure(PROGRAM, require.resolve("../src"), reader, join(folder, name));
      });
      const times = (key: keyof typeof small): string => (large[key] / small[key]).toFixed(1);
      console.log(
        `${10 * count} ${name}: ${large.seconds.toFixed(1)} s, ${Math.round(large.megabytes)} MB`,
      );
      console.log(
        `  ${times("seconds")} times the time and ${times("megabytes")} times the memory of ${count}`,
      );
      if (reader !== "loadScene") continue;
      const whole = measure(
        RENDER,
        COMMAND,
        "render",
        join(folder, name),
        "-o",
        join(folder, "picture.png"),
      );
      console.log(
        `  rtc-kit render, 100 by 100: ${whole.seconds.toFixed(1)} s, ${Math.round(whole.megabytes)} MB`,
      );
    }
  });
}

function measure(program: string, ...given: string[]): { seconds: number; megabytes: number } {
  const args = ["-e", LAUNCHER, "--", "-e", program, ...given];
  const runs = Array.from({ length: ROUNDS }, () =>
    execFileSync(process.execPath, args, { encoding: "utf8" })
      .trim()
      .split(/\s/)
      .slice(-2)
      .map(Number),
  );
  return {
    seconds: median(runs.map(([time]) => time)),
    megabytes: median(runs.map(([, peak]) => peak)),
  };
}
