// Project 4, one way to do it: every mark and hand is a piece of the y axis, turned.
import { Canvas, color, point, rotationZ, scaling, WHITE } from "../../../src";
import type { Color, Point } from "../../../src";

const [HOURS, MINUTES] = [10, 8];
const [GOLD, GREY] = [color(1, 0.74, 0.22), color(0.5, 0.5, 0.6)];

const canvas = new Canvas(300, 300);
// The y scale is negative because a canvas's y runs down.
const toCanvas = scaling(130, -130, 1).translate(150, 150, 0);

/** Draws a disc at a point of the clock. Its radius is in pixels. */
function dot(onClock: Point, radius: number, ink: Color): void {
  const { x, y } = toCanvas.timesTuple(onClock);
  for (let row = Math.ceil(y - radius); row <= y + radius; row++) {
    for (let column = Math.ceil(x - radius); column <= x + radius; column++) {
      if (Math.hypot(column - x, row - y) <= radius) canvas.writePixel(column, row, ink);
    }
  }
}

/** Draws the y axis between two heights, turned clockwise by a fraction of a full turn. */
function spoke(from: number, to: number, turns: number, radius: number, ink: Color): void {
  // A positive angle takes x towards y, which is anticlockwise on this face.
  const turned = rotationZ(-2 * Math.PI * turns);
  for (let y = from; y <= to; y += 0.004) dot(turned.timesTuple(point(0, y, 0)), radius, ink);
}

for (let minute = 0; minute < 60; minute++) spoke(0.96, 1, minute / 60, 1.2, GREY);
for (let hour = 0; hour < 12; hour++) spoke(0.86, 1, hour / 12, 3.2, GOLD);

// The hour hand creeps on as the minutes pass.
spoke(0, 0.5, (HOURS + MINUTES / 60) / 12, 4.5, WHITE);
spoke(0, 0.78, MINUTES / 60, 2.8, WHITE);
dot(point(0, 0, 0), 7.5, GOLD);

export default canvas;
