/** An amount of light, as RGB. A channel of 1 is the most that a screen shows, but not a limit. */
export class Color {
  constructor(
    readonly red: number,
    readonly green: number,
    readonly blue: number,
  ) {}

  /**
   * The sum of two colours, as when two lights shine on one spot.
   * @chapter 2
   */
  plus(other: Color): Color {
    return new Color(this.red + other.red, this.green + other.green, this.blue + other.blue);
  }

  /**
   * This colour with `other` subtracted. A channel may go below 0.
   * @chapter 2
   */
  minus(other: Color): Color {
    return new Color(this.red - other.red, this.green - other.green, this.blue - other.blue);
  }

  /**
   * This colour made `factor` times as bright.
   * @chapter 2
   */
  times(factor: number): Color {
    return new Color(this.red * factor, this.green * factor, this.blue * factor);
  }

  /**
   * The Hadamard product: what a surface of the colour `other` reflects of this light.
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
 * A channel as an image file holds it: the nearest whole number on a scale from 0 to 255.
 * A channel below 0 or above 1 is clamped to that end of the scale.
 * @chapter 2
 */
export function toByte(channel: number): number {
  // NaN is not greater than 0, so it becomes 0 too.
  const clamped = channel > 0 ? Math.min(channel, 1) : 0;
  return Math.round(clamped * 255);
}
