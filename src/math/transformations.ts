import { Matrix } from "./matrix";

/**
 * A 4x4 matrix that moves points and vectors. Its methods chain in the order that things happen:
 * `scaling(2, 2, 2).rotateY(angle).translate(0, 1, 0)` scales first and translates last.
 */
export class Transform extends Matrix {
  /**
   * The transform that does this one first and `next` afterwards.
   * `new Transform(matrix.rows())` makes a plain matrix chainable.
   * @chapter 4
   */
  followedBy(next: Matrix): Transform {
    return new Transform(next.times(this).rows());
  }

  translate(x: number, y: number, z: number): Transform {
    return this.followedBy(translation(x, y, z));
  }

  scale(x: number, y: number, z: number): Transform {
    return this.followedBy(scaling(x, y, z));
  }

  rotateX(radians: number): Transform {
    return this.followedBy(rotationX(radians));
  }

  rotateY(radians: number): Transform {
    return this.followedBy(rotationY(radians));
  }

  rotateZ(radians: number): Transform {
    return this.followedBy(rotationZ(radians));
  }

  shear(xy: number, xz: number, yx: number, yz: number, zx: number, zy: number): Transform {
    return this.followedBy(shearing(xy, xz, yx, yz, zx, zy));
  }
}

/** The transform that changes nothing. Use it to start a chain. */
export function identity(): Transform {
  return new Transform(Matrix.identity().rows());
}

/**
 * Moves points by (x, y, z), and leaves vectors as they are.
 * @chapter 4
 */
export function translation(x: number, y: number, z: number): Transform {
  return new Transform([
    [1, 0, 0, x],
    [0, 1, 0, y],
    [0, 0, 1, z],
    [0, 0, 0, 1],
  ]);
}

/**
 * Stretches each axis by its own factor. A negative factor mirrors.
 * @chapter 4
 */
export function scaling(x: number, y: number, z: number): Transform {
  return new Transform([
    [x, 0, 0, 0],
    [0, y, 0, 0],
    [0, 0, z, 0],
    [0, 0, 0, 1],
  ]);
}

/**
 * Rotates about the x axis. A quarter turn takes y to z.
 * @chapter 4
 */
export function rotationX(radians: number): Transform {
  const cos = Math.cos(radians);
  const sin = Math.sin(radians);
  return new Transform([
    [1, 0, 0, 0],
    [0, cos, -sin, 0],
    [0, sin, cos, 0],
    [0, 0, 0, 1],
  ]);
}

/**
 * Rotates about the y axis. A quarter turn takes z to x.
 * @chapter 4
 */
export function rotationY(radians: number): Transform {
  const cos = Math.cos(radians);
  const sin = Math.sin(radians);
  return new Transform([
    [cos, 0, sin, 0],
    [0, 1, 0, 0],
    [-sin, 0, cos, 0],
    [0, 0, 0, 1],
  ]);
}

/**
 * Rotates about the z axis. A quarter turn takes x to y.
 * @chapter 4
 */
export function rotationZ(radians: number): Transform {
  const cos = Math.cos(radians);
  const sin = Math.sin(radians);
  return new Transform([
    [cos, -sin, 0, 0],
    [sin, cos, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ]);
}

/**
 * Shears (slants) space. `xy` is how far x moves for each unit of y, and so on for the other five.
 * @chapter 4
 */
export function shearing(
  xy: number,
  xz: number,
  yx: number,
  yz: number,
  zx: number,
  zy: number,
): Transform {
  return new Transform([
    [1, xy, xz, 0],
    [yx, 1, yz, 0],
    [zx, zy, 1, 0],
    [0, 0, 0, 1],
  ]);
}
