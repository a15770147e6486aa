/**
 * What a camera's ray and all of its bounces have in common. Each thread has its own, and sets it
 * afresh for every such ray, so no pixel depends on which were drawn before it.
 */
export const currentSample = {
  /** Follows from the picture's seed, the pixel, and which of the pixel's samples this is. */
  seed: 0,
};
