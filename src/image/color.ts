/** An amount of light. A channel is 0 for none and 1 for all that a screen shows, or more. */
export class Color {
  constructor(
    readonly red: number,
    readonly green: number,
    readonly blue: number,
  ) {}

  /**
   * Both lights together.
   * @chapter 2
   */
  plus(other: Color): Color {
    return new Color(this.red + other.red, this.green + other.green, this.blue + other.blue);
  }

  /**
   * This light with `other` taken away.
   * @chapter 2
   */
  minus(other: Color): Color {
    return new Color(this.red - other.red, this.green - other.green, this.blue - other.blue);
  }

  /**
   * This light made `factor` times as bright.
   * @chapter 2
   */
  times(factor: number): Color {
    return new Color(this.red * factor, this.green * factor, this.blue * factor);
  }

  /**
   * What is left of this light after a surface or filter of the colour `other`.
   * @chapter 2
   */
  hadamard(other: Color): Color {
    return new Color(this.red * other.red, this.green * other.green, this.blue * other.blue);
  }
}

export function color(red: number, green: number, blue: number): Color {
  return new Color(red, green, blue);
}

export const BLACK = color(0, 0, 0);
export const WHITE = color(1, 1, 1);

/**
 * A channel as a picture file holds it: the nearest whole number on a scale from 0 to 255.
 * What is beyond either end of the scale stays at that end.
 * @chapter 2
 */
export function toByte(channel: number): number {
  // Asked this way round, NaN comes out as 0 too.
  return channel > 0 ? Math.round(Math.min(channel, 1) * 255) : 0;
}
