import { equal } from "./epsilon";

/** A position in space. */
export type Point = Tuple<1>;

/** A direction with a length: the displacement from one point to another. */
export type Vector = Tuple<0>;

/**
 * Homogeneous coordinates: four numbers, never changed once made. `w` is 1 in a point and 0 in a
 * vector, and the compiler knows which: a method whose first parameter is `this: Vector` cannot be
 * called on a point.
 */
export class Tuple<W extends number = number> {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly z: number,
    readonly w: W,
  ) {}

  /**
   * Whether all four components are `equal`.
   * @chapter 1
   */
  equals(other: Tuple): boolean {
    return (
      equal(this.x, other.x) &&
      equal(this.y, other.y) &&
      equal(this.z, other.z) &&
      equal(this.w, other.w)
    );
  }

  /**
   * The sum of two tuples, `w` included: this point or vector, moved along `other`.
   * @chapter 1
   */
  plus(other: Vector): Tuple<W> {
    return tuple(this.x + other.x, this.y + other.y, this.z + other.z, this.w + other.w);
  }

  /** The vector that leads from `other` to this point. */
  minus(this: Point, other: Point): Vector;
  /** This point or vector, moved backwards along `other`. */
  minus(other: Vector): Tuple<W>;
  /**
   * The difference of two tuples, `w` included.
   * @chapter 1
   */
  minus(other: Tuple): Tuple {
    return tuple(this.x - other.x, this.y - other.y, this.z - other.z, this.w - other.w);
  }

  /**
   * The opposite of this tuple, `w` included.
   * @chapter 1
   */
  negate(this: Vector): Vector {
    return tuple(-this.x, -this.y, -this.z, -this.w);
  }

  /**
   * This tuple multiplied by a number, `w` included.
   * @chapter 1
   */
  times(this: Vector, factor: number): Vector {
    return tuple(this.x * factor, this.y * factor, this.z * factor, this.w * factor);
  }

  /**
   * This tuple divided by a number, `w` included.
   * @chapter 1
   */
  dividedBy(this: Vector, divisor: number): Vector {
    return tuple(this.x / divisor, this.y / divisor, this.z / divisor, this.w / divisor);
  }

  /**
   * The length of this vector.
   * @chapter 1
   */
  magnitude(this: Vector): number {
    return Math.sqrt(this.x * this.x + this.y * this.y + this.z * this.z);
  }

  /**
   * The unit vector (of length 1) that points the same way. The zero vector stays zero.
   * @chapter 1
   */
  normalize(this: Vector): Vector {
    const length = this.magnitude();
    return this.dividedBy(length === 0 ? 1 : length); // An early `return this` would cost speed.
  }

  /**
   * The dot product. For unit vectors it is the cosine of the angle between them.
   * @chapter 1
   */
  dot(this: Vector, other: Vector): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  /**
   * The cross product: a vector at right angles to both. The x axis crossed with y gives z.
   * @chapter 1
   */
  cross(this: Vector, other: Vector): Vector {
    return vector(
      this.y * other.z - this.z * other.y,
      this.z * other.x - this.x * other.z,
      this.x * other.y - this.y * other.x,
    );
  }
}

/** A tuple with any `w`. The compiler accepts it as a point or a vector, without checking. */
export function tuple<W extends number>(x: number, y: number, z: number, w: number): Tuple<W> {
  return new Tuple(x, y, z, w as W);
}

/**
 * The point at (x, y, z).
 * @chapter 1
 */
export function point(x: number, y: number, z: number): Point {
  return new Tuple(x, y, z, 1);
}

/**
 * The vector from the origin to (x, y, z).
 * @chapter 1
 */
export function vector(x: number, y: number, z: number): Vector {
  return new Tuple(x, y, z, 0);
}
