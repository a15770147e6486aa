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

/** Runs `trace` at this moment. Afterwards, whatever moves is back where it starts. */
export function during<T>({ seed, time }: Moment, trace: () => T): T {
  currentSample.seed = seed;
  currentSample.time = time;
  try {
    return trace();
  } finally {
    currentSample.time = 0;
  }
}
