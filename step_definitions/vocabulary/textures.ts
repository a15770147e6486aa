// Chapter 19. UV coordinates are a list, so that `(u, v) ← …` can take them apart.
import { lookingUp, lookup } from "../../runtime/support/texture-lookup";
import { color, type Color } from "../../src/image/color";
import type { Point } from "../../src/math/tuple";
import { Triangle } from "../../src/shapes/triangle";
import { Bitmap } from "../../src/textures/bitmap";
import { bumpedNormal } from "../../src/textures/bumped-normal";
import { BumpMap, NormalMap, slopeOf, type Bump } from "../../src/textures/bumps";
import { CubeMap, cubeUv, faceFromPoint, FACES } from "../../src/textures/cube-map";
import { ModelMap } from "../../src/textures/model-map";
import { fade, fractalNoise, gradientAt, noise } from "../../src/textures/noise";
import { NoisePattern, PerturbedPattern } from "../../src/textures/noise-patterns";
import { skyColor } from "../../src/textures/sky";
import { MappedPattern, TextureMap } from "../../src/textures/texture-map";
import { triangleUvAt } from "../../src/textures/triangle-uv";
import type { Uv } from "../../src/textures/uv";
import { bilinear, UvImage, type UvImageOptions } from "../../src/textures/uv-image";
import { UvAlignCheck, UvCheckers, UvPattern } from "../../src/textures/uv-patterns";
import {
  instanceOf,
  kind,
  listOf,
  optional,
  takes,
  type Functions,
  type Signature,
} from "../notation/signatures";
import * as mappings from "../../src/textures/mappings";
import * as a from "../notation/kinds";

const { NUMBER: N, POINT: P, VECTOR: V, COLOR: C } = a;
const TEXTURE = instanceOf("UV pattern", UvPattern);
const ROWS = listOf(listOf(C));
const BUMP = kind<Bump>("bump", (value) => value instanceof BumpMap || value instanceof NormalMap);
const MAPPING = kind<{ name: string }>(
  mappings.MAPPINGS.map((name) => `${name}_map`).join("|"),
  (value) => typeof value === "function" && mappingNamed(value.name) !== undefined,
);

/** Shows the UV coordinates that it was given, as the colour (u, v, blue). */
class TestUvPattern extends UvPattern {
  constructor(private readonly blue: number) {
    super();
  }

  colorAt({ u, v }: Uv): Color {
    return color(u, v, this.blue);
  }
}

function mappingNamed(word: string): mappings.MappingName | undefined {
  return mappings.MAPPINGS.find((name) => word === `${name}_map`);
}

function asList(uv: Uv | undefined): number[] | undefined {
  return uv && [uv.u, uv.v];
}

function mapping(map: (point: Point) => Uv): Signature {
  return takes([P], (point) => asList(map(point)));
}

function bitmapOf(rows: Color[][]): Bitmap {
  return Bitmap.build(rows[0].length, rows.length, (x, y) => rows[y][x]);
}

function image(options: UvImageOptions): Signature[] {
  return [
    takes([a.CANVAS], (canvas) => new UvImage(canvas, options)),
    takes([ROWS], (rows) => new UvImage(bitmapOf(rows), options)),
  ];
}

export const TEXTURE_FUNCTIONS: Functions = {
  test_uv_pattern: takes([optional(N)], (blue = 0) => new TestUvPattern(blue)),
  uv_checkers: takes([N, N, C, C], (...args) => new UvCheckers(...args)),
  uv_align_check: takes(
    [C, C, C, C, C],
    (main, ul, ur, bl, br) => new UvAlignCheck({ main, ul, ur, bl, br }),
  ),
  uv_image: image({}),
  bilinear_image: image({ filter: "bilinear" }),
  tiled_image: image({ filter: "bilinear", tiled: true }),
  tiled_nearest_image: image({ tiled: true }),
  uv_pattern_at: takes([TEXTURE, N, N], (pattern, u, v) => pattern.colorAt({ u, v })),
  at_mipmap_level: takes([N, TEXTURE, N, N], (level, pattern, u, v) =>
    lookingUp(false, undefined, () => {
      lookup.level = level;
      return pattern.colorAt({ u, v });
    }),
  ),
  bilinear: takes([ROWS, N, N], (rows, x, y) => bilinear(bitmapOf(rows), x, y)),

  fraction: takes([N], mappings.fraction),
  planar_map: mapping(mappings.planarMap),
  cylindrical_map: mapping(mappings.cylindricalMap),
  spherical_map: mapping(mappings.sphericalMap),
  texture_map: takes(
    [TEXTURE, MAPPING],
    (texture, { name }) => new TextureMap(texture, mappingNamed(name) ?? "planar"),
  ),

  face_from_point: takes([P], faceFromPoint),
  ...Object.fromEntries(
    FACES.map((face) => [`cube_uv_${face}`, mapping((point) => cubeUv(face, point))]),
  ),
  cube_map: takes(
    [TEXTURE, TEXTURE, TEXTURE, TEXTURE, TEXTURE, TEXTURE],
    (left, front, right, back, up, down) => new CubeMap({ left, front, right, back, up, down }),
  ),
  sky_color: takes([a.PAINT, V], skyColor),

  uv: takes([N, N], (u, v) => ({ u, v })),
  uv_at: takes([instanceOf("triangle", Triangle), P], (triangle, point) =>
    asList(triangleUvAt(triangle, point)),
  ),
  model_map: takes([TEXTURE], (texture) => new ModelMap(texture)),

  fade: takes([N], fade),
  gradient_at: takes([N, N, N], gradientAt),
  noise: takes([P], noise),
  fractal_noise: takes([P, N], fractalNoise),
  noise_pattern: takes(
    [a.PAINT, a.PAINT, optional(N)],
    (p, q, octaves) => new NoisePattern(p, q, { octaves }),
  ),
  perturbed_pattern: takes(
    [a.PATTERN, optional(N), optional(N), optional(N)],
    (pattern, amount, frequency, octaves) =>
      new PerturbedPattern(pattern, { amount, frequency, octaves }),
  ),
  push_at: takes([instanceOf("perturbed pattern", PerturbedPattern), P], (pattern, point) =>
    pattern.pushAt(point),
  ),

  slope_of_bowl: takes([P, V], (point, normal) =>
    slopeOf(({ x, y, z }) => x * x + 2 * y * y + 3 * z * z, point, normal),
  ),
  bump_map: takes([a.PATTERN, optional(N)], (pattern, depth) => new BumpMap(pattern, { depth })),
  normal_map: takes(
    [instanceOf("map", MappedPattern), optional(N)],
    (pattern, strength) => new NormalMap(pattern, { strength }),
  ),
  tilt: takes([BUMP, a.SHAPE, P, V], (bump, shape, point, normal) =>
    bump.tilt(shape, point, normal),
  ),
  bumped_normal: takes([BUMP, a.COMPUTATIONS], bumpedNormal),
};
