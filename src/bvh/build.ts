// Given in chapter 17: builds a BVH from the top down, by binning the items' centres.
import { sharedArray } from "../../runtime/support/shared-arrays";
import { Boxes } from "./boxes";
import { Bins, MAX_BINS, type SplitRule } from "./sah";

/**
 * A BVH's nodes, in flat arrays that threads can share. Node 0 is the root. A leaf has
 * `counts[node]` of the `items`, from `firsts[node]` on. An interior node has a count of 0 and two
 * children: node `firsts[node]` and the one after it.
 */
export interface Tree {
  readonly boxes: Boxes;
  readonly firsts: Int32Array;
  readonly counts: Int32Array;
  /** An interior node's split axis, on which its first child is the lower one. */
  readonly axes: Int32Array;
  /** The items' indices, leaf after leaf. */
  readonly items: Int32Array;
  /**
   * Nodes that between them hold every item, at which a traversal may begin. Usually that is just
   * the root. In a room, though, the upper boxes all span the walls, and testing them culls nothing.
   */
  readonly entries: Int32Array;
}

export interface TreeOptions {
  readonly split: SplitRule;
  /** The most items that one leaf may have. */
  readonly leafSize: number;
  /**
   * Tries the split on all three axes, and splits even a small leaf if that saves tests. It takes
   * several times as long, and pays where the items are few and large, such as a room's walls.
   */
  readonly triesAllAxes?: boolean;
}

/** Up to this many items, a build that `triesAllAxes` takes only milliseconds. */
export const FEW_ITEMS = 300;

const AXES = [0, 1, 2];

/** The time that a ray takes to test a box, as a fraction of the time for an item. */
const BOX_COST = 0.3;

// Items that converge on one point could be split off one by one. Nodes deeper than this are split
// into equal counts.
const MAX_UNEVEN_SPLITS = 48;

/** No tree is deeper: 32 equal splits are enough for any number of items. */
export const MAX_DEPTH = MAX_UNEVEN_SPLITS + 32;

/** Builds the tree of one or more items from their finite boxes. It reorders `itemBoxes`. */
export function buildTree(itemBoxes: Boxes, options: TreeOptions): Tree {
  const builder = new TreeBuilder(itemBoxes, options);
  builder.build(0, 0, itemBoxes.count, 0);
  const { tree } = builder;
  const entries = options.triesAllAxes ? entriesBelow(0, tree) : [];
  return entries.length < MIN_ENTRIES ? tree : { ...tree, entries: Int32Array.from(entries) };
}

// With fewer, a ray that misses the root's box would lose as much as the others gain.
const MIN_ENTRIES = 4;

/** The highest nodes that are leaves or much smaller than the root. The smallest come last. */
function entriesBelow(node: number, tree: Tree): number[] {
  const { boxes, firsts, counts } = tree;
  if (counts[node] > 0 || boxes.surfaceArea(node) < 0.7 * boxes.surfaceArea(0)) return [node];
  return [firsts[node], firsts[node] + 1]
    .flatMap((child) => entriesBelow(child, tree))
    .sort((a, b) => boxes.surfaceArea(b) - boxes.surfaceArea(a));
}

class TreeBuilder {
  readonly tree: Tree;
  private nodes = 1;
  private readonly bins = new Bins();
  private readonly halves = new Boxes(2);
  /** The box around the centres of the node's items. */
  private readonly centres = new Boxes(1);
  /** The bin that each item was last put in. */
  private readonly binOf: Uint8Array;

  constructor(
    private readonly itemBoxes: Boxes,
    private readonly options: TreeOptions,
  ) {
    const { count } = itemBoxes;
    this.binOf = new Uint8Array(count);
    this.tree = {
      boxes: new Boxes(2 * count),
      firsts: sharedArray(Int32Array, 2 * count),
      counts: sharedArray(Int32Array, 2 * count),
      axes: sharedArray(Int32Array, 2 * count),
      items: sharedArray(Int32Array, count),
      entries: Int32Array.of(0),
    };
    for (let item = 0; item < count; item++) this.tree.items[item] = item;
  }

  /** Makes `node` the root of a subtree of the items from `start` up to `end`. */
  build(node: number, start: number, end: number, depth: number): void {
    const { boxes, firsts, counts, axes } = this.tree;
    boxes.clear(node);

    const fitsInLeaf = end - start <= this.options.leafSize;
    if (fitsInLeaf && !this.isWorthSplitting(start, end)) {
      firsts[node] = start;
      counts[node] = end - start;
      for (let item = start; item < end; item++) boxes.grow(node, this.itemBoxes, item);
      boxes.pad(node);
      return;
    }

    this.boundCentres(start, end);
    axes[node] = this.options.triesAllAxes ? this.cheapestAxis(start, end) : this.widestAxis();
    // Items with the same centre cannot be separated by a plane, so split them into equal counts.
    let middle = depth < MAX_UNEVEN_SPLITS ? this.partition(axes[node], start, end) : start;
    if (middle === start || middle === end) middle = (start + end) >> 1;

    const child = (firsts[node] = this.nodes);
    this.nodes += 2;
    this.build(child, start, middle, depth + 1);
    this.build(child + 1, middle, end, depth + 1);
    boxes.grow(node, boxes, child);
    boxes.grow(node, boxes, child + 1);
  }

  private isWorthSplitting(start: number, end: number): boolean {
    if (!this.options.triesAllAxes || end - start < 2) return false;
    this.boundCentres(start, end);
    const cost = this.splitCost(this.cheapestAxis(start, end), start, end);
    return 2 * BOX_COST + cost < end - start;
  }

  private cheapestAxis(start: number, end: number): number {
    const costs = AXES.map((axis) => this.splitCost(axis, start, end));
    return Math.max(costs.indexOf(Math.min(...costs)), 0);
  }

  private boundCentres(start: number, end: number): void {
    const { centres, itemBoxes } = this;
    centres.clear(0);
    for (let item = start; item < end; item++) centres.growToCentre(0, itemBoxes, item);
  }

  /** The axis on which the items' centres spread most. */
  private widestAxis(): number {
    const { centres } = this;
    const wider = centres.extent(0, 1) > centres.extent(0, 0) ? 1 : 0;
    return centres.extent(0, 2) > centres.extent(0, wider) ? 2 : wider;
  }

  /** The SAH cost of the split on this axis: how many items a ray through the node should expect to test. */
  private splitCost(axis: number, start: number, end: number): number {
    if (!this.fillBins(axis, start, end)) return Infinity;
    const { bins, halves } = this;
    const splitBin = this.options.split(bins);
    let below = 0;
    halves.clear(0);
    halves.clear(1);
    for (let bin = 0; bin < bins.size; bin++) {
      halves.grow(bin < splitBin ? 0 : 1, bins.boxes, bin);
      if (bin < splitBin) below += bins.counts[bin];
    }
    const cost = below * halves.surfaceArea(0) + (end - start - below) * halves.surfaceArea(1);
    halves.grow(0, halves, 1);
    return cost / halves.surfaceArea(0);
  }

  /** Partitions the items in place, and returns the index at which the second half begins. */
  private partition(axis: number, start: number, end: number): number {
    if (!this.fillBins(axis, start, end)) return start;

    const { items } = this.tree;
    const splitBin = this.options.split(this.bins);
    let front = start;
    for (let back = end - 1; front <= back;) {
      if (this.binOf[front] < splitBin) front++;
      else if (this.binOf[back] < splitBin) {
        const kept = items[front];
        items[front] = items[back];
        items[back] = kept;
        this.itemBoxes.swap(front++, back--);
      } else back--;
    }
    return front;
  }

  /** Bins the items by their centres. False if those do not spread along this axis. */
  private fillBins(axis: number, start: number, end: number): boolean {
    const { itemBoxes, centres, bins, binOf } = this;
    const low = centres.limits[axis];
    const spread = centres.extent(0, axis);
    if (spread === 0 || spread === Infinity) return false;

    const size = this.options.triesAllAxes ? MAX_BINS : Math.min(end - start, MAX_BINS);
    bins.reset(size);
    for (let item = start; item < end; item++) {
      const fraction = (itemBoxes.centre(item, axis) - low) / spread;
      binOf[item] = Math.min(Math.floor(fraction * size), size - 1);
      bins.add(binOf[item], itemBoxes, item);
    }
    return true;
  }
}
