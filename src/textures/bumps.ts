// Bump mapping (Blinn, 1978) and normal mapping: they tilt the normal and leave the geometry alone.
import { asData } from "../../runtime/support/texture-lookup";
import { vector, type Point, type Vector } from "../math/tuple";
import type { ObjectSpace, Pattern } from "../patterns/pattern";
import { brightnessOf } from "./color-math";
import { SMALL_STEP, tangentsOf, textureAxes } from "./tangents";
import type { MappedPattern } from "./texture-map";

/** Perturbs a surface's normal for shading. */
export interface Bump {
  /** The unit shading normal of `shape` at a world point, given its geometric `normal`. */
  tilt(shape: ObjectSpace, point: Point, normal: Vector): Vector;
}

declare module "../shading/material" {
  interface Material {
    bump: Bump | undefined;
  }
}

const DEFAULT_BUMP_DEPTH = 0.05;

/** A height map: a pattern whose brightness is the height. */
export class BumpMap implements Bump {
  /** How far white stands above black, in the world's units. Below 0 it makes dents. */
  readonly depth: number;

  constructor(
    private readonly source: Pattern,
    { depth = DEFAULT_BUMP_DEPTH }: { depth?: number } = {},
  ) {
    this.depth = depth;
  }

  get pattern(): Pattern {
    return asData(this.source, "heights");
  }

  /**
   * The unit normal of the surface if it were raised by `depth` times the `brightnessOf` the
   * pattern. It leans downhill.
   * @chapter 19
   */
  tilt(shape: ObjectSpace, point: Point, normal: Vector): Vector {
    const heightAt = (p: Point): number =>
      this.depth * brightnessOf(this.pattern.colorAtShape(shape, p));
    return normal.minus(slopeOf(heightAt, point, normal)).normalize();
  }
}

/**
 * The gradient of the height along a surface: it points uphill, and its length is the steepness.
 * Use central differences, a `SMALL_STEP` to each side along both `tangentsOf` the normal.
 * @chapter 19
 */
export function slopeOf(heightAt: (p: Point) => number, point: Point, normal: Vector): Vector {
  let slope = vector(0, 0, 0);
  for (const tangent of tangentsOf(normal)) {
    const step = tangent.times(SMALL_STEP);
    const rise = heightAt(point.plus(step)) - heightAt(point.minus(step));
    slope = slope.plus(tangent.times(rise / (2 * SMALL_STEP)));
  }
  return slope;
}

/** A texture whose colours are tangent-space normals. Green is up, as in OpenGL and Blender. */
export class NormalMap implements Bump {
  /** Scales the normal's two tangential components. */
  readonly strength: number;

  constructor(
    protected readonly source: MappedPattern,
    { strength = 1 }: { strength?: number } = {},
  ) {
    this.strength = strength;
  }

  get pattern(): MappedPattern {
    return asData(this.source, "normals");
  }

  /**
   * The unit normal that the colour here stands for. Each channel runs from -1 at 0 to 1 at 1: red
   * along the texture's `right`, green along its `up`, and blue along `normal`. `axesAt` has those.
   * @chapter 19
   */
  tilt(shape: ObjectSpace, point: Point, normal: Vector): Vector {
    const { red, green, blue } = this.pattern.colorAtShape(shape, point);
    const { right, up } = this.axesAt(shape, point, normal);
    const tangential = right.times(2 * red - 1).plus(up.times(2 * green - 1));
    return normal
      .times(2 * blue - 1)
      .plus(tangential.times(this.strength))
      .normalize();
  }

  /** The tangent and bitangent: the directions in which u and v grow along the surface. */
  axesAt(shape: ObjectSpace, point: Point, normal: Vector): { right: Vector; up: Vector } {
    return textureAxes((p) => this.source.uvAtShape(shape, p), point, normal);
  }
}
