import { grown, reaching } from "../lens/extents";
import { point, type Point, type Vector } from "../math/tuple";
import type { BoundingBox } from "../shapes/bounding-box";
import { Field, gradientOf } from "./field";
import { BLOCK, OccupancyGrid } from "./occupancy-grid";
import { trilinear, type Voxels } from "./voxels";

export const DEFAULT_LEVEL = 0.5;

/** The solid in which voxels are denser than a level. They fill the cube from -1 to 1. */
export class VolumeField extends Field {
  /** The shortest side of a voxel. */
  private readonly voxelSize: number;
  /** The density fades to nothing over half a voxel beyond the cube. */
  private readonly box: BoundingBox;
  private readonly clearings: OccupancyGrid;

  constructor(
    readonly voxels: Voxels,
    readonly level = DEFAULT_LEVEL,
  ) {
    super();
    if (!(level > 0 && level < 1)) throw new RangeError(`level is between 0 and 1, not ${level}`);
    const { width, height, depth } = voxels;
    this.voxelSize = 2 / Math.max(width, height, depth);
    this.box = reaching(1 + 1 / width, 1 + 1 / height, 1 + 1 / depth);
    this.clearings = new OccupancyGrid(voxels, level);
  }

  /**
   * A point of the cube, counted in voxels. Whole numbers are the middles of voxels, so the cube
   * starts at -0.5 on each axis.
   * @chapter 21
   */
  placeOf({ x, y, z }: Point): Point {
    const among = (count: number, place: number): number => ((place + 1) / 2) * count - 0.5;
    return point(
      among(this.voxels.width, x),
      among(this.voxels.height, y),
      among(this.voxels.depth, z),
    );
  }

  densityAt(p: Point): number {
    const { x, y, z } = this.placeOf(p);
    return trilinear(this.voxels, x, y, z);
  }

  /** A density says little about distance: only that it takes more than half a voxel to change by 1. */
  distanceAt(p: Point): number {
    const { max } = this.box;
    const beyond = Math.max(Math.abs(p.x) - max.x, Math.abs(p.y) - max.y, Math.abs(p.z) - max.z);
    const { x, y, z } = this.placeOf(p);
    const shortfall = this.level - trilinear(this.voxels, x, y, z);
    const steps = this.clearings.isEmptyAt(x, y, z) ? Math.sign(shortfall) * BLOCK : shortfall / 2;
    return beyond > 0 ? Math.max(beyond, steps * this.voxelSize) : steps * this.voxelSize;
  }

  boxWithin(margin: number): BoundingBox {
    return grown(this.box, margin);
  }

  override get detail(): number {
    return this.voxelSize / 3;
  }

  /** Measured across whole voxels, or each would show as a facet. */
  override normalAt(p: Point): Vector {
    const uphill = gradientOf((each) => this.densityAt(each), p, this.voxelSize);
    return uphill.magnitude() > 0 ? uphill.negate() : super.normalAt(p);
  }
}
