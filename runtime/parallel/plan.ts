// Which pixels a piece of work covers, and which of their samples.
import type { World } from "../../src/scene/world";
import type { Camera } from "../rendering/camera";
import { needsLayers, sampleCountFor, type PixelOptions } from "../rendering/options";
import type { Size } from "../support/size";
import { edgesOf, tileCount, type Edges, type Part } from "./parts";

// The samples before each of the early passes. They grow slowly, since a stop loses the unfinished one.
const EARLY_PASSES = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48, 56, 64];
const LAST_EARLY = EARLY_PASSES.length - 1;
const LATER_PASS = 16;

/** All that it takes to draw a picture. Its work is a row of steps, each of one tile. */
export interface Job {
  readonly camera: Camera;
  readonly world: World;
  readonly options: PixelOptions;
  readonly part?: Part;
  /** Whether it goes over the picture again and again, with a few more samples each time. */
  readonly isInPasses?: boolean;
}

export interface Step {
  readonly edges: Edges;
  readonly options: PixelOptions;
}

export function stepCount({ camera, options, part, isInPasses }: Job): number {
  const tiles = tileCount(sizeOf(camera));
  if (part) return Math.max(Math.ceil((tiles - part.number + 1) / part.of), 0);

  if (!isInPasses) return tiles;

  const [first, end] = [options.firstSample ?? 0, sampleCountFor(camera, options)];
  return first < end ? tiles * (passOf(end - 1) - passOf(first) + 1) : 0;
}

export function stepOf({ camera, options, part, isInPasses }: Job, step: number): Step {
  const size = sizeOf(camera);
  if (part) return { edges: edgesOf(step * part.of + part.number - 1, size), options };
  if (!isInPasses) return { edges: edgesOf(step, size), options };

  const resumed = options.firstSample ?? 0;
  const pass = passOf(resumed) + Math.floor(step / tileCount(size));
  const firstSample = Math.max(samplesBefore(pass), resumed);
  const samples = Math.min(samplesBefore(pass + 1), sampleCountFor(camera, options)) - firstSample;
  const edges = edgesOf(step % tileCount(size), size);
  return {
    edges,
    options: { ...options, firstSample, samples, layers: needsLayers(camera, options) },
  };
}

export function sizeOf({ hsize, vsize }: Camera): Size {
  return { width: hsize, height: vsize };
}

function samplesBefore(pass: number): number {
  return EARLY_PASSES.at(pass) ?? EARLY_PASSES[LAST_EARLY] + LATER_PASS * (pass - LAST_EARLY);
}

/** The pass that takes the sample with this index. */
function passOf(sample: number): number {
  const late = sample - EARLY_PASSES[LAST_EARLY];
  if (late >= 0) return LAST_EARLY + Math.floor(late / LATER_PASS);
  return EARLY_PASSES.findIndex((before) => before > sample) - 1;
}
