// Project 1: throw a ball, and plot its path in text.
//
// A position is a point. A velocity is a vector: how far the ball moves in one tick of the clock.
// At every tick the position gains the velocity, and the velocity gains gravity and the wind.
// Repeat that until the ball is back on the ground, where y is 0, and plot it at each tick.
//
//     npx rtc-kit render projects/01-projectile.ts    draws it, once chapter 1 passes
//     npx rtc-kit solution project 1                  shows one way to do it
//
// Harder:
// - Throw it on the moon, where there is no wind and gravity is a sixth of ours.
// - Keep the speed, and try every angle. Which throws farthest? Does the wind change that?
import { point, vector, type Point } from "../../../src";

const [WIDTH, HEIGHT] = [72, 12];
const rows = Array.from({ length: HEIGHT }, () => Array<string>(WIDTH).fill(" "));

/** Marks a point, if it is on the page. The bottom row is the ground. */
function plot({ x, y }: Point): void {
  const [column, row] = [Math.round(x), HEIGHT - 1 - Math.round(y)];
  if (column >= 0 && column < WIDTH && row >= 0 && row < HEIGHT) rows[row][column] = "o";
}

const gravity = vector(0, -0.1, 0);
const wind = vector(-0.04, 0, 0);
let position = point(0, 0, 0);
let velocity = vector(3, 2, 0).normalize().times(2.6);

// Your loop goes here. So far, the ball lies where it starts.
plot(position);

// The default export is the picture.
export default rows.map((row) => row.join("")).join("\n");
