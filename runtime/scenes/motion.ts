import type { MotionOptions } from "../../src/lens/motion";
import { point, vector } from "../../src/math/tuple";
import type { Reading } from "./reading";
import { numberOf } from "./scalars";
import { Settings } from "./settings";
import { mappingOf, type Value } from "./value";

export const MOTION_SETTINGS = ["travel", "spin", "axis", "center"] as const;

export function motionOf(value: Value, { warn }: Reading): MotionOptions {
  const item = mappingOf(value, "a motion", "{ travel: [1, 0, 0], spin: PI/8 }");
  const settings = new Settings(item, "a motion", MOTION_SETTINGS, warn);
  const [travel, axis] = (["travel", "axis"] as const)
    .map((key) => settings.optionalTriple(key))
    .map((numbers) => numbers && vector(...numbers));
  if (travel && !Number.isFinite(travel.magnitude())) {
    throw settings.refusal("travel", "is too far", "Keep it to about the size of the scene.");
  }
  if (axis && !(axis.normalize().magnitude() > 0)) {
    throw settings.refusal("axis", "gives no direction", "For example: axis: [0, 1, 0]");
  }
  const center = settings.optionalTriple("center");
  return {
    travel,
    spin: settings.optional("spin", numberOf),
    axis,
    center: center && point(...center),
  };
}
