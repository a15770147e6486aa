import { boundariesUpTo } from "../../runtime/support/boundaries";
import { EPSILON } from "../math/epsilon";
import type { Point, Vector } from "../math/tuple";
import type { Ray } from "../shapes/ray";
import type { Intersection, Shape } from "../shapes/shape";
import { bumpedNormal } from "../textures/bumped-normal";
import { refractiveIndices, type RefractiveIndices } from "./containers";
import type { Material } from "./material";
import { reflect } from "./reflect";
import { bentToward, faceNormalToward, keptAbove } from "./shading-normal";

/** What shading needs to know about one hit. The getters, for chapter 11, compute on demand. */
export class Computations {
  readonly t: number;
  readonly object: Shape;
  /** `object.material`, looked up once. */
  readonly material: Material;
  /** The normal of the surface itself, on the eye's side. Until chapter 15 it is `normalv`. */
  readonly geometricNormal: Vector;
  /** From chapter 8 on, `EPSILON` off the surface on the eye's side. Until then, `point`. */
  overPoint: Point;
  private indices: RefractiveIndices | undefined = undefined;

  constructor(
    readonly hit: Intersection,
    /** All of the ray's intersections, sorted by t. */
    readonly xs: readonly Intersection[],
    /** Where the hit is, in world space. */
    readonly point: Point,
    /** The unit vector towards the eye: back along the ray. */
    readonly eyev: Vector,
    /** The unit normal on the side of the surface that the eye sees. */
    public normalv: Vector,
    /** Whether that side is the inside. */
    public inside: boolean,
  ) {
    this.t = hit.t;
    this.object = hit.object;
    this.material = hit.object.material;
    this.overPoint = point;
    this.geometricNormal = faceNormalToward(eyev, hit.object) ?? normalv;
    if (this.geometricNormal !== normalv) this.sideWithFace();
  }

  /**
   * The point `EPSILON` beyond the surface, on the side away from the eye, along the
   * `geometricNormal`.
   * @chapter 11
   */
  get underPoint(): Point {
    return this.point.minus(this.geometricNormal.times(EPSILON));
  }

  /**
   * The direction in which the ray would leave a mirror here. Pass it through `keptAbove` if you
   * want the smooth triangles of chapter 15 to make good mirrors.
   * @chapter 11
   */
  get reflectv(): Vector {
    return keptAbove(this.geometricNormal, reflect(this.eyev.negate(), this.normalv));
  }

  /** The refractive index on the eye's side. */
  get n1(): number {
    return (this.indices ??= refractiveIndices(this.hit, boundariesUpTo(this))).n1;
  }

  /** The refractive index on the far side. */
  get n2(): number {
    return (this.indices ??= refractiveIndices(this.hit, boundariesUpTo(this))).n2;
  }

  /** Near an outline, a smooth triangle's normal points away from an eye that sees its front. */
  private sideWithFace(): void {
    if (this.normalv.dot(this.geometricNormal) >= 0) return;
    this.normalv = bentToward(this.eyev, this.normalv.negate());
    this.inside = !this.inside;
  }
}

/**
 * The `Computations` for `hit`, one of the intersections `xs` of a ray with unit direction.
 * Pass `hit` on to `normalAt`: chapter 15 needs it.
 * @chapter 7
 */
export function prepareComputations(
  hit: Intersection,
  ray: Ray,
  xs: readonly Intersection[] = [hit],
): Computations {
  const point = ray.position(hit.t);
  const eyev = ray.direction.negate();
  const outward = hit.object.normalAt(point, hit);
  const inside = outward.dot(eyev) < 0;
  const normalv = inside ? outward.negate() : outward;

  const comps = new Computations(hit, xs, point, eyev, normalv, inside);
  // #region chapter 8: move comps.overPoint EPSILON off the surface, along comps.geometricNormal
  comps.overPoint = point.plus(comps.geometricNormal.times(EPSILON));
  // #endregion
  // #region chapter 19: last of all, if the material has a bump, make comps.normalv the bumpedNormal
  if (comps.material.bump) comps.normalv = bumpedNormal(comps.material.bump, comps);
  // #endregion
  return comps;
}
