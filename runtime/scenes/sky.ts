import type { Paint } from "../../src/patterns/pattern";
import { surfaceColorOf } from "./colors";
import { shapelessPatternOf } from "./patterns";
import type { Reading } from "./reading";
import { Settings } from "./settings";
import type { Mapping } from "./value";

export const SKY_SETTINGS = ["add", "type", "color", "pattern"] as const;

export function skyOf(item: Mapping, reading: Reading): Paint {
  const settings = new Settings(item, "a sky", SKY_SETTINGS, reading.warn);
  return (
    settings.optional("pattern", (value) => shapelessPatternOf(value, reading).paint) ??
    settings.required("color", "[0.4, 0.6, 0.9]", (value) => surfaceColorOf(value, reading))
  );
}
