// The kit's own scenes, at sizes that take long enough to measure.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { picture as glass } from "../chapters/11-reflection-and-refraction/picture";
import { knotObj } from "../chapters/15-triangles/knot";
import { picture as beads } from "../chapters/17-hierarchies-and-speed/picture";
import { KIT } from "../kit/project/project";
import { loadScene, type Scene } from "../src";
import type { Size } from "../runtime/support/size";
import type { Drawing } from "./command";

export interface BenchScene extends Drawing {
  readonly name: string;
  load(): Scene;
}

const WIDE = { width: 1600, height: 900 };

/** The triangles of a model that is of the size that readers of the book usually draw. */
export const USUAL_MODEL = 24_000;

export function benchScenes(folder: string): BenchScene[] {
  const { width, height } = WIDE;
  return [
    { name: "Chapter 11", target: "11", ...WIDE, load: () => glass.build(width, height) },
    { name: "Chapter 17", target: "17", ...WIDE, load: () => beads.build(width, height) },
    fileScene("chess.yml", join(KIT.root, "scenes", "chess.yml"), WIDE),
    knotScene(folder, USUAL_MODEL),
  ];
}

export function fileScene(name: string, file: string, size: Partial<Size>): BenchScene {
  const { camera: own, world } = loadScene(file);
  const camera = own.resized(size);
  const { hsize: width, vsize: height } = camera;
  return { name, target: file, width, height, load: () => ({ camera, world }) };
}

/** Writes a scene of chapter 15's knot on a floor, in about so many smooth triangles. */
export function knotScene(folder: string, triangles: number): BenchScene {
  const sides = Math.round(Math.sqrt(triangles / 20));
  const name = `knot-${triangles}`;
  writeFileSync(
    join(folder, `${name}.obj`),
    knotObj(Math.round(triangles / 2 / sides), sides, true),
  );

  const target = join(folder, `${name}.yml`);
  writeFileSync(
    target,
    `- { add: camera, width: 1200, height: 1200, field-of-view: 0.6, from: [0.6, 1.2, -4], to: [0, 0, 0] }
- { add: light, at: [-6, 10, -9] }
- { add: plane, transform: [[translate, 0, -1, 0]], material: { specular: 0 } }
- { add: obj, file: ${name}.obj, fit: true, material: { color: [0.9, 0.4, 0.2] } }`,
  );
  return { name, target, width: 1200, height: 1200, load: () => loadScene(target) };
}
