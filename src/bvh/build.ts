// Given in chapter 17.
import { sharedArray } from "../../runtime/support/shared-arrays";
import { Boxes } from "./boxes";
import { Bins, MAX_BINS, type SplitRule } from "./sah";

/**
 * Boxes within boxes, in flat arrays that threads can share. Node 0 is the root. A leaf has
 * `counts[node]` of the `items`, from `firsts[node]` on. Any other node has a count of 0 and two
 * children: node `firsts[node]` and the one after it.
 */
export interface Tree {
  readonly boxes: Boxes;
  readonly firsts: Int32Array;
  readonly counts: Int32Array;
  /** For a node with children: the axis on which the first lies below the second. */
  readonly axes: Int32Array;
  /** The items' numbers, leaf after leaf. */
  readonly items: Int32Array;
}

export interface TreeOptions {
  readonly split: SplitRule;
  /** The most items that one leaf may have. */
  readonly leafSize: number;
}

// Items that crowd ever closer to one point could be split off one by one.
const MAX_UNEVEN_SPLITS = 48;

/** No tree has more levels, because even cuts soon get through any number of items. */
export const MAX_DEPTH = MAX_UNEVEN_SPLITS + 32;

/** The tree of one or more items, given their boxes, which must be finite. It shuffles `itemBoxes`. */
export function buildTree(itemBoxes: Boxes, options: TreeOptions): Tree {
  const builder = new TreeBuilder(itemBoxes, options);
  builder.build(0, 0, itemBoxes.count, 0);
  return builder.tree;
}

class TreeBuilder {
  readonly tree: Tree;
  private nodes = 1;
  private readonly bins = new Bins();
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
    };
    for (let item = 0; item < count; item++) this.tree.items[item] = item;
  }

  /** Makes `node` the top of a tree of the items from `start` up to `end`. */
  build(node: number, start: number, end: number, depth: number): void {
    const { boxes, firsts, counts } = this.tree;
    boxes.clear(node);

    if (end - start <= this.options.leafSize) {
      firsts[node] = start;
      counts[node] = end - start;
      for (let item = start; item < end; item++) boxes.grow(node, this.itemBoxes, item);
      boxes.pad(node);
      return;
    }

    // Items with one and the same centre cannot be told apart, and are just dealt out evenly.
    let middle = depth < MAX_UNEVEN_SPLITS ? this.split(node, start, end) : start;
    if (middle === start || middle === end) middle = (start + end) >> 1;

    const child = (firsts[node] = this.nodes);
    this.nodes += 2;
    this.build(child, start, middle, depth + 1);
    this.build(child + 1, middle, end, depth + 1);
    boxes.grow(node, boxes, child);
    boxes.grow(node, boxes, child + 1);
  }

  /** Brings the first half's items to the front, and says where the second half begins. */
  private split(node: number, start: number, end: number): number {
    if (!this.fillBins(node, start, end)) return start;

    const { items } = this.tree;
    const cut = this.options.split(this.bins);
    let front = start;
    for (let back = end - 1; front <= back;) {
      if (this.binOf[front] < cut) front++;
      else if (this.binOf[back] < cut) {
        const kept = items[front];
        items[front] = items[back];
        items[back] = kept;
        this.itemBoxes.swap(front++, back--);
      } else back--;
    }
    return front;
  }

  /** Bins the items along the axis on which their centres are most spread out, if they are. */
  private fillBins(node: number, start: number, end: number): boolean {
    const { itemBoxes, bins, binOf } = this;
    let axis = 0;
    let low = 0;
    let spread = 0;
    for (let each = 0; each < 3; each++) {
      let least = Infinity;
      let most = -Infinity;
      for (let item = start; item < end; item++) {
        const centre = itemBoxes.centre(item, each);
        if (centre < least) least = centre;
        if (centre > most) most = centre;
      }
      if (most - least <= spread) continue;
      axis = each;
      low = least;
      spread = most - least;
    }
    if (spread === 0 || spread === Infinity) return false;

    this.tree.axes[node] = axis;
    const size = Math.min(end - start, MAX_BINS);
    bins.reset(size);
    for (let item = start; item < end; item++) {
      const share = (itemBoxes.centre(item, axis) - low) / spread;
      binOf[item] = Math.min(Math.floor(share * size), size - 1);
      bins.add(binOf[item], itemBoxes, item);
    }
    return true;
  }
}
