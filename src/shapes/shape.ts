import { extendShape, markChanged } from "../../runtime/support/extensions";
import { vector, type Point, type Vector } from "../math/tuple";
import { Material, type MaterialOptions } from "../shading/material";
import type { BoundingBox } from "./bounding-box";
import type { Ray } from "./ray";
import { Transformable, type TransformOptions } from "./transformable";

/** Where a ray meets a shape's surface. Only triangles (chapter 15) use `u` and `v`. */
export class Intersection {
  constructor(
    readonly t: number,
    readonly object: Shape,
    readonly u = 0,
    readonly v = 0,
  ) {}
}

export interface ShapeOptions extends TransformOptions {
  /** Default: that of the group around it, or else plain white. */
  material?: Material | MaterialOptions;
  /** Default: that of the group around it, or else true. */
  castsShadow?: boolean;
}

/**
 * Anything that a ray can hit. Each kind of shape is defined at one standard size and position,
 * in its own object space, by three local methods. This class transforms rays into that space and
 * normals out of it.
 */
export abstract class Shape extends Transformable {
  /** The group or CSG shape that holds this one. */
  parent: Shape | undefined = undefined;
  private ownMaterial: Material | undefined;
  private defaultMaterial: Material | undefined = undefined;
  private ownCastsShadow: boolean | undefined;

  constructor({ transform, material, castsShadow }: ShapeOptions = {}) {
    super();
    if (material instanceof Material) this.ownMaterial = material;
    else this.ownMaterial = material ? new Material(material) : undefined;
    this.ownCastsShadow = castsShadow;
    extendShape(this); // The kit's bookkeeping: you can ignore it.
    if (transform) this.transform = transform;
  }

  /** The intersections of a ray in object space, those behind its origin too, in any order. */
  abstract localIntersect(localRay: Ray): Intersection[];

  /** The outward normal at a point of the surface, in object space and of any length. */
  abstract localNormalAt(localPoint: Point, hit?: Intersection): Vector;

  /** A box around the shape, in object space. */
  abstract localBounds(): BoundingBox;

  /**
   * The ray's intersections with this shape, taking the shape's transform into account.
   * Use the cached `this.inverse`: inverting a matrix for every ray is very slow.
   * @chapter 5
   */
  intersect(ray: Ray): Intersection[] {
    const localRay = ray.transform(this.inverse);
    return this.localIntersect(localRay);
  }

  /**
   * Converts a point from world space to this shape's object space.
   * @chapter 6
   */
  worldToObject(worldPoint: Point): Point {
    // #region chapter 14: if there is a parent, let it convert the point first
    if (this.parent) return this.inverse.timesTuple(this.parent.worldToObject(worldPoint));
    // #endregion
    return this.inverse.timesTuple(worldPoint);
  }

  /**
   * Converts a normal from object space to world space. The result has unit length, and is still
   * at right angles to the surface.
   * @chapter 6
   */
  normalToWorld(localNormal: Vector): Vector {
    // The transpose moves the translation into w, so keep only x, y and z.
    const { x, y, z } = this.inverseTranspose.timesTuple(localNormal);
    const normal = vector(x, y, z).normalize();
    // #region chapter 14: if there is a parent, let it convert the normal the rest of the way
    if (this.parent) return this.parent.normalToWorld(normal);
    // #endregion
    return normal;
  }

  /**
   * The outward unit normal at a point in world space. Pass `hit` on to `localNormalAt`: the smooth
   * triangles of chapter 15 need it.
   * @chapter 6
   */
  normalAt(worldPoint: Point, hit?: Intersection): Vector {
    const localPoint = this.worldToObject(worldPoint);
    const localNormal = this.localNormalAt(localPoint, hit);
    return this.normalToWorld(localNormal);
  }

  /**
   * A box around this shape in its parent's space, so with its own transform applied.
   * Start from `this.bounds`.
   * @chapter 14
   */
  parentSpaceBounds(): BoundingBox {
    return this.bounds.transform(this.transform);
  }

  /**
   * Whether `other` is this very shape, or a descendant of it at any depth.
   * @chapter 16
   */
  includes(other: Shape): boolean {
    if (other === this) return true;
    return other.parent !== undefined && this.includes(other.parent);
  }

  /** The same as `localBounds()`, but a group caches it. */
  get bounds(): BoundingBox {
    return this.localBounds();
  }

  /** The material given to this shape or to the nearest group around it, or else a default. */
  get material(): Material {
    const given = this.ownMaterial ?? this.parent?.materialOfChildren();
    return given ?? (this.defaultMaterial ??= new Material());
  }

  set material(material: Material) {
    this.ownMaterial = material;
  }

  protected materialOfChildren(): Material | undefined {
    return this.ownMaterial ?? this.parent?.materialOfChildren();
  }

  get castsShadow(): boolean {
    return this.ownCastsShadow ?? this.parent?.castsShadow ?? true;
  }

  set castsShadow(castsShadow: boolean) {
    this.ownCastsShadow = castsShadow;
  }

  /**
   * The solid that a ray enters or leaves at this surface: the shape itself, unless it is one face
   * of a model or of a CSG shape.
   */
  get solid(): Shape {
    return this.parent?.solidOfChildren(this) ?? this;
  }

  /** The solid that this shape's children together enclose, if they do. */
  protected solidOfChildren(_child: Shape): Shape | undefined {
    return this.parent?.solidOfChildren(this);
  }

  /** Call this when the shape moves or changes size, so that cached bounds are recomputed. */
  protected override changed(): void {
    markChanged(this); // The kit's bookkeeping: you can ignore it.
    this.parent?.changed();
  }
}
