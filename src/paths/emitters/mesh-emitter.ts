import type { EmissiveTriangles } from "../../../runtime/support/emissive-triangles";
import type { Matrix } from "../../math/matrix";
import type { Point, Vector } from "../../math/tuple";
import type { Ray } from "../../shapes/ray";
import type { Intersection, Shape } from "../../shapes/shape";
import { Triangle } from "../../shapes/triangle";
import { brightnessOf } from "../../textures/color-math";
import type { Uv } from "../../textures/uv";
import { sampleUniformTriangle } from "../sampling/warps";
import { LightSample, ShapeEmitter } from "./emitter";

// As a share of the distance.
const SAME_PLACE = 1e-7;

/**
 * Turns a density for each unit of area into one for each unit of solid angle. `way` leads from the
 * viewer to the point, where the surface has the unit `normal`. Either side may be seen.
 * @chapter 23
 */
export function solidAnglePdf(areaDensity: number, way: Vector, normal: Vector): number {
  return (areaDensity * way.dot(way)) / Math.abs(way.normalize().dot(normal));
}

/** Glowing triangles. A point of them is chosen by its brightness. */
export class MeshEmitter extends ShapeEmitter {
  /** The area times the brightness of each triangle and all before it. */
  private readonly totals: Float64Array;
  readonly power: number;

  constructor(
    shape: Shape,
    private readonly facets: EmissiveTriangles,
    private readonly toWorld: Matrix,
  ) {
    super(shape);
    let power = 0;
    this.totals = new Float64Array(facets.count).map((_, number) => {
      const { e1, e2 } = this.placed(number);
      return (power += (facets.brightness(number) * e1.cross(e2).magnitude()) / 2);
    });
    this.power = power;
  }

  sample(from: Point, square: Uv): LightSample | undefined {
    // Where u falls within the triangle's own stretch is as random as u was.
    const target = square.u * this.power;
    const number = firstAbove(this.totals, target);
    const start = number > 0 ? this.totals[number - 1] : 0;
    const { u, v } = sampleUniformTriangle({
      u: (target - start) / (this.totals[number] - start),
      v: square.v,
    });

    const { corner, e1, e2 } = this.placed(number);
    const way = corner.plus(e1.times(u)).plus(e2.times(v)).minus(from);
    const areaDensity = this.facets.brightness(number) / this.power;
    const density = solidAnglePdf(areaDensity, way, e1.cross(e2).normalize());
    if (!(density > 0 && density < Infinity)) return undefined;
    return new LightSample(way.normalize(), density, way.magnitude());
  }

  pdf(ray: Ray, { object, t }: Intersection): number {
    // A smooth triangle's own normal is a pretence, and does not say how large it looks.
    const normal =
      object instanceof Triangle
        ? object.normalToWorld(object.normal)
        : object.normalAt(ray.position(t));
    const areaDensity = brightnessOf(object.material.emission) / this.power;
    return solidAnglePdf(areaDensity, ray.direction.times(t), normal);
  }

  protected isSampledPoint({ t }: Intersection, { distance }: LightSample): boolean {
    return Math.abs(t - distance) <= SAME_PLACE * distance;
  }

  private placed(number: number): { corner: Point; e1: Vector; e2: Vector } {
    const { facets, toWorld } = this;
    const first = facets.corner(number, 0);
    return {
      corner: toWorld.timesTuple(first),
      e1: toWorld.timesTuple(facets.corner(number, 1).minus(first)),
      e2: toWorld.timesTuple(facets.corner(number, 2).minus(first)),
    };
  }
}

/** The place of the first of these rising numbers that is above `target`, or else of the last. */
function firstAbove(numbers: Float64Array, target: number): number {
  let low = 0;
  let high = numbers.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (numbers[middle] > target) high = middle;
    else low = middle + 1;
  }
  return low;
}
