import type * as library from "../../../src/index";
import { SANS, TEXT_SIZE, type Box } from "./label";
import { hexOf } from "./palette";
import { FIGURE_WIDTH, type Panel } from "./panel";
import { element, escapeXml, type Pixel } from "./svg";

/**
 * Every export of every file in src/. The type has those of the public API. For others, write
 * `import type * as slab from "../../src/shapes/slab"`, and take a `Tracer & typeof slab`.
 */
export type Tracer = typeof library;

/** Something that a reader can vary in the studio. The saved figure has its `value`. */
export interface Parameter {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  /** Default: it varies smoothly. */
  readonly step?: number;
}

export interface Figure<Name extends string = string> {
  /** What it shows, for those who cannot see it. */
  readonly alt: string;
  readonly parameters: Record<Name, Parameter>;
  /** It must work for all values within the parameters' ranges. */
  draw(values: Record<Name, number>, tracer: Tracer): Panel | Panel[];
}

/** Infers the names of the parameters. */
export function figure<Name extends string>(definition: Figure<Name>): Figure<Name> {
  return definition;
}

/** For slow work that no parameter changes, so that dragging does not repeat it. */
export function oncePerTracer<Own extends Tracer, Result>(
  work: (tracer: Own) => Result,
): (tracer: Own) => Result {
  const results = new WeakMap<Own, Result>();
  return (tracer) => {
    if (!results.has(tracer)) results.set(tracer, work(tracer));
    return results.get(tracer) as Result;
  };
}

export interface Drawn {
  readonly svg: string;
  /** Labels that overlap or leave their panel. */
  readonly crowding: string[];
}

/** Parameters that are not in `changed` have their usual values. */
export function panelsOf(
  { parameters, draw }: Figure,
  tracer: Tracer,
  changed: Record<string, number> = {},
): Panel[] {
  const usual = Object.entries(parameters).map(([name, { value }]) => [name, value]);
  return [draw({ ...Object.fromEntries(usual), ...changed }, tracer)].flat();
}

export function drawFigure(
  figure: Figure,
  tracer: Tracer,
  changed?: Record<string, number>,
): Drawn {
  const panels = panelsOf(figure, tracer, changed);
  return { svg: svgOf(figure.alt, panels), crowding: panels.flatMap(crowdingIn) };
}

/** Fills rows with the panels. Gives the top left corner of each, and the height of them all. */
export function layOut(
  panels: readonly Panel[],
  width = FIGURE_WIDTH,
): { corners: Pixel[]; height: number } {
  let [x, y, bottom] = [0, 0, 0];
  const corners = panels.map((panel): Pixel => {
    if (x + panel.width > width + 1) [x, y] = [0, bottom];
    const corner = [Math.round(x), Math.round(y)] as const;
    [x, bottom] = [x + panel.width, Math.max(bottom, y + panel.height)];
    return corner;
  });
  return { corners, height: Math.round(bottom) };
}

export function svgOf(alt: string, panels: readonly Panel[], width = FIGURE_WIDTH): string {
  const { corners, height } = layOut(panels, width);
  const placed = panels.map((panel, index) => markupOf(panel, corners[index]));
  const size = { width, height };
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
    role: "img",
    fill: "none",
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
    "font-family": SANS,
    "font-size": TEXT_SIZE,
  };
  const title = element("title", {}, escapeXml(alt));
  const paper = element("rect", { ...size, rx: 10, fill: hexOf("paper") });
  return `${element("svg", root, ["", title, paper, ...placed, ""].join("\n"))}\n`;
}

function markupOf(panel: Panel, [x, y]: Pixel): string {
  // An inner <svg> cuts off the marks. A plot's margin leaves room for a point on its edge.
  const { left, top, right, bottom } = panel.margin;
  const spare = left > 0 ? 6 : 0;
  const [width, height] = [panel.width - left - right, panel.height - top - bottom];
  const window = [left - spare, top - spare, width + 2 * spare, height + 2 * spare].map(Math.round);
  const frame = { x: window[0], y: window[1], width: window[2], height: window[3] };
  const marks = element("svg", { ...frame, viewBox: window.join(" ") }, panel.marks.join("\n"));

  // The halo keeps a label legible where a line runs behind it.
  const halo = { stroke: hexOf("paper"), "stroke-width": 3, "stroke-opacity": "0.8" };
  const texts = panel.labels.map(({ markup }) => markup).join("\n");
  const labels = element("g", { ...halo, "paint-order": "stroke" }, texts);
  const transform = `translate(${x} ${y})`;
  return element("g", { transform }, `\n${marks}\n${labels}`);
}

function crowdingIn({ labels, width, height }: Panel): string[] {
  const boxes = labels.map(({ box }) => box);
  return boxes.flatMap((box, index) => {
    const isInside =
      box.left >= 2 && box.top >= 0 && box.right <= width - 2 && box.bottom <= height;
    const others = boxes.slice(index + 1).filter((other) => overlap(box, other));
    return [
      ...(isInside ? [] : [`the label "${box.text}" leaves its panel`]),
      ...others.map((other) => `the labels "${box.text}" and "${other.text}" overlap`),
    ];
  });
}

/** A box has some blank space above and below its letters. */
export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom;
}
