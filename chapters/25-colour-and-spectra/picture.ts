// Newton's experiment. White light comes through a slit, and a prism fans it out across the table.
import { BLACK, color } from "../../src/image/color";
import { scaling, type Transform } from "../../src/math/transformations";
import { point, type Point } from "../../src/math/tuple";
import { Cylinder } from "../../src/shapes/cylinder";
import { Group } from "../../src/shapes/group";
import { Plane } from "../../src/shapes/plane";
import type { Shape } from "../../src/shapes/shape";
import { Triangle } from "../../src/shapes/triangle";
import { Daylight } from "../../src/spectra/daylight";
import { BlackBody } from "../../src/spectra/illuminants";
import { SpectralIntegrator } from "../../src/spectra/spectral-integrator";
import { CLEAR, glowing, matte } from "../common/materials";
import { pathScene } from "../common/stage";

// Far more dispersive than any real glass, so that the colours part within a hand's breadth.
const GLASS = { ...CLEAR, refractiveIndex: 1.7, abbe: 2.8 };

// In x and z. The beam runs along x. Bounces are sent towards the box round the prism, so the face that
// the light leaves by is one side of that box.
const CORNERS = [
  [4.3, 7.9],
  [4.3, -11.4],
  [-10.6, -4.3],
];
const [BOTTOM, TOP] = [0.01, 18];

function quad(a: Point, b: Point, c: Point, d: Point): Triangle[] {
  return [new Triangle(a, b, c), new Triangle(a, c, d)];
}

function prism(): Shape {
  const [low, high] = [BOTTOM, TOP].map((y) => CORNERS.map(([x, z]) => point(x, y, z)));
  const sides = [0, 1, 2].flatMap((corner) => {
    const next = (corner + 1) % 3;
    return quad(low[corner], low[next], high[next], high[corner]);
  });
  const ends = [low, high].map(([p1, p2, p3]) => new Triangle(p1, p2, p3));
  return new Group({ children: [...sides, ...ends], isSolid: true, material: GLASS });
}

/** A prism's edges are ground, so that they do not chip. In the dark they are most of what shows. */
function edges(): Shape {
  const rod = (length: number): Transform => scaling(0.16, length, 0.16);
  const transforms = CORNERS.flatMap(([x, z], corner) => {
    const [nextX, nextZ] = CORNERS[(corner + 1) % 3];
    const level = rod(Math.hypot(nextX - x, nextZ - z))
      .rotateX(Math.PI / 2)
      .rotateY(Math.atan2(nextX - x, nextZ - z));
    return [rod(TOP).translate(x, 0, z), level.translate(x, TOP, z), level.translate(x, 0.16, z)];
  });
  const children = transforms.map(
    (transform) => new Cylinder({ minimum: 0, maximum: 1, transform }),
  );
  return new Group({ children, material: matte(color(0.8, 0.8, 0.8)) });
}

/** A tall white light, at the far end of two black boards that close in to a slit. */
function lamp(): Shape[] {
  const upright = (x1: number, z1: number, x2: number, z2: number): Triangle[] =>
    quad(point(x1, 0, z1), point(x2, 0, z2), point(x2, 50, z2), point(x1, 50, z1));
  const white = new Daylight().emission(new BlackBody(6200), 2200);
  const boards = [...upright(-36, -3.6, -141, -14), ...upright(-36, 3.9, -141, 14)];
  return [
    new Group({ children: upright(-140, -10, -140, 10), material: glowing(white) }),
    new Group({ children: boards, material: matte(BLACK) }),
  ];
}

export const picture = pathScene(
  () => ({
    from: [-2, 64, -86],
    to: [18, 0, -8],
    fieldOfView: 0.8,
    samples: 16,
    toneMap: "filmic",
    denoise: true,
    integrator: new SpectralIntegrator({ glassSampling: 0.85, fireflyLimit: 26, depth: 5 }),
  }),
  () => ({
    sky: color(0.07, 0.11, 0.25),
    objects: [new Plane({ material: matte(color(0.2, 0.2, 0.2)) }), prism(), edges(), ...lamp()],
  }),
);
