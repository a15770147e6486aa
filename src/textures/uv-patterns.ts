import type { Color } from "../image/color";
import type { Uv } from "./uv";

/** A two-dimensional texture: a colour for each pair of UV coordinates. */
export abstract class UvPattern {
  abstract colorAt(uv: Uv): Color;
}

/** A board that is `width` squares across and `height` high. */
export class UvCheckers extends UvPattern {
  constructor(
    readonly width: number,
    readonly height: number,
    readonly a: Color,
    readonly b: Color,
  ) {
    super();
  }

  /**
   * Colour `a` in the square at (0, 0), and the other colour across every edge.
   * @chapter 19
   */
  colorAt({ u, v }: Uv): Color {
    const steps = Math.floor(u * this.width) + Math.floor(v * this.height);
    return steps % 2 === 0 ? this.a : this.b;
  }
}

/** The whole, and the upper left, upper right, bottom left and bottom right corners. */
export type AlignColors = Readonly<Record<"main" | "ul" | "ur" | "bl" | "br", Color>>;

/** A test card. A mapping that turns or mirrors it is plain to see. */
export class UvAlignCheck extends UvPattern {
  constructor(readonly colors: AlignColors) {
    super();
  }

  /**
   * A corner's colour less than 0.2 from both of its edges, and `main` everywhere else.
   * @chapter 19
   */
  colorAt({ u, v }: Uv): Color {
    const { main, ul, ur, bl, br } = this.colors;
    if (v > 0.8) return u < 0.2 ? ul : u > 0.8 ? ur : main;
    if (v < 0.2) return u < 0.2 ? bl : u > 0.8 ? br : main;
    return main;
  }
}
