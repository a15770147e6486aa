import { TEXT_SIZE, typeset, type Box } from "./label";
import { decimal, spaced } from "./numbers";
import { hexOf, type Paint } from "./palette";
import { arcBetween, FROM_THE_FRONT, moved, unit, xyzOf, type At, type Projection } from "./space";
import { element, pathThrough, type Attributes, type Pixel } from "./svg";

/** Of every figure, in pixels. */
export const FIGURE_WIDTH = 720;
export const TITLE_HEIGHT = 34;

export type Range = readonly [min: number, max: number];

export interface View {
  /** The part of the world that shows, left to right and bottom to top. The rest is cut off. */
  readonly x: Range;
  readonly y: Range;
  /** As a fraction of the figure's width. Panels fill rows from the left. Default: 1. */
  readonly width?: number;
  readonly title?: string;
  /** Default: x to the right and y up, with z dropped. */
  readonly projection?: Projection;
}

const SIDES = {
  centre: [0, 0],
  left: [-1, 0],
  right: [1, 0],
  above: [0, -1],
  below: [0, 1],
  "above left": [-0.7, -0.7],
  "above right": [0.7, -0.7],
  "below left": [-0.7, 0.7],
  "below right": [0.7, 0.7],
} as const;

/** Lengths are in pixels. */
export interface Style {
  readonly color?: Paint;
  readonly width?: number;
  readonly dashed?: boolean;
  /** A colour of the palette fills as a tint, and the tracer's colours fill solid. */
  readonly fill?: Paint;
  /** Of the fill. */
  readonly opacity?: number;
  /** See label.ts for formulas. It has the mark's colour. */
  readonly label?: string;
  readonly side?: keyof typeof SIDES;
  /** From the mark to its label. */
  readonly offset?: number;
  /** Where on a line its label goes, from 0 to 1. Default: the middle, or an arrow's tip. */
  readonly along?: number;
  /** Of the label's text. */
  readonly size?: number;
  /** Of a point, or of an angle's arc. */
  readonly radius?: number;
}

/** A view with the same scale both ways, so its height follows from its ranges. */
export function panel(view: View): Panel {
  const width = FIGURE_WIDTH * (view.width ?? 1);
  const top = view.title ? TITLE_HEIGHT : 0;
  const height = top + (width * (view.y[1] - view.y[0])) / (view.x[1] - view.x[0]);
  return new Panel(view, width, height, { left: 0, right: 0, top, bottom: 0 });
}

/** Something to draw on, in world coordinates. Later marks cover earlier ones, and labels all. */
export class Panel {
  readonly marks: string[] = [];
  readonly labels: { markup: string; box: Box }[] = [];
  readonly handles: { names: readonly string[]; pixelAt(values: number[]): Pixel }[] = [];
  /** Pixels for each unit of the world, across and up. */
  private readonly scale: Pixel;

  constructor(
    private readonly view: View,
    readonly width: number,
    readonly height: number,
    readonly margin: Omit<Box, "text">,
  ) {
    this.scale = [
      (width - margin.left - margin.right) / (view.x[1] - view.x[0]),
      (height - margin.top - margin.bottom) / (view.y[1] - view.y[0]),
    ];
    this.write([width / 2, 22], SIDES.centre, { label: view.title });
  }

  /** The same view, with nothing on it. */
  blank(): Panel {
    return new Panel({ ...this.view, title: undefined }, this.width, this.height, this.margin);
  }

  /**
   * A point that can be dragged in the studio, to change the one or two parameters that it `names`.
   * `place` says where it is for any of their values. The saved figure does not show it.
   */
  handle(names: string | readonly [string, string], place: (...values: number[]) => At): void {
    const pixelAt = (values: number[]): Pixel => this.pixelOf(place(...values));
    this.handles.push({ names: [names].flat(), pixelAt });
  }

  /** Text by itself, centred on `at` unless it has a side. */
  label(at: At, label: string, style: Style = {}): void {
    this.write(this.pixelOf(at), SIDES.centre, { ...style, label });
  }

  point(at: At, style: Style = {}): void {
    const { color = "ink", radius = 4.5, fill } = style;
    const [cx, cy] = this.pixelOf(at);
    // With a fill, such as "paper", it is a ring.
    const [inside, stroke] = [hexOf(fill ?? color), hexOf(fill ? color : "paper")];
    this.mark("circle", { cx, cy, r: radius, fill: inside, stroke, "stroke-width": 1.5 });
    this.write([cx, cy], SIDES.above, { offset: radius + 3, ...style });
  }

  /** Many small points. */
  scatter(points: readonly At[], { color = "ink", radius = 2 }: Style = {}): void {
    const d = points.map((at) => `${pathThrough([this.pixelOf(at)])}h0`).join("");
    this.mark("path", { d, ...paintOf({ color, width: 2 * radius }) });
  }

  line(from: At, to: At, style: Style = {}): void {
    const [start, end] = [this.pixelOf(from), this.pixelOf(to)];
    this.stroke([start, end], style);
    this.writeAlong(start, end, style);
  }

  /** A thin dashed construction line. */
  guide(from: At, to: At, style: Style = {}): void {
    this.line(from, to, { color: "guide", width: 1, dashed: true, ...style });
  }

  arrow(from: At, to: At, style: Style = {}): void {
    const { color = "ink", width = 2.25 } = style;
    const [start, tip] = [this.pixelOf(from), this.pixelOf(to)];
    const [dx, dy] = directionOf(start, tip);
    const head = Math.min(5 + 3 * width, 0.7 * Math.hypot(tip[0] - start[0], tip[1] - start[1]));
    const back = (length: number, aside: number): Pixel => [
      tip[0] - head * (length * dx + aside * dy),
      tip[1] - head * (length * dy - aside * dx),
    ];
    this.stroke([start, back(0.75, 0)], { ...style, width });
    const d = pathThrough([tip, back(1, 0.38), back(0.78, 0), back(1, -0.38)]);
    this.mark("path", { d, fill: hexOf(color) });
    if (style.along === undefined) this.write(tip, [dx, dy], style);
    else this.writeAlong(start, tip, style);
  }

  /** The arrow of `vector`, with its tail at `from`. */
  vector(from: At, vector: At, style: Style = {}): void {
    this.arrow(from, moved(from, vector), style);
  }

  /** A dot at the ray's origin, and an arrow as far as `t`. */
  ray({ origin, direction }: { origin: At; direction: At }, t: number, style: Style = {}): void {
    const { color = "ray" } = style;
    this.arrow(origin, moved(origin, direction, t), { ...style, color });
    this.point(origin, { color });
  }

  /** A line with a tick at each end, to show a length. `shift` moves it to its left, in pixels. */
  dimension(from: At, to: At, label: string, style: Style & { shift?: number } = {}): void {
    const { shift = 0, color = "guide" } = style;
    const ends = [this.pixelOf(from), this.pixelOf(to)];
    const [dx, dy] = directionOf(ends[0], ends[1]);
    const aside = ([x, y]: Pixel, by: number): Pixel => [x + by * dy, y - by * dx];
    const [start, end] = ends.map((each) => aside(each, shift));
    const ticks = [start, end].map((each) => [aside(each, -4), aside(each, 4)]);
    for (const pixels of [[start, end], ...ticks]) this.stroke(pixels, { color, width: 1.2 });
    const [first, last] = shift < 0 ? [end, start] : [start, end];
    this.writeAlong(first, last, { ...style, color, label });
  }

  /** Straight lines through the points. Its label goes by the last, or by the one `along` it. */
  path(points: readonly At[], style: Style = {}): void {
    const pixels = points.map((at) => this.pixelOf(at));
    if (pixels.length === 0) return;
    this.stroke(pixels, style);
    this.write(pixels[Math.round((style.along ?? 1) * (pixels.length - 1))], SIDES.above, style);
  }

  /** The path of `at(t)` as t runs through a range. */
  curve(at: (t: number) => At, range: Range, style: Style & { samples?: number } = {}): void {
    this.path(spaced(...range, style.samples ?? 73).map(at), style);
  }

  /** The graph of y = f(x), right across the panel. */
  graph(f: (x: number) => number, style: Style & { samples?: number } = {}): void {
    this.curve((x) => [x, f(x)], this.view.x, { width: 2.5, ...style });
  }

  /** With `width: 0` it has no outline. Its label goes in the middle. */
  polygon(corners: readonly At[], style: Style = {}): void {
    const pixels = corners.map((at) => this.pixelOf(at));
    this.mark("path", { d: `${pathThrough(pixels)}z`, ...paintOf({ color: "surface", ...style }) });
    const mean = (axis: number): number =>
      pixels.reduce((sum, pixel) => sum + pixel[axis], 0) / pixels.length;
    this.write([mean(0), mean(1)], SIDES.centre, style);
  }

  /** Between two opposite corners, in the plane of x and y. */
  rectangle(corner: At, opposite: At, style: Style = {}): void {
    const [[x0, y0, z], [x1, y1]] = [xyzOf(corner), xyzOf(opposite)];
    this.polygon([corner, [x1, y0, z], [x1, y1, z], [x0, y1, z]], style);
  }

  /** A patch of one of the tracer's colours. Neighbours join without a seam. */
  swatch(corner: At, opposite: At, color: Paint): void {
    this.rectangle(corner, opposite, { color, fill: color, opacity: 1, width: 0.8 });
  }

  /** Also the outline of a sphere, in any projection. */
  circle(centre: At, radius: number, style: Style = {}): void {
    const [[cx, cy], r] = [this.pixelOf(centre), radius * this.scale[0]];
    this.mark("circle", { cx, cy, r, ...paintOf({ color: "surface", ...style }) });
    const [dx, dy] = SIDES[style.side ?? "centre"];
    this.write([cx + r * dx, cy + r * dy], SIDES.centre, style);
  }

  /** A surface seen edge on, with its solid side on the right of the way from `from` to `to`. */
  surface(from: At, to: At, style: Style = {}): void {
    const { color = "surface" } = style;
    const [start, end] = [this.pixelOf(from), this.pixelOf(to)];
    const [dx, dy] = directionOf(start, end);
    const under = [end, start].map(([x, y]): Pixel => [x - 14 * dy, y + 14 * dx]);
    const d = pathThrough([start, end, ...under]);
    this.mark("path", { d, ...paintOf({ fill: color, width: 0 }) });
    this.line(from, to, { ...style, color });
  }

  /** The arc between two directions from `vertex`, which are less than 180° apart. */
  angle(vertex: At, first: At, second: At, style: Style = {}): void {
    const radius = (style.radius ?? 34) / this.scale[0];
    const arc = arcBetween(first, second).map((way) => this.pixelOf(moved(vertex, way, radius)));
    this.stroke(arc, { color: "guide", width: 1.3, ...style });
    const [middle, centre] = [arc[arc.length >> 1], this.pixelOf(vertex)];
    const [[dx, dy], { offset = 12 }] = [directionOf(centre, middle), style];
    const anchor: Pixel = [middle[0] + offset * dx, middle[1] + offset * dy];
    this.write(anchor, SIDES.centre, { ...style, offset: 0 });
  }

  /** The small square between two directions from `vertex`. */
  rightAngle(vertex: At, first: At, second: At, style: Style = {}): void {
    const side = (style.radius ?? 11) / this.scale[0];
    const [a, b] = [first, second].map((way) => moved(vertex, unit(way), side));
    this.path([a, moved(a, unit(second), side), b], { color: "guide", width: 1.2, ...style });
  }

  /** A small sun. */
  light(at: At, style: Style = {}): void {
    const [cx, cy] = this.pixelOf(at);
    const beams = spaced(0, 1.75 * Math.PI, 8).map((angle) =>
      pathThrough([11, 16].map((r) => [cx + r * Math.cos(angle), cy + r * Math.sin(angle)])),
    );
    const paint = paintOf({ color: "light", width: 1.6 });
    this.mark("path", { d: beams.join(""), ...paint });
    this.mark("circle", { cx, cy, r: 7, ...paint, fill: "#ffd257" });
    this.write([cx, cy], SIDES.above, { color: "light", offset: 19, ...style });
  }

  /** An eye or a camera, which looks at `target`. */
  eye(at: At, target: At, style: Style = {}): void {
    const [x, y] = this.pixelOf(at);
    const [dx, dy] = directionOf([x, y], this.pixelOf(target));
    const transform = `matrix(${[dx, dy, -dy, dx, x, y].map((n) => decimal(n)).join(" ")})`;
    const lids = element("path", { d: "M1-12-22 0 1 12M-3-10Q3 0-3 10", ...paintOf({}) });
    const pupil = element("ellipse", { cx: -3, rx: 2.5, ry: 4.5, fill: hexOf("ink") });
    this.marks.push(element("g", { transform }, lids + pupil));
    this.write([x - 10 * dx, y - 10 * dy], SIDES.above, { offset: 16, ...style });
  }

  /** Squared paper, in the plane of x and y. */
  grid(spacing = 1): void {
    const { x, y } = this.view;
    const multiples = ([min, max]: Range): number[] => {
      const [first, last] = [Math.ceil(min / spacing), Math.floor(max / spacing)];
      return spaced(first * spacing, last * spacing, last - first + 1);
    };
    const style = { color: "grid", width: 1 } as const;
    for (const each of multiples(x)) this.line([each, y[0]], [each, y[1]], style);
    for (const each of multiples(y)) this.line([x[0], each], [x[1], each], style);
  }

  /** Arrows through the origin and right across the panel, in the plane of x and y. */
  axes(across = "$x$", up = "$y$"): void {
    const { x, y } = this.view;
    const [style, inset] = [{ color: "guide", width: 1 } as const, 10 / this.scale[0]];
    this.arrow([x[0], 0], [x[1] - inset, 0], { ...style, label: across, side: "below left" });
    this.arrow([0, y[0]], [0, y[1] - inset], { ...style, label: up, side: "below left" });
  }

  pixelOf(at: At): Pixel {
    const { x, y, projection = FROM_THE_FRONT } = this.view;
    const [right, up] = projection(xyzOf(at));
    return [
      this.margin.left + (right - x[0]) * this.scale[0],
      this.margin.top + (y[1] - up) * this.scale[1],
    ];
  }

  private mark(name: string, attributes: Attributes): void {
    this.marks.push(element(name, attributes));
  }

  private stroke(pixels: readonly Pixel[], style: Style): void {
    this.mark("path", { d: pathThrough(pixels), ...paintOf(style) });
  }

  /** On the left of the way from `start` to `end`, unless the style has a side. */
  private writeAlong(start: Pixel, end: Pixel, style: Style): void {
    const [[dx, dy], { along = 0.5 }] = [directionOf(start, end), style];
    const [x, y] = [0, 1].map((axis) => start[axis] + along * (end[axis] - start[axis]));
    this.write([x, y], [dy, -dx], style);
  }

  private write([x, y]: Pixel, usualSide: Pixel, style: Style): void {
    const { label, side, offset = 6, size = TEXT_SIZE, color = "ink" } = style;
    if (!label) return;
    const towards = side ? SIDES[side] : usualSide;
    const anchor: Pixel = [x + offset * towards[0], y + offset * towards[1]];
    this.labels.push(typeset(label, anchor, towards, size, hexOf(color)));
  }
}

function directionOf(from: Pixel, to: Pixel): Pixel {
  const [x, y] = unit([to[0] - from[0], to[1] - from[1]]);
  return [x, y];
}

function paintOf({ color = "ink", width = 1.8, dashed, fill, opacity }: Style): Attributes {
  const alpha = opacity ?? (typeof fill === "string" && fill !== "paper" ? 0.13 : 1);
  return {
    stroke: width > 0 ? hexOf(color) : undefined,
    "stroke-width": width > 0 ? width : undefined,
    "stroke-dasharray": dashed ? "5 5" : undefined,
    fill: fill && hexOf(fill),
    "fill-opacity": alpha < 1 ? decimal(alpha) : undefined,
  };
}
