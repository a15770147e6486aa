// Draws what a scenario expected against what it got.
import { svgOf } from "../../chapters/common/figures/figure";
import { decimal } from "../../chapters/common/figures/numbers";
import type { Panel } from "../../chapters/common/figures/panel";
import type { Compared, ComparedColors, ComparedHits, Rgb } from "./compared";
import { geometryPanels } from "./compared-geometry";
import { EXPECTED, GOT, note, sheet, WIDTH } from "./compared-style";

const MOST_COLORS = 3;
const MOST_HITS = 8;
const CHANNELS = ["red", "green", "blue"] as const;

/** Nothing if none of the values can be drawn. */
export function comparedPicture(compared: Compared): string | undefined {
  const { what, panels } = panelsFor(compared);
  const alt = `The ${what} that the scenario expected, against what it got.`;
  return panels.length > 0 ? svgOf(alt, panels, WIDTH) : undefined;
}

function panelsFor(compared: Compared): { what: string; panels: Panel[] } {
  if (compared.kind === "colors") return { what: "colour", panels: colorPanels(compared) };
  if (compared.kind === "hits") return { what: "hits along the ray", panels: hitPanels(compared) };
  const what = [...compared.expected, ...compared.got][0].kind;
  return { what, panels: geometryPanels(compared) };
}

/** For each pair that differs, two swatches, and bars that also show what a screen cannot. */
function colorPanels({ expected, got }: ComparedColors): Panel[] {
  const count = Math.max(expected.length, got.length);
  const pairs = Array.from({ length: count }, (_, at) => ({
    at,
    pair: [expected.at(at), got.at(at)],
  }));
  const wrong = pairs.filter(
    ({ pair: [a, b] }) => !a || !b || a.some((value, i) => !(Math.abs(value - b[i]) <= 1e-4)),
  );
  return wrong
    .slice(0, MOST_COLORS)
    .flatMap(({ at, pair }) => [...(count > 1 ? [note(`At index ${at}`)] : []), colorPanel(pair)]);
}

function colorPanel(pair: readonly (Rgb | undefined)[]): Panel {
  const view = sheet(150);
  const values = pair.flatMap((rgb) => rgb ?? []).filter(Number.isFinite);
  const [least, most] = [Math.min(0, ...values), Math.max(1, ...values)];
  for (const [side, rgb] of pair.entries()) {
    const left = 14 + 174 * side;
    const xOf = (value: number): number => left + (96 * (value - least)) / (most - least);
    const { label, color } = [EXPECTED, GOT][side];
    view.label([left + 79, 134], label, { color });
    if (rgb?.every(Number.isFinite))
      view.swatch([left, 72], [left + 158, 120], { red: rgb[0], green: rgb[1], blue: rgb[2] });
    else view.label([left + 79, 96], rgb ? "no colour" : "nothing", { color: "guide" });
    view.rectangle([left, 72], [left + 158, 120], { color: "guide", width: 1 });

    for (const [row, value] of (rgb ?? []).entries()) {
      const [y, hue] = [56 - 19 * row, CHANNELS[row]];
      view.rectangle([xOf(0), y - 6], [xOf(1), y + 6], { fill: "grid", opacity: 1, width: 0 });
      if (Number.isFinite(value))
        view.rectangle([xOf(0), y - 6], [xOf(value), y + 6], { fill: hue, opacity: 1, width: 0 });
      const wanted = pair[0]?.[row] ?? NaN;
      if (side === 1 && Number.isFinite(wanted))
        view.line([xOf(wanted), y - 8], [xOf(wanted), y + 8], { width: 1.5 });
      const text = { side: "left", offset: 0, size: 13, color: hue } as const;
      view.label([left + 158, y], written(value), text);
    }
  }
  return view;
}

/** The ray twice, one above the other. The numbers in brackets give the order of the list. */
function hitPanels({ expected, got }: ComparedHits): Panel[] {
  const rows = [expected, got].map((ts) => ts.slice(0, MOST_HITS));
  const all = rows.flat().filter(Number.isFinite);
  if (all.length === 0) return [];
  const [least, most] = [Math.min(0, ...all), Math.max(0, ...all)];
  const xOf = (t: number): number => 40 + (270 * (t - least)) / (most - least || 1);

  return rows.map((ts, side) => {
    const view = sheet(92);
    const { label, color } = [EXPECTED, GOT][side];
    const lost = ts.filter((t) => !Number.isFinite(t)).map(written);
    const remark =
      ts.length === 0 ? ": no hit" : lost.length > 0 ? `: t is ${lost.join(", ")}` : "";
    view.label([8, 78], label + remark, { color, side: "right" });
    view.guide([14, 36], [xOf(0), 36]);
    view.ray({ origin: [xOf(0), 36], direction: [1, 0] }, 340 - xOf(0), {
      color: "guide",
      width: 1.5,
      label: "$t$",
    });

    // Hits that are too close for a label each share one.
    const clusters: { x: number; indices: number[] }[] = [];
    for (const [index, t] of ts.entries()) {
      if (!Number.isFinite(t)) continue;
      view.point([xOf(t), 36], { color, radius: 5.5 });
      const near = clusters.find(({ x }) => Math.abs(x - xOf(t)) < 40);
      if (near) near.indices.push(index);
      else clusters.push({ x: xOf(t), indices: [index] });
    }
    for (const { x, indices } of clusters) {
      const texts = [...new Set(indices.map((index) => written(ts[index])))];
      const text = texts.length > 2 ? `${texts[0]}…` : texts.join(", ");
      view.label([x, 36], text, { color, side: "below", offset: 9, size: 13 });
      if (Math.max(expected.length, got.length) > 1)
        view.label([x, 36], `[${indices.join(", ")}]`, { color: "guide", side: "above", size: 12 });
    }
    if (clusters.every(({ x }) => Math.abs(x - xOf(0)) > 30))
      view.label([xOf(0), 36], "0", { color: "guide", side: "below", offset: 9, size: 13 });
    return view;
  });
}

function written(value: number): string {
  const text = Math.abs(value) >= 1e6 ? value.toPrecision(3) : decimal(value, 4);
  return text.replace("-", "−");
}
