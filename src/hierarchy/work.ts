/** How much searching has been done. */
export class Work {
  /** From the camera, or bounced. */
  rays = 0;
  shadowRays = 0;
  boxTests = 0;
  /** Each triangle of a model counts as a shape. */
  shapeTests = 0;

  add(other: Work): void {
    this.rays += other.rays;
    this.shadowRays += other.shadowRays;
    this.boxTests += other.boxTests;
    this.shapeTests += other.shapeTests;
  }
}

/** What this thread has done since the last `takeWork`. The given code does all the counting. */
export const work = new Work();

export function takeWork(): Work {
  const taken = new Work();
  taken.add(work);
  work.rays = work.shadowRays = work.boxTests = work.shapeTests = 0;
  return taken;
}
