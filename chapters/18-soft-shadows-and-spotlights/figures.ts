import type { World } from "../../src/scene/world";
import type * as random from "../../src/soft-lights/random";
import type * as smooth from "../../src/soft-lights/smoothstep";
import type * as soft from "../../src/soft-lights/soft-lighting";
import type * as current from "../../src/soft-lights/current-sample";
import { decimal, figure, panel, plot, polar, radians, spaced } from "../common/figures";
import type { Tracer } from "../common/figures";

type SoftTracer = Tracer & typeof random & typeof smooth & typeof soft & typeof current;

/** A thin roof at this height, over all of x < 0. */
function roofAt(height: number, { Cube, scaling, World }: Tracer): World {
  const transform = scaling(20, 0.001, 20).translate(-20, height, 0);
  return new World({ objects: [new Cube({ transform })] });
}

export const beam = figure({
  alt: "A spotlight shines down on a floor. Its beam is full within the inner angle, and dark beyond the outer angle. The direction to a point p makes the angle θ with the axis d. A strip along the floor shows the falloff.",
  parameters: {
    angle: { label: "angle, in degrees", value: 50, min: 35, max: 55 },
    inner: { label: "innerAngle, in degrees", value: 25, min: 10, max: 35 },
    x: { label: "Place of p", value: 3, min: 1.5, max: 5.5 },
  },
  draw({ angle, inner, x }, { color, point, SpotLight, WHITE }) {
    const view = panel({ x: [-6.5, 6.5], y: [-1.3, 4.9] });
    const [apex, p] = [point(0, 4, 0), point(x, 0, 0)];
    const angles = { angle: radians(angle), innerAngle: radians(inner) };
    const spot = new SpotLight(apex, point(0, 0, 0), WHITE, angles);

    for (const each of [spot.angle, spot.innerAngle]) {
      const reach = 4 * Math.tan(each);
      view.polygon([apex, [-reach, 0], [reach, 0]], { color: "light", fill: "light", width: 1 });
    }
    for (const left of spaced(-6.2, 6.1, 124)) {
      const falloff = spot.falloffAt(point(left + 0.05, 0, 0));
      const tint = color(0.1, 0.12, 0.2).plus(color(0.9, 0.74, 0.2).times(falloff));
      view.swatch([left, -0.45], [left + 0.1, 0], tint);
    }
    view.guide(apex, [0, 0]);
    view.vector(apex, spot.direction.times(2.6), { label: "$*d*$", side: "below right" });
    view.line(apex, p, { color: "ray" });
    view.angle(apex, spot.direction, p.minus(apex), { color: "ray", radius: 66, label: "$θ$" });
    view.point(p, { color: "ray", label: "$*p*$", side: "above right" });
    const edge = (each: number): readonly number[] => polar(1, -Math.PI / 2 - each);
    view.angle(apex, spot.direction, edge(spot.innerAngle), { color: "light", radius: 165 });
    view.label([-0.05, 0.7], "innerAngle", { color: "light", side: "left", offset: 4 });
    view.angle(apex, spot.direction, edge(spot.angle), { color: "light", radius: 100 });
    view.label(polar(1.8, -Math.PI / 2 - spot.angle, apex), "angle", {
      color: "light",
      side: "above left",
    });
    view.light(apex);
    view.label([x, -0.45], `falloff ${decimal(spot.falloffAt(p))}`, {
      color: "ray",
      side: "below",
    });
    return view;
  },
});

export const twoFades = figure({
  alt: "Two ways to fade from 0 to 1, each as a graph and as a strip of greys. The straight fade has a corner at each end. Smoothstep is level at both ends.",
  parameters: { x: { label: "x", value: 0.25, min: 0, max: 1 } },
  draw({ x }, { smoothstep, WHITE }: SoftTracer) {
    const fades = Object.entries({
      "A straight fade": (value: number) => Math.min(Math.max(value, 0), 1),
      Smoothstep: (value: number) => smoothstep(0, 1, value),
    });
    return fades.map(([title, fade]) => {
      const ticks = [0, 0.5, 1];
      const axes = { xLabel: "$x$", yLabel: "brightness", xTicks: ticks, yTicks: ticks };
      const chart = plot({
        x: [-0.4, 1.4],
        y: [-0.35, 1],
        ...axes,
        width: 0.5,
        height: 190,
        title,
      });
      for (const left of spaced(-0.4, 1.38, 90)) {
        chart.swatch(
          [left, -0.35],
          [left + 0.02, -0.1],
          WHITE.times(0.1 + 0.8 * fade(left + 0.01)),
        );
      }
      chart.graph(fade, { color: "light" });
      chart.point([x, fade(x)], { label: decimal(fade(x)), side: "above left" });
      return chart;
    });
  },
});

export const cellsOfALight = figure({
  alt: "A slanting panel is cut into three cells by two. From its corner, the arrows uvec and vvec are the edges of one cell. A path goes u plus ξ1 cells along the first edge and v plus ξ2 along the second, to a point in the last cell.",
  parameters: {
    first: { label: "ξ₁", value: 0.4, min: 0, max: 0.99 },
    second: { label: "ξ₂", value: 0.7, min: 0, max: 0.99 },
  },
  draw({ first, second }, { AreaLight, point, vector, WHITE }) {
    const view = panel({ x: [-1.6, 11.6], y: [-1.2, 4.2] });
    const [uEdge, vEdge] = [vector(8.4, 0, 0), vector(1.4, 3.6, 0)];
    const light = new AreaLight(point(0, 0, 0), uEdge, vEdge, WHITE, { usteps: 3, vsteps: 2 });
    const { corner, uvec, vvec } = light;
    for (const u of [0, 1, 2]) {
      for (const v of [0, 1]) {
        const low = corner.plus(uvec.times(u)).plus(vvec.times(v));
        const cell = [low, low.plus(uvec), low.plus(uvec).plus(vvec), low.plus(vvec)];
        const isChosen = u === 2 && v === 1;
        view.polygon(cell, {
          color: "light",
          fill: "light",
          width: 1,
          opacity: isChosen ? 0.3 : 0.1,
        });
        if (u < 2)
          view.label(light.pointOnLight(u, v), `$u = ${u}, v = ${v}$`, {
            color: "guide",
            size: 13,
          });
      }
    }
    const numbers = [first, second];
    light.jitterBy = { next: () => numbers.shift() ?? 0 };
    const [turn, sample] = [corner.plus(uvec.times(2 + first)), light.pointOnLight(2, 1)];
    view.dimension(corner, turn, "$u + ξ_1$ cells", { shift: -28, color: "ray" });
    view.line(turn, sample, {
      color: "ray",
      dashed: true,
      label: "$v + ξ_2$\ncells",
      side: "right",
      along: 0.3,
      offset: 10,
    });
    view.vector(corner, uvec, { label: "uvec", along: 0.5, side: "above", width: 3 });
    view.vector(corner, vvec, { label: "vvec", along: 0.5, side: "left", offset: 10, width: 3 });
    view.point(corner, { label: "corner", side: "left" });
    view.point(sample, { color: "ray", radius: 6 });
    return view;
  },
});

export const threeWaysToSample = figure({
  alt: "The same number of points on a square light, chosen in three ways. The cells' centres make a grid. Points thrown anywhere make clumps and gaps. One random point in each cell is irregular but even.",
  parameters: {
    steps: { label: "Cells along each edge", value: 6, min: 2, max: 10, step: 1 },
    seed: { label: "Seed", value: 3, min: 0, max: 20, step: 1 },
  },
  draw({ steps, seed }, { AreaLight, point, Random, vector, WHITE }: SoftTracer) {
    const edges = [point(0, 0, 0), vector(1, 0, 0), vector(0, 1, 0), WHITE] as const;
    const cells = spaced(0, steps * steps - 1, steps * steps);
    return ["Centres", "Anywhere", "One in each cell"].map((title, way) => {
      const count = way === 1 ? 1 : steps;
      const light = new AreaLight(...edges, { usteps: count, vsteps: count });
      if (way > 0) light.jitterBy = new Random(seed);
      const view = panel({ x: [-0.1, 1.1], y: [-0.1, 1.04], width: 1 / 3, title });
      view.rectangle([0, 0], [1, 1], { color: "light", fill: "light", width: 1.2 });
      for (const at of spaced(0, 1, steps + 1)) {
        view.line([at, 0], [at, 1], { color: "light", width: 0.4 });
        view.line([0, at], [1, at], { color: "light", width: 0.4 });
      }
      const points = cells.map((i) => light.pointOnLight(i % count, Math.floor(i / count) % count));
      view.scatter(points, { radius: 3.2 });
      return view;
    });
  },
});

export const penumbra = figure({
  alt: "A wide light shines past the edge of a roof. Lines from the light's two ends through that edge divide the floor into umbra, penumbra and full light. From a point p in the penumbra, three of four shadow rays reach the light.",
  parameters: {
    x: { label: "Place of p", value: 2, min: -6, max: 6 },
    height: { label: "Height of the roof", value: 2, min: 1, max: 2.2 },
    size: { label: "Width of the light", value: 8, min: 3, max: 8 },
  },
  draw({ x, height, size }, tracer: SoftTracer) {
    const { AreaLight, color, intensityAt, isShadowed, point, vector, WHITE } = tracer;
    const world = roofAt(height, tracer);
    const edges = [point(-size / 2, 4, -1), vector(size, 0, 0), vector(0, 0, 2), WHITE] as const;
    const [light, fine] = [4, 64].map((usteps) => new AreaLight(...edges, { usteps, vsteps: 1 }));
    const [p, reach] = [point(x, 0, 0), ((size / 2) * height) / (4 - height)];

    const view = panel({ x: [-7.6, 7.9], y: [-1.6, 5] });
    for (const left of spaced(-7.2, 7.08, 120)) {
      const visibility = intensityAt(fine, point(left + 0.06, 0, 0), world);
      const tint = color(0.1, 0.12, 0.2).plus(color(0.9, 0.74, 0.2).times(visibility));
      view.swatch([left, -0.45], [left + 0.12, 0], tint);
    }
    for (const side of [-1, 1]) view.guide([(side * size) / 2, 4], [-side * reach, 0]);
    view.line([-7.2, height], [0, height], {
      color: "surface",
      width: 5,
      label: "the roof",
      along: 0.2,
    });
    view.line([-size / 2, 4], [size / 2, 4], { color: "light", width: 6 });
    view.dimension([-size / 2, 4], [size / 2, 4], "$L$", { shift: 14 });
    view.dimension([7, height], [7, 4], "$a$", { side: "right" });
    view.dimension([7, 0], [7, height], "$b$", { side: "right" });
    for (const sample of light.points()) {
      const isBlocked = isShadowed(world, sample, p);
      const end = isBlocked ? p.plus(sample.minus(p).times(height / 4)) : sample;
      view.arrow(p, end, { color: isBlocked ? "wrong" : "light", width: 1.5 });
      view.point(sample, { color: "light", fill: "paper", radius: 4 });
    }
    view.point(p, { label: "$*p*$", side: "above right", offset: 12 });
    view.dimension([-reach, -0.45], [reach, -0.45], "penumbra, $W$", { shift: -12 });
    view.label([-6.1, -1.05], "umbra", { color: "guide" });
    view.label([6.1, -1.05], "full light", { color: "guide" });
    return view;
  },
});

export const bandsAndNoise = figure({
  alt: "Visibility across a penumbra, pixel by pixel. Without jitter it climbs in four steps. With jitter, neighbouring pixels jump between steps, and their local average follows the true straight slope.",
  parameters: { usteps: { label: "Cells", value: 4, min: 1, max: 16, step: 1 } },
  draw({ usteps }, tracer: SoftTracer) {
    const { AreaLight, during, intensityAt, point, vector, WHITE } = tracer;
    const world = roofAt(2, tracer);
    const edges = [point(-4, 4, -1), vector(8, 0, 0), vector(0, 0, 2), WHITE] as const;
    return [false, true].map((jitter) => {
      const light = new AreaLight(...edges, { usteps, vsteps: 1, jitter });
      const chart = plot({
        x: [-5, 5],
        y: [0, 1],
        xTicks: [-4, 0, 4],
        yTicks: [0, 0.5, 1],
        xLabel: "place on the floor",
        yLabel: "visibility, $V$",
        title: jitter ? "With jitter" : "Without jitter",
        width: 0.5,
        height: 160,
      });
      chart.path(
        [
          [-5, 0],
          [-4, 0],
          [4, 1],
          [5, 1],
        ],
        { color: "guide", dashed: true, width: 1.3 },
      );
      const pixels = spaced(-4.95, 4.95, 100).map((x, seed) => [
        x,
        during({ seed, time: 0 }, () => intensityAt(light, point(x, 0, 0), world)),
      ]);
      chart.scatter(pixels, { color: "light" });
      return chart;
    });
  },
});

export const manyCosines = figure({
  alt: "A tall light stands beside a point on a floor, with its lower part below the horizon. Each cell has its own cosine with the normal n. Those below the horizon count as 0, and the diffuse light goes by the average of all of them.",
  parameters: { height: { label: "Height of the light's centre", value: 1, min: 0.4, max: 1.4 } },
  draw({ height }, { AreaLight, point, vector, WHITE }) {
    const view = panel({ x: [-4.2, 8.2], y: [-2.2, 4.1] });
    const [corner, uEdge] = [point(4.5, height - 2.5, -1), vector(0, 5, 0)];
    const light = new AreaLight(corner, uEdge, vector(0, 0, 2), WHITE, { usteps: 4, vsteps: 1 });
    const [p, normal] = [point(0, 0, 0), vector(0, 1, 0)];

    view.surface([-3.6, 0], [1, 0]);
    view.guide([1, 0], [4.3, 0]);
    view.line(corner, corner.plus(uEdge), { color: "light", width: 6 });
    let sum = 0;
    for (const sample of light.points()) {
      const cos = sample.minus(p).normalize().dot(normal);
      sum += Math.max(cos, 0);
      const color = cos < 0 ? "guide" : "light";
      view.line(p, sample, { color, width: 1.4, dashed: cos < 0 });
      const label = cos < 0 ? "below the horizon: 0" : `cosine ${decimal(cos)}`;
      view.point(sample, { color, fill: "paper", label, side: "right", offset: 12 });
    }
    view.vector(p, normal.times(2), { color: "normal", label: "$*n*$" });
    view.point(p, { label: "$*p*$", side: "above left" });
    view.label([-1.3, -1.3], `the average of all four is ${decimal(sum / light.samples)}`);
    return view;
  },
});
