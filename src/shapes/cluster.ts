import { Group } from "./group";
import type { Shape } from "./shape";

const FEW = 4;

// Shapes that crowd ever closer to one point could be split off one by one.
const MOST_UNEVEN_SPLITS = 32;

interface Placed {
  readonly shape: Shape;
  readonly centre: readonly number[];
}

/**
 * The shapes in nested groups of neighbours, so that one missed box rules out many. Unlike
 * `divide`, it goes by their centres, and so leaves none behind for straddling a cut.
 */
export function clustered(shapes: readonly Shape[]): Shape[] {
  if (shapes.length <= FEW) return [...shapes];

  const [endless, placed]: [Shape[], Placed[]] = [[], []];
  for (const shape of shapes) {
    const { min, max } = shape.parentSpaceBounds();
    const centre = [(min.x + max.x) / 2, (min.y + max.y) / 2, (min.z + max.z) / 2];
    if (centre.every(Number.isFinite)) placed.push({ shape, centre });
    else endless.push(shape);
  }
  return [...endless, ...nest(placed, 0)];
}

function nest(placed: readonly Placed[], depth: number): Shape[] {
  if (placed.length <= FEW) return placed.map(({ shape }) => shape);

  const halves = (depth < MOST_UNEVEN_SPLITS && byPlace(placed)) || byCount(placed);
  return halves.map((half) =>
    half.length === 1 ? half[0].shape : new Group({ children: nest(half, depth + 1) }),
  );
}

/** Cuts across the middle of the axis along which the centres are most spread out, if they are. */
function byPlace(placed: readonly Placed[]): Placed[][] | undefined {
  let widest = { axis: 0, low: 0, high: 0 };
  for (let axis = 0; axis < 3; axis++) {
    let [low, high] = [Infinity, -Infinity];
    for (const { centre } of placed) {
      low = Math.min(low, centre[axis]);
      high = Math.max(high, centre[axis]);
    }
    if (high - low > widest.high - widest.low) widest = { axis, low, high };
  }

  const halves: Placed[][] = [[], []];
  const middle = (widest.low + widest.high) / 2;
  for (const each of placed) halves[each.centre[widest.axis] < middle ? 0 : 1].push(each);
  return halves.every((half) => half.length > 0) ? halves : undefined;
}

function byCount(placed: readonly Placed[]): Placed[][] {
  const middle = Math.floor(placed.length / 2);
  return [placed.slice(0, middle), placed.slice(middle)];
}
