// A white tube, by itself and through a prism.
import { color } from "../../../src/image/color";
import { rotationY, scaling } from "../../../src/math/transformations";
import { point } from "../../../src/math/tuple";
import { Cube } from "../../../src/shapes/cube";
import { Group } from "../../../src/shapes/group";
import type { Shape } from "../../../src/shapes/shape";
import { Triangle } from "../../../src/shapes/triangle";
import { SpectralIntegrator } from "../../../src/spectra/spectral-integrator";
import { CLEAR, glowing } from "../../common/materials";
import { STEP_SIZE, type ScenePicture } from "../../common/picture";
import { pathScene } from "../../common/stage";

// Ten times as dispersive as window glass, so that the rainbow is wide from close by.
const ABBE = 6;

function prism(): Shape {
  const [low, high] = [0, 2.3].map((y) => [
    point(-1.6, y, 0),
    point(0.8, y, -1.386),
    point(0.8, y, 1.386),
  ]);
  const sides = [0, 1, 2].flatMap((corner) => {
    const next = (corner + 1) % 3;
    return [
      new Triangle(low[corner], low[next], high[next]),
      new Triangle(low[corner], high[next], high[corner]),
    ];
  });
  const ends = [low, high].map(([p1, p2, p3]) => new Triangle(p1, p2, p3));
  return new Group({
    children: [...sides, ...ends],
    isSolid: true,
    transform: rotationY(0.3).translate(-0.5, 0, 0),
    material: { ...CLEAR, abbe: ABBE, absorption: color(0.4, 0.4, 0.4) },
  });
}

export const picture: ScenePicture = {
  ...pathScene(
    () => ({
      from: [0, 1.6, -8.6],
      to: [-0.3, 1.15, 0],
      fieldOfView: 0.66,
      samples: 16,
      gamut: "scale",
      denoise: true,
      integrator: new SpectralIntegrator(),
    }),
    () => {
      const tube = new Cube({
        transform: scaling(0.07, 1.6, 0.07).translate(1.65, 1, 3.6),
        material: glowing(color(3.5, 3.5, 3.5)),
      });
      return { sky: color(0.07, 0.07, 0.07), objects: [prism(), tube] };
    },
  ),
  ...STEP_SIZE,
};
