import type { EmissiveTriangles } from "../../../runtime/support/emissive-triangles";
import type { Color } from "../../image/color";
import type { Matrix } from "../../math/matrix";
import { vector, type Point, type Vector } from "../../math/tuple";
import type { Ray } from "../../shapes/ray";
import type { Intersection, Shape } from "../../shapes/shape";
import { Triangle } from "../../shapes/triangle";
import type { Uv } from "../../textures/uv";
import { DiscreteDistribution } from "../sampling/discrete-distribution";
import { sampleUniformTriangle } from "../sampling/warps";
import { DISTANCE_TOLERANCE, LightSample, ShapeEmitter } from "./emitter";

const STRIDE = 13;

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
  /** The sum of area times brightness. */
  readonly power: number;
  private readonly byPower: DiscreteDistribution;
  /** For each triangle: a corner, its two edges and its normal in world space, and its brightness. */
  private readonly geometry: Float64Array;
  private readonly radiances: readonly (Color | undefined)[];

  constructor(
    shape: Shape,
    private readonly triangles: EmissiveTriangles,
    toWorld: Matrix,
  ) {
    super(shape);
    this.geometry = new Float64Array(STRIDE * triangles.count);
    const powers = new Float64Array(triangles.count).map((_, index) => {
      const [p1, p2, p3] = [0, 1, 2].map((k) => toWorld.timesTuple(triangles.corner(index, k)));
      const [e1, e2] = [p2.minus(p1), p3.minus(p1)];
      const across = e1.cross(e2);
      const numbers = [p1, e1, e2, across.normalize()].flatMap(({ x, y, z }) => [x, y, z]);
      const brightness = triangles.brightness(index);
      this.geometry.set([...numbers, brightness], STRIDE * index);
      return (brightness * across.magnitude()) / 2;
    });
    this.byPower = new DiscreteDistribution(powers);
    this.radiances = Array.from(powers, (_, index) => triangles.evenRadiance(index));
    this.power = this.byPower.total;
  }

  sample(from: Point, square: Uv): LightSample | undefined {
    // u picks the triangle, and is then rescaled to be a uniform number again.
    const index = this.byPower.pick(square.u);
    const { u, v } = sampleUniformTriangle({
      u: this.byPower.rescale(square.u, index),
      v: square.v,
    });

    // corner + u·e1 + v·e2 - from, in scalars because it runs at every vertex.
    const g = this.geometry;
    const at = STRIDE * index;
    const toLight = vector(
      g[at] + u * g[at + 3] + v * g[at + 6] - from.x,
      g[at + 1] + u * g[at + 4] + v * g[at + 7] - from.y,
      g[at + 2] + u * g[at + 5] + v * g[at + 8] - from.z,
    );
    const areaPdf = g[at + 12] / this.power;
    const pdf = solidAnglePdf(areaPdf, toLight, vector(g[at + 9], g[at + 10], g[at + 11]));
    if (!(pdf > 0 && pdf < Infinity)) return undefined;
    const distance = toLight.magnitude();
    return new LightSample(
      toLight.times(1 / distance),
      pdf,
      distance,
      1 / pdf,
      this.radiances[index],
    );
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
}
