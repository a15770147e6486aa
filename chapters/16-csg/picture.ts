// A die, a drilled block and a lens: all carved from cubes, spheres and cylinders.
import { color } from "../../src/image/color";
import { RingPattern } from "../../src/patterns/ring";
import { identity, scaling, type Transform } from "../../src/math/transformations";
import { Csg } from "../../src/shapes/csg";
import { Cube } from "../../src/shapes/cube";
import { Cylinder } from "../../src/shapes/cylinder";
import { Group } from "../../src/shapes/group";
import { Plane } from "../../src/shapes/plane";
import type { Shape } from "../../src/shapes/shape";
import { Sphere } from "../../src/shapes/sphere";
import { chalk, glass, paint } from "../common/materials";
import { CORAL, CREAM, GOLD, NAVY, TEAL } from "../common/palette";
import { pointLight, scene } from "../common/stage";

const QUARTER = Math.PI / 2;

function roundedCube(radius: number): Csg {
  return new Csg(
    "intersection",
    new Cube(),
    new Sphere({ transform: scaling(radius, radius, radius) }),
  );
}

/** The pips of one face. `cells` are places on a keypad, from 0 to 8. */
function pips(transform: Transform, cells: number[]): Group {
  const pip = (cell: number): Shape => {
    const [x, z] = [cell % 3, Math.floor(cell / 3)].map((step) => 0.47 * (step - 1));
    return new Sphere({ transform: scaling(0.2, 0.2, 0.2).translate(x, 1.06, z) });
  };
  return new Group({ transform, children: cells.map(pip), material: chalk(CREAM) });
}

function die(transform: Transform): Csg {
  const faces = [
    pips(identity(), [0, 2, 4, 6, 8]),
    pips(identity().rotateX(-QUARTER), [0, 4, 8]),
    pips(identity().rotateZ(-QUARTER), [4]),
  ];
  const options = { transform, material: paint(CORAL) };
  return new Csg("difference", roundedCube(1.48), new Group({ children: faces }), options);
}

function drilledBlock(transform: Transform): Csg {
  const drill = (turn: Transform): Shape =>
    new Cylinder({ transform: turn, minimum: -2, maximum: 2, closed: true, material: paint(GOLD) });
  const bit = scaling(0.58, 1, 0.58);
  const level = new Csg("union", drill(bit.rotateX(QUARTER)), drill(bit.rotateZ(QUARTER)));
  const pierced = new Csg("difference", roundedCube(1.33), drill(bit));
  return new Csg("difference", pierced, level, { transform, material: paint(TEAL) });
}

function lens(transform: Transform): Csg {
  const side = (z: number): Shape => new Sphere({ transform: scaling(2, 2, 2).translate(0, 0, z) });
  return new Csg("intersection", side(-1.7), side(1.7), { transform, material: glass() });
}

export const picture = scene({ from: [0, 5, -10.5], to: [0, 0.9, 0], fieldOfView: 0.78 }, () => {
  const pattern = new RingPattern(CREAM, color(0.78, 0.82, 0.9), {
    transform: scaling(0.7, 1, 0.7),
  });
  return {
    lights: [
      pointLight([-6, 11, -8], color(0.85, 0.82, 0.76)),
      pointLight([9, 5, -7], color(0.3, 0.32, 0.4)),
    ],
    objects: [
      new Plane({ material: { pattern, ambient: 0.35, diffuse: 0.65, specular: 0 } }),
      new Plane({
        transform: identity().rotateX(-QUARTER).translate(0, 0, 5.5),
        material: chalk(NAVY),
      }),
      die(identity().rotateY(0.5).translate(-2.8, 1, 0)),
      drilledBlock(scaling(1.25, 1.25, 1.25).rotateY(0.6).translate(0.5, 1.25, 1.2)),
      lens(scaling(0.9, 0.9, 0.9).rotateY(-0.3).translate(2.9, 0.96, -1)),
    ],
  };
});
