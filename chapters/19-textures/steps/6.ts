// Three perfect spheres: noise as a bump map, and then the same studs as heights and as normals.
import { BLACK, color, WHITE, type Color } from "../../../src/image/color";
import { scaling } from "../../../src/math/transformations";
import { vector } from "../../../src/math/tuple";
import { Plane } from "../../../src/shapes/plane";
import { Bitmap } from "../../../src/textures/bitmap";
import { BumpMap, NormalMap } from "../../../src/textures/bumps";
import { grey } from "../../../src/textures/color-math";
import { NoisePattern } from "../../../src/textures/noise-patterns";
import { TextureMap } from "../../../src/textures/texture-map";
import { UvImage } from "../../../src/textures/uv-image";
import { chalk, paint } from "../../common/materials";
import { CORAL, GOLD, NAVY, TEAL } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { ballAt, pointLight, scene } from "../../common/stage";

const CELL = 24;

/** `colorAt` is told how far right of and above a stud's centre a texel is, in radii of the stud. */
function studded(colorAt: (right: number, up: number) => Color): TextureMap {
  const offset = (texel: number): number => 2.5 * (((texel % CELL) + 0.5) / CELL - 0.5);
  const bitmap = Bitmap.build(14 * CELL, 7 * CELL, (x, y) => colorAt(offset(x), -offset(y)));
  return new TextureMap(new UvImage(bitmap, { filter: "bilinear", tiled: true }), "spherical");
}

export const picture: Picture = {
  ...scene({ from: [0, 4.5, -9], to: [0, 0.85, 0], fieldOfView: 0.7 }, () => {
    const dents = new NoisePattern(BLACK, WHITE, { transform: scaling(0.25, 0.25, 0.25) });
    const heights = studded((right, up) => grey(Math.max(0, 1 - right * right - up * up)));
    const normals = studded((right, up) => {
      const lean = Math.hypot(right, up) < 1 ? 1 : 0;
      const { x, y, z } = vector(lean * right, lean * up, 1).normalize();
      return color(x + 1, y + 1, z + 1).times(0.5);
    });
    return {
      lights: [pointLight([-60, 70, -60], WHITE.times(1.1))],
      objects: [
        new Plane({ material: chalk(NAVY.times(1.5)) }),
        ballAt([-2.25, 0, 0], 1, { ...paint(GOLD), bump: new BumpMap(dents, { depth: 0.06 }) }),
        ballAt([0, 0, 0], 1, { ...paint(CORAL), bump: new BumpMap(heights, { depth: 0.09 }) }),
        ballAt([2.25, 0, 0], 1, { ...paint(TEAL), bump: new NormalMap(normals) }),
      ],
    };
  }),
  ...STEP_SIZE,
};
