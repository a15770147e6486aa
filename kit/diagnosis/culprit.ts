/** A function, constructor or constant that is wrong, or that is slow. */
export interface Culprit {
  readonly name: string;
  /** As "file:line". */
  readonly place: string;
  /** One call on which it differs from the reference's, if one was found. */
  readonly evidence: readonly [label: string, text: string][];
}

export const NO_EVIDENCE = "No single call shows it, but the pixels come right without it.";
