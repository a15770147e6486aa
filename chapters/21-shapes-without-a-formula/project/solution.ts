// Project 21, one way to do it: an octopus, whose arms are chains of capsules.
import { Camera, CapsuleField, color, CombinedField, FieldShape, PlacedField } from "../../../src";
import { Plane, point, PointLight, scaling, SmoothUnion, Sphere, SphereField } from "../../../src";
import { vector, viewTransform, World, type Color, type Field } from "../../../src";

// The joints of an arm: how far out, how high, and how far round it has curled.
const JOINTS = [
  [0.4, 0.8, 0],
  [1.1, 0.25, 0.05],
  [1.7, 0.18, 0.15],
  [2.1, 0.4, 0.25],
  [2.15, 0.75, 0.3],
];

function arm(angle: number): Field {
  const joints = JOINTS.map(([out, y, curl]) =>
    point(out * Math.cos(angle + curl), y, out * Math.sin(angle + curl)),
  );
  return joints
    .slice(1)
    .map((to, index): Field => new CapsuleField(joints[index], to, 0.24 - 0.05 * index))
    .reduce((chain, link) => new SmoothUnion(chain, link, 0.08));
}

const head = new PlacedField(new SphereField(), scaling(0.9, 1, 0.9).translate(0, 1.65, 0));
let body: Field = head;
for (let index = 0; index < 8; index++) {
  body = new SmoothUnion(body, arm((index * Math.PI) / 4 + 0.25), 0.25);
}
const mouth = new CapsuleField(point(-0.1, 1.3, -0.85), point(0.1, 1.3, -0.85), 0.11);

function ball(radius: number, x: number, y: number, z: number, tint: Color): Sphere {
  const transform = scaling(radius, radius, radius).translate(x, y, z);
  return new Sphere({ transform, material: { color: tint, ambient: 0.3 } });
}

const world = new World({
  lights: [new PointLight(point(-6, 9, -8), color(1, 1, 1))],
  objects: [
    new Plane({ material: { color: color(0.1, 0.55, 0.62), ambient: 0.35, specular: 0 } }),
    new FieldShape(new CombinedField("difference", body, mouth), {
      material: { color: color(0.96, 0.34, 0.28), ambient: 0.25, specular: 0.5, shininess: 60 },
    }),
    ...[-1, 1].flatMap((side) => [
      ball(0.24, 0.34 * side, 1.8, -0.72, color(1, 1, 1)),
      ball(0.12, 0.33 * side, 1.84, -0.88, color(0.04, 0.05, 0.12)),
    ]),
  ],
});
const transform = viewTransform(point(0, 4, -7.5), point(0, 0.9, 0), vector(0, 1, 0));

export default { camera: new Camera(400, 300, 0.66, { transform }), world };
