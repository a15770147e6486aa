// Measures a sky, in cells of the equal-area square that are small where it is bright. A sun of a few
// texels gets thousands of cells, and a clear sky few. It only asks for colours, so any pattern will do.
import { sphereToSquare, squareToSphere } from "../../src/paths/sampling/equal-area";
import type { Paint } from "../../src/patterns/pattern";
import { brightnessOf } from "../../src/textures/color-math";
import { fraction } from "../../src/textures/mappings";
import { skyColor } from "../../src/textures/sky";
import { brightTexelsOf, type BrightTexel } from "./bright-texels";

/** A square within the unit square. */
export interface Cell {
  readonly left: number;
  readonly bottom: number;
  readonly size: number;
}

export interface MeasuredCell extends Cell {
  readonly node: number;
  brightness: number;
}

// An image says where its suns are. In any other pattern the first cells must find them.
const FIRST_SIZE_FOR_IMAGES = 1 / 64;
const FIRST_SIZE = 1 / 256;
const LEAST_SIZE = 2 ** -20;
const MOST_NODES = 400_000;

/** A cell with more than this fraction of the light is split. */
const MOST_LIGHT_IN_A_CELL = 1 / 4096;
/** A cell is bright if it has this many times the mean. */
const BRIGHT = 4;
/** A bright cell's neighbours count as at least this fraction of it. */
const NEIGHBOUR_FRACTION = 1 / 8;

const AROUND = [-1, 0, 1].flatMap((across) => [-1, 0, 1].map((up) => ({ across, up })));

export class SkyQuadtree {
  /** For each node, the first of its four children, or 0 for a leaf. */
  readonly firstChild: number[] = [];
  /** The brightness of the whole sky, as far as it is known. */
  mean = 0;
  private readonly cells: MeasuredCell[] = [];

  constructor(private readonly sky: Paint) {
    const texels = brightTexelsOf(sky);
    const firstSize = texels ? FIRST_SIZE_FOR_IMAGES : FIRST_SIZE;
    this.add(0, 0, 1);

    // These loops also visit the cells that they add.
    for (const cell of this.cells) if (cell.size > firstSize) this.split(cell);
    for (const texel of texels ?? []) this.splitDownTo(texel);
    for (const cell of this.cells) this.refine(cell);
    this.widenBrightSpots();
  }

  /** In Z order, so that cells that are near in the list are near in the sky. */
  leaves(node = 0, found: MeasuredCell[] = []): MeasuredCell[] {
    const first = this.firstChild[node];
    if (first === 0) found.push(this.cells[node]);
    else for (let child = first; child < first + 4; child++) this.leaves(child, found);
    return found;
  }

  fractionInBrightSpots(): number {
    const bright = this.cells.filter((cell) => this.isBrightLeaf(cell));
    return bright.reduce((sum, cell) => sum + lightOf(cell), 0) / this.mean;
  }

  private add(left: number, bottom: number, size: number): void {
    const middle = squareToSphere({ u: left + size / 2, v: bottom + size / 2 });
    const seen = brightnessOf(skyColor(this.sky, middle));
    const brightness = seen > 0 && seen < Infinity ? seen : 0;
    const cell = { node: this.cells.length, left, bottom, size, brightness };
    this.cells.push(cell);
    this.firstChild.push(0);
    this.mean += lightOf(cell);
  }

  /** Says whether the limits allowed it. */
  private split(cell: MeasuredCell): boolean {
    if (cell.size <= LEAST_SIZE || this.cells.length > MOST_NODES) return false;
    this.firstChild[cell.node] = this.cells.length;
    this.mean -= lightOf(cell);
    const half = cell.size / 2;
    for (let child = 0; child < 4; child++) {
      this.add(cell.left + half * (child & 1), cell.bottom + half * (child >> 1), half);
    }
    return true;
  }

  private cellAt(u: number, v: number): MeasuredCell {
    return this.cells[leafAt(this.firstChild, u, v)];
  }

  private splitDownTo({ direction, angle }: BrightTexel): void {
    const { u, v } = sphereToSquare(direction);
    // Half the texel's width in u, or its height in v, which near a pole is much less.
    const cos = Math.max(Math.hypot(direction.x, direction.z), angle);
    const size = (angle * Math.min(1 / (2 * Math.PI * cos), cos / 2)) / 2;
    let cell = this.cellAt(u, v);
    while (cell.size > size && this.split(cell)) cell = this.cellAt(u, v);
  }

  private refine(cell: MeasuredCell): void {
    if (!this.isBrightLeaf(cell)) return;
    if (lightOf(cell) > MOST_LIGHT_IN_A_CELL * this.mean) this.split(cell);

    // A bright spot may go on in a larger neighbour whose middle is dark. This follows it there.
    this.forNeighbours(cell, (u, v) => {
      let other = this.cellAt(u, v);
      const isDark = (): boolean => other.brightness < NEIGHBOUR_FRACTION * cell.brightness;
      while (other.size > cell.size && isDark() && this.split(other)) other = this.cellAt(u, v);
    });
  }

  /** A sliver of sun in a cell that is never sampled would be left to the BSDF, and make fireflies. */
  private widenBrightSpots(): void {
    const bright = this.cells.filter((cell) => this.isBrightLeaf(cell));
    const floors = bright.map(({ brightness }) => NEIGHBOUR_FRACTION * brightness);
    bright.forEach((cell, index) =>
      this.forNeighbours(cell, (u, v) => {
        const other = this.cellAt(u, v);
        if (other.size <= cell.size) other.brightness = Math.max(other.brightness, floors[index]);
      }),
    );
  }

  /** Visits the middle of each square of the cell's own size around it. */
  private forNeighbours({ left, bottom, size }: Cell, visit: (u: number, v: number) => void): void {
    for (const { across, up } of AROUND) {
      const v = bottom + size * (up + 0.5);
      if ((across || up) && v > 0 && v < 1) visit(fraction(left + size * (across + 0.5)), v);
    }
  }

  private isBrightLeaf({ node, brightness }: MeasuredCell): boolean {
    return this.firstChild[node] === 0 && brightness > BRIGHT * this.mean && brightness > 0;
  }
}

/** The leaf that holds (u, v). A node's children are the lower left and right, and then the upper. */
export function leafAt(firstChild: ArrayLike<number>, u: number, v: number): number {
  // Each bit of these, from the highest, picks a half.
  const x = Math.min(u / LEAST_SIZE, 1 / LEAST_SIZE - 1) | 0;
  const y = Math.min(v / LEAST_SIZE, 1 / LEAST_SIZE - 1) | 0;
  let node = 0;
  for (let bit = 0.5 / LEAST_SIZE; firstChild[node] !== 0; bit >>= 1) {
    node = firstChild[node] + (x & bit ? 1 : 0) + (y & bit ? 2 : 0);
  }
  return node;
}

function lightOf({ brightness, size }: MeasuredCell): number {
  return brightness * size * size;
}
