// A loggia by the sea, an hour before sunset. Nearly all of its light is from a sun that fills a
// ten-thousandth of the sky, and most of what you see is lit only by bounces.
import { color, type Color } from "../../src/image/color";
import { scaling, translation } from "../../src/math/transformations";
import { point, vector, type Point, type Vector } from "../../src/math/tuple";
import { PathIntegrator } from "../../src/paths/path-integrator";
import { CheckersPattern } from "../../src/patterns/checkers";
import type { MaterialOptions } from "../../src/shading/material";
import { Cube } from "../../src/shapes/cube";
import { Group } from "../../src/shapes/group";
import { Plane } from "../../src/shapes/plane";
import type { Shape } from "../../src/shapes/shape";
import { Triangle } from "../../src/shapes/triangle";
import { mix } from "../../src/textures/color-math";
import { glowing, matte } from "../common/materials";
import { range } from "../common/palette";
import { ballAt, pathScene } from "../common/stage";
import { panoramaOf } from "../common/sunny-sky";

const SUN = vector(-1, 0.5, 0.3).normalize();
const SUN_RADIUS = 0.02;

// The arches. A unit is about 10 cm. `SPRING` is the height at which their curves begin.
const BAY = 30;
const RADIUS = 12.5;
const SPRING = 24;
const HEIGHT = 42;
const THICKNESS = 3;
const SEGMENTS = 16;

const PLASTER = matte(color(0.8, 0.7, 0.56));
const TERRACOTTA = matte(color(0.72, 0.25, 0.13));

function skyLight(direction: Vector): Color {
  const fromSun = Math.acos(Math.min(direction.dot(SUN), 1));
  if (fromSun < SUN_RADIUS) return color(9000, 6400, 3700);
  const haze = Math.exp(-7 * Math.max(direction.y, 0));
  const glow = color(2, 1.2, 0.5).times(Math.exp(-3.5 * fromSun));
  return mix(color(0.08, 0.36, 1), color(1.1, 0.9, 0.75), haze).plus(glow);
}

function box(low: number[], high: number[], material?: MaterialOptions): Cube {
  const [x, y, z] = low.map((each, axis) => (high[axis] - each) / 2);
  const transform = scaling(x, y, z).translate(low[0] + x, low[1] + y, low[2] + z);
  return new Cube({ transform, material });
}

function quad(a: Point, b: Point, c: Point, d: Point): Triangle[] {
  return [new Triangle(a, b, c), new Triangle(a, c, d)];
}

/** A wall with one arch in it, from x = 0 to `BAY`. `place` says where each point of it goes. */
function arch(place: (x: number, y: number, z: number) => Point): Triangle[] {
  const curve = range(SEGMENTS + 1).map((step) => {
    const angle = (Math.PI * step) / SEGMENTS;
    return [BAY / 2 - RADIUS * Math.cos(angle), SPRING + RADIUS * Math.sin(angle)];
  });
  const outline = [[0, 0], [BAY / 2 - RADIUS, 0], ...curve, [BAY / 2 + RADIUS, 0], [BAY, 0]];
  return outline.slice(1).flatMap(([x2, y2], step) => {
    const [x1, y1] = outline[step];
    const face = (z: number): Triangle[] =>
      x2 - x1 > 1e-9
        ? quad(place(x1, y1, z), place(x2, y2, z), place(x2, HEIGHT, z), place(x1, HEIGHT, z))
        : [];
    const inside =
      y1 + y2 > 0
        ? quad(
            place(x1, y1, 0),
            place(x2, y2, 0),
            place(x2, y2, THICKNESS),
            place(x1, y1, THICKNESS),
          )
        : [];
    return [...face(0), ...face(THICKNESS), ...inside];
  });
}

function loggia(): Shape[] {
  const end = 3 * BAY;
  const side = range(4).flatMap((bay) => arch((x, y, z) => point(-z, y, (bay - 1) * BAY + x)));
  const far = arch((x, y, z) => point(x, y, end + z));
  const tiles = new CheckersPattern(color(0.75, 0.68, 0.58), color(0.04, 0.12, 0.15), {
    transform: scaling(5, 5, 5)
      .rotateY(Math.PI / 4)
      .translate(0, 2.5, 0),
  });
  return [
    new Group({ children: [...side, ...far], material: PLASTER }),
    box([BAY, 0, -BAY], [BAY + THICKNESS, HEIGHT, end + THICKNESS], TERRACOTTA),
    box([-THICKNESS, HEIGHT, -BAY], [BAY + THICKNESS, HEIGHT + 2, end + THICKNESS], PLASTER),
    new Group({
      children: quad(
        point(-30, 0, -BAY),
        point(40, 0, -BAY),
        point(40, 0, end + 20),
        point(-30, 0, end + 20),
      ),
      material: { pattern: tiles, diffuse: 0.95, specular: 0, reflective: 0.06 },
    }),
  ];
}

function lantern(z: number): Shape[] {
  const cord = box(
    [BAY / 2 - 0.1, 32, z - 0.1],
    [BAY / 2 + 0.1, HEIGHT, z + 0.1],
    matte(color(0.03, 0.03, 0.03)),
  );
  return [cord, ballAt([BAY / 2, 29, z], 1.6, glowing(color(5, 2.8, 0.9)))];
}

export const picture = pathScene(
  () => ({
    from: [17, 14, -6],
    to: [13, 16, 90],
    fieldOfView: 1.2,
    samples: 12,
    toneMap: "filmic",
    exposure: -0.55,
    denoise: true,
    integrator: new PathIntegrator({ fireflyLimit: 6, depth: 5 }),
  }),
  () => ({
    sky: panoramaOf(skyLight, "bilinear"),
    objects: [
      ...loggia(),
      ...[45, 75].flatMap(lantern),
      new Plane({
        transform: translation(0, -20, 0),
        material: { color: color(0.004, 0.075, 0.13), diffuse: 1, specular: 0, reflective: 0.1 },
      }),
      ballAt([11, 0, 50], 5.5, { metal: true, color: color(1, 0.75, 0.4), roughness: 0 }),
    ],
  }),
);
