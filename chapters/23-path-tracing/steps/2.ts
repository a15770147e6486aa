// The same number of random directions in three cones, as dots on a ball. Colour shows the pdf.
import { vector } from "../../../src/math/tuple";
import { sampleUniformCone, toWorld, uniformConePdf } from "../../../src/paths/sampling/warps";
import { Random } from "../../../src/soft-lights/random";
import { CREAM, INK, mix, NAVY, sunset } from "../../common/palette";
import type { Picture } from "../../common/picture";

const COS_THETA_MAX = [-1, 0.3, 0.8];

export const picture: Picture = {
  kind: "drawing",
  width: 420,
  height: 160,
  draw(canvas) {
    const { width, height } = canvas;
    const [side, radius] = [width / 3, width / 7];
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const isOnBall = Math.hypot((x % side) - side / 2, y - height / 2) < radius;
        canvas.writePixel(x, y, isOnBall ? NAVY : INK);
      }
    }

    // The axis leans towards us, and we look along -z.
    const axis = vector(0, 0.6, 0.8);
    COS_THETA_MAX.forEach((cos, index) => {
      const random = new Random(index);
      const tint = mix(sunset(0.85 - uniformConePdf(cos)), CREAM, 0.3);
      for (let dot = 0; dot < 2400; dot++) {
        const square = { u: random.next(), v: random.next() };
        const { x, y, z } = toWorld(axis, sampleUniformCone(square, cos));
        const [column, row] = [(index + 0.5) * side + radius * x, height / 2 - radius * y];
        if (z > 0) canvas.writePixel(Math.round(column), Math.round(row), tint);
      }
    });
  },
};
