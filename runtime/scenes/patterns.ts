import { BlendPattern } from "../../src/patterns/blend";
import { CheckersPattern } from "../../src/patterns/checkers";
import { GradientPattern } from "../../src/patterns/gradient";
import type { Paint, Pattern } from "../../src/patterns/pattern";
import { RingPattern } from "../../src/patterns/ring";
import { StripePattern } from "../../src/patterns/stripe";
import { ModelMap } from "../../src/textures/model-map";
import { MAX_OCTAVES } from "../../src/textures/noise";
import { NoisePattern, PerturbedPattern } from "../../src/textures/noise-patterns";
import { FormatError } from "../support/format-error";
import { pairIn, surfaceColorOf, TWO_COLORS } from "./colors";
import { withColorsGathered } from "./dialects";
import { MAX_PATTERNS } from "./limits";
import { mapOf } from "./maps";
import { ownPatterns } from "./own-kinds";
import { ABOVE_ZERO, FROM_ZERO, wholeFrom } from "./ranges";
import { PATTERN_TYPES, sortOf, type Reading } from "./reading";
import { choiceIn, Settings } from "./settings";
import { transformOf } from "./transforms";
import { mappingOf, type Mapping, type Value } from "./value";

const PLAIN = ["type", "transform", "colors"] as const;
export const NOISE_SETTINGS = [...PLAIN, "octaves"] as const;
export const PERTURBED_SETTINGS = [
  "type",
  "transform",
  "pattern",
  "amount",
  "frequency",
  "octaves",
] as const;

const TWO_PAINTS = {
  stripes: StripePattern,
  gradient: GradientPattern,
  rings: RingPattern,
  checkers: CheckersPattern,
  blend: BlendPattern,
  noise: NoisePattern,
};
const OCTAVES = wholeFrom(1, MAX_OCTAVES);
export const A_PATTERN = `{ type: stripes, colors: ${TWO_COLORS} }`;

interface Counted<P extends Paint> {
  readonly paint: P;
  /** How many patterns it is made of. */
  readonly count: number;
}

export function patternOf(value: Value, reading: Reading): Pattern {
  return reading.valueOrName(value, "pattern", readPattern).paint;
}

/** A pattern that is evaluated at a point alone, with no shape to give it UV coordinates. */
export function shapelessPatternOf(value: Value, reading: Reading): Counted<Pattern> {
  const found = reading.valueOrName(value, "pattern", readPattern);
  if (!(found.paint instanceof ModelMap)) return found;
  const advice = "It works only as the whole pattern of a material, bump map or normal map.";
  throw new FormatError('"mapping: model" cannot be used here', advice, value);
}

function readPattern(value: Value, reading: Reading): Counted<Pattern> {
  const item = mappingOf(value, "a pattern", A_PATTERN);
  const name = choiceIn(item, "type", "pattern", [...PATTERN_TYPES, ...ownPatterns.keys()]);
  const readOwn = ownPatterns.get(name);
  if (readOwn) return { paint: readOwn(item, reading), count: 1 };

  const type = name as (typeof PATTERN_TYPES)[number];
  if (type === "map") return { paint: mapOf(item, reading), count: 1 };

  const found =
    type === "perturbed" ? perturbedOf(item, reading) : twoPaintsOf(type, item, reading);
  if (found.count <= MAX_PATTERNS) return found;
  const reason = `this pattern is made of more than the limit of ${MAX_PATTERNS} patterns`;
  throw new FormatError(reason, "Use plain colours for the innermost ones.", item);
}

function twoPaintsOf(
  type: keyof typeof TWO_PAINTS,
  item: Mapping,
  reading: Reading,
): Counted<Pattern> {
  const known = type === "noise" ? NOISE_SETTINGS : PLAIN;
  const settings = new Settings(withColorsGathered(item), "a pattern", known, reading.warn);
  const [a, b] = pairIn(settings, reading).map((value) => paintOf(value, reading));
  const options = {
    transform: settings.optional("transform", (value) => transformOf(value, reading)),
    octaves: settings.number("octaves", OCTAVES),
  };
  return { paint: new TWO_PAINTS[type](a.paint, b.paint, options), count: 1 + a.count + b.count };
}

function perturbedOf(item: Mapping, reading: Reading): Counted<Pattern> {
  const settings = new Settings(item, "a perturbed pattern", PERTURBED_SETTINGS, reading.warn);
  const inner = settings.required("pattern", A_PATTERN, (value) =>
    shapelessPatternOf(value, reading),
  );
  const paint = new PerturbedPattern(inner.paint, {
    transform: settings.optional("transform", (value) => transformOf(value, reading)),
    amount: settings.number("amount", FROM_ZERO),
    frequency: settings.number("frequency", ABOVE_ZERO),
    octaves: settings.number("octaves", OCTAVES),
  });
  return { paint, count: 1 + inner.count };
}

/** Each of a pattern's two colours may be another pattern. */
function paintOf(value: Value, reading: Reading): Counted<Paint> {
  const isPattern =
    value.kind === "text"
      ? reading.follow(value, reading.definitions.get(value), sortOf) === "pattern"
      : value.kind === "mapping";
  return isPattern
    ? shapelessPatternOf(value, reading)
    : { paint: surfaceColorOf(value, reading), count: 0 };
}
