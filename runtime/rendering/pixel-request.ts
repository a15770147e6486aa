import { work } from "../../src/bvh/work";
import type { Color } from "../../src/image/color";
import type { PixelRequest } from "../../src/paths/estimate";
import type { Integrator } from "../../src/paths/integrator";
import { FOR, Sampler } from "../../src/paths/sampling/sampler";
import type { World } from "../../src/scene/world";
import { during } from "../../src/soft-lights/current-sample";
import { deriveSeed } from "../../src/soft-lights/random";
import type { Camera } from "./camera";

declare module "../../src/paths/integrator" {
  interface Integrator {
    /** Whether a pixel's only sample goes through its centre, which keeps edges from being ragged. */
    readonly centersOneSample?: boolean;
  }
}

const MIDDLE = { u: 0.5, v: 0.5 };

/** All that the pixels of one picture have in common. */
export interface RenderContext {
  readonly camera: Camera;
  readonly world: World;
  readonly integrator: Integrator;
  readonly depth: number | undefined;
}

/** One sample, through its own point in the pixel and on the lens, at its own time. */
function traceSample(
  context: RenderContext,
  x: number,
  y: number,
  sampler: Sampler,
  isCentered: boolean,
): Color {
  const { camera, world, integrator, depth } = context;
  const sample = {
    inPixel: isCentered ? MIDDLE : sampler.square(FOR.pixel),
    onLens: camera.aperture > 0 ? sampler.square(FOR.lens) : MIDDLE,
    time: sampler.number(FOR.time),
    seed: deriveSeed(~sampler.seed, sampler.index),
  };
  const ray = camera.rayForSample(x, y, sample);
  work.samples++;
  return during(sample, () => integrator.colorAlong(world, ray, sampler, depth));
}

/** With a `first` sample it is one pass of many, so adaptive sampling is off. */
export function requestFor(
  context: RenderContext,
  x: number,
  y: number,
  { seed, count, first }: { seed: number; count: number; first?: number },
): PixelRequest {
  const { stratified = true, adaptive } = context.integrator.options;
  const sampler = new Sampler(seed);
  const { centersOneSample = context.integrator.name === "whitted" } = context.integrator;
  const isCentered = count === 1 && first === undefined && centersOneSample;
  return {
    x,
    y,
    first: first ?? 0,
    count,
    stratified,
    adaptive: first === undefined ? adaptive : undefined,
    sampler,
    trace(index) {
      sampler.index = index;
      return traceSample(context, x, y, sampler, isCentered);
    },
  };
}
