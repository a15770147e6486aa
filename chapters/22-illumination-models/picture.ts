// In the middle, one gold ball by five models. Behind, one red ball by five microfacet
// distributions. In front, balls of the same tinted glass.
import { color, WHITE } from "../../src/image/color";
import { MODEL_NAMES, MODELS } from "../../src/reflectance/models";
import { CheckersPattern } from "../../src/patterns/checkers";
import { GradientPattern } from "../../src/patterns/gradient";
import { scaling, translation } from "../../src/math/transformations";
import { DISTRIBUTIONS } from "../../src/reflectance/microfacets";
import { Cube } from "../../src/shapes/cube";
import { Plane } from "../../src/shapes/plane";
import type { Shape } from "../../src/shapes/shape";
import { chalk } from "../common/materials";
import { CORAL, CREAM, GOLD, INK, NAVY } from "../common/palette";
import { ballAt, pointLight, scene } from "../common/stage";

const SPACING = 2.1;

function byModel(name: (typeof MODEL_NAMES)[number], place: number): Shape {
  const gold = { color: GOLD, metal: true, reflective: 0.45, roughness: 0.07 };
  const amounts = { ambient: 0.06, diffuse: 0.5, specular: 0.8 };
  return ballAt([SPACING * (place - 2), 0, 0], 0.85, { ...gold, ...amounts, model: MODELS[name] });
}

function byDistribution(distribution: (typeof DISTRIBUTIONS)[number], place: number): Shape {
  return ballAt([SPACING * (place - 2), 1.15, 2.6], 0.75, {
    color: CORAL,
    model: MODELS.blinn,
    distribution,
    attenuation: distribution === "beckmann" ? "sancer" : "torrance-sparrow",
    roughness: 0.16,
    diffuse: 0.6,
    specular: 0.55,
  });
}

/** The larger the ball, the more it absorbs, and the deeper its colour. */
function tinted(radius: number, place: number): Shape {
  const clear = { transparency: 1, refractiveIndex: 1.5, ambient: 0, diffuse: 0, roughness: 0.06 };
  return ballAt([SPACING * 0.85 * (place - 1.5), 0, -2.6], radius, {
    ...clear,
    absorption: color(1.5, 0.15, 0.35),
  });
}

export const picture = scene({ from: [0, 5.2, -12], to: [0, 0.95, 0], fieldOfView: 0.82 }, () => {
  const tiles = new CheckersPattern(CREAM.times(0.75), NAVY.times(1.7), {
    transform: translation(0, 0.5, 0),
  });
  const upwards = scaling(2.02, 1, 1)
    .rotateZ(Math.PI / 2)
    .translate(0, -1.01, 0);
  return {
    sky: new GradientPattern(INK, CREAM.times(0.75), { transform: upwards }),
    lights: [
      pointLight([-7, 9, -9], WHITE.times(1.1)),
      pointLight([9, 5, 9], color(0.3, 0.32, 0.4)),
    ],
    objects: [
      new Plane({ material: { ...chalk(CREAM), pattern: tiles } }),
      new Cube({
        transform: scaling(30, 0.575, 1).translate(0, 0.575, 2.6),
        material: chalk(NAVY),
      }),
      new Cube({
        transform: scaling(30, 2.2, 0.1).translate(0, 2.2, 3.9),
        material: chalk(NAVY),
        castsShadow: false,
      }),
      ...MODEL_NAMES.map(byModel),
      ...DISTRIBUTIONS.map(byDistribution),
      ...[0.25, 0.36, 0.48, 0.6].map(tinted),
    ],
  };
});
