// Linked rings, a splash, a block with repeated holes, a glass pebble, and a sponge made of voxels.
import { CombinedField, SmoothUnion } from "../../src/implicit/combined";
import type { Field } from "../../src/implicit/field";
import { FieldShape } from "../../src/implicit/field-shape";
import { PlacedField } from "../../src/implicit/placed";
import { BoxField, CapsuleField, SphereField, TorusField } from "../../src/implicit/primitives";
import { RepeatedField } from "../../src/implicit/repeated";
import { color } from "../../src/image/color";
import { rotationX, rotationZ, scaling, translation } from "../../src/math/transformations";
import { point, vector } from "../../src/math/tuple";
import { Group } from "../../src/shapes/group";
import { Plane } from "../../src/shapes/plane";
import type { Shape } from "../../src/shapes/shape";
import { Torus } from "../../src/implicit/torus";
import { VolumeField } from "../../src/implicit/volume-field";
import { Voxels } from "../../src/implicit/voxels";
import { chalk, glass, paint } from "../common/materials";
import { CORAL, CREAM, GOLD, NAVY, PLUM, range, SKY, TEAL } from "../common/palette";
import { pointLight, scene } from "../common/stage";

function rings(): Shape {
  const upright = rotationX(Math.PI / 2).translate(0, 1.3, 0);
  const leaning = rotationZ(-0.42).translate(1.06, 0.71, 0);
  return new Group({
    transform: scaling(0.62, 0.62, 0.62).translate(-2.2, 0, -2.4),
    children: [
      new Torus({ minorRadius: 0.3, transform: upright, material: paint(GOLD, 0.2) }),
      new Torus({ minorRadius: 0.3, transform: leaning, material: paint(PLUM, 0.1) }),
    ],
  });
}

function splash(): Shape {
  const jet = new SmoothUnion(
    new CapsuleField(point(0, 0, 0), point(0, 1.9, 0), 0.12),
    new PlacedField(new SphereField(0.42), translation(0, 2.3, 0)),
    0.5,
  );
  const drops = range(6).map((drop) => {
    const [x, z] = [Math.cos((drop * Math.PI) / 3), Math.sin((drop * Math.PI) / 3)];
    return new CapsuleField(point(0.9 * x, 0.1, 0.9 * z), point(1.25 * x, 0.9, 1.25 * z), 0.13);
  });
  const crown = drops.reduce<Field>(
    (rim, drop) => new SmoothUnion(rim, drop, 0.4),
    new TorusField(0.85, 0.2),
  );
  const options = { transform: translation(0, 0.1, 1), material: paint(CORAL) };
  return new FieldShape(new SmoothUnion(crown, jet, 0.9), options);
}

function holedBlock(): Shape {
  const hole = new PlacedField(new SphereField(0.27), translation(-0.9, -0.9, -0.9));
  const steps = [vector(0.6, 0, 0), vector(0, 0.6, 0), vector(0, 0, 0.6)];
  const holes = steps.reduce<Field>((field, step) => new RepeatedField(field, step, 4), hole);
  const block = new BoxField(vector(1, 1, 1), 0.12);
  const transform = scaling(0.95, 0.95, 0.95).rotateY(0.1).translate(-3.5, 0.95, 1.2);
  return new FieldShape(new CombinedField("difference", block, holes), {
    transform,
    material: paint(TEAL),
  });
}

function pebble(): Shape {
  const field = new CombinedField(
    "intersection",
    new BoxField(vector(1, 1, 1), 0.3),
    new SphereField(1.35),
  );
  // Just off the floor, or rounding would decide whether a ray meets that or the flat base first.
  const transform = scaling(0.6, 0.6, 0.6).rotateY(0.9).translate(1.5, 0.602, -2.2);
  return new FieldShape(field, { transform, material: glass() });
}

/** A gyroid, cut to a ball. Slices from a scanner would be read by `loadSlices`. */
function sponge(): Shape {
  const side = 64;
  const voxels = Voxels.build(side, side, side, (...place) => {
    const [x, y, z] = place.map((count) => (14 * (count + 0.5)) / side - 7);
    const wave = Math.sin(x) * Math.cos(y) + Math.sin(y) * Math.cos(z) + Math.sin(z) * Math.cos(x);
    return 0.5 + 0.4 * (0.65 - Math.hypot(wave, Math.max(0, Math.hypot(x, y, z) - 6.1)));
  });
  const transform = scaling(1.35, 1.35, 1.35).translate(3.4, 1.3, 1);
  return new FieldShape(new VolumeField(voxels), { transform, material: paint(GOLD) });
}

export const picture = scene({ from: [0, 4.6, -10.5], to: [0, 0.9, 0], fieldOfView: 0.9 }, () => ({
  sky: SKY,
  lights: [pointLight([-6, 10, -9], color(1.1, 1.08, 1.04))],
  objects: [
    new Plane({ material: chalk(CREAM) }),
    new Plane({ transform: rotationX(-Math.PI / 2).translate(0, 0, 5), material: chalk(NAVY) }),
    rings(),
    splash(),
    holedBlock(),
    pebble(),
    sponge(),
  ],
}));
