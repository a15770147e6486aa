const SIZE_FLAGS = ["width", "height"] as const;
const TRACING_FLAGS = [
  "samples",
  "depth",
  "integrator",
  "exposure",
  "toneMap",
  "gamut",
  "reach",
  "stratified",
  "allLights",
  "split",
  "adaptive",
  "fireflyLimit",
  "denoise",
  "layers",
  "bruteForce",
  "view",
  "time",
  "part",
] as const;

export function needsAScene(what: string, given = "a finished Canvas"): string {
  return `${what} needs a file that exports { camera, world }. This one gives ${given}.`;
}

/** Why these flags cannot apply to a canvas or a text that a project file has drawn, if they cannot. */
export function canvasRefusal(
  options: Partial<Record<(typeof SIZE_FLAGS | typeof TRACING_FLAGS)[number], unknown>> & {
    isSizeOptional?: boolean;
  },
  made?: string,
): string | undefined {
  const flags = options.isSizeOptional ? TRACING_FLAGS : [...SIZE_FLAGS, ...TRACING_FLAGS];
  const given = flags.find((flag) => options[flag] !== undefined);
  return given && needsAScene(`--${given.replace(/[A-Z]/g, "-$&").toLowerCase()}`, made);
}
