// Chapter 24.
import type { Cell } from "../../runtime/support/sky-quadtree";
import { SkyTable } from "../../runtime/support/sky-table";
import { BLACK, color, type Color } from "../../src/image/color";
import type { Paint } from "../../src/patterns/pattern";
import { SkyEmitter } from "../../src/paths/emitters/sky-emitter";
import { estimatePixel } from "../../src/paths/estimate";
import { clampRadiance } from "../../src/paths/fireflies";
import { addSampledSky, sampleAllLights, sampleSky, split } from "../../src/paths/path-tracer";
import { FOR } from "../../src/paths/sampling/sampler";
import { RunningStatistics } from "../../src/paths/statistics";
import { instanceOf, listOf, optional, takes, type Functions } from "../notation/signatures";
import { requestOf, PATH, pathOf, VERTEX } from "./paths";
import { ANY_BSDF } from "./scattering";
import * as strata from "../../src/paths/sampling/shuffled-strata";
import * as sobol from "../../src/paths/sampling/sobol";
import * as a from "../notation/kinds";

const { NUMBER: N, COLOR, SEQUENCE } = a;
const SKY = instanceOf("sky emitter", SkyEmitter);
const STATISTICS = instanceOf("statistics", RunningStatistics);

const upTo = (count: number): number[] => [...Array(count).keys()];

/**
 * With a table of four cells that have these weights, whatever the sky is really like. With seven
 * weights, the last cell is cut into four.
 */
function skyEmitterOf(sky: Paint, weights: readonly number[]): SkyEmitter {
  const quarters = (first: number, corner: number, size: number): (Cell & { node: number })[] =>
    upTo(4).map((at) => ({
      node: first + at,
      left: corner + (at & 1) * size,
      bottom: corner + (at >> 1) * size,
      size,
    }));
  const isCut = weights.length > 4;
  const cells = [
    ...quarters(1, 0, 0.5).slice(0, isCut ? 3 : 4),
    ...(isCut ? quarters(5, 0.5, 0.25) : []),
  ];
  const leaves = cells.map((cell, at) => ({ ...cell, brightness: weights.at(at) ?? 0 }));
  const firstChild = [1, 0, 0, 0, isCut ? 5 : 0, 0, 0, 0, 0];
  return new SkyEmitter(new SkyTable(sky, { firstChild, mean: 0, leaves: () => leaves }));
}

export const NOISE_FUNCTIONS: Functions = {
  shuffle: takes([N, N], (count, seed) =>
    upTo(count).map((place) => strata.shuffledPlace(place, count, seed)),
  ),
  shuffled_place: takes([N, N, N], strata.shuffledPlace),
  stratum_of: takes([N, N, N], strata.stratumOf),
  stratified_number: takes([N, N, N, SEQUENCE], strata.stratifiedNumber),
  stratified_point: takes([N, N, N, N, SEQUENCE], (columns, rows, index, seed, jitter) =>
    strata.stratifiedPoint({ columns, rows }, index, seed, jitter),
  ),

  radical_inverse: takes([N], sobol.radicalInverse),
  // Whether the highest bit is taken for a sign makes no difference to a tracer.
  sobol_digits: takes([N], (index) => sobol.sobolDigits(index | 0) >>> 0),
  shuffled_index: takes([N, N], (index, seed) => sobol.shuffledIndex(index, seed) >>> 0),
  sobol_number: takes([N, N], sobol.sobolNumber),
  sobol_point: takes([N, N], sobol.sobolPoint),
  // Which cells of a grid the first points fall in, as many as it has cells, in rising order.
  sobol_cells: takes([N, N, N], (columns, rows, seed) =>
    upTo(columns * rows)
      .map((index) => sobol.sobolPoint(index, seed))
      .map(({ u, v }) => Math.floor(u * columns) + columns * Math.floor(v * rows))
      .sort((one, other) => one - other),
  ),

  sky_emitter: takes([a.PAINT, listOf(N)], skyEmitterOf),
  sky_pdf: takes([SKY, a.VECTOR], (sky, direction) => sky.pdf(direction)),
  sample_sky: takes([PATH, VERTEX, SKY], sampleSky),
  add_sampled_sky: takes([PATH, SKY], addSampledSky),
  path_under: takes([SKY, a.WORLD, a.RAY], ({ table }, world, ray) =>
    pathOf(world, ray, undefined, {}, table),
  ),

  // Which of `cells` equal strata each of a pixel's first `cells` samples falls in, in rising order.
  cells_visited: takes([N, N, optional(N)], (cells, count, adaptive) => {
    const request = { ...requestOf([], 0, count), stratified: true, adaptive };
    const visited: number[] = [];
    estimatePixel({
      ...request,
      trace(index): Color {
        request.sampler.index = index;
        visited.push(Math.floor(cells * request.sampler.number(FOR.time)));
        return color(index, index, index);
      },
    });
    return visited.slice(0, cells).sort((one, other) => one - other);
  }),
  // The random number that each of a pixel's samples gets.
  numbers_drawn: takes([N, N, a.BOOLEAN], (first, count, stratified) => {
    const request = { ...requestOf([], first, count), stratified };
    const numbers: number[] = [];
    estimatePixel({
      ...request,
      trace(index): Color {
        request.sampler.index = index;
        numbers[index - first] = request.sampler.number(FOR.time);
        return BLACK;
      },
    });
    return numbers;
  }),
  adaptive_pixel: takes([listOf(COLOR), N, N], (colors, count, adaptive) => {
    const request = requestOf(colors, 0, count);
    let taken = 0;
    const trace = (index: number): Color => (taken++, request.trace(index));
    return [estimatePixel({ ...request, adaptive, trace }), taken];
  }),
  statistics: takes([listOf(COLOR)], (samples) => {
    const statistics = new RunningStatistics();
    for (const sample of samples) statistics.add(sample);
    return statistics;
  }),
  add_sample: takes([STATISTICS, COLOR], (statistics, sample) => statistics.add(sample)),
  standard_error: takes([STATISTICS], (statistics) => statistics.standardError()),
  has_converged: takes([STATISTICS, N], (statistics, tolerance) =>
    statistics.hasConverged(tolerance),
  ),

  sample_all_lights: takes([PATH, VERTEX], sampleAllLights),
  splitting_path: takes([a.WORLD, a.RAY, optional(N)], (world, ray, depth) =>
    pathOf(world, ray, depth, { split: true }),
  ),
  split: takes([PATH, VERTEX, listOf(ANY_BSDF)], split),
  clamped_path: takes([a.WORLD, a.RAY, N, N], (world, ray, depth, fireflyLimit) =>
    pathOf(world, ray, depth, { fireflyLimit }),
  ),
  clamp_radiance: takes([COLOR, N], clampRadiance),
};
