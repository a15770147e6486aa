// Given in chapter 17.

/** How much tracing has been done. */
export class Work {
  /** From the camera, or bounced. */
  rays = 0;
  shadowRays = 0;
  boxTests = 0;
  /** Each triangle of a model counts as a shape. */
  shapeTests = 0;
  /** Of chapter 23's integrators. */
  samples = 0;
  /** Samples that came out as NaN or infinite. */
  dropped = 0;
  /** The first pixel, in reading order, that had one. */
  droppedAt: { readonly x: number; readonly y: number } | undefined = undefined;

  drop(x: number, y: number, count = 1): void {
    const known = this.droppedAt;
    if (!known || y < known.y || (y === known.y && x < known.x)) this.droppedAt = { x, y };
    this.dropped += count;
  }

  add(other: Work): void {
    this.rays += other.rays;
    this.shadowRays += other.shadowRays;
    this.boxTests += other.boxTests;
    this.shapeTests += other.shapeTests;
    this.samples += other.samples;
    if (other.droppedAt) this.drop(other.droppedAt.x, other.droppedAt.y, other.dropped);
  }

  /** What the user should hear of the dropped samples, if there are any. */
  get warning(): string | undefined {
    const { dropped, droppedAt: at } = this;
    const what = dropped === 1 ? "1 sample was" : `${dropped} samples were`;
    return at && `${what} NaN or infinite, and dropped. The first is at pixel ${at.x},${at.y}.`;
  }
}

/** The counters that this thread is adding to. */
export const work = new Work();

/** Runs `trace`, and gives its result and the work that it took. Afterwards `work` is as it was. */
export function countingWork<T>(trace: () => T): [T, Work] {
  const before = { ...work };
  Object.assign(work, new Work());
  try {
    return [trace(), Object.assign(new Work(), work)];
  } finally {
    Object.assign(work, before);
  }
}
