// Project 21: a creature, modelled as if from clay.
//
// Begin with a ball for the body, and blend capsules on to it for legs, arms or tentacles. A chain
// of short capsules, each thinner than the last, makes a curve. One FieldShape has one material, so
// eyes are shapes of their own.
//
//     npx rtc-kit render projects/21-creature.ts    draws it into out/, once chapter 21 passes
//     npx rtc-kit solution project 21               shows one way to do it
//
// Harder:
// - Carve a mouth with a "difference", or give it a row of spines with a RepeatedField.
// - Write a Field of your own that wraps another, and adds ripples to its distance.
// - Write a smooth difference. The greater of a and b is -min(-a, -b).
import { Camera, CapsuleField, color, FieldShape, Plane, point, PointLight } from "../../../src";
import { SmoothUnion, SphereField, translation, vector, viewTransform, World } from "../../../src";

// So far it has a body and one limb.
const limb = new CapsuleField(point(0, 0, 0), point(1.6, -0.7, -0.5), 0.25);
const body = new SmoothUnion(new SphereField(0.9), limb, 0.5);

const world = new World({
  lights: [new PointLight(point(-6, 9, -8), color(1, 1, 1))],
  objects: [
    new Plane(),
    new FieldShape(body, {
      transform: translation(0, 1, 0),
      material: { color: color(0.96, 0.34, 0.28) },
    }),
  ],
});
const transform = viewTransform(point(0, 3.5, -7), point(0, 0.8, 0), vector(0, 1, 0));

export default { camera: new Camera(400, 300, 0.8, { transform }), world };
