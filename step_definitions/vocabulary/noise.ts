// Chapter 24.
import { color, type Color } from "../../src/image/color";
import { estimatePixel } from "../../src/paths/estimate";
import { clampRadiance } from "../../src/paths/fireflies";
import { sampleAllLights, split } from "../../src/paths/path-tracer";
import { FOR } from "../../src/paths/sampling/sampler";
import { RunningStatistics } from "../../src/paths/statistics";
import { instanceOf, listOf, optional, takes, type Functions } from "../notation/signatures";
import { requestOf, PATH, pathOf, VERTEX } from "./paths";
import { ANY_BSDF } from "./scattering";
import * as strata from "../../src/paths/sampling/shuffled-strata";
import * as a from "../notation/kinds";

const { NUMBER: N, COLOR, SEQUENCE } = a;
const STATISTICS = instanceOf("statistics", RunningStatistics);

const upTo = (count: number): number[] => [...Array(count).keys()];

export const NOISE_FUNCTIONS: Functions = {
  shuffle: takes([N, N], (count, seed) =>
    upTo(count).map((place) => strata.shuffledPlace(place, count, seed)),
  ),
  stratum_of: takes([N, N, N], strata.stratumOf),
  stratified_number: takes([N, N, N, SEQUENCE], strata.stratifiedNumber),
  stratified_point: takes([N, N, N, N, SEQUENCE], (columns, rows, index, seed, jitter) =>
    strata.stratifiedPoint({ columns, rows }, index, seed, jitter),
  ),

  // Which of `cells` equal strata each of a pixel's first `cells` samples falls in, in rising request.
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
