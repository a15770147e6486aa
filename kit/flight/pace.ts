import type { Size } from "../../runtime/support/size";

// About 24 frames a second, which leaves room for a hiccup above the 15 that are promised.
const FRAME_MS = 42;

// In pixels. With fewer nobody could tell where they are, however smoothly they moved.
const LEAST_SIDE = 48;

// How far one frame may move the scale. It shrinks faster than it grows.
const [MOST_SHRINKING, MOST_GROWTH] = [0.7, 1.25];

/** Finds the size of picture that can be drawn in one frame's time. */
export class Pace {
  private readonly side: number;
  private scale: number;

  constructor(private readonly full: Size) {
    this.side = Math.max(full.width, full.height);
    this.scale = LEAST_SIDE / this.side;
  }

  get size(): Size {
    const scaled = (length: number): number => Math.max(Math.round(length * this.scale), 1);
    return { width: scaled(this.full.width), height: scaled(this.full.height) };
  }

  /** Hears how long a picture of the latest size took. */
  took(ms: number): void {
    const change = Math.min(Math.max(Math.sqrt(FRAME_MS / ms), MOST_SHRINKING), MOST_GROWTH);
    this.scale = Math.min(Math.max(this.scale * change, LEAST_SIDE / this.side), 1);
  }
}
