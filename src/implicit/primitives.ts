// The exact signed distances of simple solids.
import { grown, reaching } from "../lens/extents";
import { vector, type Point, type Vector } from "../math/tuple";
import { BoundingBox } from "../shapes/bounding-box";
import { clamp } from "../textures/lerp";
import { checkedSize, Field } from "./field";

export class SphereField extends Field {
  constructor(readonly radius = 1) {
    super();
    checkedSize("radius", radius);
  }

  /**
   * The signed distance from a sphere around the origin.
   * @chapter 21
   */
  distanceAt({ x, y, z }: Point): number {
    return Math.sqrt(x * x + y * y + z * z) - this.radius;
  }

  boxWithin(margin: number): BoundingBox {
    return grown(reaching(this.radius, this.radius, this.radius), margin);
  }
}

export class BoxField extends Field {
  constructor(
    /** The half-extents: how far it reaches from the origin along each axis. */
    readonly reach: Vector = vector(1, 1, 1),
    /** The radius of its edges and corners. */
    readonly rounding = 0,
  ) {
    super();
    const least = Math.min(
      ...[reach.x, reach.y, reach.z].map((side) => checkedSize("reach", side)),
    );
    if (!(rounding >= 0 && rounding <= least)) {
      throw new RangeError(`rounding runs from 0 to the least reach, ${least}, not ${rounding}`);
    }
  }

  /**
   * The signed distance from the box. A rounded box is a sharp one, smaller by `rounding` on every
   * side, together with all that lies within `rounding` of it.
   * @chapter 21
   */
  distanceAt(p: Point): number {
    const { reach, rounding } = this;
    const x = Math.abs(p.x) - reach.x + rounding;
    const y = Math.abs(p.y) - reach.y + rounding;
    const z = Math.abs(p.z) - reach.z + rounding;
    const outside = vector(Math.max(x, 0), Math.max(y, 0), Math.max(z, 0)).magnitude();
    return (outside > 0 ? outside : Math.max(x, y, z)) - rounding;
  }

  boxWithin(margin: number): BoundingBox {
    return grown(reaching(this.reach.x, this.reach.y, this.reach.z), margin);
  }
}

/** A ring with the y axis through its hole. */
export class TorusField extends Field {
  constructor(
    readonly majorRadius = 1,
    readonly minorRadius = majorRadius / 4,
  ) {
    super();
    checkedSize("majorRadius", majorRadius);
    checkedSize("minorRadius", minorRadius);
  }

  /**
   * The signed distance from the torus, whose tube runs round a circle of `majorRadius` in y = 0.
   * @chapter 21
   */
  distanceAt({ x, y, z }: Point): number {
    const outwards = Math.sqrt(x * x + z * z) - this.majorRadius;
    return Math.sqrt(outwards * outwards + y * y) - this.minorRadius;
  }

  boxWithin(margin: number): BoundingBox {
    return grown(reaching(this.majorRadius, 0, this.majorRadius), this.minorRadius + margin);
  }
}

/** A cylinder with round ends. */
export class CapsuleField extends Field {
  constructor(
    readonly from: Point,
    readonly to: Point,
    readonly radius: number,
  ) {
    super();
    checkedSize("radius", radius);
    checkedSize("A capsule's length", to.minus(from).magnitude());
  }

  /**
   * The signed distance from the capsule: all the points within `radius` of the segment between
   * `from` and `to`.
   * @chapter 21
   */
  distanceAt(p: Point): number {
    const segment = this.to.minus(this.from);
    const fromStart = p.minus(this.from);
    const u = clamp(fromStart.dot(segment) / segment.dot(segment), 0, 1);
    return fromStart.minus(segment.times(u)).magnitude() - this.radius;
  }

  boxWithin(margin: number): BoundingBox {
    return grown(new BoundingBox(this.from, this.from).plusPoint(this.to), this.radius + margin);
  }
}
