import type { Paint } from "../../src/patterns/pattern";
import { FormatError } from "../support/format-error";
import { AdjustedSky } from "./adjusted-sky";
import { surfaceColorOf } from "./colors";
import { colorSpaceOf } from "./maps";
import { Panorama } from "./panorama";
import { shapelessPatternOf } from "./patterns";
import { FROM_ZERO } from "./ranges";
import type { Reading } from "./reading";
import { numberOf } from "./scalars";
import { Settings } from "./settings";
import { warnOfDegrees } from "./transforms";
import type { Mapping } from "./value";

export const SKY_SETTINGS = [
  "add",
  "type",
  "color",
  "pattern",
  "file",
  "color-space",
  "turn",
  "strength",
] as const;

export function skyOf(item: Mapping, reading: Reading): Paint {
  const settings = new Settings(item, "a sky", SKY_SETTINGS, reading.warn);
  const colorSpace = settings.optional("color-space", colorSpaceOf);
  const paint =
    settings.optional("file", (name) => new Panorama(reading.files.image(name), colorSpace)) ??
    settings.optional("pattern", (value) => shapelessPatternOf(value, reading).paint) ??
    settings.optional("color", (value) => surfaceColorOf(value, reading));
  if (!paint) {
    const advice = "For example: color: [0.4, 0.6, 0.9]";
    throw new FormatError('a sky needs "color", "pattern" or "file"', advice, item);
  }
  const given = (["file", "pattern", "color"] as const).filter((key) =>
    settings.optional(key, () => true),
  );
  if (given.length > 1) {
    const reason = `a sky with "${given[0]}" ignores "${given[1]}"`;
    reading.warn(reason, "Take one of them out.", settings.placeOf(given[1]));
  }

  const turn = settings.optional("turn", numberOf) ?? 0;
  warnOfDegrees(turn, settings.placeOf("turn"), reading.warn);
  const strength = settings.number("strength", FROM_ZERO) ?? 1;
  return turn === 0 && strength === 1 ? paint : new AdjustedSky(paint, turn, strength);
}
