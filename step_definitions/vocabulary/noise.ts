// Chapter 24.
import { SkyTable } from "../../runtime/support/sky-table";
import { color, type Color } from "../../src/image/color";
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

/** With a table of four cells that have these weights, whatever the sky is really like. */
function skyEmitterOf(sky: Color, weights: readonly number[]): SkyEmitter {
  const cells = upTo(4).map((at) => ({
    node: at + 1,
    left: (at & 1) / 2,
    bottom: (at >> 1) / 2,
    size: 0.5,
    brightness: weights.at(at) ?? 0,
  }));
  const tree = { firstChild: [1, 0, 0, 0, 0], mean: 0, leaves: () => cells };
  return new SkyEmitter(new SkyTable(sky, tree));
}

export const NOISE_FUNCTIONS: Functions = {
  shuffle: takes([N, N], (count, seed) =>
    upTo(count).map((place) => strata.shuffledPlace(place, count, seed)),
  ),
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

  sky_emitter: takes([COLOR, listOf(N)], skyEmitterOf),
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
  standard_error: takes([STATISTICS], (statistics) => statistics.standardError()),
  has_converged: takes([STATISTICS, N], (statistics, tolerance) =>
    statistics.hasConverged(tolerance),
  ),

  sample_all_lights: takes([PATH, VERTEX], sampleAllLights),
  splitting_path: takes([a.WORLD, a.RAY], (world, ray) =>
    pathOf(world, ray, undefined, { split: true }),
  ),
  split: takes([PATH, VERTEX, listOf(ANY_BSDF)], split),
  clamp_radiance: takes([COLOR, N], clampRadiance),
};
