/** `file` is relative to src/. White space in `old` matches any white space. */
export type TextEdit = readonly [file: string, old: string | RegExp, replacement: string];

/** A mistake that learners really make. Each chapter's mistakes.ts exports a list, as `mistakes`. */
export interface Mistake {
  readonly name: string;
  /** The function that `diagnose` must name. Without it, the chapter's picture stays the same. */
  readonly blame?: string;
  /** With `step`: that step's picture is diagnosed, since the chapter's hardly shows the mistake. */
  readonly isBlamedInStep?: boolean;
  /** What turns the reference into the mistaken code. */
  readonly edits: readonly TextEdit[];
  /** With `slug`: the step, such as 2 for 5.2, whose picture shows the mistake. */
  readonly step?: number;
  /** With `step`: that picture is drawn into mistakes/SLUG.png. */
  readonly slug?: string;
}
