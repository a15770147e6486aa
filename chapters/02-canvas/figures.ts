import type * as colors from "../../src/image/color";
import { figure, panel, plot, spaced, type Tracer } from "../common/figures";

export const rowsInMemory = figure({
  alt: "A canvas 4 pixels wide and 3 high, with x running right and y running down. Below it, its rows are laid end to end as one array, with three numbers for each pixel. One pixel is marked in both.",
  parameters: {
    x: { label: "x", value: 1, min: 0, max: 3, step: 1 },
    y: { label: "y", value: 2, min: 0, max: 2, step: 1 },
  },
  draw({ x, y }, { Canvas, color }) {
    const view = panel({ x: [-0.6, 12.6], y: [-2.5, 4] });
    const canvas = new Canvas(4, 3);
    const tints = [color(1, 0.88, 0.62), color(0.98, 0.76, 0.72), color(0.74, 0.86, 0.97)];
    for (const [row, tint] of tints.entries()) {
      for (const column of spaced(0, 3, 4)) {
        canvas.writePixel(column, row, tint);
        const style = { color: "guide", width: 1, fill: canvas.pixelAt(column, row) } as const;
        const count = row * canvas.width + column;
        view.rectangle([4 + column, 3 - row], [5 + column, 2 - row], {
          ...style,
          label: `${column}, ${row}`,
        });
        view.rectangle([count, -1], [count + 1, -1.7], { ...style, label: "r  g  b" });
        view.label([count + 0.2, -1.7], `${3 * count}`, {
          color: "guide",
          side: "below",
          size: 13,
        });
      }
      view.dimension([4 * row + 0.05, -0.8], [4 * row + 3.95, -0.8], `row ${row}`);
    }
    view.arrow([4, 3.35], [8, 3.35], { color: "guide", width: 1.2, label: "$x$" });
    view.arrow([3.65, 3], [3.65, 0], { color: "guide", width: 1.2, label: "$y$", side: "left" });

    const [count, marked] = [y * canvas.width + x, { color: "ray", width: 3 } as const];
    view.rectangle([4 + x, 3 - y], [5 + x, 2 - y], marked);
    view.rectangle([count, -1], [count + 1, -1.7], marked);
    view.label([8.4, 1.5], `$i = 3 (${y} × 4 + ${x}) = ${3 * count}$`, {
      color: "ray",
      side: "right",
    });
    return view;
  },
});

export const clamping = figure({
  alt: "A graph of the byte against the channel. It rises from 0 to 255 as the channel goes from 0 to 1, and is level on both sides. A dashed line shows the byte without clamping: just past 1 it drops to 0, and rises again.",
  parameters: { c: { label: "Channel", value: 0.75, min: -0.2, max: 1.5 } },
  draw({ c }, { toByte }: Tracer & typeof colors) {
    const chart = plot({
      x: [-0.25, 1.75],
      y: [0, 300],
      height: 180,
      xLabel: "channel, $c$",
      yLabel: "byte",
      xTicks: [0, 0.5, 1, 1.5],
      yTicks: [0, 128, 255],
    });
    const wrapped = [255, 256, 446].map((level) => [level / 255, level % 256]);
    chart.path(wrapped, { color: "wrong", dashed: true });
    chart.label([1.4, 70], "not clamped", { color: "wrong", side: "right" });
    chart.graph(toByte, { color: "surface", samples: 9 });
    chart.point([c, toByte(c)], { label: `${toByte(c)}`, side: "above left" });
    return chart;
  },
});

export const mixing = figure({
  alt: "Two sums, in swatches with a bar for each channel. An amber light plus a teal light is a pale yellow, whose red and green are past 1. An amber light on a teal surface is a dark green, with every bar shorter than either.",
  parameters: {
    brightness: { label: "Brightness of the amber light", value: 1, min: 0, max: 1.1 },
  },
  draw({ brightness }, { color }) {
    const [amber, teal] = [color(0.9, 0.6, 0.1).times(brightness), color(0.2, 0.7, 0.5)];
    const sums = [
      { title: "Two lights add", sign: "+", result: amber.plus(teal) },
      { title: "A surface keeps a fraction", sign: "∘", result: amber.hadamard(teal) },
    ];
    return sums.map(({ title, sign, result }) => {
      const view = panel({ x: [-0.8, 4.8], y: [-1.3, 1.6], width: 1 / 2, title });
      view.guide([-0.1, 1], [4.3, 1]);
      view.label([-0.1, 1], "1", { color: "guide", side: "left" });
      for (const [index, each] of [amber, teal, result].entries()) {
        const left = 1.6 * index;
        view.swatch([left, -1.1], [left + 1, -0.15], each);
        for (const [bar, channel] of (["red", "green", "blue"] as const).entries()) {
          view.swatch([left + 0.36 * bar, 0], [left + 0.36 * bar + 0.28, each[channel]], channel);
        }
      }
      view.label([1.3, -0.62], sign, { size: 22 });
      view.label([2.9, -0.62], "=", { size: 22 });
      return view;
    });
  },
});
