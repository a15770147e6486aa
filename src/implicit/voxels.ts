import { sharedArray } from "../../runtime/support/shared-arrays";
import type { Bitmap } from "../textures/bitmap";
import { brightnessOf } from "../textures/color-math";
import { clamp, lerp } from "../textures/lerp";

export const MAX_VOXELS = 512 ** 3;

const FULL = 65_535;

/** A three-dimensional grid of densities from 0 to 1. Threads share it. */
export class Voxels {
  private readonly channels: Uint16Array;

  /** An empty grid, with this many voxels along x, y and z. */
  constructor(
    readonly width: number,
    readonly height: number,
    readonly depth: number,
  ) {
    const sides = [width, height, depth];
    if (sides.some((side) => !Number.isInteger(side) || side < 1) || this.count > MAX_VOXELS) {
      throw new RangeError(
        `A volume has from 1 to ${MAX_VOXELS} whole voxels, not ${sides.join(" × ")}`,
      );
    }
    this.channels = sharedArray(Uint16Array, this.count);
  }

  /** The grid with `densityAt(x, y, z)` in each voxel. */
  static build(
    width: number,
    height: number,
    depth: number,
    densityAt: (x: number, y: number, z: number) => number,
  ): Voxels {
    const voxels = new Voxels(width, height, depth);
    for (let y = 0; y < height; y++) voxels.fillLayer(y, (x, z) => densityAt(x, y, z));
    return voxels;
  }

  get count(): number {
    return this.width * this.height * this.depth;
  }

  /** Fills layer `y` from an image that lies face up, with its top towards +z. Bright is dense. */
  putSlice(y: number, slice: Bitmap): void {
    this.fillLayer(y, (x, z) => brightnessOf(slice.pixelAt(x, this.depth - 1 - z)));
  }

  /** x, y and z are whole numbers. Outside the grid the density is 0. */
  at(x: number, y: number, z: number): number {
    const { width, height, depth } = this;
    if (x < 0 || y < 0 || z < 0 || x >= width || y >= height || z >= depth) return 0;
    return this.channels[(y * depth + z) * width + x] / FULL;
  }

  private fillLayer(y: number, densityAt: (x: number, z: number) => number): void {
    const { width, depth, channels } = this;
    for (let z = 0, at = y * depth * width; z < depth; z++) {
      for (let x = 0; x < width; x++)
        channels[at++] = Math.round(FULL * clamp(densityAt(x, z), 0, 1));
    }
  }
}

/**
 * Trilinear interpolation of the eight voxels around (x, y, z). Whole numbers are the centres of
 * voxels, and any coordinate may be below 0.
 * @chapter 21
 */
export function trilinear(voxels: Voxels, x: number, y: number, z: number): number {
  const [i, j, k] = [Math.floor(x), Math.floor(y), Math.floor(z)];
  const alongX = (b: number, c: number): number =>
    lerp(voxels.at(i, b, c), voxels.at(i + 1, b, c), x - i);
  const alongY = (c: number): number => lerp(alongX(j, c), alongX(j + 1, c), y - j);
  return lerp(alongY(k), alongY(k + 1), z - k);
}
