// Which pixels a piece of work covers, and which of their samples.
import type { World } from "../../src/scene/world";
import type { Camera } from "../rendering/camera";
import { sampleCountFor, type PixelOptions, type RenderOptions } from "../rendering/options";
import type { Size } from "../support/size";
import { edgesOf, tileCount, type Edges, type Part } from "./parts";

// Passes take 1, 1, 2, 4 and 8 samples, and from then on this many each.
const LONGEST_PASS = 16;
const SHORT_PASSES = 5;

/** All that it takes to draw a picture. Its work is a row of steps, each of one tile. */
export interface Job {
  readonly camera: Camera;
  readonly world: World;
  readonly options: RenderOptions;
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

  let passes = 1;
  while (isInPasses && samplesBefore(passes) < sampleCountFor(camera, options)) passes++;
  return tiles * passes;
}

export function stepOf({ camera, options, part, isInPasses }: Job, step: number): Step {
  const size = sizeOf(camera);
  if (part) return { edges: edgesOf(step * part.of + part.number - 1, size), options };
  if (!isInPasses) return { edges: edgesOf(step, size), options };

  const pass = Math.floor(step / tileCount(size));
  const firstSample = samplesBefore(pass);
  const samples = Math.min(samplesBefore(pass + 1), sampleCountFor(camera, options)) - firstSample;
  const edges = edgesOf(step % tileCount(size), size);
  return { edges, options: { ...options, firstSample, samples } };
}

function sizeOf({ hsize, vsize }: Camera): Size {
  return { width: hsize, height: vsize };
}

function samplesBefore(pass: number): number {
  if (pass > SHORT_PASSES) return LONGEST_PASS * (pass - SHORT_PASSES + 1);
  return pass === 0 ? 0 : 2 ** (pass - 1);
}
