// Given in chapter 21.
import { sharedArray } from "../../runtime/support/shared-arrays";
import type { Voxels } from "./voxels";

/** The side of a block, in voxels. */
export const BLOCK = 4;

// Blocks of padding on each side: one where the density fades to 0, and one next to that.
const BORDER = 2;

/**
 * Empty-space skipping: marks the blocks of a volume that are within a block of its surface. A ray
 * can take long steps through the others.
 */
export class OccupancyGrid {
  private readonly sides: readonly number[];
  /** 1 for each block that has some of the surface in it or next to it. */
  private readonly channels: Uint8Array;

  constructor(voxels: Voxels, level: number) {
    const counts = [voxels.width, voxels.height, voxels.depth].map((side) =>
      Math.ceil(side / BLOCK),
    );
    this.sides = counts.map((count) => count + 2 * BORDER);
    this.channels = sharedArray(Uint8Array, this.sides[0] * this.sides[1] * this.sides[2]);

    for (let j = -1; j < counts[1]; j++) {
      for (let k = -1; k < counts[2]; k++) {
        for (let i = -1; i < counts[0]; i++) {
          if (hasSurface(voxels, level, i * BLOCK, j * BLOCK, k * BLOCK)) this.markAround(i, j, k);
        }
      }
    }
  }

  /** x, y and z are in voxels. Far outside the volume it may report an empty block as occupied. */
  isEmptyAt(x: number, y: number, z: number): boolean {
    return !this.channels[
      this.indexOf(Math.floor(x / BLOCK), Math.floor(y / BLOCK), Math.floor(z / BLOCK))
    ];
  }

  private markAround(i: number, j: number, k: number): void {
    for (let b = j - 1; b <= j + 1; b++) {
      for (let c = k - 1; c <= k + 1; c++) {
        const middle = this.indexOf(i, b, c);
        this.channels.fill(1, middle - 1, middle + 2);
      }
    }
  }

  private indexOf(i: number, j: number, k: number): number {
    return ((j + BORDER) * this.sides[2] + k + BORDER) * this.sides[0] + i + BORDER;
  }
}

/** Blocks overlap by one voxel, so that a surface between two of them is not missed. */
function hasSurface(
  voxels: Voxels,
  level: number,
  left: number,
  bottom: number,
  front: number,
): boolean {
  const isDense = voxels.at(left, bottom, front) > level;
  for (let y = bottom; y <= bottom + BLOCK; y++) {
    for (let z = front; z <= front + BLOCK; z++) {
      for (let x = left; x <= left + BLOCK; x++) {
        if (voxels.at(x, y, z) > level !== isDense) return true;
      }
    }
  }
  return false;
}
