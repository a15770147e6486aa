import { figure, FROM_ABOVE, panel, polar, radians, seenFrom } from "../common/figures";
import type { At, Panel } from "../common/figures";
import type { Style } from "../common/figures/panel";

/** A level circle round the y axis. */
function ring(view: Panel, y: number, radius: number, style: Style): void {
  const at = (turn: number): At => [radius * Math.cos(turn), y, radius * Math.sin(turn)];
  view.curve(at, [0, 2 * Math.PI], style);
}

/** The double cone, cut through its axis. */
function doubleCone(view: Panel, height: number): void {
  for (const y of [-height, height]) {
    view.polygon(
      [
        [0, 0],
        [-y, y],
        [y, y],
      ],
      { fill: "surface", width: 0 },
    );
    view.line([-height, -y], [height, y], { color: "surface" });
  }
}

export const cylinderFromAbove = figure({
  alt: "On the left, a climbing ray passes through an upright cylinder. On the right, the same scene from above is just a ray and a circle. The normals at the two intersections point straight away from the axis.",
  parameters: {
    climb: { label: "How steeply the ray climbs", value: 0.5, min: -0.6, max: 0.6 },
    aside: { label: "How far it passes from the axis", value: 0.6, min: -1.2, max: 1.2 },
  },
  draw({ climb, aside }, { Cylinder, point, Ray, vector }) {
    const cylinder = new Cylinder();
    const ray = new Ray(point(-2.2, -2.2 * climb, -aside), vector(1, climb, 0));
    const frame = { x: [-2.6, 2.6], y: [-2, 2], width: 1 / 2 } as const;
    const side = panel({ ...frame, title: "From the front", projection: seenFrom(0, 16) });
    const above = panel({ ...frame, title: "From above", projection: FROM_ABOVE });

    side.rectangle([-1, -3], [1, 3], { fill: "surface" });
    for (const y of [-1.4, 0, 1.4]) ring(side, y, 1, { color: "surface", width: 0.8 });
    side.guide([0, -3], [0, 3]);
    side.label([0, 1.9], "$y$", { color: "guide", side: "right" });
    above.circle([0, 0], 1, { fill: "surface" });
    above.label([0, 0, 0.45], "$x^2 + z^2 = 1$", { color: "surface" });
    above.point([0, 0], { color: "guide", radius: 3 });

    for (const view of [side, above]) view.ray(ray, 4.4);
    for (const t of cylinder.wallCrossings(ray)) {
      const p = ray.position(t);
      above.guide([0, 0], p);
      for (const view of [side, above]) {
        view.vector(p, cylinder.wallNormalAt(p).normalize().times(0.7), { color: "normal" });
        view.point(p);
      }
    }
    return [side, above];
  },
});

export const cutAndCapped = figure({
  alt: "The same slanting ray and three cylinders, from the side. It meets the endless one twice. When the cylinder is cut, the first intersection is too high and is dropped, so the ray goes in at the open top. When it is closed, the ray meets the cap there.",
  parameters: {
    height: { label: "Height of the ray", value: 2.1, min: 0, max: 2.4 },
  },
  draw({ height }, { Cylinder, point, Ray, vector }) {
    const ray = new Ray(point(-1.9, height, 0), vector(1, -0.7, 0));
    const cut = { minimum: -1.2, maximum: 0.9 };
    const cases = [
      ["Endless", new Cylinder()],
      ["Truncated", new Cylinder(cut)],
      ["Closed", new Cylinder({ ...cut, closed: true })],
    ] as const;
    return cases.map(([title, shape]) => {
      const view = panel({ x: [-2.3, 2.3], y: [-2, 2.6], width: 1 / 3, title });
      const [low, high] = [Math.max(shape.minimum, -3), Math.min(shape.maximum, 3)];
      const wall = { color: "surface", width: 3 } as const;
      if (shape.closed) view.rectangle([-1, low], [1, high], { ...wall, fill: "surface" });
      for (const x of [-1, 1]) {
        view.guide([x, -3], [x, 3]);
        view.line([x, low], [x, high], wall);
      }
      if (title === "Truncated") {
        for (const y of [low, high]) view.guide([-2, y], [2, y]);
        view.label([0.3, high], "maximum", { color: "guide", side: "above", size: 13, offset: 12 });
        view.label([0, low], "minimum", { color: "guide", side: "below", size: 13 });
      }
      view.ray(ray, 3.9);
      for (const t of shape.wallCrossings(ray)) {
        view.point(ray.position(t), { color: "guide", fill: "paper", radius: 3.5 });
      }
      for (const { t } of shape.localIntersect(ray)) view.point(ray.position(t), { radius: 5.5 });
      return view;
    });
  },
});

export const threeSlopes = figure({
  alt: "Three rays and a double cone, from the side. A ray that is flatter than the wall goes in and out of one half. A ray that is parallel to the wall crosses it only once. A steeper ray leaves one half and enters the other.",
  parameters: {
    shift: { label: "Move the rays sideways", value: 0, min: -0.3, max: 0.6 },
  },
  draw({ shift }, { Cone, point, Ray, vector }) {
    const cases = [
      ["Flatter: $a > 0$", new Ray(point(shift - 2, 0.5, 0), vector(1, 0.22, 0))],
      ["Parallel: $a = 0$", new Ray(point(shift - 2, -0.7, 0), vector(0.65, 0.65, 0))],
      ["Steeper: $a < 0$", new Ray(point(shift - 1.1, -1.9, 0), vector(0.15, 0.95, 0))],
    ] as const;
    return cases.map(([title, ray]) => {
      const view = panel({ x: [-2.5, 2.5], y: [-2.3, 2.2], width: 1 / 3, title });
      doubleCone(view, 2.1);
      view.ray(ray, 4);
      for (const t of new Cone().wallCrossings(ray)) view.point(ray.position(t));
      return view;
    });
  },
});

export const coneNormal = figure({
  alt: "A double cone from the side. A point p on the upper half is r from the axis and r above the tip. Its normal goes r outwards and r down, which is at right angles to the wall. On the lower half the normal goes outwards and up.",
  parameters: {
    height: { label: "Height of the point", value: 1.1, min: 0.7, max: 1.4 },
  },
  draw({ height }, { Cone, point }) {
    const view = panel({ x: [-4, 4], y: [-1.9, 1.9] });
    const cone = new Cone();
    const r = cone.radiusAt(height);
    const [p, below] = [point(r, height, 0), point(-r, -height, 0)];
    const normal = cone
      .wallNormalAt(p)
      .normalize()
      .times(Math.SQRT2 * r);

    doubleCone(view, 1.8);
    view.guide([0, -1.8], [0, 1.8]);
    view.guide([0, height], p, { label: "$r$", side: "above" });
    view.guide(p, [2 * r, height], {
      color: "normal",
      label: "$r$ outwards",
      side: "below",
      along: 0.65,
      size: 13,
    });
    view.guide([2 * r, height], [2 * r, 0], {
      color: "normal",
      label: "$r$ down",
      side: "right",
      size: 13,
    });
    view.rightAngle(p, polar(1, radians(225)), normal);
    view.vector(p, normal, { color: "normal", label: "$(x, -r, z)$" });
    view.point(p, { label: "$*p*$", side: "above left" });
    const upwards = cone
      .wallNormalAt(below)
      .normalize()
      .times(Math.SQRT2 * r);
    view.vector(below, upwards, { color: "normal", label: "$(x, r, z)$" });
    view.point(below);
    return view;
  },
});
