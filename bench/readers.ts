// Does a file ten times as large take ten times the time and memory to read?
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Canvas, canvasToPpm } from "../src";
import { inScratchFolder } from "./scratch";
import { median } from "./timing";

const ROUNDS = 3;

// Each reading has a process of its own, so that its peak of memory is its own too.
const PROGRAM = `
  const [library, reader, file] = process.argv.slice(1);
  const read = require(library)[reader];
  const [before, start] = [process.resourceUsage().maxRSS, performance.now()];
  read(file);
  console.log((performance.now() - start) / 1000, (process.resourceUsage().maxRSS - before) / 1000);`;

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");

const corners = (index: number): string[] =>
  [0, 1, 500].map((step) => `${(index + step) % 500} ${Math.floor((index + step) / 500)} ${step}`);

const CASES = [
  {
    name: "shapes.yml",
    reader: "loadScene",
    count: 3000,
    write: (count: number): string =>
      "- { add: camera, width: 9, height: 9, field-of-view: 1, from: [0, 0, -5], to: [0, 0, 0] }\n" +
      "- { add: light, at: [0, 9, 0] }\n" +
      lines(
        count,
        (i) => `- { add: cube, transform: [[scale, 2, 2, 2], [translate, ${i}, 0, 0]] }`,
      ),
  },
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
        return measure(reader, join(folder, name));
      });
      const times = (key: keyof typeof small): string => (large[key] / small[key]).toFixed(1);
      console.log(
        `${10 * count} ${name}: ${large.seconds.toFixed(1)} s, ${Math.round(large.megabytes)} MB`,
      );
      console.log(
        `  ${times("seconds")} times the time and ${times("megabytes")} times the memory of ${count}`,
      );
    }
  });
}

function measure(reader: string, file: string): { seconds: number; megabytes: number } {
  const args = ["-e", LAUNCHER, "--", "-e", PROGRAM, require.resolve("../src"), reader, file];
  const runs = Array.from({ length: ROUNDS }, () =>
    execFileSync(process.execPath, args, { encoding: "utf8" }).split(" ").map(Number),
  );
  return {
    seconds: median(runs.map(([time]) => time)),
    megabytes: median(runs.map(([, peak]) => peak)),
  };
}
