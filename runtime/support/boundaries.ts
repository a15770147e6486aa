// Which surfaces are the boundary of a medium. The book counts every surface that a ray crosses, so
// a floor behind the ray becomes a solid that it is inside.
import type { Point } from "../../src/math/tuple";
import { Plane } from "../../src/shapes/plane";
import { RoundShape } from "../../src/shapes/round-shape";
import { Intersection, type Shape } from "../../src/shapes/shape";
import { Triangle } from "../../src/shapes/triangle";

/** Whether a shape's `solid` is a surface with no inside. */
export function isOpen(solid: Shape): boolean {
  if (solid instanceof RoundShape) {
    return !solid.closed && (solid.minimum > -Infinity || solid.maximum < Infinity);
  }
  return solid instanceof Plane || solid instanceof Triangle;
}

/** A plane that absorbs is the surface of a medium which fills all the space below it. */
export function isHalfSpace(solid: Shape): boolean {
  return !!solid.material.absorption && isTransparent(solid) && solid instanceof Plane;
}

export function heightAbove(plane: Shape, point: Point): number {
  return plane.worldToObject(point).y;
}

/**
 * Whether a path stays in its medium as it goes through this transparent surface: a sheet that
 * neither bends nor absorbs light. Nothing says whether a mesh is closed, so such a mesh is taken
 * for a sheet in air, as a leaf is, and for a bubble in any other medium.
 */
export function isClearSheet(surface: Shape, isInAir: boolean): boolean {
  const { refractiveIndex, absorption } = surface.material;
  if (refractiveIndex !== 1 || absorption) return false;
  return isOpen(surface.solid) || (isInAir && surface instanceof Triangle);
}

/**
 * `hit`, after those of the intersections before it at which the ray entered or left a medium.
 * `point` is where the hit is, and `inside` is whether the ray comes from within.
 */
export function boundariesUpTo(at: {
  readonly hit: Intersection;
  readonly xs: readonly Intersection[];
  readonly point: Point;
  readonly inside: boolean;
}): Intersection[] {
  const { hit, xs } = at;
  const { solid } = hit.object;
  // A ray that has always been below the plane has no intersection to show for it.
  const kept = at.inside && isHalfSpace(solid) ? [new Intersection(-Infinity, hit.object)] : [];

  for (const x of xs) {
    if (x === hit) break;
    const { object } = x;
    const other = object.solid;
    if (isTransparent(object)) {
      if (other === solid || canHold(other, hit.object, at.point)) kept.push(x);
    } else if (other === solid || other !== object) {
      // Only brute force lists what lies beyond the hit, so that must not count.
      const face = transparentFaceOf(other, xs.slice(0, xs.indexOf(hit) + 1));
      if (face) kept.push(new Intersection(x.t, face));
      else if (other === solid) kept.push(x);
    }
  }
  kept.push(hit);
  return kept;
}

/** A solid with faces of both kinds, such as cut glass with a painted side, is of the glass. */
export function transparentFaceOf(solid: Shape, xs: readonly Intersection[]): Shape | undefined {
  return xs.find(({ object }) => object.solid === solid && isTransparent(object))?.object;
}

/** Whether a transparent solid that the ray has crossed can hold `point`, which is on `surface`. */
function canHold(solid: Shape, surface: Shape, point: Point): boolean {
  if (!isOpen(solid)) return true;
  if (isClearSheet(solid, false)) return false;
  if (solid instanceof Plane) return heightAbove(solid, point) < 0;
  // Loose triangles may be the faces of one gem, so among themselves they count as in the book.
  return solid instanceof Triangle && surface.solid instanceof Triangle;
}

function isTransparent({ material }: Shape): boolean {
  return material.transparency > 0;
}
