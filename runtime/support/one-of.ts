/** The compiler checks such words only for callers in TypeScript. */
export function checkOneOf(known: readonly string[], word: string): void {
  if (!known.includes(word)) throw new RangeError(`"${word}" is not one of ${known.join(", ")}`);
}
