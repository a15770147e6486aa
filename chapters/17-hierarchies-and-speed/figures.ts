import type * as boxes from "../../src/bvh/boxes";
import type * as bvh from "../../src/bvh/bvh";
import type * as divide from "../../src/bvh/divide";
import type * as mutableRay from "../../src/bvh/mutable-ray";
import type * as sah from "../../src/bvh/sah";
import type * as watertight from "../../src/bvh/watertight";
import type { Ray } from "../../src/shapes/ray";
import type { Shape } from "../../src/shapes/shape";
import type * as slab from "../../src/shapes/slab";
import { decimal, figure, panel, plot, polar, radians, spaced } from "../common/figures";
import type { Hue, Tracer } from "../common/figures";

type BvhTracer = Tracer &
  typeof boxes &
  typeof bvh &
  typeof divide &
  typeof mutableRay &
  typeof sah &
  typeof slab &
  typeof watertight;

type Disc = readonly [x: number, y: number, radius: number];

function ballsOf(discs: readonly Disc[], { scaling, Sphere }: Tracer): Shape[] {
  return discs.map(([x, y, r]) => new Sphere({ transform: scaling(r, r, r).translate(x, y, 0) }));
}

export const boxesAndTree = figure({
  alt: "On the left, eight balls in nested boxes, and a ray that passes through a few of the boxes. On the right, the same boxes as a tree. The ray goes down only the branches whose boxes it hits, and the rest of the tree is never tested.",
  parameters: {
    aim: { label: "Where the ray goes", value: 2.3, min: -1, max: 9 },
    fromX: { label: "Its origin's x", value: -0.5, min: -0.5, max: 10 },
    fromY: { label: "Its origin's y", value: 2.9, min: 0, max: 6 },
  },
  draw({ aim, fromX, fromY }, tracer: BvhTracer) {
    const { Boxes, BVH, checkBox, middleSplit, MutableRay, point, Ray, vector } = tracer;
    const discs: Disc[] = [
      [1, 1.2, 0.45],
      [2.6, 1.7, 0.5],
      [1.2, 5.3, 0.5],
      [3.1, 4.7, 0.45],
      [6.7, 1.1, 0.5],
      [8.6, 1.8, 0.45],
      [6.9, 4.6, 0.45],
      [8.8, 5.4, 0.5],
    ];
    const items = Boxes.of(ballsOf(discs, tracer).map((ball) => ball.parentSpaceBounds()));
    const hierarchy = new BVH(items, { split: middleSplit, leafSize: 2 });
    const { tree } = hierarchy;
    const ray = new Ray(point(fromX, fromY, 0), vector(aim + 1 - fromX, 6.9 - fromY, 0));
    const tested = new Set<number>();
    const contents = { intersectItem: (item: number) => tested.add(item) };
    hierarchy.traverse(contents, new MutableRay().set(ray), { tMin: 0, tMax: Infinity });
    const scene = panel({ x: [-0.9, 10.4], y: [-0.5, 7.3], width: 0.5, title: "The boxes" });
    const chart = panel({ x: [0, 11.3], y: [-0.5, 7.3], width: 0.5, title: "Their tree" });

    function visit(node: number, depth: number, x: number, isTested: boolean): void {
      const [box, first, count] = [tree.boxes.at(node), tree.firsts[node], tree.counts[node]];
      const { tmin, tmax } = checkBox(ray, box.min, box.max);
      const isHit = isTested && Math.max(tmin, 0) <= tmax;
      const color: Hue = isHit ? "ray" : isTested ? "surface" : "guide";
      // Outer boxes are drawn a little wider, so that their sides do not coincide.
      const gap = vector(1, 1, 0).times(0.16 * (2 - depth) + 0.04);
      const style = { color, width: isTested ? 1.8 : 1, dashed: !isTested };
      scene.rectangle(box.min.minus(gap), box.max.plus(gap), style);

      const y = 6.4 - 1.6 * depth;
      const fill = isTested ? color : undefined;
      chart.rectangle([x - 0.45, y - 0.3], [x + 0.45, y + 0.3], { ...style, fill, opacity: 0.3 });
      for (let child = 0; child < (count || 2); child++) {
        const below = x + (count === 1 ? 0 : 2 * child - 1) * (2.6 / 2 ** depth);
        chart.line([x, y - 0.3], [below, y - 1.3], { color: isHit ? "ray" : "guide", width: 1 });
        if (count === 0) visit(first + child, depth + 1, below, isHit);
        else {
          const item = tree.items[first + child];
          const [cx, cy, radius] = discs[item];
          const ball = {
            color: tested.has(item) ? "ray" : "guide",
            label: "ABCDEFGH"[item],
          } as const;
          scene.circle([cx, cy], radius, { ...ball, fill: ball.color });
          chart.circle([below, y - 1.7], 0.4, { ...ball, fill: ball.color });
        }
      }
    }
    visit(0, 0, 5.65, true);
    scene.ray(ray, 1);
    chart.label([2, 0.2], "entered", { color: "ray" });
    chart.label([5.2, 0.2], "missed", { color: "surface" });
    chart.label([8.8, 0.2], "never tested", { color: "guide" });
    scene.handle("aim", (aim) => [aim + 1, 6.9]);
    scene.handle(["fromX", "fromY"], (x, y) => [x, y]);
    return [scene, chart];
  },
});

export const midpointSplit = figure({
  alt: "A group's box is cut in two across its longest side. The balls that fit in the first half and those that fit in the second are marked. One ball lies across the cut, and stays in the group.",
  parameters: { x: { label: "Place of the large ball", value: 6.4, min: 1.5, max: 10.5 } },
  draw({ x }, tracer: BvhTracer) {
    const discs: Disc[] = [
      [0.5, 0.9, 0.5],
      [2, 2.6, 0.4],
      [3.6, 0.45, 0.45],
      [8.6, 2.5, 0.4],
      [9.7, 0.6, 0.4],
      [11.5, 2, 0.5],
      [x, 1.5, 0.85],
    ];
    const balls = ballsOf(discs, tracer);
    const group = new tracer.Group({ children: balls });
    const [low, high] = tracer.splitBounds(group.bounds);
    const [first, second] = tracer.partitionChildren(group);

    const view = panel({ x: [-0.8, 12.8], y: [-0.8, 3.9] });
    view.rectangle(low.min, high.max, { color: "ink", width: 1.2 });
    view.guide([low.max.x, -0.1], [low.max.x, 3.2], { width: 1.6 });
    view.label([low.max.x, 3.2], "the middle", { color: "guide", side: "above" });
    view.label([3, 0], "first half", { color: "surface", side: "below", offset: 10 });
    view.label([9, 0], "second half", { color: "normal", side: "below", offset: 10 });
    balls.forEach((ball, index) => {
      const color = first.includes(ball) ? "surface" : second.includes(ball) ? "normal" : "wrong";
      const [cx, cy, radius] = discs[index];
      view.circle([cx, cy], radius, { color, fill: color, opacity: 0.25 });
      if (color === "wrong") view.label([cx + 0.1, cy], "stays", { color });
    });
    view.handle("x", (x) => [x, 2.35]);
    return view;
  },
});

export const chanceOfAHit = figure({
  alt: "Evenly spaced rays cross a large box from two directions. Each time, only some of them also cross a small box inside it.",
  parameters: {
    angle: { label: "Direction of the rays, in degrees", value: 60, min: 0, max: 180 },
    size: { label: "Size of the small box", value: 1, min: 0.3, max: 1.6 },
  },
  draw({ angle, size }, { BoundingBox, point, Ray, vector }) {
    const outer = new BoundingBox(point(-3, -1.7, -1), point(3, 1.7, 1));
    const inner = new BoundingBox(point(-2.4, -1.2, -1), point(2 * size - 2.4, size - 1.2, 1));
    return [angle, angle + 105].map((degrees) => {
      const [dx, dy] = polar(1, radians(degrees));
      const rays = spaced(-3.45, 3.45, 24)
        .map(
          (aside) =>
            new Ray(point(-aside * dy - 4 * dx, aside * dx - 4 * dy, 0), vector(dx, dy, 0)),
        )
        .filter((ray) => outer.intersects(ray));
      const hits = rays.filter((ray) => inner.intersects(ray));
      const title = `${hits.length} of ${rays.length} rays hit the small box`;
      const view = panel({ x: [-3.9, 3.9], y: [-2.3, 2.2], width: 0.5, title });
      for (const ray of rays) {
        const color = hits.includes(ray) ? "ray" : "guide";
        view.line(ray.position(0.5), ray.position(7.5), {
          color,
          width: color === "ray" ? 1.4 : 0.6,
        });
      }
      view.rectangle(outer.min, outer.max, { color: "ink" });
      view.rectangle(inner.min, inner.max, { fill: "surface", opacity: 0.25 });
      return view;
    });
  },
});

export const splitCosts = figure({
  alt: "Balls sorted into eight bins, most of them in a cluster on the left. Splitting in the middle gives two large boxes. The cheapest split closes a small box around the cluster. A chart shows the cost of each of the seven splits.",
  parameters: { split: { label: "Split to compare", value: 4, min: 1, max: 7, step: 1 } },
  draw({ split }, tracer: BvhTracer) {
    const { Bins, Boxes, sahSplit } = tracer;
    const cluster = spaced(0, 11, 12).map((i): Disc => [
      0.165 * i,
      0.4 + ((0.618 * i) % 1) * 1.1,
      0.14,
    ]);
    const rest: Disc[] = [
      [2.7, 3.1, 0.25],
      [3.6, 0.5, 0.25],
      [4.6, 2.2, 0.25],
      [5.5, 0.9, 0.25],
      [6.5, 2.9, 0.25],
      [8, 1.4, 0.25],
    ];
    const discs = [...cluster, ...rest];
    const items = Boxes.of(ballsOf(discs, tracer).map((ball) => ball.parentSpaceBounds()));
    const bins = new Bins();
    bins.reset(8);
    discs.forEach(([x], item) => bins.add(Math.min(Math.floor(x), 7), items, item));

    const halvesOf = (at: number): { halves: boxes.Boxes; counts: number[]; cost: number } => {
      const [halves, counts] = [new Boxes(2), [0, 0]];
      for (const half of [0, 1]) halves.clear(half);
      for (let bin = 0; bin < bins.size; bin++) {
        halves.grow(Number(bin >= at), bins.boxes, bin);
        counts[Number(bin >= at)] += bins.counts[bin];
      }
      const cost = counts[0] * halves.surfaceArea(0) + counts[1] * halves.surfaceArea(1);
      return { halves, counts, cost };
    };

    const best = sahSplit(bins);
    const views = [split, best].map((at, index) => {
      const title = index === 0 ? `Split ${at}` : `Split ${at}, the cheapest`;
      const view = panel({ x: [-0.7, 8.8], y: [-0.8, 3.7], width: 0.5, title });
      for (const x of spaced(0, 8, 9)) view.line([x, 0], [x, 3.6], { color: "grid", width: 1.2 });
      const { halves, counts } = halvesOf(at);
      (["surface", "normal"] as const).forEach((color, half) => {
        const { min, max } = halves.at(half);
        view.rectangle(min, max, { color, fill: color });
        view.label([(min.x + max.x) / 2, -0.35], `$N_${half + 1} = ${counts[half]}$`, { color });
      });
      for (const [x, y, radius] of discs) {
        const color = Math.min(x, 7) < at ? "surface" : "normal";
        view.circle([x, y], radius, { color, fill: color, opacity: 0.6, width: 1 });
      }
      return view;
    });

    const splits = spaced(1, 7, 7);
    const chart = plot({
      x: [0.5, 7.5],
      y: [0, 1000],
      xTicks: splits,
      yTicks: [0, 500, 1000],
      xLabel: "bins in the first half",
      yLabel: "the cost, $A_1 N_1 + A_2 N_2$",
      height: 120,
    });
    for (const at of splits) {
      const [{ cost }, color] = [halvesOf(at), at === best ? "ray" : "guide"] as const;
      chart.rectangle([at - 0.25, 0], [at + 0.25, cost], { color, fill: color, opacity: 0.35 });
      chart.label([at, cost], decimal(cost, 0), { color, side: "above", size: 13, offset: 3 });
    }
    return [...views, chart];
  },
});

export const shrinkingInterval = figure({
  alt: "A ray passes through four boxes with a ball in each. Taken from the nearest on, the first ball is missed, the second is hit, and the interval then ends before the other two boxes. Taken from the farthest, all four balls are tested.",
  parameters: { height: { label: "Height of the ray", value: 0.2, min: -0.6, max: 0.9 } },
  draw({ height }, tracer: BvhTracer) {
    const { Boxes, BVH, middleSplit, MutableRay, point, Ray, vector } = tracer;
    const discs: Disc[] = [
      [2.4, -0.3, 0.7],
      [5.4, 0.35, 0.7],
      [8.4, 0.2, 0.7],
      [11.4, 0.1, 0.7],
    ];
    const balls = ballsOf(discs, tracer);
    const bounds = balls.map((ball) => ball.parentSpaceBounds());
    // It passes in front of the balls' centres, and so can cross a box and miss its ball.
    const ray = new Ray(point(0, height, -0.55), vector(1, 0, 0));
    const tree = new BVH(Boxes.of(bounds), { split: middleSplit, leafSize: 1 });

    return ["Nearer first", "Farther first"].map((name, row) => {
      const interval = { tMin: 0, tMax: Infinity };
      const tested: number[] = [];
      const intersectItem = (item: number): void => {
        tested.push(item);
        for (const { t } of balls[item].intersect(ray)) interval.tMax = Math.min(interval.tMax, t);
      };
      if (row === 0) tree.traverse({ intersectItem }, new MutableRay().set(ray), interval);
      else
        for (const item of [3, 2, 1, 0])
          if (height < bounds[item].max.y && height > bounds[item].min.y) intersectItem(item);

      const title = `${name}: ${tested.length} tested`;
      const view = panel({ x: [-0.8, 13.4], y: [-1.7, 1.2], title });
      bounds.forEach(({ min, max }, item) => {
        const [[x, y, radius], turn] = [discs[item], tested.indexOf(item)];
        const color = turn < 0 ? "guide" : "surface";
        view.rectangle(min, max, { color, width: 1.2, dashed: turn < 0 });
        view.circle([x, y], Math.sqrt(radius ** 2 - 0.55 ** 2), { color, fill: color });
        view.label([x, -1.35], turn < 0 ? "culled" : ["1st", "2nd", "3rd", "4th"][turn], { color });
      });
      const end = ray.position(Math.min(interval.tMax, 13));
      view.guide(end, ray.position(13.2), { color: "ray" });
      view.line(ray.origin, end, { color: "ray", width: 3 });
      view.point(ray.origin, { color: "ray", label: "tMin" });
      if (interval.tMax < Infinity) {
        view.point(end, { color: "ray" });
        view.label([end.x - 0.4, end.y], "tMax", { color: "ray", side: "above left" });
      }
      if (row === 0) view.handle("height", (height) => [0, height]);
      return view;
    });
  },
});

export const cracks = figure({
  alt: "Two triangles share an edge, and three hundred rays are aimed along it. With chapter 15's test, dots mark the many that miss both triangles. With the watertight test there are none.",
  parameters: { x: { label: "The eye's x", value: 0.7, min: -2, max: 2 } },
  draw({ x }, tracer: BvhTracer) {
    const { MutableRay, point, Ray, Triangle, WatertightRay } = tracer;
    const [left, right] = [point(-1.3, 0.7, 0.1), point(1.7, 0.3, -0.2)];
    const [p, q, eye] = [point(0.1, -0.9, 0.3), point(0.3, 1.1, 0.7), point(x, 0.9, -5.3)];
    const triangles = [new Triangle(left, p, q), new Triangle(right, q, p)];
    const positions = Float64Array.from([left, p, q, right].flatMap((at) => [at.x, at.y, at.z]));
    const tests = {
      "Chapter 15": (ray: Ray) => triangles.some((each) => each.localIntersect(ray).length > 0),
      Watertight(ray: Ray) {
        const sheared = new WatertightRay().set(new MutableRay().set(ray));
        return (
          sheared.intersectTriangle(positions, 0, 1, 2) ??
          sheared.intersectTriangle(positions, 3, 2, 1)
        );
      },
    };

    const targets = spaced(0.01, 0.99, 300).map((along) => p.plus(q.minus(p).times(along)));
    return Object.entries(tests).map(([name, isHit]) => {
      const leaks = targets.filter((target) => !isHit(new Ray(eye, target.minus(eye))));
      const title = `${name}: ${leaks.length} of ${targets.length} slip through`;
      const view = panel({ x: [-1.8, 2.2], y: [-1.1, 1.25], width: 0.5, title });
      view.polygon([left, p, q], { fill: "surface", width: 1 });
      view.polygon([right, q, p], { fill: "normal", color: "normal", width: 1 });
      if (leaks.length > 0) view.scatter(leaks, { color: "wrong", radius: 2.5 });
      return view;
    });
  },
});

export const edgeFunctions = figure({
  alt: "A ray, seen end on as a dot, and a triangle a, b, c. The dot makes a small triangle with each edge. With the dot inside, all three have positive areas. With it outside, the one on the edge that it has crossed is negative.",
  parameters: {
    x: { label: "The second ray's x", value: 3.7, min: 0.5, max: 4.2 },
    y: { label: "The second ray's y", value: 2.3, min: 0.3, max: 2.8 },
  },
  draw({ x, y }, { point }) {
    const corners = [point(0, 0, 0), point(4, 0.3, 0), point(1.4, 3, 0)];
    const sides = ["below left", "below right", "above"] as const;
    return [point(2.1, 0.95, 0), point(x, y, 0)].map((dot, isSecond) => {
      const edges = corners.map((_, index) => {
        const [from, to] = [corners[(index + 1) % 3], corners[(index + 2) % 3]];
        return { from, to, value: from.minus(dot).cross(to.minus(dot)).z };
      });
      const title = edges.every(({ value }) => value >= 0)
        ? "One sign: a hit"
        : "Both signs: a miss";
      const view = panel({ x: [-0.8, 5], y: [-1.1, 3.6], width: 0.5, title });
      edges.forEach(({ from, to, value }, index) => {
        const color = value < 0 ? "wrong" : (["surface", "normal", "light"] as const)[index];
        view.polygon([dot, from, to], { color, fill: color, opacity: 0.18, width: 0.8 });
        const label = `$e_${"abc"[index]} = ${decimal(value, 1).replace("-", "−")}$`;
        view.label([0.3 + 1.8 * index, -0.75], label, { color });
      });
      edges.forEach(({ from, to, value }, index) => {
        const color = value < 0 ? "wrong" : (["surface", "normal", "light"] as const)[index];
        view.arrow(from, to, { color });
      });
      corners.forEach((at, i) =>
        view.point(at, { radius: 3, label: `$${"abc"[i]}$`, side: sides[i] }),
      );
      view.point(dot, { color: "ray", radius: 6 });
      if (isSecond) view.handle(["x", "y"], (x, y) => [x, y]);
      return view;
    });
  },
});

export const threeQueries = figure({
  alt: "The same ray through three balls, asked three questions. The closest hit looks from 0 onwards and keeps the first intersection. Any hit looks from 0 to the light, at t = 1, and keeps whichever it finds. All hits, from minus infinity to 0, keeps those behind the origin.",
  parameters: { start: { label: "The ray's origin", value: 3.4, min: 2.2, max: 5.4 } },
  draw({ start }, tracer) {
    const discs: Disc[] = [
      [3, 0.15, 0.75],
      [6.6, -0.15, 0.6],
      [9, 0.1, 0.6],
    ];
    const ray = new tracer.Ray(tracer.point(start, 0, 0), tracer.vector(11.5 - start, 0, 0));
    const ts = ballsOf(discs, tracer).flatMap((ball) => ball.intersect(ray).map(({ t }) => t));
    const ahead = ts.filter((t) => t >= 0);
    const rows = [
      { title: "Closest hit: what is seen?", end: 13.6, kept: ahead.slice(0, 1) },
      { title: "Any hit: is the light blocked?", end: 11.1, kept: ahead.slice(-2, -1) },
      { title: "All hits behind: what is the ray in?", end: 0.4, kept: ts.filter((t) => t < 0) },
    ];
    return rows.map(({ title, end, kept }, row) => {
      const view = panel({ x: [0, 14], y: [-1.05, 1], title });
      for (const [x, y, radius] of discs)
        view.circle([x, y], radius, { fill: "glass", color: "glass" });
      view.guide([0.4, 0], [13.6, 0]);
      view.line(ray.origin, [end, 0], { color: "ray", width: 3 });
      if (row === 1) view.light(ray.position(1), { label: "$t = 1$", side: "below" });
      for (const t of ts) {
        const style = kept.includes(t) ? { radius: 6.5 } : ({ radius: 3, fill: "paper" } as const);
        view.point(ray.position(t), style);
      }
      view.point(ray.origin, { color: "ray", label: "$*o*$" });
      return view;
    });
  },
});
