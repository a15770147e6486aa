import { decimal } from "./numbers";
import { FIGURE_WIDTH, Panel, TITLE_HEIGHT, type View } from "./panel";

/** A number, or a number and how to write it, such as `[Math.PI, "$π$"]`. */
type Tick = number | readonly [value: number, label: string];

interface PlotView extends Omit<View, "projection"> {
  readonly xLabel: string;
  readonly yLabel: string;
  readonly xTicks: readonly Tick[];
  readonly yTicks: readonly Tick[];
  /** In pixels, of the plotted area. Default: 220. "square" makes it as high as it is wide. */
  readonly height?: number | "square";
}

/** A panel with ticks and named axes, and a scale of its own each way. Marks stay inside the axes. */
export function plot(view: PlotView): Panel {
  const { x, y, height = 220 } = view;
  const width = FIGURE_WIDTH * (view.width ?? 1);
  const margin = { left: 56, right: 24, top: 40 + (view.title ? TITLE_HEIGHT : 0), bottom: 56 };
  const inner = height === "square" ? width - margin.left - margin.right : height;
  const chart = new Panel(view, width, margin.top + inner + margin.bottom, margin);

  const [rule, small] = [
    { color: "grid", width: 1 } as const,
    { color: "guide", size: 13 } as const,
  ];
  for (const [value, label] of view.xTicks.map(labelled)) {
    chart.line([value, y[0]], [value, y[1]], rule);
    chart.label([value, y[0]], label, { ...small, side: "below" });
  }
  for (const [value, label] of view.yTicks.map(labelled)) {
    chart.line([x[0], value], [x[1], value], rule);
    chart.label([x[0], value], label, { ...small, side: "left" });
  }
  chart.line([x[0], y[0]], [x[1], y[0]], { color: "guide", width: 1.2 });
  chart.line([x[0], y[0]], [x[0], y[1]], { color: "guide", width: 1.2 });
  chart.label([(x[0] + x[1]) / 2, y[0]], view.xLabel, { side: "below", offset: 27 });
  const leftEdge = x[0] - ((x[1] - x[0]) * 44) / (width - margin.left - margin.right);
  chart.label([leftEdge, y[1]], view.yLabel, { side: "above right", offset: 16 });
  return chart;
}

function labelled(tick: Tick): readonly [number, string] {
  return typeof tick === "number" ? [tick, decimal(tick, 4).replace("-", "−")] : tick;
}
