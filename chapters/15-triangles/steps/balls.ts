// Four balls, of 8, 32, 128 and 512 triangles. Each is the one before, with every face cut in four.
import { color } from "../../../src/image/color";
import { scaling } from "../../../src/math/transformations";
import { point, vector, type Point, type Vector } from "../../../src/math/tuple";
import { Group } from "../../../src/shapes/group";
import { Plane } from "../../../src/shapes/plane";
import type { Shape } from "../../../src/shapes/shape";
import { chalk, paint } from "../../common/materials";
import { CORAL, GOLD, NAVY, SKY, TEAL } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pointLight, scene } from "../../common/stage";

// Models come in all units. These are made small, and their groups scale them up.
const RADIUS = 0.05;

/** Makes a face from its corners, and the directions in which they lie from the centre. */
type MakeFace = (corners: Point[], directions: Vector[]) => Shape;

function patch([a, b, c]: Vector[], cuts: number, makeFace: MakeFace): Shape {
  if (cuts === 0) {
    const corners = [a, b, c].map((direction) => point(0, 0, 0).plus(direction.times(RADIUS)));
    return makeFace(corners, [a, b, c]);
  }
  const [ab, bc, ca] = [a.plus(b), b.plus(c), c.plus(a)].map((sum) => sum.normalize());
  const quarters = [
    [a, ab, ca],
    [ab, b, bc],
    [ca, bc, c],
    [ab, bc, ca],
  ];
  return new Group({ children: quarters.map((each) => patch(each, cuts - 1, makeFace)) });
}

export function balls(makeFace: MakeFace): Picture {
  const ball = (cuts: number): Group => {
    const equator = [vector(0, 0, -1), vector(1, 0, 0), vector(0, 0, 1), vector(-1, 0, 0)];
    const faces = equator.flatMap((a, index) => {
      const b = equator[(index + 1) % 4];
      return [
        [a, b, vector(0, 1, 0)],
        [b, a, vector(0, -1, 0)],
      ];
    });
    const size = 1 / RADIUS;
    return new Group({
      transform: scaling(size, size, size)
        .rotateY(0.3)
        .translate(2.15 * (cuts - 1.55), 1, 0),
      material: { ...paint([GOLD, CORAL, SKY, TEAL][cuts]), ambient: 0.25, shininess: 40 },
      children: faces.map((face) => patch(face, cuts, makeFace)),
    });
  };
  const view = scene({ from: [0, 6, -14], to: [0, 0.8, 0], fieldOfView: 0.59 }, () => ({
    lights: [pointLight([-7, 12, -12], color(1.1, 1.08, 1.05))],
    objects: [new Plane({ material: { ...chalk(NAVY), ambient: 0.5 } }), ...[0, 1, 2, 3].map(ball)],
  }));
  return { ...view, ...STEP_SIZE };
}
