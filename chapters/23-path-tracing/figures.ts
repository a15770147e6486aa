import type * as glossy from "../../src/paths/bsdfs/glossy";
import type * as matte from "../../src/paths/bsdfs/matte";
import type * as meshEmitter from "../../src/paths/emitters/mesh-emitter";
import type * as sphereEmitter from "../../src/paths/emitters/sphere-emitter";
import type * as film from "../../src/paths/film";
import type * as pathTracer from "../../src/paths/path-tracer";
import type * as warps from "../../src/paths/sampling/warps";
import type * as refraction from "../../src/shading/refraction";
import type * as random from "../../src/soft-lights/random";
import type { Uv } from "../../src/textures/uv";
import { decimal, figure, panel, plot, polar, radians, seenFrom, spaced } from "../common/figures";
import type { At, Hue, Panel, Tracer } from "../common/figures";

type Paths = Tracer &
  typeof glossy &
  typeof matte &
  typeof meshEmitter &
  typeof sphereEmitter &
  typeof film &
  typeof pathTracer &
  typeof warps &
  typeof refraction &
  typeof random;

const { PI } = Math;
const O = [0, 0];

function squares({ Random }: Paths, count: number, seed = 1): Uv[] {
  const numbers = new Random(seed);
  return Array.from({ length: count }, () => ({ u: numbers.next(), v: numbers.next() }));
}

/** The point at this angle clockwise from straight up. */
const leaning = (angle: number, radius = 1, from: At = O): At =>
  polar(radius, PI / 2 - angle, from);

/** A slice of a disc, between two such angles. */
function wedge(view: Panel, at: At, radius: number, [from, to]: number[], color: Hue): void {
  const arc = spaced(from, to, 17).map((angle) => leaning(angle, radius, at));
  view.polygon([at, ...arc], { color, fill: color, opacity: 0.2, width: 1 });
}

export const runningMeans = figure({
  alt: "Three running means against the number of samples. They swing widely at first, and then close in on the true value, with a typical error that halves each time the samples are multiplied by four.",
  parameters: {
    truth: { label: "The true value", value: 0.6, min: 0.1, max: 0.9 },
    seed: { label: "Seed", value: 1, min: 1, max: 20, step: 1 },
  },
  draw({ truth, seed }, tracer: Paths) {
    const chart = plot({
      x: [0, 5],
      y: [0, 1],
      xLabel: "samples, $N$",
      yLabel: "the mean so far",
      xTicks: [0, 1, 2, 3, 4, 5].map((power) => [power, `${4 ** power}`] as const),
      yTicks: [0, 0.5, 1],
    });
    const error = (x: number): number => Math.sqrt((truth * (1 - truth)) / 4 ** x);
    const funnel = [
      ...spaced(0, 5, 30).map((x) => [x, truth + error(x)]),
      ...spaced(5, 0, 30).map((x) => [x, truth - error(x)]),
    ];
    chart.polygon(funnel, { fill: "guide", width: 0 });
    chart.guide([0, truth], [5, truth], { color: "ink" });
    (["ray", "surface", "normal"] as const).forEach((color, run) => {
      let lit = 0;
      const means = squares(tracer, 1024, 3 * seed + run).map(({ u }, index) => {
        lit += Number(u < truth);
        return [Math.log2(index + 1) / 2, lit / (index + 1)];
      });
      const shown = means.filter((_, index) => index < 64 || index % 16 === 15);
      chart.path(shown, { color });
    });
    chart.label([4.5, truth], "the true value", { side: "above", offset: 18 });
    chart.label([3.9, 0.1], "grey: the typical error", { color: "guide" });
    return chart;
  },
});

export const srgbCurve = figure({
  alt: "The sRGB curve rises steeply from black and then flattens. A fifth of the light is stored as about a half.",
  parameters: { light: { label: "Light", value: 0.2, min: 0, max: 1 } },
  draw({ light }, { toSrgb }: Paths) {
    const ticks = [0, 0.25, 0.5, 0.75, 1];
    const chart = plot({
      x: [0, 1],
      y: [0, 1],
      xLabel: "light, $x$",
      yLabel: "the number in the file",
      xTicks: ticks,
      yTicks: ticks,
      height: 190,
    });
    const stored = toSrgb(light);
    chart.guide([0, 0], [1, 1], { label: "until now", along: 0.62, side: "below right" });
    chart.curve((t) => [t * t, toSrgb(t * t)], [0, 1], { color: "surface", width: 2.5 });
    chart.path(
      [
        [light, 0],
        [light, stored],
        [0, stored],
      ],
      { color: "ray", width: 1.2 },
    );
    chart.point([light, stored], { color: "ray", label: decimal(stored), side: "above left" });
    chart.handle("light", (light) => [light, toSrgb(light)]);
    return chart;
  },
});

export const solidAngle = figure({
  alt: "On the left, an angle is a length of arc on a circle of radius 1. On the right, a solid angle is an area on a sphere of radius 1: the cap that a cone of directions cuts out.",
  parameters: { angle: { label: "Half angle of the cone", value: 35, min: 15, max: 70 } },
  draw({ angle }, { sampleUniformCone, uniformConePdf }: Paths) {
    const [half, frame] = [
      radians(angle),
      { x: [-1.6, 1.6], y: [-1.15, 1.35], width: 0.5 } as const,
    ];
    const flat = panel({ ...frame, title: "An angle is a length" });
    flat.circle(O, 1, { color: "guide", width: 1 });
    wedge(flat, O, 1, [-half, half], "light");
    flat.curve((t) => leaning(t), [-half, half], { color: "light", width: 4 });
    flat.label([0, 1.17], `${decimal(2 * half)} radians`, { color: "light" });
    flat.guide(O, [1, 0], { label: "1", side: "below" });
    flat.label([0, -0.6], "$2π$ in all", { color: "guide" });
    flat.point(O);

    const round = panel({
      ...frame,
      title: "A solid angle is an area",
      projection: seenFrom(0, 20),
    });
    const cos = Math.cos(half);
    const on = (u: number, v: number, lowest = cos): At => {
      const { x, y, z } = sampleUniformCone({ u, v }, lowest);
      return [x, z, y];
    };
    round.circle(O, 1, { color: "guide", width: 1 });
    round.curve((v) => on(1, v, 0), [0, 1], { color: "guide", width: 1, dashed: true });
    for (const u of [0.06, 0.25, 0.56, 1]) {
      const ring = spaced(0, 1, 37).map((v) => on(u, v));
      round.polygon(ring, { color: "light", fill: "light", width: u < 1 ? 0.6 : 2.5 });
    }
    for (const v of [0, 0.5]) round.line(O, on(1, v), { color: "light" });
    round.label([0, 1.24], `${decimal(1 / uniformConePdf(cos))} steradians`, { color: "light" });
    round.label([0, -0.68], "$4π$ in all", { color: "guide" });
    round.point(O);
    flat.handle("angle", (angle) => leaning(radians(angle)));
    return [flat, round];
  },
});

export const equalSlices = figure({
  alt: "A sphere from the side, cut into slices of equal height. The band near the pole has a small radius but is wide, since it slopes. The band at the equator has a large radius and is narrow. Their areas are equal.",
  parameters: { slice: { label: "Which slice", value: 8, min: 6, max: 9, step: 1 } },
  draw({ slice }, { atHeight }: Paths) {
    const view = panel({ x: [-2.6, 2.6], y: [-0.35, 1.3] });
    const rim = (z: number, side = 1): At => [side * atHeight(z, 0).x, z];
    view.circle(O, 1, { color: "guide", width: 1.2 });
    for (const z of spaced(-0.3, 0.9, 13))
      view.line(rim(z, -1), rim(z), { color: "grid", width: 1 });
    for (const [z, color] of [
      [0, "surface"],
      [slice / 10, "ray"],
    ] as const) {
      const heights = spaced(z, z + 0.1, 9);
      const [right, left] = [1, -1].map((side) => heights.map((each) => rim(each, side)));
      view.polygon([...right, ...[...left].reverse()], { fill: color, width: 0, opacity: 0.25 });
      for (const edge of [left, right]) view.path(edge, { color, width: 4 });
      const radius = atHeight(z + 0.05, 0).x;
      const [around, wide] = [decimal(2 * PI * radius), decimal(0.1 / radius, 3)];
      view.label(rim(z + 0.05), `${around} round, ${wide} wide`, {
        color,
        side: "right",
        offset: 20,
      });
      view.label(rim(z + 0.05, -1), `area ${decimal(0.2 * PI)}`, {
        color,
        side: "left",
        offset: 20,
      });
    }
    view.arrow(O, [0, 1.22], { color: "guide", width: 1.2, label: "$z$", side: "right" });
    const z = slice / 10 + 0.05;
    view.line(O, rim(z), { width: 1.2, label: "1", side: "below right" });
    view.angle(O, [0, 1], rim(z), { label: "$θ$", radius: 52 });
    return view;
  },
});

export const liftedDisc = figure({
  alt: "Points that are spread evenly over a disc are lifted straight up to a dome. Seen from the side, equal steps along the disc become directions that crowd near the normal and thin out towards the horizon.",
  parameters: { count: { label: "Samples", value: 400, min: 20, max: 900, step: 20 } },
  draw({ count }, tracer: Paths) {
    const frame = { x: [-1.3, 1.3], y: [-1.1, 1.15], width: 0.4 } as const;
    const above = panel({ ...frame, title: "From above: even" });
    above.circle(O, 1, { fill: "surface" });
    above.scatter(squares(tracer, count).map(tracer.sampleCosineHemisphere), { color: "bounce" });

    const side = panel({ x: [-1.25, 1.25], y: [-0.25, 1.2], width: 0.6, title: "From the side" });
    side.surface([-1.15, 0], [1.15, 0]);
    side.curve((angle) => leaning(angle), [-PI / 2, PI / 2], { color: "guide", width: 1 });
    for (const radius of spaced(-0.95, 0.95, 20)) {
      const square = { u: radius * radius, v: radius < 0 ? 0.5 : 0 };
      const { x, z } = tracer.sampleCosineHemisphere(square);
      side.line([x, 0], [x, z], { color: "grid", width: 1.2 });
      side.point([x, z], { color: "bounce", radius: 4 });
    }
    const { x, z } = tracer.sampleCosineHemisphere({ u: 0.65 ** 2, v: 0 });
    side.arrow(O, [x, z], { color: "bounce", label: "1", along: 0.5 });
    side.line([x, 0], [x, z], { label: "$z$", side: "right" });
    side.line(O, [x, 0], { label: "$√u$", side: "below", offset: 16 });
    side.arrow(O, [0, 1], { color: "normal", label: "$*n*$" });
    return [above, side];
  },
});

export const renderingEquation = figure({
  alt: "Light arrives at a point of a surface from all over a dome of directions. One small patch of the dome, in the direction l, is marked. Some of its light leaves along e, towards the eye.",
  parameters: { angle: { label: "Angle of the light", value: 42, min: 22, max: 70 } },
  draw({ angle }, { Matte, vector, WHITE }: Paths) {
    const view = panel({ x: [-2.2, 2.2], y: [-0.36, 1.4] });
    const theta = radians(angle);
    view.surface([-1.9, 0], [1.9, 0]);
    view.curve((t) => leaning(t), [-PI / 2, PI / 2], { color: "guide", width: 1, dashed: true });
    for (const t of [-80, -66, -36, -22, -8, 8, 22, 36, 50, 66, 80].map(radians))
      view.arrow(leaning(t, 1.2), leaning(t, 1.03), { color: "light", width: 1.2 });
    wedge(view, O, 1, [theta - 0.1, theta + 0.1], "light");
    view.arrow(O, leaning(theta, 0.75), { color: "light", label: "$*l*$" });
    view.label(leaning(theta, 1.25), "$L_{in}(*l*)$ arrives\nthrough a patch $dω$", {
      color: "light",
      side: "right",
      size: 14,
    });
    view.arrow(O, [0, 0.75], { color: "normal", label: "$*n*$" });
    view.angle(O, [0, 1], leaning(theta), { label: "$θ$", radius: 50 });
    view.arrow(O, leaning(-0.9, 0.75), { color: "ray", label: "$*e*$" });
    view.eye(leaning(-0.9, 1.5), O, { label: "$L_{out}$" });
    const lightv = vector(Math.sin(theta), Math.cos(theta), 0);
    const share = new Matte(WHITE, vector(0, 1, 0)).eval(lightv).red;
    view.label(
      [0, -0.23],
      `On matte white, it counts by $f cos θ = ${decimal(share)}$ per steradian`,
    );
    return view;
  },
});

export const onePath = figure({
  alt: "A path goes from the eye to the floor, to a wall, to a ball and out to the sky. Its throughput starts at 1, and is multiplied by the albedo at each vertex.",
  parameters: { albedo: { label: "Albedo", value: 0.7, min: 0.1, max: 1 } },
  draw({ albedo }, { color, Matte, vector }: Paths) {
    const view = panel({ x: [-0.3, 10], y: [-0.7, 4.4] });
    view.surface([0, 0], [9, 0]);
    view.surface([9, 0], [9, 3.6]);
    view.circle([5, 2.1], 0.7, { fill: "surface" });
    const stops = [[0.8, 2.6], [4.8, 0], [9, 1.5], polar(0.7, 0.45, [5, 2.1]), [6.9, 3.85]];
    const bsdf = new Matte(color(albedo, albedo, albedo), vector(0, 1, 0));
    const weight = bsdf.sample({ u: 0.5, v: 0.5 })?.weight.red ?? 0;
    const sides = ["below left", "below right", "above right", "above left"] as const;
    sides.forEach((side, index) => {
      const label = `${index === 0 ? "throughput " : ""}${decimal(weight ** index)}`;
      const style = { label, side, along: 0.5, width: 1 + 2.5 * weight ** index };
      view.arrow(stops[index], stops[index + 1], { ...style, color: index ? "bounce" : "ray" });
    });
    for (const stop of stops.slice(1, 4)) view.point(stop);
    view.label(stops[1], "a vertex", { side: "below", offset: 18 });
    view.eye(stops[0], stops[1]);
    view.label([7, 4.1], `adds ${decimal(weight ** 3)} × the sky`, { color: "light" });
    return view;
  },
});

export const roulette = figure({
  alt: "Ten weak paths are drawn as ten short bars. After roulette six are gone, and the four that are left are two and a half times as tall. Both rows add up to the same.",
  parameters: { kept: { label: "Survivors of ten", value: 4, min: 3, max: 10, step: 1 } },
  draw({ kept }) {
    const q = kept / 10;
    return [1, q].map((chance, after) => {
      const title = after ? `After, with $q = ${decimal(q)}$` : "Before";
      const view = panel({ x: [-1, 11], y: [-1.3, 3.7], width: 0.5, title });
      view.line([-0.3, 0], [10.3, 0], { color: "guide", width: 1 });
      for (let index = 0; index < 10; index++) {
        const isKept = ((7 * index + 3) % 10) / 10 < chance;
        const style = isKept
          ? ({ color: "bounce", fill: "bounce", opacity: 0.4 } as const)
          : ({ color: "guide", width: 1, dashed: true } as const);
        view.rectangle([index + 0.15, 0], [index + 0.85, isKept ? 1 / chance : 1], style);
      }
      view.label([5, -0.7], `${decimal(10 * chance)} paths × ${decimal(0.1 / chance)} = 1`);
      return view;
    });
  },
});

export const shadowRays = figure({
  alt: "On the left, random bounces from a point all miss a small light. On the right, every vertex of a path sends a shadow ray straight to the light. One of them is blocked by a ball.",
  parameters: { across: { label: "Where the light is", value: 2.2, min: 0.8, max: 4.2 } },
  draw({ across }, tracer: Paths) {
    const { hit, point, Ray, scaling, Sphere } = tracer;
    const light = point(across, 3.3, 0);
    const [hoping, asking] = ["Hoping to hit it", "Aiming at it"].map((title) => {
      const view = panel({ x: [-0.3, 5.5], y: [-0.4, 3.8], width: 0.5, title });
      view.surface([0, 0], [5, 0]);
      view.surface([5, 0], [5, 3.4]);
      view.light(light);
      view.arrow([0.1, 1.6], [1.6, 0], { color: "ray" });
      view.handle("across", (across) => [across, 3.3]);
      return view;
    });
    for (const u of [0.02, 0.2, 0.45, 0.8]) {
      const { x, z } = tracer.sampleCosineHemisphere({ u, v: 0 });
      const ends = u < 0.1 ? [-x] : u > 0.4 ? [x] : [x, -x];
      for (const end of ends)
        hoping.vector([1.6, 0], [2.4 * end, 2.4 * z], { color: "bounce", width: 1.4 });
    }

    const ball = new Sphere({ transform: scaling(0.4, 0.4, 0.4).translate(3, 1.75, 0) });
    asking.circle([3, 1.75], 0.4, { fill: "surface" });
    const stops = [point(1.6, 0, 0), point(5, 1.9, 0), point(3.8, 0, 0)];
    stops.forEach((stop, index) => {
      if (index > 0) asking.arrow(stops[index - 1], stop, { color: "bounce" });
      const ray = new Ray(stop, light.minus(stop));
      const blocker = hit(ball.intersect(ray));
      asking.line(stop, ray.position(blocker?.t ?? 0.9), { color: "light", dashed: true });
      if (blocker) asking.point(ray.position(blocker.t), { color: "wrong" });
      asking.point(stop);
    });
    return [hoping, asking];
  },
});

export const lobes = figure({
  alt: "Three pdfs, each drawn as a lobe whose length in a direction shows how likely that direction is. The matte lobe is round and stands on the normal. The glossy lobes lie along the mirror direction r, and a higher power makes them thinner.",
  parameters: {
    angle: { label: "Angle of the eye", value: 45, min: 20, max: 65 },
    power: { label: "Power of the last", value: 60, min: 2, max: 200, step: 1 },
  },
  draw({ angle, power }, { Glossy, Matte, vector, WHITE }: Paths) {
    const way = (t: number): ReturnType<typeof vector> => vector(Math.sin(t), Math.cos(t), 0);
    const theta = radians(angle);
    return [0, 5, power].map((s) => {
      const bsdf = s ? new Glossy(WHITE, s, way(0), way(-theta)) : new Matte(WHITE, way(0));
      const axis = s ? theta : 0;
      const peak = bsdf.pdf(way(axis));
      const title = s ? `Glossy, $s = ${s}$` : "Matte";
      const view = panel({ x: [-1.3, 1.4], y: [-0.55, 1.45], width: 1 / 3, title });
      view.surface([-1.15, 0], [1.25, 0]);
      const angles = spaced(axis - PI / 2, axis + PI / 2, 121);
      const outline = angles.map((t) => leaning(t, bsdf.pdf(way(t)) / peak));
      view.polygon(outline, { color: "bounce", fill: "bounce" });
      view.arrow(O, way(-theta).times(1.1), { color: "ray", label: "$*e*$" });
      const style = { color: s ? "bounce" : "normal", label: s ? "$*r*$" : "$*n*$" } as const;
      view.arrow(O, way(axis).times(1.15), { ...style, width: 1.3 });
      view.label([0, -0.36], `greatest pdf ${decimal(peak)}`, { color: "guide" });
      if (s === 0) view.handle("angle", (angle) => leaning(-radians(angle), 1.1));
      return view;
    });
  },
});

export const coneOfALamp = figure({
  alt: "From a point, a round lamp fills a cone. The cone's edge touches the lamp at a right angle to its radius, so the sine of theta max is the radius over the distance.",
  parameters: { radius: { label: "Radius", value: 1.5, min: 0.8, max: 1.9 } },
  draw({ radius }, { point, Sphere, SphereEmitter }: Paths) {
    const view = panel({ x: [-1.6, 9], y: [-2.1, 2.1] });
    const centre = point(5, 0, 0);
    const cos = new SphereEmitter(new Sphere(), centre, radius).cosThetaMax(point(0, 0, 0)) ?? 0;
    const half = Math.acos(cos);
    const touch = polar(5 * cos, half);
    view.polygon([O, touch, centre, polar(5 * cos, -half)], { fill: "guide", width: 0 });
    view.path([touch, O, polar(5 * cos, -half)], { color: "guide", width: 1 });
    view.circle(centre, radius, { color: "light", fill: "light", opacity: 0.3 });
    view.line(O, centre, { label: "distance $d$", side: "below", along: 0.48 });
    view.line(centre, touch, { label: "radius", side: "right" });
    view.rightAngle(touch, polar(-1, half), [5 - touch[0], -touch[1]]);
    view.angle(O, [1, 0], touch, { label: "$θ_{max}$", radius: 115, offset: 24 });
    view.point(O, { label: "the vertex", side: "left" });
    view.point(centre);
    view.handle("radius", (radius) => [5 + radius, 0]);
    return view;
  },
});

export const pointsOfATriangle = figure({
  alt: "Two triangles full of random points. Going u of the way from the first corner crowds the points into that corner. Going the square root of u spreads them evenly.",
  parameters: { count: { label: "Samples", value: 400, min: 20, max: 900, step: 20 } },
  draw({ count }, tracer: Paths) {
    return [2, 1].map((power) => {
      const title = power === 2 ? "$u$ of the way: crowded" : "$√u$ of the way: even";
      const view = panel({ x: [-0.5, 4.3], y: [-1.3, 1.5], width: 0.5, title });
      view.polygon([O, [4, -1.1], [3.4, 1.3]], { color: "light", fill: "light" });
      const points = squares(tracer, count)
        .map(({ u, v }) => tracer.sampleUniformTriangle({ u: u ** power, v }))
        .map(({ u, v }) => [4 * u + 3.4 * v, -1.1 * u + 1.3 * v]);
      view.scatter(points, { color: power === 2 ? "wrong" : "ink", radius: 1.6 });
      return view;
    });
  },
});

export const areaToSolidAngle = figure({
  alt: "A slanted patch of a lamp, of area A, is seen from the distance d. Facing the viewer it would have the area A cos phi. On the sphere of radius 1 round the viewer it covers that divided by d squared.",
  parameters: {
    distance: { label: "Distance", value: 3.4, min: 2.4, max: 4 },
    tilt: { label: "Tilt", value: 45, min: 20, max: 70 },
  },
  draw({ distance, tilt }, { solidAnglePdf, vector }: Paths) {
    const view = panel({ x: [-1.2, 5.2], y: [-1.15, 1.15] });
    const [phi, centre] = [radians(tilt), [distance, 0]];
    const normal = vector(-Math.cos(phi), Math.sin(phi), 0);
    const ends = [leaning(phi, 0.6, centre), leaning(phi, -0.6, centre)];
    const seen = (0.6 * distance ** 2) / solidAnglePdf(1, vector(distance, 0, 0), normal);
    view.circle(O, 1, { color: "guide", width: 1 });
    view.polygon([O, [distance, seen], [distance, -seen]], { fill: "light", width: 0 });
    const half = Math.atan(seen / distance);
    view.curve((t) => polar(1, t), [-half, half], { color: "ray", width: 4 });
    view.label(polar(1, half), "$A cos φ / d^2$", {
      color: "ray",
      side: "above right",
      offset: 12,
    });
    view.line([distance, seen], [distance, -seen], { color: "guide" });
    view.label([distance, -seen / 2], "$A cos φ$", { color: "guide", side: "right" });
    view.line(ends[0], ends[1], { color: "light", width: 4 });
    view.label(ends[0], "area $A$", { color: "light", side: "above right" });
    view.guide(O, centre, { label: "$d$", side: "below", along: 0.6, offset: 2 });
    view.vector(centre, normal.times(0.9), { color: "normal", label: "its normal", side: "above" });
    view.angle(centre, [-1, 0], normal, { label: "$φ$" });
    view.point(O, { label: "the vertex", side: "left" });
    return view;
  },
});

export const twoStrategies = figure({
  alt: "On the left, a small lamp lies within a wide lobe, and light sampling gets nearly all the weight. On the right, a thin lobe lies within a large lamp, and BSDF sampling gets nearly all of it.",
  parameters: { power: { label: "Power of the thin lobe", value: 300, min: 5, max: 600, step: 5 } },
  draw({ power }, { Glossy, powerHeuristic, uniformConePdf, vector, WHITE }: Paths) {
    const way = (t: number): ReturnType<typeof vector> => vector(Math.sin(t), Math.cos(t), 0);
    const cases = [
      { title: "A small lamp, a rough surface", s: 3, radius: 0.12 },
      { title: "A large lamp, a smooth surface", s: power, radius: 0.6 },
    ];
    return cases.map(({ title, s, radius }) => {
      const view = panel({ x: [-1.4, 2.2], y: [-0.85, 2.05], width: 0.5, title });
      const [axis, half] = [0.7, Math.asin(radius / 1.8)];
      const bsdf = new Glossy(WHITE, s, way(0), way(-axis));
      view.surface([-1.2, 0], [2, 0]);
      for (const edge of [axis - half, axis + half])
        view.line(O, leaning(edge, 1.8 * Math.cos(half)), { color: "light", width: 1 });
      view.circle(leaning(axis, 1.8), radius, { color: "light", fill: "light", opacity: 0.55 });
      const [ofBsdf, ofLight] = [bsdf.pdf(way(axis)), uniformConePdf(Math.cos(half))];
      const outline = spaced(-1.2, 1.2, 161).map((t) =>
        leaning(axis + t, (1.1 * bsdf.pdf(way(axis + t))) / ofBsdf),
      );
      view.polygon(outline, { color: "bounce", fill: "bounce" });
      view.arrow(O, way(-axis).times(1.2), { color: "ray", label: "$*e*$" });
      const row = (name: string, own: number, other: number): string =>
        `${name}: pdf ${decimal(own, 1)}, weight ${decimal(powerHeuristic(own, other), 4)}`;
      view.label([0.4, -0.36], row("light", ofLight, ofBsdf), { color: "light" });
      view.label([0.4, -0.62], row("BSDF", ofBsdf, ofLight), { color: "bounce" });
      return view;
    });
  },
});

export const squeezedCone = figure({
  alt: "A cone of directions in air is refracted into a narrower cone in glass. The same light fills both.",
  parameters: { index: { label: "Index of the glass", value: 1.5, min: 1, max: 2.4 } },
  draw({ index }, { refractedCosine }: Paths) {
    const view = panel({ x: [-2.6, 2.6], y: [-1.15, 1.15] });
    const inside = Math.acos(refractedCosine(1 / index, Math.cos(0.5)) ?? 1);
    view.rectangle([-2.6, 0], [2.6, -1.15], { color: "glass", fill: "glass", width: 0 });
    view.line([-2.6, 0], [2.6, 0], { color: "glass" });
    wedge(view, O, 1, [-0.5, 0.5], "light");
    wedge(view, O, 1, [PI - inside, PI + inside], "light");
    view.arrow([0, -0.9], [0, 0.9], { color: "light" });
    view.label([-1.5, 0.5], "the eye's side, $n_1 = 1$");
    view.label([-1.5, -0.5], `glass, $n_2 = ${decimal(index)}$`, { color: "glass" });
    view.label([1.5, 0.5], `wider: radiance ${decimal(1 / index ** 2)}`, { color: "light" });
    view.label([1.5, -0.5], "narrower: radiance 1", { color: "light" });
    return view;
  },
});

export const doubledAngles = figure({
  alt: "A small fan of microfacet normals round h reflects the eye into a fan round l that is twice as wide, and twice as far from the eye.",
  parameters: { tilt: { label: "Tilt of h", value: 8, min: -10, max: 14 } },
  draw({ tilt }, { reflect, vector }) {
    const view = panel({ x: [-2, 2], y: [-0.2, 1.3] });
    const [eye, h] = [-0.65, radians(tilt)];
    const way = (t: number): ReturnType<typeof vector> => vector(Math.sin(t), Math.cos(t), 0);
    const reflected = (t: number): number => {
      const { x, y } = reflect(way(eye).negate(), way(t));
      return Math.atan2(x, y);
    };
    view.surface(leaning(h - PI / 2, 0.6), leaning(h + PI / 2, 0.6), {
      label: "a microfacet",
      along: 0,
      side: "left",
    });
    wedge(view, O, 1, [h - 0.08, h + 0.08], "normal");
    wedge(view, O, 1, [h - 0.08, h + 0.08].map(reflected), "light");
    view.arrow(O, way(eye).times(1.1), { color: "ray", label: "$*e*$" });
    view.arrow(O, way(h).times(1.1), { color: "normal", label: "$*h*$" });
    view.arrow(O, way(reflected(h)).times(1.1), { color: "light", label: "$*l*$" });
    view.angle(O, way(eye), way(h), { label: "$γ$", radius: 70 });
    view.angle(O, way(h), way(reflected(h)), { label: "$γ$", radius: 70 });
    return view;
  },
});

export const freePaths = figure({
  alt: "Ten rays enter fog, and each stops at its own distance. Their ends lie on the curve of the fraction that has scattered so far, which rises quickly and then levels off towards 1.",
  parameters: { density: { label: "Density", value: 0.2, min: 0.1, max: 1 } },
  draw({ density }, { Fog, point, Ray, vector }) {
    const chart = plot({
      x: [0, 16],
      y: [0, 1],
      xLabel: "distance, $d$",
      yLabel: "the fraction that has scattered, $u$",
      xTicks: [0, 4, 8, 12, 16],
      yTicks: [0, 0.5, 1],
    });
    const [fog, ray] = [new Fog(density), new Ray(point(0, 0, 0), vector(1, 0, 0))];
    chart.graph((d) => 1 - fog.transmittance(ray, d), { color: "glass" });
    for (const u of spaced(0.05, 0.95, 10)) {
      const end = [fog.sampleScattering(ray, 99, u) ?? 99, u];
      chart.line([0, u], end, { color: "ray", width: 1.5 });
      chart.point(end, { color: "bounce" });
    }
    chart.label([10, 0.62], "$u = 1 - exp(-σ d)$", { color: "glass" });
    return chart;
  },
});
