import type { Canvas } from "../../src/image/canvas";
import type { Color } from "../../src/image/color";
import type { Matrix } from "../../src/math/matrix";
import { point } from "../../src/math/tuple";
import { BOAT } from "./boat";
import { CORAL, CREAM, GOLD, mix } from "./palette";

type Spot = { x: number; y: number };

/** Draws with smooth edges, on a canvas that is 16 units wide. (0, 0) is its middle, and y runs up. */
export class Pen {
  private readonly unit: number;

  constructor(private readonly canvas: Canvas) {
    this.unit = canvas.width / 16;
  }

  line(from: Spot, to: Spot, ink: Color, width = 0.05): void {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    this.paint([from, to], width, ink, 1, (x, y) => {
      const along = ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy);
      const t = Math.min(Math.max(along, 0), 1);
      return width / 2 - Math.hypot(x - from.x - t * dx, y - from.y - t * dy);
    });
  }

  /** Fills a convex polygon, whose corners may go round either way. */
  polygon(corners: Spot[], ink: Color, opacity = 1): void {
    this.paint(corners, 0, ink, opacity, (x, y) => {
      const leftOfEdges = corners.map((from, index) => {
        const to = corners[(index + 1) % corners.length];
        const [dx, dy] = [to.x - from.x, to.y - from.y];
        return (dx * (y - from.y) - dy * (x - from.x)) / Math.sqrt(dx * dx + dy * dy);
      });
      return Math.max(Math.min(...leftOfEdges), -Math.max(...leftOfEdges));
    });
  }

  /** The boat, with every corner multiplied by a matrix. */
  boat(matrix: Matrix, hull = CORAL, opacity = 1): void {
    for (const [index, part] of BOAT.entries()) {
      const corners = part.map(([x, y]) => matrix.timesTuple(point(x, y, 0)));
      this.polygon(corners, [hull, CREAM, GOLD][index], opacity);
    }
  }

  /** Visits the pixels near some spots. `depth` says how far inside the shape a place is. */
  private paint(
    spots: Spot[],
    margin: number,
    ink: Color,
    opacity: number,
    depth: (x: number, y: number) => number,
  ): void {
    const { canvas, unit } = this;
    const span = (values: number[], size: number): number[] => [
      Math.max(0, Math.floor(size / 2 + (Math.min(...values) - margin) * unit)),
      Math.min(size, Math.ceil(size / 2 + (Math.max(...values) + margin) * unit)),
    ];
    const [left, right] = span(
      spots.map(({ x }) => x),
      canvas.width,
    );
    const [top, bottom] = span(
      spots.map(({ y }) => -y),
      canvas.height,
    );

    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) {
        const [x, y] = [column + 0.5 - canvas.width / 2, canvas.height / 2 - row - 0.5];
        const cover = Math.min(depth(x / unit, y / unit) * unit + 0.5, 1);
        if (cover > 0) {
          canvas.writePixel(column, row, mix(canvas.pixelAt(column, row), ink, cover * opacity));
        }
      }
    }
  }
}
