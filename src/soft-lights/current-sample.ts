// Given in chapter 18.

/** The random seed and the time that a camera ray shares with its shadow rays and bounces. */
export interface Moment {
  /** A hash of the render's seed, the pixel, and the sample's index in the pixel. */
  seed: number;
  /** From 0 as the shutter opens to 1 as it closes. */
  time: number;
}

/**
 * The sample that this thread is tracing. It is set for every camera ray, so no pixel depends on
 * which were drawn before it.
 */
export const currentSample: Moment = { seed: 0, time: 0 };

/** Runs `trace` with `currentSample` set to `moment`, and then restores it. */
export function during<T>(moment: Moment, trace: () => T): T {
  const { seed, time } = currentSample;
  currentSample.seed = moment.seed;
  currentSample.time = moment.time;
  try {
    return trace();
  } finally {
    currentSample.seed = seed;
    currentSample.time = time;
  }
}
