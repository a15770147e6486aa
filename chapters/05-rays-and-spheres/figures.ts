import type { Point } from "../../src/math/tuple";
import type { Ray } from "../../src/shapes/ray";
import { decimal, figure, panel, plot, polar, radians, seenFrom, spaced } from "../common/figures";

export const rayCasting = figure({
  alt: "An eye looks through a wall of pixels at a ball. One ray passes through a pixel and on to the ball. The pixels whose rays hit the ball are coloured, and make a disc.",
  parameters: {
    height: { label: "Height of the ball", value: 0, min: -1, max: 1 },
  },
  draw({ height }, { point, Ray, scaling, Sphere }) {
    const view = panel({ x: [-5.7, 7.5], y: [-2.1, 3.1], projection: seenFrom(58, 10) });
    const [eye, centre, radius] = [point(0, 0, -5), point(0, height, 6), 1.85];
    const transform = scaling(radius, radius, radius).translate(centre.x, centre.y, centre.z);
    const ball = new Sphere({ transform });
    const rayTo = (x: number, y: number): Ray => new Ray(eye, point(x, y, 0).minus(eye));

    view.circle(centre, radius, { fill: "surface", label: "the scene", side: "above" });
    const half = 0.125;
    for (const x of spaced(-1.625, 1.625, 14)) {
      for (const y of spaced(-1.375, 1.375, 12)) {
        const fill = ball.intersect(rayTo(x, y)).length > 0 ? "surface" : "paper";
        const style = { color: "guide", width: 0.5, fill, opacity: 0.55 } as const;
        view.rectangle([x - half, y - half], [x + half, y + half], style);
      }
    }
    view.label([0, 1.5], "the picture", { side: "above", offset: 16 });

    const ray = rayTo(0.125, 0.375);
    view.arrow(eye, ray.position(ball.intersect(ray)[0]?.t ?? 2.5), { color: "ray" });
    view.point(ray.position(1), { color: "ray" });
    view.label(ray.position(0.45), "a ray", { color: "ray", side: "above", offset: 10 });
    view.eye(eye, ray.position(1), { label: "the eye", offset: 20 });
    view.handle("height", (height) => [0, height, 6]);
    return view;
  },
});

export const pointsOfARay = figure({
  alt: "A ray starts at the point o. Its direction d is an arrow that ends where t is 1. Equally spaced points along the line are marked t = -1, 0, 1, 2 and 3, and the point p lies between two of them.",
  parameters: {
    t: { label: "t", value: 2.5, min: -1.2, max: 3.4 },
    length: { label: "Length of the direction", value: 2, min: 1, max: 2.2 },
  },
  draw({ t, length }, { point, Ray, vector }) {
    const view = panel({ x: [-3.2, 7.6], y: [-1.2, 2] });
    const ray = new Ray(point(0, 0, 0), vector(5, 1, 0).normalize().times(length));

    view.guide(ray.position(-4), ray.origin, { color: "ray" });
    view.line(ray.origin, ray.position(9), { color: "ray", width: 1.2 });
    for (const whole of [-1, 0, 1, 2, 3]) {
      view.point(ray.position(whole), { color: "guide", fill: "paper", radius: 3.5 });
      view.label(ray.position(whole), `$t = ${whole}$`, {
        color: "guide",
        side: "below",
        offset: 12,
      });
    }
    view.ray(ray, 1, { width: 3.5, label: "$*d*$", along: 0.5, side: "above" });
    view.point(ray.origin, { color: "ray", label: "$*o*$" });
    view.point(ray.position(t), { label: "$*p* = *o* + t *d*$", side: "above left" });
    view.label(ray.position(-1), "behind the origin", {
      color: "guide",
      side: "above",
      offset: 18,
    });
    view.handle("t", (t) => ray.position(t));
    return view;
  },
});

export const threeCases = figure({
  alt: "Three rays and a sphere. The first misses, the second touches and the third passes through. Under each is the graph of its quadratic, a parabola that stays above zero, touches zero, or crosses zero at the two intersections.",
  parameters: {
    height: { label: "Height of the third ray", value: 0.5, min: -1.1, max: 1.3 },
  },
  draw({ height }, { point, Ray, Sphere, vector }) {
    const cases = [1.3, 1, height].map((y) => {
      const ray = new Ray(point(-2, y, 0), vector(1, 0, 0));
      const ts = [...new Set(new Sphere().localIntersect(ray).map(({ t }) => t))];
      const title = `$b^2 - 4ac ${"<=>"[ts.length]} 0$`;
      return { ray, ts, title };
    });

    // The margins are those of the plots, so that each t is right above its place on the graph.
    const scenes = cases.map(({ ray, ts, title }) => {
      const view = panel({ x: [-3.4, 2.6], y: [-1.15, 1.7], width: 1 / 3, title });
      view.circle([0, 0], 1, { fill: "surface" });
      view.ray(ray, 4);
      for (const t of ts) view.point(ray.position(t));
      return view;
    });
    const graphs = cases.map(({ ray, ts }) => {
      const chart = plot({
        x: [0, 4],
        y: [-1, 3],
        width: 1 / 3,
        height: 110,
        xLabel: "$t$",
        yLabel: "$at^2 + bt + c$",
        xTicks: [0, 1, 2, 3, 4],
        yTicks: [-1, 0, 1, 2, 3],
      });
      chart.line([0, 0], [4, 0], { color: "surface" });
      const fromCentre = (t: number): number =>
        ray
          .position(t)
          .minus(point(0, 0, 0))
          .magnitude();
      chart.graph((t) => fromCentre(t) ** 2 - 1, { color: "ray", samples: 41 });
      for (const t of ts) chart.point([t, 0]);
      return chart;
    });
    scenes[2].handle("height", (height) => [-2, height]);
    return [...scenes, ...graphs];
  },
});

export const objectSpace = figure({
  alt: "On the left, in world space, a ray crosses a stretched and turned sphere. On the right, in object space, the transformed ray crosses the unit sphere. Its direction has another length, but both intersections have the same t as before.",
  parameters: {
    stretch: { label: "Stretch", value: 2, min: 0.8, max: 2.2 },
    turn: { label: "Turn, in degrees", value: 30, min: -45, max: 45 },
  },
  draw({ stretch, turn }, { identity, point, Ray, scaling, Sphere, vector }) {
    const transform = scaling(stretch, 1, 1).rotateZ(radians(turn)).translate(0.6, 0.2, 0);
    const sphere = new Sphere({ transform });
    const ray = new Ray(point(-2.6, -0.5, 0), vector(1, 0.1, 0));
    const ts = sphere.intersect(ray).map(({ t }) => t);

    const spaces = [
      {
        title: "World space",
        matrix: transform,
        seen: ray,
        mark: "",
        sides: ["below left", "below right"],
      },
      {
        title: "Object space",
        matrix: identity(),
        seen: ray.transform(sphere.inverse),
        mark: "'",
        sides: ["below left", "right"],
      },
    ] as const;
    return spaces.map(({ title, matrix, seen, mark, sides }) => {
      const view = panel({ x: [-3.2, 3.2], y: [-1.9, 2.3], width: 1 / 2, title });
      const placed = (x: number, y: number): Point => matrix.timesTuple(point(x, y, 0));
      for (const at of spaced(-1, 1, 5)) {
        view.line(placed(at, -1), placed(at, 1), { color: "grid", width: 1.2 });
        view.line(placed(-1, at), placed(1, at), { color: "grid", width: 1.2 });
      }
      const outline = spaced(0, 2 * Math.PI, 61).map((angle) => polar(1, angle));
      view.polygon(
        outline.map(([x, y]) => placed(x, y)),
        { fill: "surface" },
      );

      view.line(seen.origin, seen.position(5.1), { color: "ray", width: 1.2 });
      view.ray(seen, 1, { width: 3, label: `$*d*${mark}$`, along: 0.3 });
      view.label(seen.origin, `$*o*${mark}$`, { color: "ray", side: "left", offset: 8 });
      for (const [index, t] of ts.entries()) {
        const side = sides[index];
        view.point(seen.position(t), { label: `$t = ${decimal(t, 1)}$`, side, offset: 15 });
      }
      if (seen === ray)
        view.handle(["stretch", "turn"], (stretch, turn) =>
          polar(stretch, radians(turn), [0.6, 0.2]),
        );
      return view;
    });
  },
});

export const theHit = figure({
  alt: "A ray's line passes through three spheres, one behind its origin and two ahead. Of the six intersections, the two behind have negative t. The hit is the first of those ahead.",
  parameters: {
    start: { label: "Where the ray starts", value: 0, min: -4, max: 7 },
  },
  draw({ start }, { hit, intersections, point, Ray, Sphere, translation, vector }) {
    const view = panel({ x: [-4.4, 8], y: [-1.75, 1.75] });
    const ray = new Ray(point(start, 0, 0), vector(1, 0, 0));
    const centres = [point(-2.4, 0.45, 0), point(3, -0.4, 0), point(6, 0.5, 0)];
    const spheres = centres.map(({ x, y }) => new Sphere({ transform: translation(x, y, 0) }));
    const xs = intersections(spheres.flatMap((sphere) => sphere.intersect(ray)).reverse());
    const nearest = hit(xs);

    for (const centre of centres) view.circle(centre, 1, { fill: "surface" });
    view.guide([-5, 0], [9, 0], { color: "ray" });
    view.ray(ray, nearest ? nearest.t - 0.08 : 1);
    view.label(ray.origin, "$*o*$", { color: "ray", side: "above" });
    for (const [index, each] of xs.entries()) {
      const at = ray.position(each.t);
      const label = `$${decimal(each.t, 1)}$`;
      const side =
        `${each.object === spheres[1] ? "above" : "below"} ${index % 2 ? "right" : "left"}` as const;
      if (each === nearest) view.point(at, { radius: 6, label: `the hit, ${label}`, side });
      else view.point(at, { color: "guide", fill: "paper", label, side });
    }
    view.handle("start", (start) => [start, 0]);
    return view;
  },
});
