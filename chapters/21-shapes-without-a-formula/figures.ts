import type * as marching from "../../src/implicit/march";
import type * as combined from "../../src/implicit/combined";
import type * as roots from "../../src/implicit/roots";
import type * as voxels from "../../src/implicit/voxels";
import { decimal, figure, panel, plot, seenFrom, spaced } from "../common/figures";
import type { Panel, Tracer } from "../common/figures";

export const bisection = figure({
  alt: "The graph of x squared minus 2 crosses zero once. Under it are the brackets of successive rounds, each half as long as the one before, which close in on that root.",
  parameters: { high: { label: "Upper end of the first bracket", value: 5, min: 2, max: 5 } },
  draw({ high }, { bisect, polynomialAt, signsDiffer }: Tracer & typeof roots) {
    const f = (x: number): number => polynomialAt([-2, 0, 1], x);
    const chart = plot({
      x: [0, 5.2],
      y: [-19, 25],
      height: 290,
      xLabel: "$x$",
      yLabel: "$f(x)$",
      xTicks: [0, 1, 2, 3, 4, 5],
      yTicks: [0, 10, 20],
    });
    chart.line([0, 0], [5.2, 0], { color: "surface" });
    chart.graph(f, { color: "ray" });
    const root = bisect(f, 1, high);
    chart.guide([root, 0], [root, -19]);

    let bracket = [1, high];
    for (const round of [0, 1, 2, 3, 4]) {
      const [from, to, y] = [...bracket, -4.5 - 3.1 * round];
      chart.line([from, y], [to, y], { color: "guide", width: 2.5 });
      chart.label([0.15, y], round ? `round ${round}` : "start", { side: "right", size: 13 });
      for (const x of bracket) {
        const style = { fill: f(x) < 0 ? "ink" : "paper", radius: 4 } as const;
        for (const height of [y, f(x)]) chart.point([x, height], style);
      }
      const middle = (from + to) / 2;
      bracket = signsDiffer(f(from), f(middle)) ? [from, middle] : [middle, to];
    }
    chart.label([root, 0], "the root", { side: "above", offset: 14 });
    chart.point([3.6, -12], { fill: "ink", radius: 4, label: "below zero", side: "right" });
    chart.point([3.6, -16], { fill: "paper", radius: 4, label: "not below zero", side: "right" });
    return chart;
  },
});

export const turningPoints = figure({
  alt: "A quartic and, beneath it, its derivative. Dashed lines at the derivative's three roots cut the quartic into four pieces, each of which only falls or only rises, and holds one root.",
  parameters: { constant: { label: "The constant", value: -30, min: -70, max: 60 } },
  draw({ constant }, { derivativeOf, polynomialAt, rootsBetween }: Tracer & typeof roots) {
    const quartic = [constant, 41, -7, -5, 1];
    const cuts = rootsBetween(derivativeOf(quartic), -4, 6);
    return [quartic, derivativeOf(quartic)].map((polynomial, row) => {
      const chart = plot({
        x: [-4, 6],
        y: [-130, 100],
        height: 135,
        xLabel: "$x$",
        yLabel: row ? "Its derivative" : "The polynomial",
        xTicks: spaced(-4, 6, 11),
        yTicks: [-100, 0, 100],
      });
      const color = row ? "bounce" : "ray";
      chart.line([-4, 0], [6, 0], { color: "surface" });
      for (const x of cuts) chart.guide([x, -130], [x, 100], { color: "bounce", width: 1.4 });
      chart.graph((x) => polynomialAt(polynomial, x), { color });
      for (const x of rootsBetween(polynomial, -4, 6)) chart.point([x, 0], { color });
      return chart;
    });
  },
});

export const torusSlice = figure({
  alt: "A torus cut through its axis shows two circles of radius r, each R from the axis. A ray crosses both. Beneath, the ray's quartic is below zero just where the ray is inside the tube.",
  parameters: {
    height: { label: "Height of the ray", value: -0.6, min: -1.2, max: 1.2 },
  },
  draw({ height }, { point, polynomialAt, Ray, Torus, vector }: Tracer & typeof roots) {
    const torus = new Torus({ majorRadius: 3, minorRadius: 1 });
    const ray = new Ray(point(0, height, 0), vector(1, 0, 0));
    const ts = torus.localIntersect(ray).map(({ t }) => t);

    // The margins are those of the plot, so that each t is right above its place on the graph.
    const view = panel({ x: [-5.875, 5.375], y: [-1.4, 2.1] });
    for (const x of [-3, 3]) view.circle([x, 0], 1, { fill: "surface" });
    view.guide([0, -1.4], [0, 1.5], { label: "the $y$ axis", along: 1, side: "above" });
    view.dimension([-3, 0], [0, 0], "$R$", { along: 0.65 });
    view.dimension([-3, 0], [-3.6, 0.8], "$r$", { side: "above right" });
    const p = point(3.6, 0.8, 0);
    view.guide([3, 0], p);
    view.point([3, 0], { color: "guide", radius: 3 });
    view.vector(p, torus.normalAt(p).times(0.8), { color: "normal", label: "$*n*$" });
    view.point(p, { label: "$*p*$", side: "right", offset: 12 });
    view.arrow(ray.position(-5), ray.position(5), { color: "ray" });
    for (const t of ts) view.point(ray.position(t));

    const chart = plot({
      x: [-5, 5],
      y: [-50, 100],
      height: 130,
      xLabel: "$t$, from the point nearest the centre",
      yLabel: "The quartic",
      xTicks: spaced(-4, 4, 5),
      yTicks: [-50, 0, 50, 100],
    });
    chart.line([-5, 0], [5, 0], { color: "surface" });
    chart.graph((t) => polynomialAt(torus.quarticAlong(ray), t), { color: "ray" });
    for (const t of ts) chart.point([t, 0]);
    return [view, chart];
  },
});

export const nearestPoints = figure({
  alt: "On the left, a point sticks out beyond a box by q x and q y, and its distance is the diagonal to the corner. On the right, a point is dropped on to a capsule's segment, the fraction u of the way along. Round each point, a circle as large as its distance just touches the solid.",
  parameters: {
    x: { label: "The point's x", value: 1, min: 0.6, max: 1.4 },
    y: { label: "The point's y", value: 1.1, min: 0.8, max: 1.4 },
  },
  draw({ x, y }, { BoxField, CapsuleField, point, vector }) {
    const box = panel({ x: [-2, 3.6], y: [-1.2, 3.3], width: 1 / 2, title: "A box" });
    const p = point(x + 1, y + 0.4, 0);
    const toBox = new BoxField(vector(1.2, 0.7, 9)).distanceAt(p);
    box.rectangle([-1.2, -0.7], [1.2, 0.7], { fill: "surface" });
    box.circle(p, toBox, { color: "guide", width: 1, dashed: true });
    box.dimension([0, 0], [1.2, 0], "$w_x$", { side: "below" });
    box.dimension([0, 0], [0, 0.7], "$w_y$");
    box.line([1.2, 0.7], [p.x, 0.7], {
      color: "bounce",
      label: "$q_x$",
      side: "above",
      along: 0.68,
      offset: 3,
    });
    box.line([p.x, 0.7], p, { color: "bounce", label: "$q_y$", side: "right" });
    box.line([1.2, 0.7], p, { color: "ray", label: "$f$" });
    box.point(p, { label: "$*p*$" });

    const view = panel({ x: [-2.6, 3], y: [-1.2, 3.3], width: 1 / 2, title: "A capsule" });
    const [from, to, radius] = [point(-1.6, 0, 0), point(2, 0, 0), 0.65];
    const above = point(x, y + 0.6, 0);
    const toCapsule = new CapsuleField(from, to, radius).distanceAt(above);
    const ends = [to, from].flatMap((end, half) =>
      spaced(half - 0.5, half + 0.5, 17).map((turn) => [
        end.x + radius * Math.cos(Math.PI * turn),
        radius * Math.sin(Math.PI * turn),
      ]),
    );
    view.polygon(ends, { fill: "surface" });
    view.circle(above, toCapsule, { color: "guide", width: 1, dashed: true });
    view.arrow(from, to, { color: "surface", label: "$*s*$", along: 0.35, side: "above" });
    view.guide(from, above);
    view.guide([x, 0], [x, radius], { label: "$r$", side: "right" });
    view.line([x, radius], above, { color: "ray", label: "$f$", side: "right" });
    view.point(from, { label: "$*p*_0$", side: "below" });
    view.point([x, 0], { label: "$*p*_0 + u *s*$", side: "below" });
    view.point(above, { label: "$*p*$" });
    return [box, view];
  },
});

export const sphereTracing = figure({
  alt: "A ray advances in steps. Round each stop is a circle that just touches the nearest solid, and the next stop is where the ray leaves that circle. The steps are short where the ray passes close to a box, grow again, and shrink as it reaches a ball.",
  parameters: { slope: { label: "Slope of the ray", value: 0.02, min: -0.15, max: 0.25 } },
  draw({ slope }, tracer: Tracer & typeof marching) {
    const { BoxField, CombinedField, march, PlacedField, point, Ray, SphereField } = tracer;
    const { translation, vector } = tracer;
    const view = panel({ x: [-2.2, 11], y: [-2.3, 2.7] });
    const field = new CombinedField(
      "union",
      new PlacedField(new BoxField(vector(0.7, 0.8, 1)), translation(2.6, -1.1, 0)),
      new PlacedField(new SphereField(1.4), translation(9.2, 1.05, 0)),
    );
    view.rectangle([1.9, -1.9], [3.3, -0.3], { fill: "surface" });
    view.circle([9.2, 1.05], 1.4, { fill: "surface" });

    const ray = new Ray(point(0, 0, 0), vector(1, slope, 0).normalize());
    const stops: number[] = [];
    const distanceAt = (t: number): number => field.distanceAt(ray.position(t));
    const noted = (t: number): number => {
      stops.push(t);
      return distanceAt(t);
    };
    const last = march(noted, 0, 10.5, 0.05)?.tmax ?? 10.5;
    for (const t of stops) {
      view.circle(ray.position(t), Math.abs(distanceAt(t)), { color: "light", width: 1 });
    }
    view.line(ray.origin, ray.position(last), { color: "ray" });
    for (const t of stops) view.point(ray.position(t), { color: "ray", radius: 3.5 });
    view.label(ray.origin, "$*o*$", { color: "ray", side: "left", offset: 8 });
    view.label([0, 0.9], "nothing is in here", { color: "light" });
    return view;
  },
});

export const operations = figure({
  alt: "Two overlapping balls, combined in four ways. The union is both, the intersection is the lens between them, the difference has a bite taken out, and the smooth union has its creases filled in.",
  parameters: {
    apart: { label: "Distance between the centres", value: 1.4, min: 0.5, max: 2 },
    blend: { label: "Blend", value: 0.8, min: 0.05, max: 1.2 },
  },
  draw({ apart, blend }, tracer) {
    const { CombinedField, FieldShape, PlacedField, point, Ray, SmoothUnion } = tracer;
    const { SphereField, translation, vector } = tracer;
    const centres = [-apart / 2, apart / 2];
    const [a, b] = centres.map((x) => new PlacedField(new SphereField(0.9), translation(x, 0, 0)));
    const cases = [
      ["$min(f_a, f_b)$", new CombinedField("union", a, b)],
      ["$max(f_a, f_b)$", new CombinedField("intersection", a, b)],
      ["$max(f_a, -f_b)$", new CombinedField("difference", a, b)],
      ["smooth minimum", new SmoothUnion(a, b, blend)],
    ] as const;
    return cases.map(([title, field]) => {
      const view = panel({ x: [-2, 2], y: [-1.4, 1.3], width: 1 / 4, title });
      const shape = new FieldShape(field);
      for (const x of spaced(-1.96, 1.96, 50)) {
        const ray = new Ray(point(x, -3, 0), vector(0, 1, 0));
        const ends = shape.intersect(ray).map(({ t }) => ray.position(t));
        for (let i = 1; i < ends.length; i += 2) view.line(ends[i - 1], ends[i], { color: "ray" });
      }
      for (const x of centres) view.circle([x, 0], 0.9, { width: 1.3 });
      return view;
    });
  },
});

export const smoothMinimum = figure({
  alt: "The distances to two solids, along a line between them: one rises and the other falls. Their minimum has a sharp peak where they cross. The smooth minimum follows it at both sides, and rounds the peak off, a quarter of the blend lower.",
  parameters: { blend: { label: "Blend", value: 2.5, min: 1, max: 3.5 } },
  draw({ blend }, { smoothMin }: Tracer & typeof combined) {
    const chart = plot({
      x: [-2, 2],
      y: [-1, 2],
      xLabel: "Position between the two solids",
      yLabel: "Distance",
      xTicks: [-2, -1, 0, 1, 2],
      yTicks: [-1, 0, 1, 2],
    });
    chart.line([-2, -1], [1, 2], {
      color: "surface",
      label: "$f_a$",
      along: 0.9,
      side: "below right",
    });
    chart.line([2, -1], [-1, 2], {
      color: "normal",
      label: "$f_b$",
      along: 0.9,
      side: "below left",
    });
    const smooth = (x: number): number => smoothMin(1 + x, 1 - x, blend);
    chart.graph(smooth, { color: "ray" });
    chart.label([0, smooth(0)], "smooth minimum", { color: "ray", side: "below", offset: 12 });
    chart.dimension([0, smooth(0)], [0, 1], "blend / 4", { side: "right", along: 0.3, size: 13 });
    return chart;
  },
});

export const eightVoxels = figure({
  alt: "The centres of eight voxels are the corners of a cube, each with its density. Mixing along x gives four values on its edges, mixing those along y gives two, and mixing those along z gives the density at the point.",
  parameters: {
    x: { label: "x", value: 0.25, min: 0.2, max: 0.8 },
    y: { label: "y", value: 0.4, min: 0.2, max: 0.8 },
    z: { label: "z", value: 0.75, min: 0.2, max: 0.8 },
  },
  draw({ x, y, z }, { trilinear, Voxels }: Tracer & typeof voxels) {
    const densities = [0, 0.2, 0.4, 0.6, 0.1, 0.9, 0.3, 1];
    const block = Voxels.build(2, 2, 2, (i, j, k) => densities[4 * j + 2 * k + i]);
    const view = panel({ x: [-0.6, 2.7], y: [-0.32, 1.42], projection: seenFrom(24, 16) });
    const mark = (at: number[], style: Parameters<Panel["point"]>[1]): void =>
      view.point(at, { label: decimal(trilinear(block, at[0], at[1], at[2]), 3), ...style });
    const pairs = [0, 1].flatMap((j) => [0, 1].map((k) => [j, k]));

    for (const [a, b] of pairs) {
      view.guide([a, 0, b], [a, 1, b]);
      view.guide([a, b, 0], [a, b, 1]);
      view.line([0, a, b], [1, a, b], { color: "red" });
    }
    for (const k of [0, 1]) view.line([x, 0, k], [x, 1, k], { color: "green" });
    view.line([x, y, 0], [x, y, 1], { color: "blue" });
    for (const [j, k] of pairs) {
      mark([0, j, k], { side: j ? "above left" : "below left" });
      mark([1, j, k], { side: "right" });
      mark([x, j, k], { color: "red", side: j ? "above right" : "below" });
    }
    for (const k of [0, 1]) mark([x, y, k], { color: "green", side: k ? "right" : "left" });
    view.point([x, y, z], { color: "blue", radius: 6 });

    const density = decimal(trilinear(block, x, y, z), 4);
    const rounds = ["four mixes along $x$", "two along $y$", `one along $z$: ${density}`];
    for (const [round, color] of (["red", "green", "blue"] as const).entries()) {
      view.label([1.8, 1.1 - 0.17 * round], rounds[round], { color, side: "right" });
    }
    return view;
  },
});
