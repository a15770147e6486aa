// Project 22: a shelf of materials, and an illumination model of your own.
//
// Find a few things in your room, and match each with a ball. Is it a metal? How wide is its
// highlight? Does it mirror, or let light through? Then make MyModel into velvet, which has no
// highlight but glows at its outline, where normalv.dot(eyev) is near 0.
//
//     npx rtc-kit render projects/22-shelf.ts    draws it into out/, once chapter 22 passes
//     npx rtc-kit solution project 22            shows one way to do it
//
// Harder:
// - A cartoon: round the cosine to three levels, and make the outline black.
// - Brushed metal: make D fall faster along one direction of the surface than across it.
import { Camera, color, MODELS, Plane, point, PointLight, Sphere } from "../../../src";
import { translation, vector, viewTransform, World } from "../../../src";
import type { Color, IlluminationModel, Patch, Vector } from "../../../src";

// So far it is only diffuse.
class MyModel implements IlluminationModel {
  lit(patch: Patch, lightv: Vector): Color {
    return patch.color.times(Math.max(patch.normalv.dot(lightv), 0));
  }
}

const materials = [
  { color: color(0.1, 0.6, 0.6), model: MODELS.blinn, roughness: 0.1 },
  { color: color(0.6, 0.1, 0.25), model: new MyModel() },
];
const balls = materials.map(
  (material, place) => new Sphere({ transform: translation(2.3 * place - 3.45, 1, 0), material }),
);

const world = new World({
  sky: color(0.4, 0.45, 0.55),
  lights: [new PointLight(point(-6, 9, -8), color(1, 1, 1))],
  objects: [new Plane(), ...balls],
});
const transform = viewTransform(point(0, 4, -11), point(0, 1, 0), vector(0, 1, 0));

export default { camera: new Camera(480, 240, 0.85, { transform }), world };
