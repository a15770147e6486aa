// A flat galaxy of balls, and a heat map of how many tests a ray that comes straight at it needs.
import type { Canvas } from "../../../src/image/canvas";
import { scaling } from "../../../src/math/transformations";
import type { Point } from "../../../src/math/tuple";
import type { BoundingBox } from "../../../src/shapes/bounding-box";
import { Sphere } from "../../../src/shapes/sphere";
import { paintAround } from "../../common/brush";
import { CORAL, CREAM, GOLD, INK, mix, NAVY, PLUM, range } from "../../common/palette";

const BALLS = 360;
const HEAT = [INK, NAVY, PLUM, CORAL, GOLD];
const MOST_TESTS = 40;

/** Shrinks the galaxy to fit the canvas, which shows 16 units across. */
export const TO_FIT = scaling(0.85, 0.85, 0.85);

/** A ray that hits `box` must make `tests` more tests. */
export interface Cost {
  readonly box: BoundingBox;
  readonly tests: number;
}

export function galaxy(): Sphere[] {
  return range(BALLS).map((index) => {
    const scatter = (step: number): number => ((index * index * step) % 1) - 0.5;
    const along = index / BALLS;
    const angle = 6.2 * along + Math.PI * (index % 2);
    const distance = 0.5 + 5 * along;
    const x = 1.55 * distance * Math.cos(angle) + scatter(0.7548777);
    const y = 0.98 * distance * Math.sin(angle) + scatter(0.5698403);
    const radius = 0.115 + 0.1 * scatter(0.618034);
    return new Sphere({ transform: scaling(radius, radius, radius).translate(x, y, 0) });
  });
}

/** Each ball is given by its box. */
export function drawHeatMap(canvas: Canvas, costs: Cost[], balls: BoundingBox[]): void {
  const { width, height } = canvas;
  const unit = width / 16;
  const pixelOf = ({ x, y }: Point): { x: number; y: number } => ({
    x: width / 2 + x * unit,
    y: height / 2 - y * unit,
  });

  // Every ray tests the outermost box.
  const counts = new Int32Array(width * height).fill(1);
  for (const { box, tests } of costs) {
    const [low, high] = [pixelOf(box.min), pixelOf(box.max)];
    for (let y = Math.max(0, Math.round(high.y)); y < Math.min(height, low.y - 0.5); y++) {
      for (let x = Math.max(0, Math.round(low.x)); x < Math.min(width, high.x - 0.5); x++) {
        counts[y * width + x] += tests;
      }
    }
  }
  counts.forEach((count, at) => {
    const heat = Math.min(count / MOST_TESTS, 1) * (HEAT.length - 1);
    const stop = Math.min(Math.floor(heat), HEAT.length - 2);
    const tint = mix(HEAT[stop], HEAT[stop + 1], heat - stop);
    canvas.writePixel(at % width, Math.floor(at / width), tint);
  });

  for (const { min, max } of balls) {
    const centre = pixelOf(min.plus(max.minus(min).times(0.5)));
    paintAround(canvas, centre, (unit * (max.x - min.x)) / 2, () => CREAM);
  }
}
