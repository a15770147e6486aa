import { Fog } from "../../src/paths/fog";
import { reflectanceOf } from "./colors";
import { ABOVE_ZERO } from "./ranges";
import type { Reading } from "./reading";
import { Settings } from "./settings";
import type { Mapping } from "./value";

export const FOG_SETTINGS = ["add", "type", "density", "color", "radius"] as const;

export function fogOf(item: Mapping, reading: Reading): Fog {
  const settings = new Settings(item, "a fog", FOG_SETTINGS, reading.warn);
  return new Fog(settings.number("density", ABOVE_ZERO) ?? settings.missing("density", "0.05"), {
    color: settings.optional("color", (value) => reflectanceOf(value, reading)),
    radius: settings.number("radius", ABOVE_ZERO),
  });
}
