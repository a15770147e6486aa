// Every "Did you mean" of the kit comes from here.
import { distance } from "fastest-levenshtein";
import { quoted } from "../support/format-error";
import { canonical } from "./spelling";

const LETTERS_PER_EDIT = 3;
const MOST_EDITS = 3;
// Edit distance takes quadratic time.
const MOST_LETTERS = 80;
const MOST_TO_SUGGEST = 3;
const MOST_TO_LIST = 12;

/** The known names that `name` is most likely a mistyping of. Mostly there is one, or none. */
export function nearest(name: string, known: Iterable<string>): string[] {
  const typed = canonical(name).slice(0, MOST_LETTERS);
  const near = [...new Set(known)]
    .map((each) => ({ each, edits: editsBetween(typed, canonical(each)) }))
    .filter(({ edits }) => edits <= MOST_EDITS)
    .sort((a, b) => a.edits - b.edits);
  return near.filter(({ edits }) => edits === near[0].edits).map(({ each }) => each);
}

/** A question to end a message with, after a space. It is empty if no known name is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const guesses = nearest(name, known).slice(0, MOST_TO_SUGGEST);
  return guesses.length > 0 ? ` Did you mean ${guesses.map(quoted).join(" or ")}?` : "";
}

/** Advice for a name that is not one of the `known` ones. */
export function nearestTo(name: string, known: readonly string[]): string {
  const isFew = known.length > 0 && known.length <= MOST_TO_LIST;
  const otherwise = isFew ? `The choices are ${known.map(quoted).join(", ")}.` : "Check the name.";
  return didYouMean(name, known).trim() || otherwise;
}

/** The edit distance, in which two swapped letters are one edit. Infinity if the words are unlike. */
function editsBetween(a: string, b: string): number {
  if (Math.abs(a.length - b.length) > MOST_EDITS) return Infinity;
  const edits = isSwap(a, b) ? 1 : distance(a, b);
  return edits * LETTERS_PER_EDIT <= Math.min(a.length, b.length) ? edits : Infinity;
}

function isSwap(a: string, b: string): boolean {
  const i = a.split("").findIndex((letter, at) => letter !== b[at]);
  return i >= 0 && a[i] === b[i + 1] && a[i + 1] === b[i] && a.slice(i + 2) === b.slice(i + 2);
}
