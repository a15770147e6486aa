// Finds the suns in a sky's images. One texel of millions would be missed by asking for colours.
import { vector, type Vector } from "../../src/math/tuple";
import { Pattern, type Paint } from "../../src/patterns/pattern";
import type { Bitmap } from "../../src/textures/bitmap";
import { CubeMap, FACES, type Face } from "../../src/textures/cube-map";
import { TextureMap } from "../../src/textures/texture-map";
import type { Uv } from "../../src/textures/uv";
import { UvImage } from "../../src/textures/uv-image";
import type { UvPattern } from "../../src/textures/uv-patterns";

export interface BrightTexel {
  /** Of unit length. */
  readonly direction: Vector;
  /** Roughly its width, in radians. */
  readonly angle: number;
}

/** An image is searched in this many blocks each way, for the brightest texel of each. */
const BLOCKS = 32;
/** A texel is bright if it has this many times the image's mean. */
const BRIGHT = 8;

/** Nothing if the sky is not made of images alone, each on a sphere or a cube. */
export function brightTexelsOf(sky: Paint): BrightTexel[] | undefined {
  if (!(sky instanceof Pattern)) return [];
  return inPatternSpace(sky)?.map(({ direction, angle }) => ({
    direction: sky.transform.timesTuple(direction).normalize(),
    angle,
  }));
}

function inPatternSpace(sky: Pattern): BrightTexel[] | undefined {
  if (sky instanceof TextureMap && sky.mapping === "spherical") {
    return inTexture(sky.texture, 2 * Math.PI, onGlobe);
  }
  if (sky instanceof CubeMap) {
    return allOf(FACES.map((face) => inTexture(sky.textures[face], 1, (uv) => onCube(face, uv))));
  }

  // Such as a sky that is turned, or a blend of two.
  const inner = Object.values(sky).filter((field) => field instanceof Pattern);
  return inner.length > 0 ? allOf(inner.map(brightTexelsOf)) : undefined;
}

function allOf(lists: (BrightTexel[] | undefined)[]): BrightTexel[] | undefined {
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** `span` is roughly the angle that the texture's width takes up. */
function inTexture(
  texture: UvPattern,
  span: number,
  directionAt: (uv: Uv) => Vector,
): BrightTexel[] | undefined {
  if (!(texture instanceof UvImage)) return undefined;
  const { width, height } = texture.bitmap;
  const fractionOf = (texel: number, count: number): number =>
    texture.tiled || count === 1 ? (texel + 0.5) / count : texel / (count - 1);
  return brightestIn(texture.bitmap).map((at) => ({
    direction: directionAt({
      u: fractionOf(at % width, width),
      v: 1 - fractionOf(Math.floor(at / width), height),
    }),
    angle: span / width,
  }));
}

/** The numbers of the texels that are bright, and the brightest of their blocks. */
function brightestIn({ width, height, channels }: Bitmap): number[] {
  const peaks = new Float64Array(BLOCKS * BLOCKS);
  const places = new Int32Array(BLOCKS * BLOCKS);
  let sum = 0;
  for (let y = 0, at = 0; y < height; y++) {
    const row = BLOCKS * Math.floor((y * BLOCKS) / height);
    for (let x = 0; x < width; x++, at++) {
      const level = channels[3 * at] + channels[3 * at + 1] + channels[3 * at + 2];
      const block = row + (((x * BLOCKS) / width) | 0);
      if (level > 0) sum += level;
      if (level > peaks[block]) {
        peaks[block] = level;
        places[block] = at;
      }
    }
  }
  return [...places].filter((_, block) => peaks[block] > (BRIGHT * sum) / (width * height));
}

/** The inverse of `sphericalMap`. */
function onGlobe({ u, v }: Uv): Vector {
  const [longitude, latitude] = [2 * Math.PI * (0.5 - u), Math.PI * (v - 0.5)];
  const radius = Math.cos(latitude);
  return vector(radius * Math.sin(longitude), Math.sin(latitude), radius * Math.cos(longitude));
}

/** The inverse of `cubeUv`. */
function onCube(face: Face, { u, v }: Uv): Vector {
  const [right, up] = [2 * u - 1, 2 * v - 1];
  return {
    front: vector(right, up, 1),
    back: vector(-right, up, -1),
    left: vector(-1, up, right),
    right: vector(1, up, -right),
    up: vector(right, 1, -up),
    down: vector(right, -1, up),
  }[face];
}
