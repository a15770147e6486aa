import type * as containers from "../../src/shading/containers";
import type * as refraction from "../../src/shading/refraction";
import type { Ray } from "../../src/shapes/ray";
import type { Shape } from "../../src/shapes/shape";
import { decimal, degrees, figure, panel, plot, polar, radians, spaced } from "../common/figures";
import type { Hue, Tracer } from "../common/figures";

export const mirrorRay = figure({
  alt: "A ray from the eye hits a mirror floor. There e points back to the eye, n straight up, and r onwards at the same angle. A second ray leaves along r and hits a ball. The eye sees the ball as if it lay under the floor.",
  parameters: {
    angle: { label: "Angle from the normal, in degrees", value: 62, min: 55, max: 72 },
  },
  draw({ angle }, { Plane, point, prepareComputations, Ray, Sphere, translation }) {
    const view = panel({ x: [-6.5, 9.5], y: [-3.9, 3.9] });
    const [x, y] = polar(5.5, radians(90 + angle));
    const ray = new Ray(
      point(x, y, 0),
      point(-x, -y, 0)
        .minus(point(0, 0, 0))
        .normalize(),
    );
    const comps = prepareComputations(new Plane().intersect(ray)[0], ray);
    const reflected = new Ray(comps.overPoint, comps.reflectv);
    const [found] = new Sphere({ transform: translation(5, 2.6, 0) }).intersect(reflected);
    const t = found?.t ?? 8;

    view.surface([-7, 0], [10, 0]);
    view.label([-4.5, 0], "a mirror", { color: "surface", side: "below", offset: 18 });
    view.circle([5, 2.6], 1, {
      fill: "surface",
      label: "what the second\nray hits",
      side: "right",
    });
    const image = { color: "guide", dashed: true, width: 1.2, side: "right" } as const;
    view.circle([5, -2.6], 1, { ...image, label: "where it\nseems to be" });
    view.guide(comps.point, ray.position(comps.t + t));
    view.line(ray.origin, comps.point, { color: "ray", width: 1.2 });
    view.arrow(comps.point, reflected.position(t), { color: "bounce", width: 1.2 });
    const bold = { width: 3, side: "above" } as const;
    view.vector(comps.point, comps.eyev.times(2), { ...bold, color: "ray", label: "$*e*$" });
    view.vector(comps.point, comps.normalv.times(2), { ...bold, color: "normal", label: "$*n*$" });
    view.vector(comps.point, comps.reflectv.times(2), { ...bold, color: "bounce", label: "$*r*$" });
    view.angle(comps.point, comps.eyev, comps.normalv);
    view.angle(comps.point, comps.normalv, comps.reflectv);
    view.eye(ray.origin, comps.point);
    view.handle("angle", (angle) => polar(5.5, radians(90 + angle)));
    return view;
  },
});

export const containersAlongARay = figure({
  alt: "A ray passes through water, which holds a glass ball and a diamond that overlap. Under each stretch of the ray is a pile of the solids that it is in, with the one entered last on top. That one gives the refractive index.",
  parameters: {
    place: { label: "Where the diamond is", value: 8.5, min: 7.5, max: 8.5 },
  },
  draw({ place }, tracer: Tracer & typeof containers) {
    const { intersections, point, Ray, refractiveIndices, scaling, Sphere, vector } = tracer;
    const view = panel({ x: [-0.4, 13.4], y: [-6.2, 2.9] });
    const ray = new Ray(point(0, 0, 0), vector(1, 0, 0));
    const hues = new Map<Shape, readonly [name: string, hue: Hue]>();
    const solids = [
      ["water", "glass", 1.33, 7, 5, 2.6, [3.1, 0.6]],
      ["glass", "green", 1.5, 6, 2, 2, [5.3, 0.6]],
      ["diamond", "light", 2.4, place, 1.5, 1.5, [place + 0.35, 0.6]],
    ] as const;
    for (const [name, hue, refractiveIndex, x, wide, high, at] of solids) {
      const transform = scaling(wide, high, high).translate(x, 0, 0);
      hues.set(new Sphere({ transform, material: { refractiveIndex } }), [name, hue]);
      const outline = spaced(0, 2 * Math.PI, 61).map((turn) => polar(1, turn));
      view.polygon(
        outline.map(([u, v]) => [x + wide * u, high * v]),
        { color: hue, fill: hue },
      );
      view.label(at, name, { color: hue });
    }
    view.ray(ray, 13);

    const xs = intersections([...hues.keys()].flatMap((solid) => solid.intersect(ray)));
    let inside: Shape[] = [];
    for (const [index, x] of xs.entries()) {
      const [left, right] = [x.t, xs[index + 1]?.t ?? 13].map((t) => ray.position(t).x);
      const others = inside.filter((solid) => solid !== x.object);
      inside = others.length < inside.length ? others : [...inside, x.object];
      view.guide([left, 0], [left, -6]);
      view.point([left, 0]);
      view.label([left, -2.95], `$${decimal(x.t, 1)}$`, {
        color: "guide",
        side: "right",
        offset: 4,
      });
      for (const [level, solid] of inside.entries()) {
        const [name, hue] = hues.get(solid) ?? ["", "ink"];
        const bottom = -5.2 + 0.65 * level;
        const style = { color: hue, fill: hue, width: 1, label: name, size: 12 };
        view.rectangle([left + 0.01, bottom], [right - 0.01, bottom + 0.6], style);
      }
      view.label([(left + right) / 2, -5.7], `$${refractiveIndices(x, xs).n2}$`);
    }
    view.label([1, -2.95], "$t$:", { color: "guide" });
    view.label([1, -4.9], "inside:", { color: "guide" });
    view.label([1, -5.7], "index: $1$", { color: "guide" });
    view.handle("place", (place) => [place, 1.5]);
    return view;
  },
});

export const wavefronts = figure({
  alt: "A beam of light meets glass at a slant. One end of a wave's crest arrives at A while the other is still at C. While that end goes on to B, the first goes a shorter way, to D, so the crest swings round. The triangles ABC and ABD share the side AB, of length L.",
  parameters: {
    angle: { label: "Angle of incidence, in degrees", value: 50, min: 30, max: 60 },
    n2: { label: "Index below", value: 1.5, min: 1, max: 2 },
  },
  draw({ angle, n2 }, { point, refractedDirection, vector }: Tracer & typeof refraction) {
    const view = panel({ x: [-6, 6], y: [-3.2, 3.3] });
    const [x, y] = polar(1, radians(90 + angle));
    const [eyev, normalv] = [vector(x, y, 0), vector(0, 1, 0)];
    const onward = refractedDirection({ eyev, normalv, n1: 1, n2 }) ?? eyev.negate();
    const [a, b] = [point(-1.8, 0, 0), point(1.8, 0, 0)];
    const [fast, slow] = [eyev.times(-3.6 * eyev.x), onward.times(3.6 * onward.x)];
    const [c, d] = [b.plus(fast), a.plus(slow)];

    view.rectangle([-7, -4], [7, 0], { color: "glass", fill: "glass" });
    for (const at of [a, b]) {
      view.line(at.plus(eyev.times(9)), at, { color: "ray", width: 1.2 });
      view.line(at, at.plus(onward.times(9)), { color: "bounce", width: 1.2 });
    }
    for (const beats of [0, 1, 2]) {
      const [back, on] = [fast.times(beats), slow.times(beats)];
      const style = { color: "guide", width: beats ? 1.2 : 2.5 } as const;
      view.line(a.plus(back), c.plus(back), style);
      view.line(d.plus(on), b.plus(on), style);
    }
    view.arrow(c, b, { color: "ray", width: 3, label: "$L sin θ_1$", along: 0.5 });
    view.arrow(a, d, {
      color: "bounce",
      width: 3,
      label: "$L sin θ_2$",
      along: 0.4,
      side: "below left",
    });
    view.line(a, b, { label: "$L$", side: "above" });
    view.angle(a, b.minus(a), c.minus(a), { label: "$θ_1$", radius: 40 });
    view.angle(b, a.minus(b), d.minus(b), { label: "$θ_2$", radius: 62 });
    view.rightAngle(c, a.minus(c), b.minus(c));
    view.rightAngle(d, a.minus(d), b.minus(d));
    view.point(a, { label: "A", side: "below left" });
    view.point(b, { label: "B", side: "above right" });
    view.point(c, { label: "C", side: "above right" });
    view.point(d, { label: "D", side: "below left" });
    view.label(a.plus(c.minus(a).times(0.6)), "a crest", { color: "guide", side: "above left" });
    view.label([4.5, 0.5], "$n_1$: light is fast");
    view.label([4.5, -0.5], "$n_2$: light is slow", { color: "glass" });
    return view;
  },
});

export const refractedParts = figure({
  alt: "A circle of radius 1 round the hit. The vector e points up and back to the eye, and the refracted direction d2 down and onwards. Each is split into a part along the normal, whose length is the cosine of its angle, and a part along the surface, whose length is the sine.",
  parameters: {
    angle: { label: "Angle of incidence, in degrees", value: 53.13, min: 5, max: 88 },
    n2: { label: "Index below", value: 4 / 3, min: 1, max: 2.4 },
  },
  draw({ angle, n2 }, { refractedDirection, vector }: Tracer & typeof refraction) {
    const view = panel({ x: [-2.2, 2.2], y: [-1.15, 1.25] });
    const [x, y] = polar(1, radians(90 + angle));
    const [eyev, normalv, hit] = [vector(x, y, 0), vector(0, 1, 0), [0, 0]];
    const onward = refractedDirection({ eyev, normalv, n1: 1, n2 }) ?? eyev.negate();

    view.rectangle([-3, -2], [3, 0], { color: "glass", fill: "glass" });
    view.circle(hit, 1, { color: "grid" });
    view.guide([0, y], eyev, { color: "ray", label: "$sin θ_1$", side: "above" });
    view.dimension(hit, [0, y], "$cos θ_1$", { color: "ray", shift: -12 });
    view.guide([0, onward.y], onward, {
      color: "bounce",
      label: "$sin θ_2$",
      side: "below",
      offset: 3,
      along: 0.35,
    });
    view.guide(hit, [0, onward.y]);
    view.dimension([0, onward.y], hit, "$cos θ_2$", { color: "bounce", shift: 12 });
    view.arrow(hit, normalv, { color: "normal", label: "$*n*$" });
    view.arrow(hit, eyev, { color: "ray", label: "$*e*$" });
    view.arrow(hit, onward, { color: "bounce", label: "$*d*_2$" });
    view.angle(hit, eyev, normalv, { label: "$θ_1$", radius: 40 });
    view.angle(hit, normalv.negate(), onward, { label: "$θ_2$", radius: 52 });
    view.label([1.7, 0.15], "$n_1$");
    view.label([1.7, -0.15], "$n_2$", { color: "glass" });
    view.handle("angle", (angle) => polar(1, radians(90 + angle)));
    return view;
  },
});

export const criticalAngle = figure({
  alt: "Three rays inside glass meet its surface. The steepest gets out, bent away from the normal. The second, near the critical angle, gets out almost along the surface. The third cannot get out, and is wholly reflected.",
  parameters: {
    n1: { label: "Index below", value: 1.5, min: 1.1, max: 2.4 },
  },
  draw({ n1 }, { reflect, refractedDirection, vector }: Tracer & typeof refraction) {
    return [25, 41, 55].map((angle) => {
      const [x, y] = polar(1, radians(270 - angle));
      const [eyev, normalv, hit] = [vector(x, y, 0), vector(0, -1, 0), [0, 0]];
      const onward = refractedDirection({ eyev, normalv, n1, n2: 1 });
      const outcome = onward ? `$θ_2 = ${decimal(degrees(Math.asin(onward.x)), 0)}°$` : "no $θ_2$";
      const title = `$θ_1 = ${angle}°$, ${outcome}`;
      const view = panel({ x: [-1.15, 1.15], y: [-1.1, 1], width: 1 / 3, title });

      view.rectangle([-1.08, -1.03], [1.08, 0], { color: "glass", fill: "glass", width: 1 });
      view.guide([0, -0.9], [0, 0.9]);
      view.arrow(eyev, hit, { color: "ray" });
      view.arrow(hit, reflect(eyev.negate(), normalv), {
        color: "bounce",
        width: onward ? 1 : 2.25,
      });
      if (onward) view.arrow(hit, onward, { color: "bounce" });
      view.angle(hit, eyev, normalv);
      return view;
    });
  },
});

export const fresnelCurves = figure({
  alt: "Reflectance against the angle of incidence. Going into glass it stays near 4 percent until about 50 degrees, and climbs to 1 at 90. Coming out of glass it starts the same, but shoots up to 1 at the critical angle, near 42 degrees.",
  parameters: {
    refractiveIndex: { label: "Refractive index", value: 1.5, min: 1.1, max: 2.4 },
  },
  draw({ refractiveIndex }, tracer: Tracer & typeof refraction) {
    const { point, prepareComputations, Ray, schlick, Sphere, vector } = tracer;
    const chart = plot({
      x: [0, 90],
      y: [0, 1],
      xLabel: "The angle of incidence, $θ_1$, in degrees",
      yLabel: "The reflectance, $R$",
      xTicks: spaced(0, 90, 7),
      yTicks: spaced(0, 1, 5),
    });
    // A line that passes sin θ from a unit sphere's centre meets it at the angle θ, both times.
    const ball = new Sphere({ material: { transparency: 1, refractiveIndex } });
    const reflectance = (side: number, angle: number): number => {
      const ray = new Ray(point(-2, Math.sin(radians(angle)), 0), vector(1, 0, 0));
      const xs = ball.intersect(ray);
      return schlick(prepareComputations(xs[side], ray, xs));
    };
    const style = { width: 2.5, samples: 181 };
    chart.curve((angle) => [angle, reflectance(1, angle)], [0, 89.9], {
      ...style,
      color: "bounce",
    });
    chart.curve((angle) => [angle, reflectance(0, angle)], [0, 89.9], { ...style, color: "glass" });
    const critical = degrees(Math.asin(1 / refractiveIndex));
    chart.label([critical, 0.65], "coming out", { color: "bounce", side: "left", offset: 12 });
    chart.label([80, reflectance(0, 80)], "going in", { color: "glass", side: "above left" });
    return chart;
  },
});

export const rayTree = figure({
  alt: "A ray hits a glass ball and splits into a reflected and a refracted ray. The refracted ray splits again each time that it meets the surface from inside. Each ray is marked with its share of the pixel's colour, and the shares soon become tiny.",
  parameters: {
    height: { label: "Height of the ray", value: 0.85, min: 0.6, max: 0.95 },
    depth: { label: "Bounces allowed", value: 3, min: 0, max: 5, step: 1 },
  },
  draw({ height, depth }, tracer: Tracer & typeof refraction) {
    const { hit, point, prepareComputations, Ray, refractedDirection, schlick, Sphere } = tracer;
    const view = panel({ x: [-3.3, 3.3], y: [-1.7, 2] });
    const ball = new Sphere({ material: { transparency: 1, refractiveIndex: 1.5 } });
    view.circle([0, 0], 1, { color: "glass", fill: "glass" });

    const follow = (ray: Ray, share: number, remaining: number): void => {
      const xs = ball.intersect(ray);
      const nearest = hit(xs);
      const color = remaining === depth ? "ray" : "bounce";
      const label = `${decimal(100 * share, 1)}%`;
      const side = nearest && share < 0.01 ? "right" : undefined;
      const style = { color, width: 1 + 2.5 * share, label, side } as const;
      view.arrow(
        ray.origin,
        ray.position(nearest?.t ?? 0.85),
        nearest ? { ...style, along: 0.5 } : style,
      );
      if (!nearest || remaining === 0) return;

      const comps = prepareComputations(nearest, ray, xs);
      const [reflectance, onward] = [schlick(comps), refractedDirection(comps)];
      follow(new Ray(comps.overPoint, comps.reflectv), share * reflectance, remaining - 1);
      if (!onward) return;
      follow(new Ray(comps.underPoint, onward), share * (1 - reflectance), remaining - 1);
    };
    follow(new Ray(point(-2.7, height, 0), tracer.vector(1, 0, 0)), 1, depth);
    view.eye([-2.75, height], [0, height]);
    view.handle("height", (height) => [-2.7, height]);
    return view;
  },
});
