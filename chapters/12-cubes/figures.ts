import type { Point } from "../../src/math/tuple";
import type * as slab from "../../src/shapes/slab";
import { decimal, figure, panel, polar, radians, spaced, type Tracer } from "../common/figures";

export const oneSlab = figure({
  alt: "A slab is the band between two upright lines, min and max. A ray that runs to the right enters it at min and leaves at max. A ray that runs to the left enters at max. A ray that runs straight up inside it never leaves.",
  parameters: {
    angle: { label: "Slope of the rays, in degrees", value: 25, min: -10, max: 30 },
  },
  draw({ angle }, { checkAxis, point, Ray, vector }: Tracer & typeof slab) {
    const [dx, dy] = polar(1, radians(angle));
    const cases = [
      ["$d > 0$", new Ray(point(-2.3, -1, 0), vector(dx, dy, 0))],
      ["$d < 0$", new Ray(point(2.3, -1, 0), vector(-dx, dy, 0))],
      ["$d = 0$", new Ray(point(-0.3, -1, 0), vector(0, 1, 0))],
    ] as const;
    return cases.map(([title, ray]) => {
      const view = panel({ x: [-2.7, 2.7], y: [-2.8, 2], width: 1 / 3, title });
      view.rectangle([-1, -2], [1, 3], { fill: "surface", width: 0 });
      for (const x of [-1, 1]) {
        view.line([x, -2], [x, 3], { color: "surface" });
        view.label([x, -2], x < 0 ? "min" : "max", { color: "surface", side: "below" });
      }
      const { tmin, tmax } = checkAxis(ray.origin.x, ray.direction.x, -1, 1);
      if (!Number.isFinite(tmin)) {
        view.guide(ray.position(-1), ray.origin, { color: "ray" });
        view.ray(ray, 2.6, { width: 4 });
        view.label([1, 0], tmin < tmax ? "always\ninside" : "never\ninside", { side: "right" });
        return view;
      }
      view.ray(ray, 5, { width: 1.3 });
      if (tmin <= tmax)
        view.line(ray.position(tmin), ray.position(tmax), { color: "ray", width: 4 });
      const forwards = ray.direction.x > 0;
      view.point(ray.position(tmin), {
        label: "$t_{min}$",
        side: forwards ? "above left" : "above right",
      });
      view.point(ray.position(tmax), {
        label: "$t_{max}$",
        side: forwards ? "below right" : "below left",
      });
      if (forwards) view.handle("angle", (angle) => polar(4.6, radians(angle), ray.origin));
      return view;
    });
  },
});

export const slabTest = figure({
  alt: "An upright slab and a level slab cross in a square. Under the picture, a bar for each slab shows when the ray is in it. On the left the bars overlap, and the ray hits the square. On the right the ray has left one slab before it enters the other, so the bars do not overlap and it misses.",
  parameters: {
    height: { label: "Height of the left ray", value: -1.5, min: -2.4, max: 0.4 },
  },
  draw({ height }, { checkAxis, checkBox, point, Ray, vector }: Tracer & typeof slab) {
    const rays = [
      new Ray(point(-3, height, 0), vector(1, 0.7, 0)),
      new Ray(point(-3, -0.15, 0), vector(1, 0.7, 0)),
    ];
    return rays.map((ray) => {
      const box = checkBox(ray, point(-1, -1, -1), point(1, 1, 1));
      const isHit = box.tmin <= box.tmax;
      const title = isHit ? "The intervals overlap: a hit" : "They do not: a miss";
      const view = panel({ x: [-5.6, 3.4], y: [-5.3, 3], width: 1 / 2, title });
      view.rectangle([-1, -2.5], [1, 3], { color: "red", fill: "red", width: 0 });
      view.rectangle([-5.2, -1], [3, 1], { color: "green", fill: "green", width: 0 });
      view.rectangle([-1, -1], [1, 1]);
      view.guide(ray.position(-2), ray.origin, { color: "ray" });
      view.ray(ray, Math.min(5.5, (2.95 - ray.origin.y) / 0.7), { width: 1.5 });

      // The ray moves 1 to the right for each unit of t, so each bar lies under its part of the ray.
      const rows = [
        ["$x$ slab", "red", checkAxis(ray.origin.x, ray.direction.x, -1, 1)],
        ["$y$ slab", "green", checkAxis(ray.origin.y, ray.direction.y, -1, 1)],
        ["both", "surface", box],
      ] as const;
      for (const [row, [label, color, { tmin, tmax }]] of rows.entries()) {
        if (tmin > tmax) continue;
        const [y, enter, leave] = [-3.1 - 0.8 * row, ray.position(tmin), ray.position(tmax)];
        view.rectangle([enter.x, y - 0.3], [leave.x, y + 0.3], {
          color,
          fill: color,
          label,
          size: 13,
        });
        for (const at of row < 2 ? [enter, leave] : []) {
          view.guide(at, [at.x, y + 0.3], { color });
          view.point(at, { color });
        }
      }
      if (isHit)
        view.line(ray.position(box.tmin), ray.position(box.tmax), { color: "surface", width: 4 });
      if (ray === rays[0]) view.handle("height", (height) => [-3, height]);
      return view;
    });
  },
});

export const largestCoordinate = figure({
  alt: "A square is cut by its diagonals into four wedges. In the left and right wedges x is the larger coordinate, sign aside, and in the top and bottom wedges y is. Each wedge holds one side of the square, and all the normals on that side are the same.",
  parameters: {
    angle: { label: "Where the point is, in degrees", value: 150, min: 0, max: 360 },
  },
  draw({ angle }, { Cube, point }) {
    const view = panel({ x: [-3.6, 3.6], y: [-1.85, 1.85] });
    const cube = new Cube();
    for (const quarter of spaced(0, 1.5 * Math.PI, 4)) {
      const [x, y] = polar(1, quarter);
      const isSide = Math.abs(x) > 0.5;
      const color = isSide ? "red" : "green";
      const corners = [-1, 1].map((way) => [1.75 * (x - way * y), 1.75 * (y + way * x)]);
      view.polygon([[0, 0], ...corners], { fill: color, width: 0 });
      view.label([0.62 * x, 0.68 * y], isSide ? "$|x| > |y|$" : "$|y| > |x|$", { color, size: 13 });
      for (const along of [-0.75, -0.25, 0.25, 0.75]) {
        const at = point(x - along * y, y + along * x, 0);
        view.vector(at, cube.localNormalAt(at).normalize().times(0.3), {
          color: "normal",
          width: 1.2,
        });
      }
    }
    view.rectangle([-1, -1], [1, 1], { width: 2.5 });

    const onSquare = (degrees: number): Point => {
      const [x, y] = polar(1, radians(degrees));
      const scale = Math.max(Math.abs(x), Math.abs(y));
      return point(x / scale, y / scale, 0);
    };
    const p = onSquare(angle);
    const normal = cube.localNormalAt(p).normalize();
    view.vector(p, normal.times(0.7), { color: "normal", width: 3 });
    view.point(p);
    view.label([-2.7, 0.6], `$*p* = (${decimal(p.x, 1)}, ${decimal(p.y, 1)})$`);
    view.label([-2.7, 0.25], `$*n* = (${decimal(normal.x)}, ${decimal(normal.y)})$`, {
      color: "normal",
    });
    view.handle("angle", onSquare);
    return view;
  },
});
