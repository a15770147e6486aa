import type { Color } from "../../src/image/color";
import { BlendPattern } from "../../src/patterns/blend";
import { CheckersPattern } from "../../src/patterns/checkers";
import { GradientPattern } from "../../src/patterns/gradient";
import { paintAt } from "../../src/patterns/pattern";
import { RingPattern } from "../../src/patterns/ring";
import { StripePattern } from "../../src/patterns/stripe";
import { lighting } from "../../src/shading/lighting";
import { Material } from "../../src/shading/material";
import { Sphere } from "../../src/shapes/sphere";
import { AreaLight } from "../../src/soft-lights/area-light";
import { areaLighting } from "../../src/soft-lights/soft-lighting";
import { kind, optional, takes, type Functions } from "../notation/signatures";
import * as a from "../notation/kinds";

/** `true` for "in shadow", or the share of the light that arrives. */
const SHADOW = optional(
  kind<boolean | number>("shadow", (value) => a.BOOLEAN.accepts(value) || a.NUMBER.accepts(value)),
);

function visibilityOf(shadow: boolean | number = false): number {
  return typeof shadow === "number" ? shadow : Number(!shadow);
}

/** The notation has one `lighting` for every kind of light. */
function anyLighting(...args: Required<Parameters<typeof lighting>>): Color {
  const [material, shape, light, ...rest] = args;
  return light instanceof AreaLight
    ? areaLighting(material, shape, light, ...rest)
    : lighting(...args);
}

const patternAt = takes([a.PATTERN, a.POINT], (pattern, point) => pattern.colorAt(point));
const patternAtShape = takes([a.PATTERN, a.SHAPE, a.POINT], (pattern, shape, point) =>
  pattern.colorAtShape(shape, point),
);

export const SURFACE_FUNCTIONS: Functions = {
  material: takes([], () => new Material()),
  lighting: [
    takes(
      [a.MATERIAL, a.LIGHT, a.POINT, a.VECTOR, a.VECTOR, SHADOW],
      (material, light, point, eyev, normalv, shadow) =>
        anyLighting(material, new Sphere(), light, point, eyev, normalv, visibilityOf(shadow)),
    ),
    takes(
      [a.MATERIAL, a.SHAPE, a.LIGHT, a.POINT, a.VECTOR, a.VECTOR, SHADOW],
      (material, shape, light, point, eyev, normalv, shadow) =>
        anyLighting(material, shape, light, point, eyev, normalv, visibilityOf(shadow)),
    ),
  ],

  stripe_pattern: takes([a.PAINT, a.PAINT], (p, q) => new StripePattern(p, q)),
  gradient_pattern: takes([a.PAINT, a.PAINT], (p, q) => new GradientPattern(p, q)),
  ring_pattern: takes([a.PAINT, a.PAINT], (p, q) => new RingPattern(p, q)),
  checkers_pattern: takes([a.PAINT, a.PAINT], (p, q) => new CheckersPattern(p, q)),
  blend_pattern: takes([a.PAINT, a.PAINT], (p, q) => new BlendPattern(p, q)),
  set_pattern_transform: takes([a.PATTERN, a.MATRIX], (pattern, m) => (pattern.transform = m)),
  paint_at: takes([a.PAINT, a.POINT], paintAt),
  pattern_at: patternAt,
  stripe_at: patternAt,
  pattern_at_shape: patternAtShape,
  stripe_at_object: patternAtShape,
};
