// The "field" of an "add: sdf".
import { CombinedField, SmoothUnion } from "../../src/implicit/combined";
import type { Field } from "../../src/implicit/field";
import { PlacedField } from "../../src/implicit/placed";
import { RepeatedField } from "../../src/implicit/repeated";
import { diagonalOf } from "../../src/lens/extents";
import { vector } from "../../src/math/tuple";
import { FormatError } from "../support/format-error";
import { PRIMITIVE_SETTINGS, primitiveOf } from "./field-primitives";
import { MAX_COPIES, MAX_FIELDS } from "./limits";
import { ABOVE_ZERO, wholeFrom } from "./ranges";
import type { Reading } from "./reading";
import { choiceIn, Settings } from "./settings";
import { transformOf } from "./transforms";
import { mappingOf, misplaced, type Value } from "./value";

/** Every kind also has "type" and "transform". */
export const FIELD_SETTINGS = {
  ...PRIMITIVE_SETTINGS,
  union: ["children"],
  intersection: ["children"],
  difference: ["children"],
  "smooth-union": ["children", "blend"],
  repeat: ["field", "spacing", "count"],
} as const;

export const A_FIELD = "{ type: sphere, radius: 1 }";

const TYPES = Object.keys(FIELD_SETTINGS) as (keyof typeof FIELD_SETTINGS)[];
const STEPS = [vector(1, 0, 0), vector(0, 1, 0), vector(0, 0, 1)];

interface Costed {
  readonly field: Field;
  /** How many primitives are evaluated at every step of a ray. */
  readonly cost: number;
}

export function fieldOf(value: Value, reading: Reading): Field {
  return reading.once(readField, value).field;
}

function readField(value: Value, reading: Reading): Costed {
  const item = mappingOf(value, "a field", A_FIELD);
  const type = choiceIn(item, "type", "field", TYPES);
  const known = ["type", "transform", ...FIELD_SETTINGS[type]];
  const settings = new Settings(item, `this ${type} field`, known, reading.warn);

  const { field: plain, cost } = bodyOf(type, settings, reading);
  withinLimit(cost, item);
  const transform = settings.optional("transform", (each) => transformOf(each, reading));
  const field = transform ? new PlacedField(plain, transform) : plain;

  const size = diagonalOf(field.boxWithin(0));
  if (size > 0 && size < Infinity) return { field, cost };
  const reason = size === 0 ? "nothing is left of this field" : "this field is too large";
  throw new FormatError(reason, "Check the sizes and transforms of its parts.", item);
}

function bodyOf(
  type: (typeof TYPES)[number],
  settings: Settings<string>,
  reading: Reading,
): Costed {
  switch (type) {
    case "union":
    case "intersection":
    case "difference":
      return joined(settings, reading, (left, right) => new CombinedField(type, left, right));
    case "smooth-union": {
      const blend = settings.number("blend", ABOVE_ZERO) ?? settings.missing("blend", "0.3");
      return joined(settings, reading, (left, right) => new SmoothUnion(left, right, blend));
    }
    case "repeat":
      return repeated(settings, reading);
    default:
      return { field: primitiveOf(type, settings), cost: 1 };
  }
}

type Join = (left: Field, right: Field) => Field;

function joined(settings: Settings<string>, reading: Reading, join: Join): Costed {
  const list = settings.required("children", `[${A_FIELD}, { type: box }]`, (value) => value);
  if (list.kind !== "list" || list.items.length === 0) {
    throw misplaced(list, "a list of one or more fields", `- ${A_FIELD}`);
  }
  return list.items
    .map((item) => reading.once(readField, item))
    .reduce((left, right) => ({
      field: join(left.field, right.field),
      cost: withinLimit(left.cost + right.cost, list),
    }));
}

function repeated(settings: Settings<string>, reading: Reading): Costed {
  let { field, cost } = settings.required("field", A_FIELD, (value) =>
    reading.once(readField, value),
  );
  const spacing = settings.triple("spacing", "[2, 0, 2]");
  const copies = wholeFrom(1, MAX_COPIES);

  for (const [axis, count] of settings.triple("count", "[5, 1, 5]").entries()) {
    if (!copies.holds(count))
      throw settings.refusal("count", `cannot hold ${count}`, copies.advice);
    if (count === 1) continue;

    const step = STEPS[axis].times(spacing[axis]);
    if (!(step.magnitude() > 0 && step.magnitude() < Infinity)) {
      const advice = "Give a usual length for each axis that has more than one copy.";
      throw settings.refusal("spacing", `cannot hold ${spacing[axis]}`, advice);
    }
    const row = new RepeatedField(field, step, count);
    [field, cost] = [row, cost * Math.min(count, 2 + 2 * row.overlap)];
  }
  return { field, cost };
}

function withinLimit(cost: number, place: Value): number {
  if (cost <= MAX_FIELDS) return cost;
  const reason = `this field asks more than the limit of ${MAX_FIELDS} solids at every step`;
  throw new FormatError(reason, "Make its separate parts into separate shapes.", place);
}
