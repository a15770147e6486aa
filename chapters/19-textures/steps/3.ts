// Two models with the same UV coordinates: one flat with its triangles pulled apart, and one waving.
import { WHITE } from "../../../src/image/color";
import { point, vector, type Point } from "../../../src/math/tuple";
import { Group } from "../../../src/shapes/group";
import { Triangle } from "../../../src/shapes/triangle";
import { ModelMap } from "../../../src/textures/model-map";
import type { Uv } from "../../../src/textures/uv";
import { UvImage } from "../../../src/textures/uv-image";
import { chalk } from "../../common/materials";
import { INK, NAVY, range } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pointLight, scene, sky } from "../../common/stage";
import { boats } from "./boat";

const CELLS = 5;

/** `place` gives a corner's position, from its own UV coordinates and those of its triangle's middle. */
function cloth(place: (corner: Uv, middle: Uv) => Point): Group {
  const triangle = (...corners: [number, number][]): Triangle => {
    const [a, b, c] = corners.map(([i, j]) => ({ u: i / CELLS, v: j / CELLS }));
    const middle = { u: (a.u + b.u + c.u) / 3, v: (a.v + b.v + c.v) / 3 };
    return new Triangle(place(a, middle), place(b, middle), place(c, middle), { uvs: [a, b, c] });
  };
  const children = range(CELLS).flatMap((i) =>
    range(CELLS).flatMap((j) => [
      triangle([i, j], [i + 1, j], [i + 1, j + 1]),
      triangle([i, j], [i + 1, j + 1], [i, j + 1]),
    ]),
  );
  const pattern = new ModelMap(new UvImage(boats()));
  return new Group({ children, material: { ...chalk(WHITE), ambient: 0.35, pattern } });
}

function apart({ u, v }: Uv, middle: Uv): Point {
  return point(2.5 * u - 3.4, 2.5 * v - 1.5, 0).plus(vector(middle.u, middle.v, 0).times(0.5));
}

function waving({ u, v }: Uv): Point {
  const wave = Math.sin(7 * u + 1.5 * v);
  return point(0.3 + 3 * u, 2.6 * v - 1.1 - 0.4 * u + 0.2 * wave, 0.35 * wave);
}

export const picture: Picture = {
  ...scene({ from: [0, 0, -10], to: [0, 0, 0], fieldOfView: 0.72 }, () => ({
    lights: [pointLight([-6, 3, -10], WHITE)],
    objects: [sky(NAVY, INK, 40, 40), cloth(apart), cloth(waving)],
  })),
  ...STEP_SIZE,
};
