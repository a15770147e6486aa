import { decimal, figure, panel, radians, spaced } from "../common/figures";

export const comingDown = figure({
  alt: "A ray starts at the height o y above a floor. With each unit of t its height changes by d y, which is negative. After three such steps it meets the floor.",
  parameters: { rise: { label: "The direction's y", value: -1, min: -1.6, max: 0.3, step: 0.1 } },
  draw({ rise }, { Plane, point, Ray, vector }) {
    const view = panel({ x: [-1.4, 9], y: [-0.8, 3.7] });
    const ray = new Ray(point(0, 3, 0), vector(2.2, rise, 0));
    view.surface([-2, 0], [10, 0]);
    view.label([8.4, 0], "$y = 0$", { color: "surface", side: "above" });
    view.line(ray.origin, ray.position(6), { color: "ray", width: 1.2 });
    for (const t of [0, 1, 2]) {
      const [start, end] = [ray.position(t), ray.position(t + 1)];
      view.guide(start, [end.x, start.y]);
      view.arrow([end.x, start.y], end, {
        color: "guide",
        width: 1.3,
        label: "$d_y$",
        along: 0.4,
        side: "right",
      });
    }
    view.dimension([0, 0], ray.origin, "$o_y$", { shift: 16 });
    view.ray(ray, 1, { width: 3.5, label: "$*d*$", along: 0.5, side: "below left" });
    view.label(ray.origin, "$*o*$", { color: "ray", side: "above" });
    for (const { t } of new Plane().localIntersect(ray))
      if (t > 0 && t < 3.8)
        view.point(ray.position(t), {
          label: `$t = ${decimal(t)}$`,
          side: "below left",
          offset: 22,
        });
    return view;
  },
});

export const horizon = figure({
  alt: "Rays leave an eye through equally spaced pixels. The nearer a ray is to level, the farther away it meets the floor, and the gaps between the hits grow quickly. The level ray never meets it.",
  parameters: { height: { label: "Height of the eye", value: 2, min: 1, max: 2.6 } },
  draw({ height }, { hit, Plane, point, Ray, vector }) {
    const view = panel({ x: [-1, 14], y: [-0.6, 3.9] });
    const eye = point(0, height, 0);
    view.surface([-2, 0], [15, 0]);
    for (const rise of spaced(-6, 1, 8)) {
      const ray = new Ray(eye, vector(1, 0.16 * rise, 0));
      const nearest = hit(new Plane().intersect(ray));
      if (nearest) {
        view.line(eye, ray.position(nearest.t), { color: "ray", width: 1.3 });
        view.point(ray.position(nearest.t));
      } else {
        const label = rise === 0 ? "level: the horizon" : "upwards: the sky";
        view.arrow(eye, ray.position(rise === 0 ? 11 : 6), {
          color: "guide",
          width: 1.3,
          label,
          side: "right",
        });
      }
    }
    view.line([1, height - 1.04], [1, height + 0.24], {
      color: "surface",
      width: 3,
      label: "pixels",
      along: 1,
      side: "above",
    });
    view.eye(eye, [1, height]);
    return view;
  },
});

export const floorToWall = figure({
  alt: "A plane seen edge on, three times: as the floor with its normal pointing up, turned about the x axis so that the normal points along minus z, and then moved along z to make a wall.",
  parameters: {
    turn: { label: "Turn about x, in degrees", value: -90, min: -180, max: 0 },
    move: { label: "Move along z", value: 1.5, min: 0, max: 2 },
  },
  draw({ turn, move }, { identity, Plane, point, rotationX }) {
    const turned = rotationX(radians(turn));
    const stages = [
      { title: "Object space", transform: identity() },
      { title: "Turned", transform: turned },
      { title: "Then moved", transform: turned.translate(0, 0, move) },
    ];
    return stages.map(({ title, transform }) => {
      const view = panel({ x: [-2.6, 2.6], y: [-2, 2.9], width: 1 / 3, title });
      view.axes("$z$", "$y$");
      const [start, middle, end] = [-1.8, 0, 1.8].map((z) => transform.timesTuple(point(0, 0, z)));
      view.surface([start.z, start.y], [end.z, end.y], { width: 2.5 });
      const { y, z } = new Plane({ transform }).normalAt(middle);
      const normal = [z, y];
      view.vector([middle.z, middle.y], normal, {
        color: "normal",
        width: 3,
        label: "$*n*$",
        side: "above left",
      });
      return view;
    });
  },
});
