import type { Color } from "../../src/image/color";
import type { Point } from "../../src/math/tuple";
import { decimal, figure, panel, plot, polar, radians, spaced } from "../common/figures";

export const sphereNormals = figure({
  alt: "Normals stand out all round a sphere, like pins. At the point p, the normal n continues the line from the centre, at right angles to the surface.",
  parameters: {
    angle: { label: "Position of p, in degrees", value: 30, min: 0, max: 360 },
  },
  draw({ angle }, { point, Sphere }) {
    const view = panel({ x: [-4, 4], y: [-1.6, 1.7] });
    const sphere = new Sphere();
    view.circle([0, 0], 1, { fill: "surface" });
    for (const other of spaced(30, 330, 11)) {
      const at = point(...polar(1, radians(angle + other)));
      view.vector(at, sphere.localNormalAt(at).times(0.4), { color: "normal", width: 1.2 });
    }

    const p = point(...polar(1, radians(angle)));
    const [n, along] = [sphere.localNormalAt(p), radians(angle + 90)];
    view.guide(polar(-0.5, along, p), polar(0.5, along, p));
    view.rightAngle(p, n, polar(1, along));
    view.arrow([0, 0], p, { label: "$*p*$", along: 0.5 });
    view.vector(p, n, { color: "normal", width: 3, label: "$*n*$" });
    view.point([0, 0], { label: "the centre", side: "below" });
    view.point(p);
    view.handle("angle", (angle) => polar(1, radians(angle)));
    return view;
  },
});

export const squashedNormals = figure({
  alt: "Three panels. A sphere has normals at right angles to its surface. Squashed along with the sphere, the arrows lean over and are no longer at right angles. Multiplied by the inverse transpose, they stand upright on the surface again.",
  parameters: {
    height: { label: "Scale in y", value: 0.45, min: 0.2, max: 1.4 },
  },
  draw({ height }, { identity, point, rotationZ, scaling, Sphere, vector }) {
    const squash = scaling(1.3, height, 1);
    const cases = [
      { title: "In object space", transform: identity(), isWrong: false },
      { title: "Times $M$: wrong", transform: squash, isWrong: true },
      { title: "Times $(M^{-1})^T$: right", transform: squash, isWrong: false },
    ];
    return cases.map(({ title, transform, isWrong }) => {
      const view = panel({ x: [-2.1, 2.1], y: [-1.3, 1.85], width: 1 / 3, title });
      // A sphere that is turned first looks the same, but then a missing transpose shows.
      const turn = transform === squash ? 1 : 0;
      const sphere = new Sphere({ transform: transform.times(rotationZ(turn)) });
      const at = (angle: number): Point => transform.timesTuple(point(...polar(1, radians(angle))));
      view.polygon(spaced(0, 354, 60).map(at), { fill: "surface" });

      for (const angle of spaced(0, 180, 9)) {
        const local = vector(...polar(1, radians(angle)));
        const normal = isWrong
          ? transform.timesTuple(local).normalize()
          : sphere.normalToWorld(vector(...polar(1, radians(angle) - turn)));
        const style = {
          color: isWrong ? "wrong" : "normal",
          width: angle === 45 ? 2.5 : 1.3,
        } as const;
        view.vector(at(angle), normal.times(0.65), style);
        if (angle !== 45) continue;

        const tangent = transform.timesTuple(vector(-1, 1, 0)).normalize();
        const ends = [-0.6, 0.6].map((by) => at(angle).plus(tangent.times(by)));
        view.path(ends, { width: 1.2 });
        view.label(
          at(angle).plus(normal.times(0.85)),
          transform === squash ? "$*n*$" : "$*n*'$",
          style,
        );
        if (!isWrong) view.rightAngle(at(angle), normal, tangent, { radius: 8, color: "ink" });
      }
      if (transform === squash && !isWrong) view.handle("height", (height) => [0, height]);
      return view;
    });
  },
});

export const reflection = figure({
  alt: "A vector v arrives at a mirror, and is drawn on through it as a dashed arrow. From that arrow's tip, two equal steps along the normal n lead to the tip of the reflected vector r.",
  parameters: {
    angle: { label: "Angle from the normal, in degrees", value: 55, min: 45, max: 88 },
  },
  draw({ angle }, { point, reflect, vector }) {
    const view = panel({ x: [-3.3, 3.9], y: [-1.4, 1.6] });
    const [spot, n] = [point(0, 0, 0), vector(0, 1, 0)];
    const v = vector(...polar(2, radians(angle - 90)));
    const r = reflect(v, n);

    view.surface([-2.8, 0], [3.4, 0]);
    view.angle(spot, n, v.negate(), { label: "$θ$" });
    view.angle(spot, n, r, { label: "$θ$" });
    view.arrow(spot.minus(v), spot, { color: "ray", label: "$*v*$", along: 0.4 });
    view.vector(spot, v, {
      color: "ray",
      dashed: true,
      width: 1.5,
      label: "$*v*$",
      along: 0.6,
      side: "below left",
    });
    view.vector(spot, n, { color: "normal", label: "$*n*$" });
    view.vector(spot, r, { color: "bounce", label: "$*r*$", along: 0.6 });

    const step = n.times(-v.dot(n));
    const style = {
      color: "guide",
      width: 1.5,
      label: "$-(*v* · *n*) *n*$",
      along: 0.5,
      side: "right",
    } as const;
    view.vector(v, step, style);
    view.vector(v.plus(step), step, style);
    view.handle("angle", (angle) => polar(2, radians(angle + 90)));
    return view;
  },
});

export const cosineLaw = figure({
  alt: "The same beam of light falls on a surface twice. From straight above, it covers a patch of width 1. At an angle theta from the normal, it is spread over a wider patch, of width 1 over the cosine of theta, which is dimmer.",
  parameters: {
    angle: { label: "Angle of the light, in degrees", value: 60, min: 0, max: 75 },
  },
  draw({ angle }, { color, point, vector }) {
    return [0, angle].map((theta, isTilted) => {
      const n = vector(0, 1, 0);
      const l = vector(...polar(1, radians(90 + theta)));
      const cosine = l.dot(n);
      const title = `$θ = ${decimal(theta, 0)}°$,  $cos θ = ${decimal(cosine)}$`;
      const view = panel({ x: [-2.5, 1.9], y: [-0.85, 1.9], width: 1 / 2, title });

      // Each edge of the beam is half a unit from its middle.
      const [left, right] = [-0.5, 0.5].map((side) => point(side / cosine, 0, 0));
      const across = vector(l.y, -l.x, 0);
      const source = (side: number): Point =>
        point(0, 0, 0).plus(l.times(1.75)).plus(across.times(side));
      view.surface([-2.2, 0], [1.6, 0]);
      view.polygon([left, right, source(0.5), source(-0.5)], {
        fill: color(1, 0.82, 0.3),
        opacity: 0.35,
        width: 0,
      });
      view.arrow(source(-0.5), left, { color: "light", width: 1.2 });
      view.arrow(source(0.5), right, { color: "light", width: 1.2 });
      view.swatch(left, [right.x, -0.17], color(1, 0.82, 0.3).times(cosine));
      view.dimension(left, right, theta === 0 ? "$1$" : "$1 / cos θ$", { shift: -26 });

      view.vector([0, 0], n, { color: "normal", label: "$*n*$" });
      if (isTilted) view.handle("angle", (angle) => polar(1.75, radians(90 + angle)));
      if (theta === 0) return view;
      view.vector([0, 0], l, { color: "light", label: "$*l*$" });
      view.angle([0, 0], n, l, { label: "$θ$", radius: 24 });
      return view;
    });
  },
});

export const phongVectors = figure({
  alt: "Four unit vectors start at the point p of a surface: l to the light, the normal n, the mirror direction r, and e to the eye. Theta is the angle between l and n, and alpha the angle between r and e.",
  parameters: {
    light: { label: "Angle of the light, in degrees", value: 40, min: 0, max: 85 },
    eye: { label: "Angle of the eye, in degrees", value: 68, min: -80, max: 80 },
  },
  draw({ light, eye }, { reflect, vector }) {
    const view = panel({ x: [-2.3, 2.3], y: [-0.35, 1.55] });
    const n = vector(0, 1, 0);
    const [l, e] = [90 + light, 90 - eye].map((angle) => vector(...polar(1, radians(angle))));
    const r = reflect(l.negate(), n);

    view.surface([-1.9, 0], [1.9, 0]);
    view.angle([0, 0], l, n, { label: "$θ$", radius: 52 });
    view.angle([0, 0], r, e, { label: "$α$", radius: 72 });
    view.vector([0, 0], l, { color: "light", label: "$*l*$" });
    view.vector([0, 0], n, { color: "normal", label: "$*n*$" });
    view.vector([0, 0], r, { color: "bounce", label: "$*r*$" });
    view.vector([0, 0], e, { color: "ray", label: "$*e*$" });
    view.light(l.times(1.55), { label: "the light" });
    view.eye(e.times(1.55), [0, 0], { label: "the eye", offset: 20 });
    view.point([0, 0], { label: "$*p*$", side: "below", offset: 16 });
    view.handle("light", (light) => polar(1.55, radians(90 + light)));
    view.handle("eye", (eye) => polar(1.55, radians(90 - eye)));
    return view;
  },
});

export const shininess = figure({
  alt: "A graph of the highlight's brightness against the angle alpha. All curves peak at zero. With a shininess of 1 the curve is very broad, with 10 it is narrower, and with 200 it is a spike.",
  parameters: {
    exponent: { label: "Shininess of the middle curve", value: 10, min: 1, max: 200 },
  },
  draw({ exponent }, { color, lighting, point, PointLight, Sphere, vector }) {
    const chart = plot({
      x: [-90, 90],
      y: [0, 1],
      height: 180,
      xLabel: "$α$, in degrees",
      yLabel: "The highlight, $(cos α)^s$",
      xTicks: spaced(-90, 90, 7),
      yTicks: [0, 0.5, 1],
    });
    const light = new PointLight(point(0, 1, 0), color(1, 1, 1));
    const curves = [
      [1, "guide"],
      [exponent, "surface"],
      [200, "bounce"],
    ] as const;
    for (const [s, hue] of curves) {
      const ball = new Sphere({ material: { ambient: 0, diffuse: 0, specular: 1, shininess: s } });
      const highlight = (alpha: number): number => {
        const eyev = vector(...polar(1, radians(90 - alpha)));
        return lighting(ball.material, ball, light, point(0, 0, 0), eyev, vector(0, 1, 0)).red;
      };
      chart.graph(highlight, { color: hue, samples: 181 });
      const foot = spaced(0, 90, 181).find((alpha) => highlight(alpha) < 0.22) ?? 0;
      chart.label([foot, 0.22], `$s = ${decimal(s, 0)}$`, { color: hue, side: "above right" });
    }
    return chart;
  },
});

export const phongTerms = figure({
  alt: "On the left, the rim of a ball is shaded for a light and an eye. On the right, a graph of the three terms round that rim. The ambient term is level. The diffuse term is a broad hump that faces the light. The specular term is a narrow peak between the light and the eye. The sum of the three is drawn over them.",
  parameters: {
    light: { label: "Angle of the light, in degrees", value: -50, min: -180, max: 180 },
    eye: { label: "Angle of the eye, in degrees", value: 20, min: -180, max: 180 },
    shininess: { label: "Shininess", value: 10, min: 1, max: 100, step: 1 },
  },
  draw({ light, eye, shininess }, { color, lighting, point, PointLight, Sphere, vector }) {
    const at = (angle: number, radius: number): Point =>
      point(...polar(radius, radians(90 - angle)));
    const lamp = new PointLight(at(light, 2.6), color(1, 1, 1));
    const terms = { ambient: 0.15, diffuse: 0.55, specular: 0.35 };
    const shaderFor = (some: Partial<typeof terms>): ((angle: number) => Color) => {
      const none = { ambient: 0, diffuse: 0, specular: 0 };
      const ball = new Sphere({ material: { ...none, ...some, shininess } });
      return (angle) => {
        const p = at(angle, 1);
        const eyev = at(eye, 2).minus(p).normalize();
        return lighting(ball.material, ball, lamp, p, eyev, vector(p.x, p.y, 0));
      };
    };

    const view = panel({ x: [-3.1, 3.1], y: [-3.1, 3.1], width: 0.4 });
    const shade = shaderFor(terms);
    for (const angle of spaced(-177, 177, 60)) {
      const corners = [
        at(angle - 3, 1),
        at(angle + 3, 1),
        at(angle + 3, 0.55),
        at(angle - 3, 0.55),
      ];
      const seen = shade(angle);
      view.polygon(corners, { color: seen, fill: seen, width: 0.8 });
    }
    view.circle([0, 0], 1, { width: 1 });
    view.light(lamp.position);
    view.eye(at(eye, 2), [0, 0]);
    view.handle("light", (angle) => at(angle, 2.6));
    view.handle("eye", (angle) => at(angle, 2));

    const chart = plot({
      x: [-180, 180],
      y: [-0.25, 1.1],
      width: 0.6,
      height: 192,
      xLabel: "Degrees clockwise from the top of the ball",
      yLabel: "Brightness",
      xTicks: spaced(-180, 180, 5),
      yTicks: [0, 0.5, 1],
    });
    const curves = [
      ["the sum", "ink", terms],
      ["specular", "bounce", { specular: terms.specular }],
      ["diffuse", "light", { diffuse: terms.diffuse }],
      ["ambient", "surface", { ambient: terms.ambient }],
    ] as const;
    for (const [row, [name, hue, some]] of curves.entries()) {
      const term = shaderFor(some);
      chart.graph((angle) => term(angle).red, { color: hue, width: row ? 1.6 : 2.5, samples: 181 });
      chart.label([178, 0.92 - 0.14 * row], name, { color: hue, side: "left" });
    }
    return [view, chart];
  },
});
