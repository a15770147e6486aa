// Apart from the classes, so that the command can list them without loading the tracer.
export const INTEGRATOR_NAMES = ["whitted", "normals", "ao", "direct", "path", "spectral"] as const;
export type IntegratorName = (typeof INTEGRATOR_NAMES)[number];

/** Whether the integrator traces paths, so that emissive shapes and the sky light other things. */
export function followsPaths(name: string): boolean {
  return name === "direct" || name === "path" || name === "spectral";
}
