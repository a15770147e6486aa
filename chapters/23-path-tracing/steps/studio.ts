// What the pictures of this chapter's steps have in common. Their scenes are tens of units wide, so
// that the EPSILON of your tracer does not send a path elsewhere.
import type { CameraOptions } from "../../../runtime/rendering/camera";
import { pixelColor } from "../../../runtime/rendering/pixel";
import { color, type Color } from "../../../src/image/color";
import { scaling } from "../../../src/math/transformations";
import { estimatePixel } from "../../../src/paths/estimate";
import { developColor } from "../../../src/paths/film";
import { PLAIN_SAMPLING } from "../../../src/paths/integrator";
import { PathIntegrator } from "../../../src/paths/path-integrator";
import { FOR, Sampler } from "../../../src/paths/sampling/sampler";
import type { WorldOptions } from "../../../src/scene/world";
import type { MaterialOptions } from "../../../src/shading/material";
import { Cube } from "../../../src/shapes/cube";
import { Plane } from "../../../src/shapes/plane";
import type { Shape } from "../../../src/shapes/shape";
import { hashOf } from "../../../src/soft-lights/random";
import { grey } from "../../../src/textures/color-math";
import type { Uv } from "../../../src/textures/uv";
import { matte } from "../../common/materials";
import { CREAM } from "../../common/palette";
import type { Painting, ScenePicture } from "../../common/picture";
import { ballAt, scene } from "../../common/stage";

type Triple = [x: number, y: number, z: number];
type View = CameraOptions & { from?: Triple; to?: Triple; fieldOfView?: number };

const FILM = { exposure: 0, gamut: "clamp", isSrgb: true } as const;

export const RED = color(0.85, 0.12, 0.07);
export const GREEN = color(0.04, 0.5, 0.5);

export function paths(depth?: number): PathIntegrator {
  return new PathIntegrator({ ...PLAIN_SAMPLING, depth });
}

/** A small path-traced picture of what stands round the origin. */
export function photo(view: () => View, contents: () => WorldOptions): ScenePicture {
  const usual = { from: [0, 36, -85] as Triple, to: [0, 8, 0] as Triple, fieldOfView: 0.8 };
  const build: ScenePicture["build"] = (...size) =>
    scene({ ...usual, integrator: paths(), ...view() }, contents).build(...size);
  return { kind: "scene", width: 288, height: 162, build };
}

/** Pictures in a row, with a line between them. */
export function sideBySide(width: number, height: number, parts: ScenePicture[]): Painting {
  return {
    kind: "painting",
    width,
    height,
    painter(across, down) {
      const each = Math.ceil(across / parts.length);
      const scenes = parts.map((part) => part.build(each, down));
      return (x, y) => {
        if (x > 0 && x % each === 0) return CREAM;
        const { camera, world } = scenes[Math.floor(x / each)];
        return developColor(pixelColor(camera, world, x % each, y, {}), FILM);
      };
    },
  };
}

/** A pixel for the screen: the mean of `trace` at `count` random points of the unit square. */
export function meanAt(x: number, y: number, count: number, trace: (square: Uv) => Color): Color {
  const sampler = new Sampler(hashOf(0, x, y));
  const mean = estimatePixel({
    ...{ x, y, first: 0, count, stratified: false, adaptive: undefined, sampler },
    trace(index) {
      sampler.index = index;
      return trace(sampler.square(FOR.direction));
    },
  });
  return developColor(mean, FILM);
}

/** A box that stands on this position, turned about the y axis. */
export function boxAt([x, y, z]: Triple, size: Triple, material: MaterialOptions, turn = 0): Cube {
  const [wide, high, deep] = size.map((each) => each / 2);
  const transform = scaling(wide, high, deep)
    .rotateY(turn)
    .translate(x, y + high, z);
  return new Cube({ transform, material });
}

/** A white ball and a white block, between a red wall and a green one. */
export function courtyard(): Shape[] {
  const white = matte(grey(0.85));
  return [
    new Plane({ material: white }),
    boxAt([-25, -1, 4], [2, 25, 44], matte(RED)),
    boxAt([25, -1, 4], [2, 25, 44], matte(GREEN)),
    boxAt([0, -1, 27], [52, 25, 2], white),
    ballAt([-13, 0, -6], 9, white),
    boxAt([11, -1, 4], [13, 20, 13], white, 0.5),
  ];
}
