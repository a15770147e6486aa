import type { Camera } from "../../runtime/rendering/camera";
import type { IntegratorName } from "../../runtime/rendering/integrator-names";
import type { RenderOptions } from "../../runtime/rendering/options";
import type { IntegratorOptions } from "../../src/paths/integrator";
import type { TaskContext } from "./task";

type Names = typeof import("../../runtime/rendering/integrators");

/** The flags that say how a pixel is found. They are plain data, which can go to another process. */
export interface TracingFlags extends Omit<RenderOptions, "integrator">, IntegratorOptions {
  readonly integrator?: IntegratorName;
}

/** Whatever the flags leave out is the camera's. */
export function renderOptionsOf(
  flags: TracingFlags,
  { integrator: own }: Camera,
  load: TaskContext["load"],
): RenderOptions {
  const { depth, samples, seed, denoise, layers, exposure, toneMap, gamut } = flags;
  const options = { depth, samples, seed, denoise, layers, exposure, toneMap, gamut };

  const { reach, stratified, allLights, split, adaptive, fireflyLimit } = flags;
  const given = Object.entries({
    reach,
    stratified,
    allLights,
    split,
    adaptive,
    fireflyLimit,
  }).filter(([, value]) => value !== undefined);
  if (given.length === 0 && flags.integrator === undefined) return options;

  const settings = { ...own.options, ...Object.fromEntries(given) };
  const { integratorNamed } = load<Names>("runtime/rendering/integrators");
  if (flags.integrator)
    return { ...options, integrator: integratorNamed(flags.integrator, settings) };

  // It may be of a user's class, which has no name to be made by.
  return { ...options, integrator: Object.assign(own, { options: settings }) };
}
