import { checkSampling, type SamplingOptions } from "../../src/lens/samples";
import { checkFilm, type Film, type FilmOptions } from "../../src/paths/film";
import type { Integrator } from "../../src/paths/integrator";
import { spelled } from "../support/format-error";
import type { Camera } from "./camera";
import { ContactSheet } from "./contact-sheet";

/** With its layers a pixel takes 112 bytes, and a checkpoint must fit in one buffer. */
const MAX_LAYERED_PIXELS = 2 ** 24;

/** By default, each of these is the camera's. */
export interface RenderOptions extends SamplingOptions, FilmOptions {
  /** The most bounces of a camera ray. Default: the integrator's, which is 5 for Whitted's. */
  depth?: number;
  integrator?: Integrator;
  denoise?: boolean;
  /** Keeps each pixel's albedo and normal with the canvas, for an OpenEXR file. Default: false. */
  layers?: boolean;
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

/** One sample of Whitted ray tracing gives no variance to tell its noise from its shadows by. */
export function isDenoised(camera: Camera, options: RenderOptions): boolean {
  if (!(options.denoise ?? camera.options.denoise)) return false;
  return (
    (options.integrator ?? camera.integrator).name !== "whitted" ||
    sampleCountFor(camera, options) > 1
  );
}

/** Whether the picture is drawn with layers: to keep them, or to denoise any of it. */
export function needsLayers(camera: Camera, options: RenderOptions): boolean {
  const cameras = camera instanceof ContactSheet ? camera.cameras : [camera];
  return !!options.layers || cameras.some((each) => isDenoised(each, options));
}

/** Why the picture cannot have the layers that it needs, if it cannot. */
export function layersRefusal(camera: Camera, options: RenderOptions): string | undefined {
  if (camera.hsize * camera.vsize <= MAX_LAYERED_PIXELS || !needsLayers(camera, options))
    return undefined;
  const most = `${spelled(MAX_LAYERED_PIXELS)} pixels`;
  return `To be denoised or to have layers, a picture can have ${most}, not ${camera.hsize} × ${camera.vsize}.`;
}

export function checkLayers(camera: Camera, options: RenderOptions): void {
  const refusal = layersRefusal(camera, options);
  if (refusal) throw new RangeError(refusal);
}

export function checkRenderOptions(options: RenderOptions): void {
  checkSampling(options);
  checkFilm(options);
}
