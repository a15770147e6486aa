import type { Field } from "../../src/implicit/field";
import { BoxField, CapsuleField, SphereField, TorusField } from "../../src/implicit/primitives";
import { point, vector } from "../../src/math/tuple";
import { ABOVE_ZERO } from "./ranges";
import type { Settings } from "./settings";

export const PRIMITIVE_SETTINGS = {
  sphere: ["radius"],
  box: ["reach", "rounding"],
  torus: ["major-radius", "minor-radius"],
  capsule: ["from", "to", "radius"],
} as const;

export function primitiveOf(
  type: keyof typeof PRIMITIVE_SETTINGS,
  settings: Settings<string>,
): Field {
  const size = (key: string): number | undefined => settings.number(key, ABOVE_ZERO);
  switch (type) {
    case "sphere":
      return new SphereField(size("radius"));
    case "torus":
      return new TorusField(size("major-radius"), size("minor-radius"));
    case "box":
      return boxOf(settings);
    case "capsule": {
      const from = point(...settings.triple("from", "[0, 0, 0]"));
      const to = point(...settings.triple("to", "[0, 1, 0]"));
      if (!(to.minus(from).normalize().magnitude() > 0)) {
        throw settings.refusal("to", 'gives no direction from "from"', "For a ball, use a sphere.");
      }
      return new CapsuleField(from, to, size("radius") ?? settings.missing("radius", "0.25"));
    }
  }
}

function boxOf(settings: Settings<string>): BoxField {
  const [x, y, z] = settings.optionalTriple("reach") ?? [1, 1, 1];
  const least = Math.min(x, y, z);
  if (least <= 0) throw settings.refusal("reach", `cannot hold ${least}`, ABOVE_ZERO.advice);
  const rounding = settings.number("rounding", {
    holds: (radius) => radius >= 0 && radius <= least,
    advice: `It runs from 0 to the least reach, which is ${least}.`,
  });
  return new BoxField(vector(x, y, z), rounding);
}
