import { FormatError } from "../formats/format-error";
import { color, type Color } from "../image/color";
import type { MaterialOptions } from "../materials/material";
import { BlendPattern } from "../materials/patterns/blend";
import { CheckersPattern } from "../materials/patterns/checkers";
import { GradientPattern } from "../materials/patterns/gradient";
import type { Paint, Pattern } from "../materials/patterns/pattern";
import { RingPattern } from "../materials/patterns/ring";
import { StripePattern } from "../materials/patterns/stripe";
import { MAX_PATTERNS } from "./limits";
import { FROM_ZERO } from "./ranges";
import { PATTERN_TYPES, sortOf, type Reading } from "./reading";
import { argumentsOf, choiceOf, threeNumbersOf } from "./scalars";
import { Settings } from "./settings";
import { transformOf } from "./transforms";
import { misplaced, whichOf, type List, type Mapping, type Value } from "./value";

const AMOUNTS = [
  "ambient",
  "diffuse",
  "specular",
  "shininess",
  "reflective",
  "transparency",
  "refractive-index",
] as const;
export const MATERIAL_SETTINGS = ["color", "pattern", "emission", ...AMOUNTS] as const;
export const PATTERN_SETTINGS = ["type", "colors", "transform"] as const;

const PATTERNS = {
  stripes: StripePattern,
  gradient: GradientPattern,
  rings: RingPattern,
  checkers: CheckersPattern,
  blend: BlendPattern,
};

// A surface this bright was most likely written on a scale up to 255.
const LIKELY_BYTES = 20;

interface Counted<P extends Paint> {
  readonly paint: P;
  /** How many patterns it is made of. */
  readonly count: number;
}

export function materialOf(value: Value, reading: Reading): MaterialOptions {
  return reading.valueOrName(value, "material", readMaterial);
}

export function patternOf(value: Value, reading: Reading): Counted<Pattern> {
  return reading.valueOrName(value, "pattern", readPattern);
}

export function colorOf(value: Value, reading: Reading): Color {
  return reading.valueOrName(value, "colour", readColor);
}

function readColor(value: Value, { warn }: Reading): Color {
  return color(...threeNumbersOf(value, warn));
}

function surfaceColorOf(value: Value, reading: Reading): Color {
  const found = colorOf(value, reading);
  if (Math.max(found.red, found.green, found.blue) > LIKELY_BYTES) {
    reading.warn("this colour is far brighter than white", "Channels run from 0 to 1.", value);
  }
  return found;
}

function readMaterial(mapping: List | Mapping, reading: Reading): MaterialOptions {
  if (mapping.kind !== "mapping") throw misplaced(mapping, "a material", "{ color: [1, 0, 0] }");
  const settings = new Settings(mapping, "a material", MATERIAL_SETTINGS, reading.warn);
  const amount = (key: (typeof AMOUNTS)[number]): number | undefined =>
    settings.number(key, FROM_ZERO);

  const [transparency, refractiveIndex] = [amount("transparency"), amount("refractive-index")];
  if (transparency && refractiveIndex === 0) {
    throw settings.refusal("refractive-index", "cannot be 0", "It is 1 for air and 1.5 for glass.");
  }
  return {
    color: settings.optional("color", (value) => surfaceColorOf(value, reading)),
    pattern: settings.optional("pattern", (value) => patternOf(value, reading).paint),
    emission: settings.optional("emission", (value) => colorOf(value, reading)),
    ambient: amount("ambient"),
    diffuse: amount("diffuse"),
    specular: amount("specular"),
    shininess: amount("shininess"),
    reflective: amount("reflective"),
    transparency,
    refractiveIndex: refractiveIndex || undefined,
  };
}

function readPattern(mapping: List | Mapping, reading: Reading): Counted<Pattern> {
  const pair = "[[1, 1, 1], [0, 0, 0]]";
  if (mapping.kind !== "mapping")
    throw misplaced(mapping, "a pattern", `{ type: stripes, colors: ${pair} }`);
  const written = mapping.entries.get("type")?.value;
  if (written && whichOf(written, ["map"])) {
    const advice = "Use a solid pattern, such as checkers, or a plain colour.";
    throw new FormatError("this version cannot draw texture maps", advice, written);
  }

  const settings = new Settings(mapping, "a pattern", PATTERN_SETTINGS, reading.warn);
  const types = PATTERN_TYPES.filter((each) => each !== "map");
  const type = settings.required("type", "stripes", (value) =>
    choiceOf(value, "a kind of pattern", types),
  );
  const [a, b] = settings.required("colors", pair, (list) => {
    if (list.kind !== "list") throw misplaced(list, "a list of two colours", pair);
    return argumentsOf(list, list.items, 2, pair, reading.warn).map((item) =>
      paintOf(item, reading),
    );
  });

  const count = 1 + a.count + b.count;
  if (count > MAX_PATTERNS) {
    const reason = `this pattern is made of more than the limit of ${MAX_PATTERNS} patterns`;
    throw new FormatError(reason, "Use plain colours for the innermost ones.", mapping);
  }
  const transform = settings.optional("transform", (value) => transformOf(value, reading));
  return { paint: new PATTERNS[type](a.paint, b.paint, { transform }), count };
}

/** Each of a pattern's two colours may be another pattern. */
function paintOf(value: Value, reading: Reading): Counted<Paint> {
  const isPattern =
    value.kind === "text"
      ? reading.follow(value, reading.definitions.get(value), sortOf) === "pattern"
      : value.kind === "mapping";
  return isPattern
    ? patternOf(value, reading)
    : { paint: surfaceColorOf(value, reading), count: 0 };
}
