// Project 3: bend a drawing of your own.
//
// Draw something as a list of corners: your initial, a house, a cat. Multiply every corner by a
// matrix before you join them up. A matrix's first two columns say where one step along x and one
// step along y end up, and its last column says where (0, 0) does.
//
//     npx rtc-kit render projects/03-drawing.ts    draws it into out/, once chapter 3 passes
//     npx rtc-kit solution project 3               shows one way to do it
//
// Harder:
// - Draw it many times, and multiply the matrix by another one between each drawing and the next.
// - Grow a tree: draw a trunk, and then the whole tree twice more, smaller, at the top of the trunk.
import { Canvas, color, Matrix, point, type Point } from "../../../src";

const canvas = new Canvas(400, 300);

/** Draws a line. The canvas shows x from -4 to 4, and y from 0 to 6. */
function line(from: Point, to: Point): void {
  for (let t = 0; t <= 1; t += 0.002) {
    const { x, y } = from.plus(to.minus(from).times(t));
    canvas.writePixel(Math.floor(200 + 50 * x), Math.floor(299 - 50 * y), color(1, 0.8, 0.3));
  }
}

const corners = [point(-1, 1, 0), point(1, 1, 0), point(1, 3, 0), point(0, 4, 0), point(-1, 3, 0)];
const bend = new Matrix([
  [1, 0.5, 0, -1],
  [0, 1, 0, 0],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
]);

// So far, this house is drawn just as it is. Make `bend` move it.
for (let i = 0; i < corners.length; i++) line(corners[i], corners[(i + 1) % corners.length]);

// The default export is the picture.
export default canvas;
