import { extendShape, markChanged } from "../../runtime/support/extensions";
import { vector, type Point, type Vector } from "../math/tuple";
import { Material, type MaterialOptions } from "../shading/material";
import type { BoundingBox } from "./bounding-box";
import type { Ray } from "./ray";
import { Transformable, type TransformOptions } from "./transformable";

/** A place where a ray crosses a shape's surface. On a triangle, `u` and `v` say where. */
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
 * Anything that a ray can hit. Each kind of shape describes itself once, at a handy size in its
 * own "object space", in three local methods. This class carries rays in and normals out.
 */
export abstract class Shape extends Transformable {
  /** The group or CSG shape that holds this one. */
  parent: Shape | undefined = undefined;
  private ownMaterial: Material | undefined;
  private defaultMaterial: Material | undefined = undefined;
  private ownCastsShadow: boolean | undefined;

  constructor({ transform, material, castsShadow }: ShapeOptions = {}) {
    super();
    this.ownMaterial = material instanceof Material ? material : material && new Material(material);
    this.ownCastsShadow = castsShadow;
    extendShape(this);
    if (transform) this.transform = transform;
  }

  /** Where a ray in object space crosses the surface, behind its origin too, in any order. */
  abstract localIntersect(localRay: Ray): Intersection[];

  /** The outward direction at a point of the surface, in object space and of any length. */
  abstract localNormalAt(localPoint: Point, hit?: Intersection): Vector;

  /** A box around the shape, in object space. */
  abstract localBounds(): BoundingBox;

  /**
   * Where a ray crosses this shape as its transform has placed it.
   * @chapter 5
   */
  intersect(ray: Ray): Intersection[] {
    return this.localIntersect(ray.transform(this.inverse));
  }

  /**
   * A point in the world, as seen from this shape's object space.
   * @chapter 6
   */
  worldToObject(worldPoint: Point): Point {
    // #region chapter 14: if there is a parent, go through its space on the way in
    if (this.parent) return this.inverse.timesTuple(this.parent.worldToObject(worldPoint));
    // #endregion
    return this.inverse.timesTuple(worldPoint);
  }

  /**
   * A normal in object space, as a unit vector in the world, still at right angles to the surface.
   * @chapter 6
   */
  normalToWorld(localNormal: Vector): Vector {
    // The transpose puts the translation in w, where it does not belong.
    const { x, y, z } = this.inverseTranspose.timesTuple(localNormal);
    const normal = vector(x, y, z).normalize();
    // #region chapter 14: if there is a parent, go through its space on the way out
    if (this.parent) return this.parent.normalToWorld(normal);
    // #endregion
    return normal;
  }

  /**
   * The outward unit normal at a point in the world. Hand `hit` on to `localNormalAt`: the smooth
   * triangles of chapter 15 need it.
   * @chapter 6
   */
  normalAt(worldPoint: Point, hit?: Intersection): Vector {
    return this.normalToWorld(this.localNormalAt(this.worldToObject(worldPoint), hit));
  }

  /**
   * A box around this shape as its transform has placed it. Start from `this.bounds`.
   * @chapter 14
   */
  parentSpaceBounds(): BoundingBox {
    return this.bounds.transform(this.transform);
  }

  /**
   * Whether `other` is this very shape, or is held by it at any depth.
   * @chapter 16
   */
  includes(other: Shape): boolean {
    return other === this || (other.parent !== undefined && this.includes(other.parent));
  }

  /** `localBounds()`, which a group has ready made. */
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
   * What a ray enters or leaves by crossing this surface: the shape itself, unless it is one face
   * of a model or of a CSG shape.
   */
  get solid(): Shape {
    return this.parent?.solidOfChildren(this) ?? this;
  }

  /** The one solid that this shape's children are faces of, if they are. */
  protected solidOfChildren(_child: Shape): Shape | undefined {
    return this.parent?.solidOfChildren(this);
  }

  /** Call this when the shape moves or changes size, so that the boxes around it are made anew. */
  protected override changed(): void {
    markChanged(this);
    this.parent?.changed();
  }
}
