import type { Part } from "../../runtime/parallel/parts";
import type { Job } from "../../runtime/parallel/plan";
import { panelsOf } from "../../runtime/rendering/denoised";
import { filmFor, needsLayers, sampleCountFor } from "../../runtime/rendering/options";
import type { Canvas } from "../../src/image/canvas";
import { encodePixelFile } from "./part-file";
import { traitsOf, type Origin } from "./traits";

/** Call this before any ray is cast. */
export function partEncoderFor(
  job: Job,
  part: Part,
  origin: Origin,
): (canvas: Canvas) => Uint8Array[] {
  const { camera, options } = job;
  const { exposure = 0, gamut = "clamp", toneMap } = filmFor(camera, options) ?? {};
  const panels = panelsOf(camera, options);
  const isDenoised = panels.some(({ denoise }) => denoise);
  const traits = {
    ...traitsOf(job, origin),
    "number of parts": String(part.of),
    "count of samples": String(sampleCountFor(camera, options)),
    "exposure and gamut": [exposure, gamut, ...(toneMap ? [toneMap] : [])].join(", "),
    ...(needsLayers(camera, options) && { denoising: isDenoised ? "on" : "off, with layers" }),
  };
  const header = {
    name: origin.name,
    part,
    traits,
    panels: needsLayers(camera, options) ? panels : undefined,
  };
  return (canvas) => [encodePixelFile("part", header, canvas)];
}
