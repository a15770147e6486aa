import { distance } from "fastest-levenshtein";

/** The step itself is at fault, not the tracer. */
export class NotationError extends Error {
  override readonly name = "NotationError";
}

/** An error for a name that is not among `known`, with the nearest that is. */
export function unknownName(what: string, name: string, known: Iterable<string>): NotationError {
  const gap = (other: string): number => distance(name.toLowerCase(), other.toLowerCase());
  const [nearest] = [...known].sort((a, b) => gap(a) - gap(b));
  const suggestion = nearest === undefined ? "" : ` Did you mean "${nearest}"?`;
  return new NotationError(`There is no ${what} "${name}".${suggestion}`);
}
