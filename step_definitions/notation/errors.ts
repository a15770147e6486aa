import { didYouMean } from "../../runtime/formats/nearest";

/** The step itself is at fault, not the tracer. */
export class NotationError extends Error {
  override readonly name = "NotationError";
}

/** An error for a name that is not among `known`, with any near one that is. */
export function unknownName(what: string, name: string, known: Iterable<string>): NotationError {
  return new NotationError(`There is no ${what} "${name}".${didYouMean(name, known)}`);
}
