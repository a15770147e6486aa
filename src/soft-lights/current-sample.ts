// Given in chapter 18.

/** What a camera's ray and all of its bounces have in common. */
export interface Moment {
  /** Follows from the picture's seed, the pixel, and which of the pixel's samples this is. */
  seed: number;
  /** From 0 as the shutter opens to 1 as it closes. */
  time: number;
}

/**
 * Each thread has its own, and sets it afresh for every ray from the camera, so no pixel depends
 * on which were drawn before it.
 */
export const currentSample: Moment = { seed: 0, time: 0 };

/** Runs `trace` at this moment. Afterwards `currentSample` is as it was. */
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
