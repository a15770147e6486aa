// Seen through a prism, the white tube is a rainbow. The balls are black bodies, from 1500 K to 12000 K.
import { BLACK, color } from "../../src/image/color";
import { SpectralIntegrator } from "../../src/spectra/spectral-integrator";
import { GradientPattern } from "../../src/patterns/gradient";
import { rotationY, scaling } from "../../src/math/transformations";
import { point } from "../../src/math/tuple";
import { Cube } from "../../src/shapes/cube";
import { Group } from "../../src/shapes/group";
import { Plane } from "../../src/shapes/plane";
import type { Shape } from "../../src/shapes/shape";
import { Triangle } from "../../src/shapes/triangle";
import { Daylight } from "../../src/spectra/daylight";
import { BlackBody, ILLUMINANTS } from "../../src/spectra/illuminants";
import { CLEAR, glowing, matte } from "../common/materials";
import { ballAt, pathScene } from "../common/stage";

const TEMPERATURES = [1500, 2200, 3200, 4500, 6500, 12_000];

// Ten times as dispersive as window glass, so that the rainbow is wide from close by.
const ABBE = 6;

function prism(): Shape {
  const [low, high] = [0.01, 2.3].map((y) => [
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
    material: { ...CLEAR, abbe: ABBE, absorption: color(0.25, 0.25, 0.25) },
  });
}

export const picture = pathScene(
  () => ({
    from: [0, 1.6, -8.6],
    to: [0, 1.05, 0],
    fieldOfView: 0.8,
    samples: 24,
    gamut: "scale",
    integrator: new SpectralIntegrator({ fireflyLimit: 14 }),
  }),
  () => {
    const daylight = new Daylight();
    const tube = new Cube({
      transform: scaling(0.07, 1.5, 0.07).translate(1.65, 1.5, 3.6),
      material: glowing(daylight.emission(ILLUMINANTS.d65, 3.5)),
    });
    const embers = TEMPERATURES.map((kelvins, place) => {
      const light = daylight.emission(new BlackBody(kelvins), 0.6);
      return ballAt([0.5 + 0.42 * place, 0, -2.3 + 0.62 * place], 0.2, glowing(light));
    });
    const floor = new Plane({ material: matte(color(0.12, 0.12, 0.12)) });
    const sky = new GradientPattern(color(0.2, 0.2, 0.2), BLACK, {
      transform: scaling(2.02, 1, 1).translate(-1.01, 0, 0),
    });
    return { sky, objects: [floor, prism(), tube, ...embers] };
  },
);
