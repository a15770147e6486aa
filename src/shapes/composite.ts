import type { Vector } from "../math/tuple";
import { BoundingBox } from "./bounding-box";
import { intersections } from "./intersections";
import type { Ray } from "./ray";
import { Shape, type Intersection } from "./shape";

/** A shape made of other shapes. Its transform applies on top of theirs. */
export abstract class Composite extends Shape {
  abstract readonly children: readonly Shape[];
  private cachedBounds: BoundingBox | undefined = undefined;

  /** `localBounds()`, cached until something inside is added, moved or resized. */
  override get bounds(): BoundingBox {
    return (this.cachedBounds ??= this.localBounds());
  }

  /**
   * The smallest box around all the children's boxes, in this shape's object space.
   * @chapter 14
   */
  localBounds(): BoundingBox {
    let box = BoundingBox.empty();
    for (const child of this.children) box = box.plusBox(child.parentSpaceBounds());
    return box;
  }

  /**
   * Every intersection with every child, sorted by t. A ray that misses `this.bounds` must not be
   * tested against the children at all.
   * @chapter 14
   */
  intersectChildren(localRay: Ray): Intersection[] {
    if (!this.bounds.intersects(localRay)) return [];

    const xs: Intersection[] = [];
    for (const child of this.children) {
      for (const x of child.intersect(localRay)) xs.push(x);
    }
    return intersections(xs);
  }

  localNormalAt(): Vector {
    throw new Error("A group or CSG shape has no surface of its own: ask the shape that was hit");
  }

  /** Becomes the parent of `child`, and clears the cached bounds. */
  protected adopt(child: Shape): void {
    // A shape's normals are transformed through its parents, so it can have only one.
    if (child.parent) throw new Error("This shape is already in a group or CSG shape");
    if (isAtOrAbove(child, this)) throw new Error("A shape cannot be put inside itself");
    child.parent = this;
    this.changed();
  }

  protected override changed(): void {
    this.cachedBounds = undefined;
    super.changed();
  }
}

/** Whether `upper` is `lower` or one of its ancestors. */
function isAtOrAbove(upper: Shape, lower: Shape | undefined): boolean {
  return lower !== undefined && (lower === upper || isAtOrAbove(upper, lower.parent));
}
