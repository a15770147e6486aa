// A square of tiles, warped by a product of matrices. The inverse says which tile a pixel shows.
import { Matrix } from "../../src/math/matrix";
import { point } from "../../src/math/tuple";
import { INK, mix, NAVY, sunset } from "../common/palette";
import type { Picture } from "../common/picture";

const slant = new Matrix([
  [0.85, 0.5, 0, 0],
  [-0.45, 0.9, 0, 0],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
]);

// The last row makes w grow with y. Dividing by w then makes the far tiles smaller.
const recede = new Matrix([
  [1.02, 0, 0, 0.1],
  [0, 0.56, 0, 1.1],
  [0, 0, 1, 0],
  [0, 0.055, 0, 1],
]);

/** 0 on a grid line, rising to 1 within `blur` of it. */
function offTheLines(x: number, y: number, gap: number, blur: number): number {
  const nearest = Math.min(Math.abs(x - Math.round(x)), Math.abs(y - Math.round(y)));
  return Math.min(Math.max((nearest - gap) / blur, 0), 1);
}

export const picture: Picture = {
  kind: "painting",
  width: 800,
  height: 450,
  painter(width, height) {
    const unwarp = recede.times(slant).inverse();
    const pixel = 18 / width;

    return (column, row) => {
      const flat = point((column + 0.5 - width / 2) * pixel, (height / 2 - row - 0.5) * pixel, 0);
      const paper = mix(NAVY, INK, offTheLines(flat.x, flat.y, 0, 1.5 * pixel));

      const source = unwarp.timesTuple(flat);
      const [x, y] = [source.x / source.w, source.y / source.w];
      if (Math.abs(x) > 5 || Math.abs(y) > 5) return paper;

      const tile = sunset((Math.floor(x) + Math.floor(y) + 10) / 18);
      return mix(paper, tile, offTheLines(x, y, 0.04, 2 * pixel));
    };
  },
};
