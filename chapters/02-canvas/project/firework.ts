// Project 2: a firework.
//
// A firework is chapter 1's ball, thrown in every direction at once from a point in the sky.
// Follow each spark for a few hundred ticks, and colour the pixel that it is in. Two things to
// mind: a pixel's x and y are whole numbers, and a canvas's y runs down, while the world's runs up.
//
//     npx rtc-kit render projects/02-firework.ts    draws it into out/, once chapter 2 passes
//     npx rtc-kit solution project 2                shows one way to do it
//
// Harder:
// - Add a spark's colour to what the pixel has already, so that crossing trails burn brighter.
// - Let each trail fade towards its start, and fill the sky with bursts of other colours.
import { Canvas, color, point, vector } from "../../../src";

const canvas = new Canvas(400, 300);
const gravity = vector(0, -0.001, 0);
const centre = point(200, 190, 0);

// A spark that leaves at some angle has the velocity vector(cos angle, sin angle, 0) times its
// speed. At half a pixel a tick, its trail has no gaps. So far, there is only the centre.
canvas.writePixel(centre.x, canvas.height - 1 - centre.y, color(1, 0.8, 0.3));

// The default export is the picture.
export default canvas;
