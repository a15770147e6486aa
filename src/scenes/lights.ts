import { FormatError } from "../formats/format-error";
import { WHITE } from "../image/color";
import { PointLight } from "../lights/point-light";
import { point } from "../math/tuple";
import { colorOf } from "./materials";
import type { Reading } from "./reading";
import { threeNumbersOf } from "./scalars";
import { Settings } from "./settings";
import type { Mapping } from "./value";

export const LIGHT_SETTINGS = ["add", "type", "at", "intensity"] as const;

export function lightOf(item: Mapping, reading: Reading): PointLight {
  if (item.entries.has("corner")) {
    const advice = 'For hard shadows, replace it with a light that has only "at" and "intensity".';
    throw new FormatError("this version cannot draw area lights", advice, item);
  }

  const settings = new Settings(item, "a light", LIGHT_SETTINGS, reading.warn);
  const at = settings.required("at", "[-10, 10, -10]", (value) =>
    threeNumbersOf(value, reading.warn),
  );
  const intensity = settings.optional("intensity", (value) => colorOf(value, reading));
  return new PointLight(point(...at), intensity ?? WHITE);
}
