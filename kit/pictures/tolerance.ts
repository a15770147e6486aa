/** A pixel differs when some channel is off by more than this share of the scale. */
export const CHANNEL_TOLERANCE = 0.02;
