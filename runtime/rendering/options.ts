import { checkSampling, type SamplingOptions } from "../../src/lens/samples";
import { checkFilm, type Film, type FilmOptions } from "../../src/paths/film";
import type { Integrator } from "../../src/paths/integrator";
import type { Camera } from "./camera";

/** By default, each of these is the camera's. */
export interface RenderOptions extends SamplingOptions, FilmOptions {
  /** The most bounces of a camera ray. Default: the integrator's, which is 5 for Whitted's. */
  depth?: number;
  integrator?: Integrator;
}

export interface PixelOptions extends RenderOptions {
  /** For a picture that is drawn in passes: how many samples the earlier ones took. */
  firstSample?: number;
}

/** `undefined` if the pixels can go into a file as they are. */
export function filmFor(camera: Camera, options: RenderOptions): Film | undefined {
  const exposure = options.exposure ?? camera.options.exposure ?? 0;
  const gamut = options.gamut ?? camera.options.gamut ?? "clamp";
  const isSrgb = (options.integrator ?? camera.integrator).isLinear;
  const toneMap = options.toneMap ?? camera.options.toneMap ?? "none";
  if (toneMap !== "none") return { exposure, gamut, isSrgb, toneMap };
  return isSrgb || exposure !== 0 || gamut !== "clamp" ? { exposure, gamut, isSrgb } : undefined;
}

export function sampleCountFor(camera: Camera, { samples, integrator }: RenderOptions): number {
  return samples ?? (integrator ? camera.samplesWith(integrator) : camera.samples);
}

export function checkRenderOptions(options: RenderOptions): void {
  checkSampling(options);
  checkFilm(options);
}
