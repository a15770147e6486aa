// Project 22, one way to do it: plastic, copper, velvet and bottle glass.
import { Camera, color, Cube, MODELS, point, PointLight, scaling, Sphere } from "../../../src";
import { StripePattern, translation, vector, viewTransform, World } from "../../../src";
import type { Color, IlluminationModel, Patch, Vector } from "../../../src";

/** Fibres stand on end. From above you see the dark between them, and from the side their tips. */
class Velvet implements IlluminationModel {
  lit({ color: dye, normalv, eyev }: Patch, lightv: Vector): Color {
    const cosLight = Math.max(normalv.dot(lightv), 0);
    const sheen = 1.6 * (1 - normalv.dot(eyev)) ** 2 * Math.sqrt(cosLight);
    return dye.times(0.5 * cosLight).plus(color(1, 0.5, 0.6).times(sheen));
  }
}

const clear = { ambient: 0, diffuse: 0, transparency: 1, refractiveIndex: 1.5 };
const materials = [
  { color: color(0.1, 0.6, 0.6), model: MODELS.blinn, roughness: 0.1, specular: 0.5 },
  { color: color(0.95, 0.55, 0.38), metal: true, roughness: 0.12, diffuse: 0.3 },
  { color: color(0.6, 0.05, 0.2), model: new Velvet() },
  { ...clear, absorption: color(0.6, 0.08, 0.7), roughness: 0.04 },
];
const balls = materials.map(
  (material, place) => new Sphere({ transform: translation(2.3 * place - 3.45, 1, 0), material }),
);

const pattern = new StripePattern(color(0.9, 0.8, 0.65), color(0.75, 0.62, 0.48), {
  transform: scaling(0.06, 1, 1),
});
const shelf = new Cube({
  transform: scaling(8, 0.2, 2).translate(0, -0.2, 0),
  material: { pattern, specular: 0 },
});

const world = new World({
  sky: color(0.16, 0.2, 0.34),
  lights: [
    new PointLight(point(-6, 9, -8), color(0.9, 0.9, 0.9)),
    new PointLight(point(9, 6, -3), color(0.3, 0.3, 0.35)),
  ],
  objects: [shelf, ...balls],
});
const transform = viewTransform(point(0, 4, -11), point(0, 0.7, 0), vector(0, 1, 0));

export default { camera: new Camera(480, 240, 0.85, { transform }), world };
