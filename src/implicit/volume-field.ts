import { grown, reaching } from "../lens/extents";
import { point, type Point, type Vector } from "../math/tuple";
import type { BoundingBox } from "../shapes/bounding-box";
import { Field, gradientOf } from "./field";
import { BLOCK, OccupancyGrid } from "./occupancy-grid";
import { trilinear, type Voxels } from "./voxels";

export const DEFAULT_LEVEL = 0.5;

/**
 * An isosurface: the solid in which the density exceeds `level`. The voxels fill the cube from -1
 * to 1.
 */
export class VolumeField extends Field {
  /** The shortest side of a voxel. */
  private readonly voxelSize: number;
  /** The density fades to nothing over half a voxel beyond the cube. */
  private readonly box: BoundingBox;
  private readonly occupancy: OccupancyGrid;

  constructor(
    readonly voxels: Voxels,
    readonly level = DEFAULT_LEVEL,
  ) {
    super();
    if (!(level > 0 && level < 1)) throw new RangeError(`level is between 0 and 1, not ${level}`);
    const { width, height, depth } = voxels;
    this.voxelSize = 2 / Math.max(width, height, depth);
    this.box = reaching(1 + 1 / width, 1 + 1 / height, 1 + 1 / depth);
    this.occupancy = new OccupancyGrid(voxels, level);
  }

  /**
   * The voxel coordinates of a point. Whole numbers are the centres of voxels, so the cube starts
   * at -0.5 on each axis.
   * @chapter 21
   */
  placeOf({ x, y, z }: Point): Point {
    const toVoxels = (count: number, coordinate: number): number =>
      ((coordinate + 1) / 2) * count - 0.5;
    return point(
      toVoxels(this.voxels.width, x),
      toVoxels(this.voxels.height, y),
      toVoxels(this.voxels.depth, z),
    );
  }

  densityAt(p: Point): number {
    const { x, y, z } = this.placeOf(p);
    return trilinear(this.voxels, x, y, z);
  }

  /** A lower bound on the distance: the density takes more than half a voxel to change by 1. */
  distanceAt(p: Point): number {
    const { max } = this.box;
    const beyond = Math.max(Math.abs(p.x) - max.x, Math.abs(p.y) - max.y, Math.abs(p.z) - max.z);
    const { x, y, z } = this.placeOf(p);
    const shortfall = this.level - trilinear(this.voxels, x, y, z);
    const steps = this.occupancy.isEmptyAt(x, y, z) ? Math.sign(shortfall) * BLOCK : shortfall / 2;
    return beyond > 0 ? Math.max(beyond, steps * this.voxelSize) : steps * this.voxelSize;
  }

  boxWithin(margin: number): BoundingBox {
    return grown(this.box, margin);
  }

  override get detail(): number {
    return this.voxelSize / 3;
  }

  /** The gradient is taken across whole voxels, or each would show as a facet. */
  override normalAt(p: Point): Vector {
    const gradient = gradientOf((each) => this.densityAt(each), p, this.voxelSize);
    return gradient.magnitude() > 0 ? gradient.negate() : super.normalAt(p);
  }
}
