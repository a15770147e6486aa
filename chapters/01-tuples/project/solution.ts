// Project 1, one way to do it: the same throw in still air, and into the wind.
import { point, vector, type Point, type Vector } from "../../../src";

const [WIDTH, HEIGHT] = [72, 12];
const rows = Array.from({ length: HEIGHT }, () => Array<string>(WIDTH).fill(" "));

/** Marks a point, if it is on the page. The bottom row is the ground. */
function plot({ x, y }: Point, mark: string): void {
  const [column, row] = [Math.round(x), HEIGHT - 1 - Math.round(y)];
  if (column >= 0 && column < WIDTH && row >= 0 && row < HEIGHT) rows[row][column] = mark;
}

/** Plots one throw, and says how far it went. */
function throwBall(wind: Vector, mark: string): string {
  const gravity = vector(0, -0.1, 0);
  const start = point(0, 0, 0);
  let position = start;
  // Normalising keeps the direction alone, so that the speed can be chosen by itself.
  let velocity = vector(3, 2, 0).normalize().times(2.6);

  while (position.y >= 0) {
    plot(position, mark);
    position = position.plus(velocity);
    velocity = velocity.plus(gravity).plus(wind);
  }
  return `${position.minus(start).magnitude().toFixed(1)} units`;
}

const still = throwBall(vector(0, 0, 0), ".");
const windy = throwBall(vector(-0.04, 0, 0), "o");

export default [
  ...rows.map((row) => row.join("").trimEnd()),
  "=".repeat(WIDTH),
  `. in still air: ${still}      o into the wind: ${windy}`,
].join("\n");
