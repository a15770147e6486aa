// Four patterned balls. The floor is checkers filled with stripes, and the wall is a blend.
import { color } from "../../src/image/color";
import { BlendPattern } from "../../src/patterns/blend";
import { CheckersPattern } from "../../src/patterns/checkers";
import { GradientPattern } from "../../src/patterns/gradient";
import type { Pattern } from "../../src/patterns/pattern";
import { RingPattern } from "../../src/patterns/ring";
import { StripePattern } from "../../src/patterns/stripe";
import { rotationX, scaling } from "../../src/math/transformations";
import { Plane } from "../../src/shapes/plane";
import { Sphere } from "../../src/shapes/sphere";
import { CORAL, CREAM, GOLD, NAVY, PLUM, TEAL } from "../common/palette";
import { pointLight, scene } from "../common/stage";

function ball(radius: number, x: number, z: number, pattern: Pattern): Sphere {
  return new Sphere({
    transform: scaling(radius, radius, radius).rotateZ(0.5).translate(x, radius, z),
    material: { pattern, ambient: 0.2, specular: 0.5, shininess: 90 },
  });
}

function parquet(): Pattern {
  const boards = (angle: number): Pattern =>
    new StripePattern(color(0.86, 0.72, 0.54), color(0.76, 0.6, 0.43), {
      transform: scaling(0.25, 1, 1).rotateY(angle),
    });
  const transform = scaling(1.5, 1.5, 1.5).rotateY(0.6);
  return new CheckersPattern(boards(0), boards(Math.PI / 2), { transform });
}

function tartan(): Pattern {
  const threads = (angle: number): Pattern =>
    new StripePattern(NAVY, color(0.2, 0.42, 0.55), {
      transform: scaling(0.6, 1, 1).rotateY(angle),
    });
  return new BlendPattern(threads(Math.PI / 4), threads(-Math.PI / 4));
}

export const picture = scene({ from: [0, 3.4, -10], to: [0, 1.1, 0], fieldOfView: 0.85 }, () => {
  const stripes = new StripePattern(CORAL, CREAM, { transform: scaling(0.23, 1, 1).rotateY(0.5) });
  const rings = new RingPattern(TEAL, CREAM, { transform: scaling(0.17, 1, 0.17).rotateX(-1.1) });
  const checks = new CheckersPattern(NAVY, GOLD, {
    transform: scaling(0.52, 0.52, 0.52).rotateY(0.4),
  });
  const fade = new GradientPattern(PLUM, GOLD, {
    transform: scaling(2.02, 1, 1).translate(-1.01, 0, 0),
  });
  return {
    lights: [
      pointLight([-7, 10, -9], color(0.85, 0.82, 0.76)),
      pointLight([8, 5, -8], color(0.18, 0.2, 0.26)),
    ],
    objects: [
      new Plane({ material: { pattern: parquet(), ambient: 0.2, specular: 0 } }),
      new Plane({
        transform: rotationX(-Math.PI / 2).translate(0, 0, 5),
        material: { pattern: tartan(), ambient: 0.25, specular: 0 },
      }),
      ball(1.45, -0.5, 0.8, stripes),
      ball(1, 2.6, 0, rings),
      ball(0.85, -3, -0.7, checks),
      ball(0.6, 0.9, -1.8, fade),
    ],
  };
});
