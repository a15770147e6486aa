import type { EmissiveTriangles } from "../../../runtime/support/emissive-triangles";
import type { Matrix } from "../../math/matrix";
import type { Point, Vector } from "../../math/tuple";
import type { Ray } from "../../shapes/ray";
import type { Intersection, Shape } from "../../shapes/shape";
import { Triangle } from "../../shapes/triangle";
import type { Uv } from "../../textures/uv";
import { sampleUniformTriangle } from "../sampling/warps";
import { LightSample, ShapeEmitter } from "./emitter";

// As a fraction of the distance.
const DISTANCE_TOLERANCE = 1e-7;

/**
 * Converts a pdf per unit of area to one per unit of solid angle. `toLight` leads from the viewer
 * to the point, where the surface has the unit `normal`. Either side may be seen.
 * @chapter 23
 */
export function solidAnglePdf(areaPdf: number, toLight: Vector, normal: Vector): number {
  return (areaPdf * toLight.dot(toLight)) / Math.abs(toLight.normalize().dot(normal));
}

/** Emissive triangles. One is picked in proportion to its power, and sampled uniformly by area. */
export class MeshEmitter extends ShapeEmitter {
  /** The running total of area times brightness: the triangles' CDF, not normalised. */
  private readonly cumulativePower: Float64Array;
  readonly power: number;

  constructor(
    shape: Shape,
    private readonly triangles: EmissiveTriangles,
    private readonly toWorld: Matrix,
  ) {
    super(shape);
    let power = 0;
    this.cumulativePower = new Float64Array(triangles.count).map((_, index) => {
      const { e1, e2 } = this.worldTriangle(index);
      return (power += (triangles.brightness(index) * e1.cross(e2).magnitude()) / 2);
    });
    this.power = power;
  }

  sample(from: Point, square: Uv): LightSample | undefined {
    // u picks the triangle, and is then rescaled to be a uniform number again.
    const target = square.u * this.power;
    const index = firstAbove(this.cumulativePower, target);
    const start = index > 0 ? this.cumulativePower[index - 1] : 0;
    const { u, v } = sampleUniformTriangle({
      u: (target - start) / (this.cumulativePower[index] - start),
      v: square.v,
    });

    const { corner, e1, e2 } = this.worldTriangle(index);
    const toLight = corner.plus(e1.times(u)).plus(e2.times(v)).minus(from);
    const areaPdf = this.triangles.brightness(index) / this.power;
    const pdf = solidAnglePdf(areaPdf, toLight, e1.cross(e2).normalize());
    if (!(pdf > 0 && pdf < Infinity)) return undefined;
    return new LightSample(toLight.normalize(), pdf, toLight.magnitude());
  }

  pdf(ray: Ray, { object, t }: Intersection): number {
    // The pdf needs the geometric normal, and not a smooth triangle's shading normal.
    const normal =
      object instanceof Triangle
        ? object.normalToWorld(object.normal)
        : object.normalAt(ray.position(t));
    const areaPdf = this.triangles.brightnessAt(object) / this.power;
    return solidAnglePdf(areaPdf, ray.direction.times(t), normal);
  }

  protected isSampledPoint({ t }: Intersection, { distance }: LightSample): boolean {
    return Math.abs(t - distance) <= DISTANCE_TOLERANCE * distance;
  }

  private worldTriangle(index: number): { corner: Point; e1: Vector; e2: Vector } {
    const { triangles, toWorld } = this;
    const first = triangles.corner(index, 0);
    return {
      corner: toWorld.timesTuple(first),
      e1: toWorld.timesTuple(triangles.corner(index, 1).minus(first)),
      e2: toWorld.timesTuple(triangles.corner(index, 2).minus(first)),
    };
  }
}

/** Binary search: the index of the first of these rising numbers above `target`, or the last. */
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
