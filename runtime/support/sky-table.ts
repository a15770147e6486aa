// Where a sky is bright: the table by which `SkyEmitter` samples it.
import { DiscreteDistribution } from "../../src/paths/sampling/discrete-distribution";
import { Pattern, type Paint } from "../../src/patterns/pattern";
import type { Uv } from "../../src/textures/uv";
import { sharedArray } from "./shared-arrays";
import { leafAt, SkyQuadtree, type Cell } from "./sky-quadtree";

/** Bright spots must give this fraction of a sky's light, or a shadow ray costs more than it saves. */
const LEAST_IN_BRIGHT_SPOTS = 0.1;

/** The cells of a quadtree over the unit square. Threads share its arrays. */
export class SkyTable {
  readonly distribution: DiscreteDistribution;
  /** The left, bottom and size of each cell. */
  private readonly cells: Float32Array;
  /** The tree, as `leafAt` reads it. */
  private readonly firstChild: Int32Array;
  /** For each node that is a leaf, the index of its cell. */
  private readonly indices: Int32Array;

  constructor(
    readonly sky: Paint,
    tree: Pick<SkyQuadtree, "firstChild" | "leaves" | "mean">,
  ) {
    const leaves = tree.leaves();
    this.firstChild = sharedArray(Int32Array, tree.firstChild.length);
    this.firstChild.set(tree.firstChild);
    this.indices = sharedArray(Int32Array, tree.firstChild.length);
    this.cells = sharedArray(Float32Array, 3 * leaves.length);
    leaves.forEach(({ node, left, bottom, size }, index) => {
      this.indices[node] = index;
      this.cells[3 * index] = left;
      this.cells[3 * index + 1] = bottom;
      this.cells[3 * index + 2] = size;
    });

    // MIS compensation (Karlík and others, 2019): BSDF sampling finds the dim parts well enough, so
    // a cell counts only for what it has above half the mean.
    const dim = tree.mean / 2;
    this.distribution = new DiscreteDistribution(
      leaves.map(({ brightness, size }) => Math.max(brightness - dim, 0) * size * size),
    );
  }

  cell(index: number): Cell {
    const { cells } = this;
    return { left: cells[3 * index], bottom: cells[3 * index + 1], size: cells[3 * index + 2] };
  }

  /** The index of the cell that holds this point of the unit square. */
  indexAt({ u, v }: Uv): number {
    return this.indices[leafAt(this.firstChild, u, v)];
  }
}

/** Nothing for a sky so even that BSDF sampling alone does better. */
export function skyTableOf(sky: Paint | undefined): SkyTable | undefined {
  if (!(sky instanceof Pattern)) return undefined;
  const tree = new SkyQuadtree(sky);
  return tree.fractionInBrightSpots() > LEAST_IN_BRIGHT_SPOTS ? new SkyTable(sky, tree) : undefined;
}
