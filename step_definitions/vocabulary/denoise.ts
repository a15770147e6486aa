// Chapter 24's denoiser.
import { WHITE } from "../../src/image/color";
import { vector } from "../../src/math/tuple";
import * as filter from "../../src/paths/denoise";
import type { Guides } from "../../src/paths/guides";
import * as a from "../notation/kinds";
import { having, listOf, optional, takes, type Functions } from "../notation/signatures";

const { NUMBER: N, COLOR, VECTOR } = a;
const GUIDES = having<Guides>("guides", "albedo");
const PIXEL = having<filter.NoisyPixel>("noisy pixel", "meanSquare");
const ILLUMINATION = having<filter.Illumination>("illumination", "variance");

const whiteFloor = (): Guides => ({ albedo: WHITE, normal: vector(0, 1, 0) });

export const DENOISE_FUNCTIONS: Functions = {
  guides: takes([COLOR, VECTOR], (albedo, normal) => ({ albedo, normal })),
  noisy_pixel: takes([N, COLOR, COLOR, optional(GUIDES)], (count, mean, meanSquare, guides) => ({
    ...(guides ?? whiteFloor()),
    count,
    mean,
    meanSquare,
  })),
  noisy_light: takes([COLOR, N, optional(GUIDES)], (light, variance, guides) => ({
    light,
    variance,
    guides: guides ?? whiteFloor(),
  })),
  /** The items go round and round, row after row. */
  rows_of: takes([N, N, a.LIST], (width, height, items) =>
    Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) => items[(y * width + x) % items.length]),
    ),
  ),
  light_and_variance: takes([ILLUMINATION], ({ light, variance }) => [light, variance]),
  albedo_and_normal: takes([ILLUMINATION], ({ guides }) => [guides.albedo, guides.normal]),

  variance_of_mean: takes([PIXEL], (pixel) => filter.varianceOfMean(pixel)),
  demodulate: takes([PIXEL], (pixel) => filter.demodulate(pixel)),
  guide_weight: takes([GUIDES, GUIDES], (one, other) => filter.guideWeight(one, other)),
  light_weight: takes([ILLUMINATION, ILLUMINATION], (one, other) => filter.lightWeight(one, other)),
  filter_pixel: takes([listOf(listOf(ILLUMINATION)), N, N, N], (...args) =>
    filter.filterPixel(...args),
  ),
  denoise: takes([listOf(listOf(PIXEL))], (rows) => filter.denoise(rows)),
};
