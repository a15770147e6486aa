// Given in chapter 23. Its exercises are for chapter 24.
import { BLACK, color, type Color } from "../image/color";
import { brightnessOf } from "../textures/color-math";

/** A running total of colours. */
export class Sum {
  // -0 makes V8 store these as doubles from the start, and not as small integers.
  private red = -0;
  private green = -0;
  private blue = -0;

  add({ red, green, blue }: Color): void {
    this.red += red;
    this.green += green;
    this.blue += blue;
  }

  get total(): Color {
    return color(this.red, this.green, this.blue);
  }
}

/** The running mean and variance of one pixel's samples. */
export class RunningStatistics {
  count = 0;
  /** The sum of the squares of their `brightnessOf`. */
  squares = -0;
  private readonly sum = new Sum();

  add(sample: Color): void {
    this.count++;
    this.squares += brightnessOf(sample) ** 2;
    this.sum.add(sample);
  }

  /** Black if there are none. */
  get mean(): Color {
    return this.count > 0 ? this.sum.total.times(1 / this.count) : BLACK;
  }

  /**
   * The standard error of the mean's brightness, from the sample variance. There are two or more
   * samples. Rounding must not make the variance negative.
   * @chapter 24
   */
  standardError(): number {
    const { count, squares } = this;
    const variance = (squares - count * brightnessOf(this.mean) ** 2) / (count - 1);
    return Math.sqrt(Math.max(variance, 0) / count);
  }

  /**
   * Whether the `standardError` is at most `tolerance` times the root of the mean's brightness.
   * Never with fewer than two samples.
   * @chapter 24
   */
  hasConverged(tolerance: number): boolean {
    return this.count > 1 && this.standardError() <= tolerance * Math.sqrt(brightnessOf(this.mean));
  }
}

export function isFiniteColor({ red, green, blue }: Color): boolean {
  return Number.isFinite(red + green + blue);
}
