import { closest, distance } from "fastest-levenshtein";
import { quoted } from "../support/format-error";

const MOST_TO_LIST = 12;

/** Advice for a name that is not one of the `known` ones. */
export function nearestTo(name: string, known: readonly string[]): string {
  if (known.length === 0) return "Check the name.";

  const typed = name.slice(0, 80).toLowerCase();
  const guess = closest(typed, known);
  const isClose = distance(typed, guess.toLowerCase()) <= Math.max(2, typed.length / 2);
  if (isClose || known.length > MOST_TO_LIST) return `Did you mean ${quoted(guess)}?`;
  return `The nearest is ${quoted(guess)}, of: ${known.map(quoted).join(", ")}.`;
}
