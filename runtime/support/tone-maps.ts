// Apart from the film, so that the studio's page can list them without loading the tracer.
export const TONE_MAPS = ["none", "filmic"] as const;
export type ToneMap = (typeof TONE_MAPS)[number];
