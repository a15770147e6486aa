import type { Reach } from "../bvh/bvh";
import { Material, type MaterialOptions } from "../shading/material";
import type { BoundingBox } from "./bounding-box";
import type { Probe } from "../bvh/mutable-ray";
import type { Ray } from "./ray";
import { Transformable, type TransformOptions } from "./transformable";
import { vector, type Point, type Vector } from "../math/tuple";

/** A place where a ray crosses a shape's surface. On a triangle, `u` and `v` say where. */
export class Intersection {
  constructor(
    readonly t: number,
    readonly object: Shape,
    readonly u = 0,
    readonly v = 0,
  ) {}
}

/** From chapter 17 on: a question about a ray. It is offered crossings, and keeps what it needs. */
export class Query implements Reach {
  /** The best crossing so far, for a question that has one answer. */
  hit: Intersection | undefined = undefined;
  /** The crossings so far, for a question that has many. */
  list: Intersection[] | undefined = undefined;

  constructor(
    readonly from: number,
    public to: number,
    private readonly keep: (query: Query, crossing: Intersection) => void,
  ) {}

  /** Any crossing may be offered. Only one from `from` to `to` is handed on to `keep`. */
  offer(t: number, object: Shape, u: number, v: number): void {
    if (t >= this.from && t <= this.to) this.keep(this, new Intersection(t, object, u, v));
  }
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
  /** How often any shape has been moved or changed. While this stays the same, so do all boxes. */
  static changes = 0;

  /** The group or CSG shape that holds this one. */
  parent: Shape | undefined = undefined;
  /** How many siblings come before it. A search sets this, to settle ties as the book's method does. */
  place = 0;
  /** The value of `Shape.changes` after the last change to this shape or to anything in it. */
  changedAt = 0;
  private ownMaterial: Material | undefined;
  private defaultMaterial: Material | undefined = undefined;
  private ownCastsShadow: boolean | undefined;

  constructor({ transform, material, castsShadow }: ShapeOptions = {}) {
    super({ transform });
    this.ownMaterial = material instanceof Material ? material : material && new Material(material);
    this.ownCastsShadow = castsShadow;
  }

  /** Where a ray in object space crosses the surface, behind its origin too, in any order. */
  abstract localIntersect(localRay: Ray): Intersection[];

  /** The outward direction at a point of the surface, in object space and of any length. */
  abstract localNormalAt(localPoint: Point, hit?: Intersection): Vector;

  /** A box around the shape, in object space. */
  abstract localBounds(): BoundingBox;

  /**
   * A quicker `intersect`, which a shape can do without. It offers `query` each crossing, and may
   * leave out those that are beyond its reach.
   */
  search?(probe: Probe, query: Query): void;

  /** Builds whatever `search` will need, so that it is built once and not on every thread. */
  prepareSearch?(): void;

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
    let point = worldPoint;
    // #region chapter 14: if there is a parent, go through its space on the way in
    if (this.parent) point = this.parent.worldToObject(point);
    // #endregion
    return this.inverse.timesTuple(point);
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

  /** A probe in this shape's object space. It is good until the next shape is tried. */
  protected localProbe(probe: Probe): Probe {
    return this.isMoved ? probe.transform(this.inverse) : probe;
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
    this.changedAt = ++Shape.changes;
    this.parent?.changed();
  }
}
