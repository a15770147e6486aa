import { cheapestCut } from "./sah";
import { Boxes } from "./boxes";
import { Hierarchy, type Contents } from "./bvh";
import { work } from "./work";
import type { BoundingBox } from "../shapes/bounding-box";
import type { Probe } from "./mutable-ray";
import type { Query, Shape } from "../shapes/shape";

interface Searcher {
  search(probe: Probe, query: Query): void;
}

const MOST_GIANTS = 8;

/** The objects of a world or the children of a group, arranged for searching. */
export class ShapeIndex implements Contents<Query> {
  private readonly boxed: Searcher[] = [];
  /** Every ray is tried on these: planes, which no box holds, and giants. */
  private readonly loose: Searcher[] = [];
  private readonly hierarchy: Hierarchy | undefined;

  constructor(shapes: readonly Shape[]) {
    const boxes = shapes.map((shape) => shape.parentSpaceBounds());
    const giants = giantsAmong(boxes.filter(isFinite));
    const belongs = (box: BoundingBox): boolean => isFinite(box) && !giants.includes(box);

    shapes.forEach((shape, place) => {
      shape.place = place;
      shape.prepareSearch?.();
      const searcher = canSearch(shape) ? shape : new ListSearcher(shape);
      (belongs(boxes[place]) ? this.boxed : this.loose).push(searcher);
    });
    const options = { cut: cheapestCut, leafSize: 1 };
    this.hierarchy =
      this.boxed.length > 0 ? new Hierarchy(Boxes.of(boxes.filter(belongs)), options) : undefined;
  }

  /** Offers `query` every crossing within its reach, and perhaps some others. */
  search(probe: Probe, query: Query): void {
    const { loose } = this;
    work.shapeTests += loose.length;
    for (let i = 0; i < loose.length; i++) loose[i].search(probe, query);
    this.hierarchy?.search(this, probe, query);
  }

  tryItem(item: number, probe: Probe, query: Query): void {
    work.shapeTests++;
    this.boxed[item].search(probe, query);
  }
}

/** Searches a shape that has only the book's methods. */
export class ListSearcher implements Searcher {
  constructor(private readonly shape: Shape) {}

  search(probe: Probe, query: Query): void {
    for (const x of this.shape.intersect(probe.toRay())) query.offer(x.t, x.object, x.u, x.v);
  }
}

/** A subclass that changes how a shape is hit must not be passed over for the `search` above it. */
function canSearch(level: object | null): level is Searcher {
  if (level === null) return false;
  if (Object.hasOwn(level, "search")) return true;
  if (Object.hasOwn(level, "localIntersect") || Object.hasOwn(level, "intersect")) return false;
  return canSearch(Reflect.getPrototypeOf(level));
}

function isFinite({ min, max }: BoundingBox): boolean {
  return Number.isFinite(min.x + min.y + min.z + max.x + max.y + max.z);
}

/** The few boxes, such as a sky dome's, that are larger than all the rest together. Each would swell every box above it. */
function giantsAmong(boxes: readonly BoundingBox[]): BoundingBox[] {
  if (boxes.length <= 2 * MOST_GIANTS) return [];

  const all = Boxes.of(boxes);
  const bySize = [...boxes.keys()].sort((a, b) => all.surfaceArea(b) - all.surfaceArea(a));
  const rest = new Boxes(1);
  rest.clear(0);
  for (const box of bySize.slice(MOST_GIANTS)) rest.grow(0, all, box);

  const isGiant = (box: number): boolean => all.surfaceArea(box) > rest.surfaceArea(0);
  return bySize
    .slice(0, MOST_GIANTS)
    .filter(isGiant)
    .map((box) => boxes[box]);
}
