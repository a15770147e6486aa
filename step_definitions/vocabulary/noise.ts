// Chapter 24.
import { color, type Color } from "../../src/image/color";
import { estimatePixel } from "../../src/paths/estimate";
import { clampRadiance } from "../../src/paths/fireflies";
import { sampleAllLights, split } from "../../src/paths/path-tracer";
import { FOR } from "../../src/paths/sampling/sampler";
import { RunningStatistics } from "../../src/paths/statistics";
import { instanceOf, listOf, optional, takes, type Functions } from "../notation/signatures";
import { orderOf, PATH, pathOf, STOP } from "./paths";
import { SURFACE } from "./scattering";
import * as strata from "../../src/paths/sampling/shuffled-strata";
import * as a from "../notation/kinds";

const { NUMBER: N, COLOR, SEQUENCE } = a;
const TALLY = instanceOf("tally", RunningStatistics);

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

  // Which of `cells` equal stretches each of a pixel's first `cells` samples falls in, in rising order.
  cells_visited: takes([N, N, optional(N)], (cells, count, adaptive) => {
    const order = { ...orderOf([], 0, count), stratified: true, adaptive };
    const visited: number[] = [];
    estimatePixel({
      ...order,
      trace(index): Color {
        order.sampler.index = index;
        visited.push(Math.floor(cells * order.sampler.number(FOR.time)));
        return color(index, index, index);
      },
    });
    return visited.slice(0, cells).sort((one, other) => one - other);
  }),
  adaptive_pixel: takes([listOf(COLOR), N, N], (colors, count, adaptive) => {
    const order = orderOf(colors, 0, count);
    let taken = 0;
    const trace = (index: number): Color => (taken++, order.trace(index));
    return [estimatePixel({ ...order, adaptive, trace }), taken];
  }),
  statistics: takes([listOf(COLOR)], (samples) => {
    const tally = new RunningStatistics();
    for (const sample of samples) tally.add(sample);
    return tally;
  }),
  standard_error: takes([TALLY], (tally) => tally.standardError()),
  has_converged: takes([TALLY, N], (tally, tolerance) => tally.hasConverged(tolerance)),

  sample_all_lights: takes([PATH, STOP], sampleAllLights),
  splitting_path: takes([a.WORLD, a.RAY], (world, ray) =>
    pathOf(world, ray, undefined, { split: true }),
  ),
  split: takes([PATH, STOP, listOf(SURFACE)], split),
  clamp_radiance: takes([COLOR, N], clampRadiance),
};
