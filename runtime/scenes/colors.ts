import { color, type Color } from "../../src/image/color";
import { FormatError } from "../support/format-error";
import type { Reading } from "./reading";
import { argumentsOf, threeNumbersOf } from "./scalars";
import type { Settings } from "./settings";
import { misplaced, type Value } from "./value";

// A surface this bright was most likely written on a scale up to 255.
const LIKELY_BYTES = 20;

export const TWO_COLORS = "[[1, 1, 1], [0, 0, 0]]";

export function colorOf(value: Value, reading: Reading): Color {
  return reading.valueOrName(value, "colour", readColor);
}

export function surfaceColorOf(value: Value, reading: Reading): Color {
  const found = colorOf(value, reading);
  if (Math.max(found.red, found.green, found.blue) > LIKELY_BYTES) {
    reading.warn("this colour is far brighter than white", "Channels run from 0 to 1.", value);
  }
  return found;
}

/** A colour with no channel below 0. */
export function amountOf(value: Value, reading: Reading): Color {
  return within(Infinity, "Channels run from 0 up.", value, reading);
}

/** A reflectance or albedo: a colour with every channel from 0 to 1. */
export function reflectanceOf(value: Value, reading: Reading): Color {
  return within(1, "Channels run from 0 to 1.", value, reading);
}

function within(most: number, advice: string, value: Value, reading: Reading): Color {
  const found = colorOf(value, reading);
  const wrong = [found.red, found.green, found.blue].find((each) => each < 0 || each > most);
  if (wrong === undefined) return found;
  throw new FormatError(`a channel here cannot be ${wrong}`, advice, value);
}

/** The two items of a pattern's "colors". */
export function pairIn(
  settings: Pick<Settings<"colors">, "required">,
  { warn }: Reading,
): readonly Value[] {
  return settings.required("colors", TWO_COLORS, (list) => {
    if (list.kind !== "list") throw misplaced(list, "a list of two colours", TWO_COLORS);
    return argumentsOf(list, list.items, 2, TWO_COLORS, warn);
  });
}

function readColor(value: Value, { warn }: Reading): Color {
  return color(...threeNumbersOf(value, warn));
}
