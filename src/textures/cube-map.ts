import type { Color } from "../image/color";
import type { Point } from "../math/tuple";
import type { ObjectSpace } from "../patterns/pattern";
import type { TransformOptions } from "../shapes/transformable";
import { MappedPattern } from "./texture-map";
import type { Uv } from "./uv";
import { UvImage } from "./uv-image";
import type { UvPattern } from "./uv-patterns";

export const FACES = ["left", "front", "right", "back", "up", "down"] as const;
export type Face = (typeof FACES)[number];

/** A texture for each face of a cube around the origin. The cube may have any size. */
export class CubeMap extends MappedPattern {
  private readonly hasImages: boolean;

  constructor(
    readonly textures: Readonly<Record<Face, UvPattern>>,
    options: TransformOptions = {},
  ) {
    super(options);
    this.hasImages = FACES.some((face) => textures[face] instanceof UvImage);
  }

  uvAt(point: Point): Uv {
    return cubeUv(faceFromPoint(point), point);
  }

  /**
   * The colour of the texture on the point's face, at its `cubeUv`.
   * @chapter 19
   */
  colorAt(point: Point): Color {
    const face = faceFromPoint(point);
    return this.textures[face].colorAt(cubeUv(face, point));
  }

  protected override textureAt(shape: ObjectSpace, worldPoint: Point): UvPattern | undefined {
    if (!this.hasImages) return undefined;
    return this.textures[faceFromPoint(this.patternPointAt(shape, worldPoint))];
  }
}

/**
 * The face that lies behind `point`, as seen from the origin. +x is "right", +y is "up" and +z is
 * "front". On an edge either face will do.
 * @chapter 19
 */
export function faceFromPoint({ x, y, z }: Point): Face {
  const largest = Math.max(Math.abs(x), Math.abs(y), Math.abs(z));
  if (largest === Math.abs(x)) return x > 0 ? "right" : "left";
  if (largest === Math.abs(y)) return y > 0 ? "up" : "down";
  return z > 0 ? "front" : "back";
}

/**
 * The UV coordinates at which the line from the origin through `point` meets `face`. Each texture
 * is the right way round when seen from the origin: face the front, and turn your head to see each
 * of the others.
 * @chapter 19
 */
export function cubeUv(face: Face, { x, y, z }: Point): Uv {
  switch (face) {
    case "front":
      return onFace(x, y, z);
    case "back":
      return onFace(-x, y, -z);
    case "left":
      return onFace(z, y, -x);
    case "right":
      return onFace(-z, y, x);
    case "up":
      return onFace(x, -z, y);
    case "down":
      return onFace(x, z, -y);
  }
}

function onFace(rightward: number, upward: number, ahead: number): Uv {
  return { u: (rightward / ahead + 1) / 2, v: (upward / ahead + 1) / 2 };
}
