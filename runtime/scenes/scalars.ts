import { nearestTo } from "../formats/nearest";
import type { Warn } from "../formats/warnings";
import { FormatError, quoted } from "../support/format-error";
import { misplaced, whichOf, type Value } from "./value";

// One factor of a product such as -3*PI/4 or 2π, with the sign that joins it to the one before.
const FACTOR = /(^|[*/]|(?<=\d)(?=pi))([-+]?)(pi|(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)/gy;
const PLAIN = /^-?\d+(\.\d+)?$/;
const INFINITY = /^([-+]?)\.?inf(inity)?$/i;

/** The value of a number or of a product with π in it, or NaN. */
export function evaluate(text: string): number {
  if (PLAIN.test(text)) return Number(text);

  const product = text
    .toLowerCase()
    .replace(/π|math\.pi/g, "pi")
    .replaceAll("−", "-")
    .replace(/ ?([*/]) ?| (?=pi)/g, "$1");

  let [value, length] = [1, 0];
  for (const [whole, operator, sign, digits] of product.matchAll(FACTOR)) {
    const factor = (sign === "-" ? -1 : 1) * (digits === "pi" ? Math.PI : Number(digits));
    value = operator === "/" ? value / factor : value * factor;
    length += whole.length;
  }
  return length > 0 && length === product.length ? value : NaN;
}

export function numberOf(value: Value): number {
  const number = value.kind === "text" ? evaluate(value.text) : NaN;
  if (Number.isFinite(number)) return number;
  throw misplaced(value, "a number", "0.5, -2e-3 or PI/3");
}

export function numberOrInfinityOf(value: Value): number {
  const sign = value.kind === "text" ? INFINITY.exec(value.text)?.[1] : undefined;
  return sign === undefined ? numberOf(value) : sign === "-" ? -Infinity : Infinity;
}

export function booleanOf(value: Value): boolean {
  if (whichOf(value, ["true", "yes", "on", "1"])) return true;
  if (whichOf(value, ["false", "no", "off", "0"])) return false;
  throw misplaced(value, "true or false", "false");
}

/** Which of the `known` words the value is. `what` is for the message if it is none. */
export function choiceOf<Word extends string>(
  value: Value,
  what: string,
  known: readonly Word[],
): Word {
  const word = whichOf(value, known);
  if (word) return word;
  if (value.kind !== "text") throw misplaced(value, `the name of ${what}`, known[0]);
  throw new FormatError(
    `${quoted(value.text)} is not ${what}`,
    nearestTo(value.text, known),
    value,
  );
}

export function threeNumbersOf(value: Value, warn: Warn): [number, number, number] {
  if (value.kind !== "list") throw misplaced(value, "a list of three numbers", "[1, 0.5, 0]");
  const [x, y, z] = argumentsOf(value, value.items, 3, "[1, 0.5, 0]", warn).map(numberOf);
  return [x, y, z];
}

/** The first `count` of the items. Fewer is an error, and more is a warning. */
export function argumentsOf(
  list: Value,
  items: readonly Value[],
  count: number,
  example: string,
  warn: Warn,
): readonly Value[] {
  if (items.length === count) return items;
  const reason = `this takes ${count} value${count === 1 ? "" : "s"}, not ${items.length}`;
  if (items.length < count)
    throw new FormatError(reason, `Put commas between them: ${example}`, list);
  warn(reason, `The rest are passed over. For example: ${example}`, list);
  return items.slice(0, count);
}
