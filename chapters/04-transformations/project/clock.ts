// Project 4: a clock face, with no sine or cosine of your own.
//
// Work in the clock's own space, where its centre is the origin and twelve o'clock is (0, 1, 0).
// Every other hour is that same point, turned about the z axis by some twelfths of a full turn.
// One more transformation, `toCanvas`, then takes any point of the clock to its pixel.
//
//     npx rtc-kit render projects/04-clock.ts    draws it into out/, once chapter 4 passes
//     npx rtc-kit solution project 4             shows one way to do it
//
// Harder:
// - Add hands that show a time. A hand is a row of dots up the y axis, scaled and then turned.
//   If your clock runs backwards, which way does a positive angle turn?
// - Tip the whole clock back and to one side, by changing `toCanvas` alone.
import { Canvas, point, rotationZ, scaling, WHITE, type Point } from "../../../src";

const canvas = new Canvas(300, 300);
// The y scale is negative because a canvas's y runs down.
const toCanvas = scaling(120, -120, 1).translate(150, 150, 0);

/** Draws a small square at a point of the clock. */
function dot(onClock: Point): void {
  const { x, y } = toCanvas.timesTuple(onClock);
  for (let dy = -2; dy <= 2; dy++) {
    for (let dx = -2; dx <= 2; dx++)
      canvas.writePixel(Math.round(x) + dx, Math.round(y) + dy, WHITE);
  }
}

// Twelve o'clock. The other eleven hours are yours.
dot(point(0, 1, 0));

export default canvas;
