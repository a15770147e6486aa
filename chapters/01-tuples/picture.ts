// A ball thrown into the wind, plotted in text.
import { point, vector, type Point } from "../../src/math/tuple";
import type { Picture } from "../common/picture";

/** Where the ball is at each tick, until it lands. */
function flight(slope: number, speed: number): Point[] {
  const gravity = vector(0, -0.02, 0);
  const wind = vector(-0.004, 0, 0);
  let position = point(0, 0.01, 0);
  let velocity = vector(1, slope, 0).normalize().times(speed);

  const path: Point[] = [];
  while (position.y > 0 && path.length < 1000) {
    path.push(position);
    position = position.plus(velocity);
    velocity = velocity.plus(gravity).plus(wind);
  }
  return path;
}

export const picture: Picture = {
  kind: "text",
  write() {
    const path = flight(1.1, 1.35);
    const rows = Array.from({ length: 14 }, () => Array<string>(76).fill(" "));
    for (const { x, y } of path) {
      const row = rows[13 - Math.floor(y / 2)];
      if (row && x >= 0 && x < row.length) row[Math.floor(x)] = "o";
    }

    const distance = path[path.length - 1].minus(path[0]).magnitude();
    const plot = rows.map((row) => `|${row.join("").trimEnd()}\n`).join("");
    const caption = `The ball flew for ${path.length} ticks and went ${distance.toFixed(1)} units.`;
    return `${plot}+${"-".repeat(76)}\n${caption}\n`;
  },
};
