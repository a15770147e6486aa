import type { Size } from "../../../runtime/support/size";
import type { Triple } from "../../flight/pose";

export interface Spot {
  readonly x: number;
  readonly y: number;
}

// Of the larger w of a line's ends: nearer than this, a point is at the eye and has no place.
const NEAREST = 1e-6;

/** A segment of the scene on the screen, cut to what is in front of the eye and within the picture. */
export class ScreenLine {
  /** The part that shows, as fractions of the way along it in the scene. */
  private start = 0;
  private end = 1;

  /** The ends are in homogeneous coordinates, in which the segment is still straight and even. */
  constructor(
    private readonly from: Triple,
    private readonly to: Triple,
    { width, height }: Size,
  ) {
    const near = NEAREST * Math.max(Math.abs(from[2]), Math.abs(to[2]));
    const margins = ([x, y, w]: Triple): number[] => [
      w - near,
      x,
      y,
      width * w - x,
      height * w - y,
    ];
    const last = margins(to);
    for (const [index, first] of margins(from).entries()) {
      const crossing = first / (first - last[index]);
      if (!(first >= 0 || last[index] >= 0)) this.end = -1;
      else if (first < 0) this.start = Math.max(this.start, crossing);
      else if (last[index] < 0) this.end = Math.min(this.end, crossing);
    }
  }

  spotAt(t: number): Spot | undefined {
    if (!(t >= this.start && t <= this.end)) return undefined;
    const [x, y, w] = this.from.map((part, index) => part + t * (this.to[index] - part));
    return w > 0 ? { x: x / w, y: y / w } : undefined;
  }

  /** For an SVG path. */
  pathOf(start: number, end: number): string {
    const [a, b] = [this.spotAt(Math.max(start, this.start)), this.spotAt(Math.min(end, this.end))];
    if (!a || !b || start >= end) return "";
    return `M${a.x.toFixed(1)} ${a.y.toFixed(1)}L${b.x.toFixed(1)} ${b.y.toFixed(1)}`;
  }

  /**
   * The place `pixels` along what shows up to `end`, but no more than the fraction `most` of that.
   * Infinity gives its tip. There is none if less than `least` pixels show.
   */
  arrowAt(
    pixels: number,
    end: number,
    least: number,
    most = 0.6,
  ): (Spot & { t: number; degrees: number }) | undefined {
    const [first, last] = [this.start, Math.min(end, this.end)];
    const [a, b] = [this.spotAt(first), this.spotAt(last)];
    const length = a && b ? Math.hypot(b.x - a.x, b.y - a.y) : 0;
    if (!a || !b || length < least) return undefined;

    // Perspective makes the far half of a line the shorter.
    const fraction = pixels === Infinity ? 1 : Math.min(pixels / length, most);
    const [near, far] = [first, last].map((t) => this.from[2] + t * (this.to[2] - this.from[2]));
    const along = (fraction * near) / (fraction * near + (1 - fraction) * far);
    return {
      x: a.x + fraction * (b.x - a.x),
      y: a.y + fraction * (b.y - a.y),
      t: first + along * (last - first),
      degrees: (180 / Math.PI) * Math.atan2(b.y - a.y, b.x - a.x),
    };
  }
}
