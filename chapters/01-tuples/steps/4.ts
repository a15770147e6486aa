// A ball and a six-sided pyramid. The more squarely a spot faces the light, the denser its character.
import { point, vector, type Point, type Vector } from "../../../src/math/tuple";
import type { Picture } from "../../common/picture";
import { page } from "./page";

const SHADES = ".:-=+*#%@";

/** Which way the unit ball faces at (x, y), if it is there. It is the way from its centre. */
function ballFacing(x: number, y: number): Vector | undefined {
  const rest = 1 - x * x - y * y;
  return rest > 0 ? vector(x, y, -Math.sqrt(rest)) : undefined;
}

/** The same for a pyramid whose tip points at you. It is at right angles to two edges of a face. */
function pyramidFacing(x: number, y: number): Vector | undefined {
  const tip = point(0, 0, -0.9);
  const corner = (index: number): Point =>
    point(1.1 * Math.cos((index * Math.PI) / 3), 1.1 * Math.sin((index * Math.PI) / 3), 0);
  const face = Math.floor(Math.atan2(y, x) / (Math.PI / 3));
  const facing = corner(face + 1)
    .minus(tip)
    .cross(corner(face).minus(tip))
    .normalize();
  const isBehindFace = point(x, y, 0).minus(tip).dot(facing) < 0;
  return isBehindFace ? facing : undefined;
}

export const picture: Picture = {
  kind: "text",
  write() {
    const toLight = vector(-2, 3, -2.5).normalize();
    return page(74, 16, (column, up) => {
      const [x, y] = [(column - 16.5) / 16, (up - 7.5) / 8];
      const facing = ballFacing(x, y) ?? pyramidFacing(x - 2.375, y);
      if (!facing) return " ";
      const brightness = Math.max(facing.dot(toLight), 0);
      return SHADES.charAt(Math.round(brightness * (SHADES.length - 1)));
    });
  },
};
