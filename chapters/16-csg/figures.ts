import type * as csg from "../../src/shapes/csg";
import type { Shape } from "../../src/shapes/shape";
import { figure, panel, polar, spaced, type Panel, type Tracer } from "../common/figures";

const OPERATIONS = ["union", "intersection", "difference"] as const;

/** A cube or a cylinder may give its intersections in any order. */
const sortedTs = (xs: readonly { t: number }[]): number[] =>
  xs.map(({ t }) => t).sort((a, b) => a - b);

/** Draws the slice of `shape` at z = 0, as level rays find it. It may be in two pieces, side by side. */
function slice(view: Panel, shape: Shape, [x, y]: number[], { point, Ray, vector }: Tracer): void {
  const rows = spaced(-1.195, 1.195, 81).map((height) => {
    const ts = sortedTs(shape.intersect(new Ray(point(-2, height, 0), vector(1, 0, 0))));
    return ts.map((t) => [x + t - 2, y + height]);
  });
  for (const entry of [0, 2]) {
    const crossing = rows.filter((row) => row.length > entry);
    const [ins, outs] = [entry, entry + 1].map((index) => crossing.map((row) => row[index]));
    if (crossing.length > 0) view.polygon([...ins, ...outs.reverse()], { fill: "surface" });
  }
}

export const operations = figure({
  alt: "Two overlapping circles, left and right, three times. The union keeps both outer arcs. The intersection keeps both inner arcs. The difference keeps the left's outer arc and the right's inner arc, which make a crescent.",
  parameters: {
    apart: { label: "Distance between the centres", value: 1.1, min: 0.3, max: 2.2 },
  },
  draw({ apart }, { intersectionAllowed }: Tracer & typeof csg) {
    // Seen from its centre, each circle is inside the other for this angle to either side.
    const half = Math.acos(Math.min(1, apart / 2));
    return OPERATIONS.map((operation) => {
      const title = operation[0].toUpperCase() + operation.slice(1);
      const view = panel({ x: [-2.2, 2.2], y: [-1.7, 1.3], width: 1 / 3, title });
      for (const leftHit of [true, false]) {
        const [x, facing] = leftHit ? [-apart / 2, 0] : [apart / 2, Math.PI];
        const color = leftHit ? "ray" : "light";
        for (const inOther of [true, false]) {
          const [from, to] = inOther ? [-half, half] : [half, 2 * Math.PI - half];
          const isKept = intersectionAllowed(operation, leftHit, inOther, inOther);
          const style = isKept ? { width: 4 } : { width: 1, dashed: true };
          view.curve((angle) => polar(1, facing + angle, [x, 0]), [from, to], {
            ...style,
            color,
            samples: 37,
          });
        }
        view.label([1.3 * x, -1.3], leftHit ? "left" : "right", { color });
      }
      return view;
    });
  },
});

export const alongARay = figure({
  alt: "A ray passes through a block, from t = 2 to 6, and a ball, from t = 5 to 11. Bars below show where it is inside the left, the right, their union from 2 to 11, their intersection from 5 to 6, and their difference from 2 to 5.",
  parameters: {
    centre: { label: "Centre of the ball", value: 8, min: 3.2, max: 9.4 },
  },
  draw({ centre }, { Csg, Cube, point, Ray, scaling, Sphere, vector }) {
    const view = panel({ x: [-4, 16], y: [-9.6, 3.4] });
    const ray = new Ray(point(0, 0, 0), vector(1, 0, 0));
    const block = (): Shape => new Cube({ transform: scaling(2, 2, 2).translate(4, 0, 0) });
    const ball = (): Shape => new Sphere({ transform: scaling(3, 3, 3).translate(centre, 0, 0) });
    const rows = [
      { name: "in the left", shape: block(), color: "ray" } as const,
      { name: "in the right", shape: ball(), color: "light" } as const,
      ...OPERATIONS.map(
        (name) => ({ name, shape: new Csg(name, block(), ball()), color: "surface" }) as const,
      ),
    ];

    view.rectangle([2, -2], [6, 2], { color: "ray", fill: "ray" });
    view.circle([centre, 0], 3, { color: "light", fill: "light" });
    view.ray(ray, 13.5, { color: "ink", label: "$t$" });
    for (const { t } of [...block().intersect(ray), ...ball().intersect(ray)]) {
      view.guide([t, 0], [t, -8.6]);
      view.point([t, 0]);
      view.label([t, -8.6], `$${Math.round(10 * t) / 10}$`, { side: "below", offset: 3 });
    }
    for (const [row, { name, shape, color }] of rows.entries()) {
      const [y, ts] = [-3.8 - row - (row > 1 ? 0.3 : 0), sortedTs(shape.intersect(ray))];
      view.label([0, y], name, { color, side: "left" });
      view.line([0, y], [13.5, y], { color: "grid" });
      for (let index = 0; index + 1 < ts.length; index += 2) {
        view.line([ts[index], y], [ts[index + 1], y], { color, width: 6 });
      }
      for (const t of ts) view.point([t, y], { color, fill: "paper" });
    }
    return view;
  },
});

export const treeOfSolids = figure({
  alt: "A tree of solids, in cross-section. At the bottom, a cube and a ball are intersected to make a rounded block. Above, a drill is taken from that block. The cube is two levels below the top, and is part of its left operand.",
  parameters: {
    radius: { label: "Radius of the ball", value: 1.07, min: 0.9, max: 1.19 },
    bore: { label: "Radius of the drill", value: 0.35, min: 0.1, max: 0.7 },
  },
  draw({ radius, bore }, tracer) {
    const { Csg, Cube, Cylinder, scaling, Sphere } = tracer;
    const view = panel({ x: [-9, 9], y: [-1.6, 8] });
    const cube = (): Shape => new Cube({ transform: scaling(0.9, 0.9, 0.9) });
    const ball = (): Shape => new Sphere({ transform: scaling(radius, radius, radius) });
    const drill = (): Shape =>
      new Cylinder({
        transform: scaling(bore, 1, bore),
        minimum: -1.2,
        maximum: 1.2,
        closed: true,
      });
    const block = (): Shape => new Csg("intersection", cube(), ball());
    const nodes = [
      {
        label: "difference",
        at: [1, 6.6],
        shape: new Csg("difference", block(), drill()),
        side: 1,
      },
      { label: "intersection", at: [-2, 3.3], shape: block(), side: -1, parent: 0 },
      { label: "cylinder", at: [4, 3.3], shape: drill(), side: 1, parent: 0 },
      { label: "cube", at: [-5, 0], shape: cube(), side: -1, parent: 1 },
      { label: "sphere", at: [1, 0], shape: ball(), side: 1, parent: 1 },
    ];
    for (const { label, at, shape, side, parent } of nodes) {
      const [[x, y], name] = [at, side < 0 ? "left" : "right"] as const;
      slice(view, shape, at, tracer);
      view.label([x + 1.3 * side, y], label, { side: name });
      if (parent === undefined) continue;
      const [px, py] = nodes[parent].at;
      const style = { color: "guide", label: name, along: 0.5, side: `above ${name}` } as const;
      view.arrow([x - 0.9 * side, y + 1.1], [px + side, py - 1.1], { ...style, width: 1.5 });
    }
    return view;
  },
});

export const groupOrUnion = figure({
  alt: "A ray crosses two overlapping balls. As a group they give four intersections, and counting in and out wrongly makes the overlap outside. As a union they give two, and the ray is inside all the way between.",
  parameters: {
    apart: { label: "Distance between the centres", value: 1.1, min: 0.3, max: 2.4 },
  },
  draw({ apart }, { Csg, Group, point, Ray, Sphere, translation, vector }) {
    const ball = (side: number): Shape =>
      new Sphere({ transform: translation((side * apart) / 2, 0, 0) });
    const ray = new Ray(point(-2.6, 0, 0), vector(1, 0, 0));
    const cases = [
      { title: "A group", shape: new Group({ children: [ball(-1), ball(1)] }) },
      { title: "A union", shape: new Csg("union", ball(-1), ball(1)) },
    ];
    return cases.map(({ title, shape }) => {
      const view = panel({ x: [-2.9, 2.9], y: [-1.3, 1.2], width: 1 / 2, title });
      for (const side of [-1, 1])
        view.circle([(side * apart) / 2, 0], 1, { fill: "surface", width: 1 });
      view.ray(ray, 5.2, { width: 1.2 });
      const points = shape.intersect(ray).map(({ t }) => ray.position(t));
      for (const [index, at] of points.entries()) {
        const isIn = index % 2 === 0;
        if (isIn) view.line(at, points[index + 1], { color: "ray", width: 5 });
        view.point(at, {
          label: isIn ? "in" : "out",
          side: at.x < 0 ? "above left" : "above right",
        });
      }
      return view;
    });
  },
});
