import type { Edges } from "../../runtime/parallel/parts";

/** Some rectangles of a picture, ready for a screen. */
export interface Tiles {
  /** Of the whole picture. */
  readonly width: number;
  readonly height: number;
  readonly edges: readonly Edges[];
  /** Red, green, blue and alpha: rectangle after rectangle, and row by row in each. */
  readonly bytes: Uint8Array;
}
