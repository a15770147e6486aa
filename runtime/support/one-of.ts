/** Checks a string option at run time, for callers that TypeScript does not check. */
export function checkOneOf(known: readonly string[], word: string): void {
  if (!known.includes(word)) throw new RangeError(`"${word}" is not one of ${known.join(", ")}`);
}
