import { point, vector, type Point, type Vector } from "../math/tuple";
import { BoundingBox } from "../shapes/bounding-box";
import { Ray } from "../shapes/ray";
import { Intersection, Shape, type ShapeOptions } from "../shapes/shape";
import { rootsBetween, type Polynomial } from "./roots";

export interface TorusOptions extends ShapeOptions {
  /** From the y axis to the middle of the tube. Default: 1. */
  majorRadius?: number;
  /** Of the tube. It is no more than the major radius, and by default a quarter of it. */
  minorRadius?: number;
}

/** A ring that lies flat, with the y axis through its hole. */
export class Torus extends Shape {
  readonly majorRadius: number;
  readonly minorRadius: number;

  constructor(options: TorusOptions = {}) {
    super(options);
    const { majorRadius = 1, minorRadius = majorRadius / 4 } = options;
    if (!(minorRadius > 0 && minorRadius <= majorRadius && majorRadius < Infinity)) {
      const wanted = "A torus has a minor radius above 0 and no more than its major radius";
      throw new RangeError(`${wanted}, not ${minorRadius} and ${majorRadius}`);
    }
    this.majorRadius = majorRadius;
    this.minorRadius = minorRadius;
  }

  /**
   * The polynomial in t that is below 0 where a ray with unit direction is inside the torus. Its
   * last coefficient, of t⁴, is 1.
   * @chapter 21
   */
  quarticAlong({ origin: o, direction: d }: Ray): Polynomial {
    // (|p|² + R² - r²)² - 4R²(x² + z²), in which the first parenthesis is t² + bt + c.
    const majorSquared = this.majorRadius ** 2;
    const b = 2 * (o.x * d.x + o.y * d.y + o.z * d.z);
    const c = o.x * o.x + o.y * o.y + o.z * o.z + majorSquared - this.minorRadius ** 2;
    return [
      c * c - 4 * majorSquared * (o.x * o.x + o.z * o.z),
      2 * b * c - 8 * majorSquared * (o.x * d.x + o.z * d.z),
      b * b + 2 * c - 4 * majorSquared * (d.x * d.x + d.z * d.z),
      2 * b,
      1,
    ];
  }

  /**
   * The ray's intersections: none, two or four, for a direction of any length. From far away the
   * quartic's coefficients lose all precision, so solve it from the ray's point nearest the origin.
   * @chapter 21
   */
  localIntersect(ray: Ray): Intersection[] {
    const speed = ray.direction.magnitude();
    const direction = ray.direction.dividedBy(speed);
    const toNearest = point(0, 0, 0).minus(ray.origin).dot(direction);
    const nearest = ray.position(toNearest / speed);

    const outermost = this.majorRadius + this.minorRadius;
    if (nearest.minus(point(0, 0, 0)).magnitude() > outermost) return [];

    const quartic = this.quarticAlong(new Ray(nearest, direction));
    const roots = rootsBetween(quartic, -2 * outermost, 2 * outermost);
    return roots.map((root) => new Intersection((toNearest + root) / speed, this));
  }

  /**
   * The direction straight out of the tube: away from the nearest point of its middle circle.
   * @chapter 21
   */
  localNormalAt({ x, y, z }: Point): Vector {
    return vector(x, y, z).minus(vector(x, 0, z).normalize().times(this.majorRadius));
  }

  /**
   * The smallest box around the torus.
   * @chapter 21
   */
  localBounds(): BoundingBox {
    const [wide, high] = [this.majorRadius + this.minorRadius, this.minorRadius];
    return new BoundingBox(point(-wide, -high, -wide), point(wide, high, wide));
  }
}
