import type { Vector } from "../../src/math/tuple";
import type * as absorption from "../../src/reflectance/absorption";
import type * as fresnel from "../../src/reflectance/fresnel";
import type * as masking from "../../src/reflectance/masking-shadowing";
import type * as media from "../../src/reflectance/media";
import type * as microfacets from "../../src/reflectance/microfacets";
import { decimal, figure, panel, plot, radians, spaced, type Tracer } from "../common/figures";

const ORIGIN = [0, 0];

/** The unit vector that leans this many degrees to the right of straight up. */
function leaning(angle: number, { vector }: Tracer): Vector {
  return vector(Math.sin(radians(angle)), Math.cos(radians(angle)), 0);
}

export const fourVectors = figure({
  alt: "On the left, Phong's angle phi lies between the light's reflection r and the eye e. On the right, the half vector h lies midway between the light l and the eye, and is tilted from the normal n by theta h, which is half of phi.",
  parameters: {
    light: { label: "Angle of the light", value: 28, min: 20, max: 35 },
    eye: { label: "Angle of the eye", value: 72, min: 65, max: 80 },
  },
  draw({ light, eye }, tracer: Tracer & typeof masking) {
    const [n, l, e] = [0, -light, eye].map((angle) => leaning(angle, tracer));
    const [r, h] = [tracer.reflect(l.negate(), n), tracer.halfVector(e, l)];
    return ["From the reflection", "From the half vector"].map((title, side) => {
      const view = panel({ x: [-0.95, 1.3], y: [-0.2, 1.25], width: 1 / 2, title });
      view.surface([-0.85, 0], [1.2, 0]);
      view.vector(ORIGIN, n, { color: "normal", label: "$*n*$" });
      view.vector(ORIGIN, l, { color: "light", label: "$*l*$" });
      view.vector(ORIGIN, e, { color: "ray", label: "$*e*$" });
      view.vector(ORIGIN, side ? h : r, { color: "bounce", label: side ? "$*h*$" : "$*r*$" });
      if (side) view.angle(ORIGIN, n, h, { label: "$θ_h$", radius: 95 });
      else view.angle(ORIGIN, r, e, { label: "$φ$", radius: 70 });
      return view;
    });
  },
});

export const tinyMirrors = figure({
  alt: "A rough surface, magnified, is a chain of small flat mirrors. Light falls on all of them from one side. Only the few whose normal is the half vector reflect it towards the eye.",
  parameters: { eye: { label: "Angle of the eye", value: 60, min: 10, max: 60, step: 10 } },
  draw({ eye }, tracer: Tracer & typeof masking) {
    const view = panel({ x: [-0.4, 15.6], y: [-1.2, 3.7] });
    const [l, e] = [-30, eye].map((angle) => leaning(angle, tracer));
    const h = tracer.halfVector(e, l);
    const tilts = [0, -15, 15, 5, -10, 0, -20, 15, 10, 0, -5, -15, 15, -10, 5, 0];
    const corners = [tracer.point(0, 0, 0)];
    for (const [i, tilt] of tilts.entries()) {
      corners.push(corners[i].plus(leaning(tilt + 90, tracer).times(0.97)));
    }
    view.polygon([...corners, [corners[tilts.length].x, -0.9], [0, -0.9]], {
      fill: "surface",
      width: 0,
    });
    view.path(corners, { color: "surface" });

    for (const [i, tilt] of tilts.entries()) {
      const normal = leaning(tilt, tracer);
      const middle = corners[i].plus(corners[i + 1].minus(corners[i]).times(0.5));
      if (normal.dot(h) < 0.9999) {
        view.vector(middle, normal.times(0.6), { color: "guide", width: 1 });
        continue;
      }
      view.line(corners[i], corners[i + 1], { color: "bounce", width: 5 });
      view.arrow(middle.plus(l.times(2.6)), middle, { color: "light", width: 1.6 });
      view.vector(middle, e.times(2.6), { color: "ray", width: 1.6 });
      view.vector(middle, normal.times(1.4), { color: "bounce", label: "$*h*$" });
    }
    view.label([1.6, 3], "from the light", { color: "light" });
    view.label([14.2, 2.2], "to the eye", { color: "ray" });
    return view;
  },
});

export const distributions = figure({
  alt: "Five distributions against the tilt. All are 1 at no tilt and a half at the half angle beta. Four lie almost on top of one another and soon reach zero. GGX has a long tail.",
  parameters: { halfAngle: { label: "Half angle β", value: 0.3, min: 0.1, max: 0.5 } },
  draw({ halfAngle }, { microfacetDistribution }: Tracer & typeof microfacets) {
    const chart = plot({
      x: [0, 1.2],
      y: [0, 1],
      xLabel: "Tilt $θ_h$, in radians",
      yLabel: "$D$",
      xTicks: spaced(0, 1.2, 5),
      yTicks: [0, 0.5, 1],
    });
    const curves = [
      ["phong", "Phong", "light"],
      ["blinn", "Blinn", "surface"],
      ["gaussian", "Gaussian", "normal"],
      ["beckmann", "Beckmann", "bounce"],
      ["trowbridge-reitz", "GGX", "ray"],
    ] as const;
    for (const [row, [name, label, color]] of curves.entries()) {
      const d = (tilt: number): number => microfacetDistribution(name, Math.cos(tilt), halfAngle);
      chart.graph(d, { color, width: label === "GGX" ? 2.8 : 1.4 });
      const y = 0.93 - 0.09 * row;
      chart.line([0.93, y], [0.99, y], { color, label, along: 1, side: "right" });
    }
    chart.point([halfAngle, 0.5], { label: "$θ_h = β$", side: "above right" });
    return chart;
  },
});

export const normalisedOrNot = figure({
  alt: "GGX for a smooth and a rough surface. On the left, as in this chapter, both peak at 1, and the rough one encloses far more. On the right they are normalised: the smooth one is tall and narrow, and the rough one low and wide.",
  parameters: {
    halfAngle: { label: "Half angle of the rough one", value: 0.3, min: 0.2, max: 0.6 },
  },
  draw({ halfAngle }, { ggxAlphaSquared, ggxDistribution }: Tracer & typeof microfacets) {
    return [false, true].map((isNormalised) => {
      const chart = plot({
        x: [-0.9, 0.9],
        y: [0, 7],
        width: 1 / 2,
        height: 180,
        title: isNormalised ? "Normalised, in chapter 23" : "In this chapter",
        xLabel: "Tilt $θ_h$",
        yLabel: isNormalised ? "$D / πα^2$" : "$D$",
        xTicks: [-0.6, 0, 0.6],
        yTicks: [0, 1, 3, 5, 7],
      });
      for (const [row, beta] of [0.15, halfAngle].entries()) {
        const color = row ? "ray" : "surface";
        const divisor = isNormalised ? Math.PI * ggxAlphaSquared(beta) : 1;
        chart.graph((tilt) => ggxDistribution(Math.cos(tilt), beta) / divisor, { color });
        chart.label([0.3, 6.2 - row], `$β = ${decimal(beta)}$`, { color, side: "right" });
      }
      return chart;
    });
  },
});

export const fresnelCurves = figure({
  alt: "Reflectance against angle. For glass, both polarisations start at 4 percent and reach 1 at 90 degrees, but the parallel one first dips to zero. For gold, red is high, green a little lower and blue low, and all three reach 1 at 90 degrees.",
  parameters: { index: { label: "Index of the glass", value: 1.5, min: 1.2, max: 2.4 } },
  draw({ index }, tracer: Tracer & typeof fresnel) {
    const { conductorFresnel, dielectricFresnel, unpolarised } = tracer;
    const [glass, gold] = ["Glass", "Gold"].map((title) =>
      plot({
        x: [0, 90],
        y: [0, 1],
        width: 1 / 2,
        title,
        xLabel: "Angle from the normal, in degrees",
        yLabel: "$R$",
        xTicks: [0, 30, 60, 90],
        yTicks: [0, 0.5, 1],
      }),
    );
    const at = (angle: number): fresnel.Polarised =>
      dielectricFresnel(Math.cos(radians(angle)), 1, index);
    glass.graph((angle) => at(angle).perpendicular, { color: "bounce" });
    glass.graph((angle) => unpolarised(at(angle)), { dashed: true, width: 1.4 });
    glass.graph((angle) => at(angle).parallel, { color: "normal" });
    glass.label([3, 0.9], "perpendicular", { color: "bounce", side: "right" });
    glass.label([3, 0.8], "their average", { side: "right" });
    glass.label([3, 0.7], "parallel", { color: "normal", side: "right" });

    const channels = [
      ["red", 0.18, 3.42],
      ["green", 0.42, 2.35],
      ["blue", 1.37, 1.77],
    ] as const;
    for (const [color, n, k] of channels) {
      const r = (angle: number): number =>
        unpolarised(conductorFresnel(Math.cos(radians(angle)), n, k));
      gold.graph(r, { color, label: color, along: 0.15, side: "below" });
    }
    return [glass, gold];
  },
});

export const vGroove = figure({
  alt: "A low eye looks into a V-shaped groove, from the right. The near ridge hides the lower part of the far side, whose normal is h. The part that shows is the fraction G. On the right, G against the eye's angle stays at 1 and then drops: with a kink for grooves, and smoothly for Sancer's surface.",
  parameters: { eye: { label: "Angle of the eye", value: 75, min: 62, max: 82 } },
  draw({ eye }, tracer: Tracer & typeof masking) {
    const { point, reflect, sancer, torranceSparrow } = tracer;
    const [n, h, e] = [0, 35, eye].map((angle) => leaning(angle, tracer));
    const view = panel({ x: [-1.1, 1.9], y: [-1.05, 1.25], width: 0.55 });
    const [far, bottom, near] = [point(-h.y, 0, 0), point(0, -h.x, 0), point(h.y, 0, 0)];
    const g = torranceSparrow(n, e, reflect(e.negate(), h));
    const last = far.plus(bottom.minus(far).times(g));
    const ridges = [[-2 * h.y, -h.x], far, bottom, near, [2 * h.y, -h.x], [3 * h.y, 0]];
    view.polygon([...ridges, [3, -0.9], [-2, -0.9]], { fill: "surface", width: 0 });
    view.path(ridges, { color: "surface" });
    view.polygon([last, bottom, near], { fill: "ink", width: 0 });
    view.label([0.05, -0.36], "hidden", { size: 13 });
    view.guide(far, near);
    view.line(far, last, { color: "bounce", width: 5, label: "$G$", side: "below left" });
    view.vector(far, e.times(2.3), { color: "ray", width: 1.4 });
    view.vector(last, e.times(2.1), { color: "ray", width: 1.4, label: "$*e*$" });
    view.vector(far.plus(last.minus(far).times(0.5)), h, { color: "bounce", label: "$*h*$" });
    view.vector(far, n.times(0.85), { color: "normal", label: "$*n*$" });

    const chart = plot({
      x: [0, 90],
      y: [0, 1],
      width: 0.45,
      height: 195,
      xLabel: "Eye's angle, with the light overhead",
      yLabel: "$G$",
      xTicks: [0, 30, 60, 90],
      yTicks: [0, 0.5, 1],
    });
    const grooves = (angle: number): number => torranceSparrow(n, leaning(angle, tracer), n);
    const smooth = (angle: number): number => sancer(Math.cos(radians(angle)), 0.999, 0.4);
    chart.graph(grooves, { color: "bounce" });
    chart.curve((angle) => [angle, smooth(angle)], [0.1, 89.9], { color: "normal", width: 2.5 });
    chart.label([4, 0.32], "grooves", { color: "bounce", side: "right" });
    chart.label([4, 0.2], "Sancer, $β = 0.4$", { color: "normal", side: "right" });
    return [view, chart];
  },
});

export const refractingFacet = figure({
  alt: "A light is inside the glass, and the eye is outside. The vectors n 1 e and n 2 l make a sum that points into the glass. Its opposite is h, the normal of the tilted microfacet that bends this light to the eye.",
  parameters: { light: { label: "Angle of the light", value: 42, min: 36, max: 46 } },
  draw({ light }, tracer) {
    const view = panel({ x: [-3.3, 3.3], y: [-1.3, 1.4] });
    const [n, e, l] = [0, 55, 180 + light].map((angle) => leaning(angle, tracer));
    const sum = e.plus(l.times(1.5));
    const h = sum.normalize().negate();
    view.rectangle([-4, 0], [4, -2], { color: "glass", fill: "glass" });
    view.label([-3.1, 0.2], "air, $n_1 = 1$", { side: "right" });
    view.label([-3.1, -0.2], "glass, $n_2 = 1.5$", { color: "glass", side: "right" });
    view.line([-0.4 * h.y, 0.4 * h.x], [0.4 * h.y, -0.4 * h.x], { color: "bounce", width: 4 });
    view.vector(ORIGIN, n, { color: "normal", label: "$*n*$" });
    view.vector(ORIGIN, h, { color: "bounce", label: "$*h*$" });
    view.vector(ORIGIN, e, { color: "ray", label: "$n_1 *e*$" });
    view.vector(ORIGIN, l.times(1.5), {
      color: "light",
      label: "$n_2 *l*$",
      along: 0.8,
      side: "above left",
    });
    view.guide(l.times(1.5), sum, { color: "ray" });
    view.vector(ORIGIN, sum, { label: "$n_1 *e* + n_2 *l*$", side: "right", offset: 12 });
    return view;
  },
});

export const twoMedia = figure({
  alt: "A ray passes through water and then through ice that overlaps it. Each stretch between two intersections is named by its medium: air, water, ice, ice and air. Where the two overlap, the one entered last counts.",
  parameters: { apart: { label: "Distance between the centres", value: 2.2, min: 1.4, max: 2.6 } },
  draw({ apart }, tracer: Tracer & typeof media) {
    const { intersections, mediaOf, point, Ray, scaling, Sphere, vector } = tracer;
    const view = panel({ x: [-5.2, 5.2], y: [-2, 2.4] });
    const [water, ice] = [-1, 1].map((side) => {
      const [x, color] = [(side * apart) / 2, side < 0 ? "glass" : "normal"] as const;
      view.circle([x, 0], 1.8, {
        color,
        fill: color,
        label: side < 0 ? "water" : "ice",
        side: "above",
      });
      return new Sphere({ transform: scaling(1.8, 1.8, 1.8).translate(x, 0, 0) });
    });
    const ray = new Ray(point(-4.8, 0, 0), vector(1, 0, 0));
    const xs = intersections([...water.intersect(ray), ...ice.intersect(ray)]);
    view.ray(ray, 9.6);
    view.label(ray.position(xs[0].t / 2), "air", { side: "above" });
    for (const [index, each] of xs.entries()) {
      const { after } = mediaOf(each, xs);
      const name = after ? (after === water.material ? "water" : "ice") : "air";
      view.label(ray.position((each.t + (xs[index + 1]?.t ?? 9.6)) / 2), name, { side: "above" });
      view.point(ray.position(each.t));
    }
    const hit = ray.position(xs[1].t);
    view.label(hit, "before", { color: "guide", side: "below left", offset: 14 });
    view.label(hit, "after", { color: "guide", side: "below right", offset: 14 });
    return view;
  },
});

export const beerLambert = figure({
  alt: "The fraction of each channel that is left, against the distance through amber glass. Blue dies away first, then green, and red slowly. A strip beneath shows the colour: white, amber, and then deep red.",
  parameters: { green: { label: "Absorption of green", value: 0.9, min: 0.4, max: 1.5 } },
  draw({ green }, { color, transmittance }: Tracer & typeof absorption) {
    const sigma = color(0.15, green, 3);
    const chart = plot({
      x: [0, 4],
      y: [-0.2, 1],
      xLabel: "Distance $d$",
      yLabel: "Transmittance $T$",
      xTicks: [0, 1, 2, 3, 4],
      yTicks: [0, 0.5, 1],
    });
    for (const d of spaced(0, 3.95, 80)) {
      chart.swatch([d, -0.2], [d + 0.05, -0.05], transmittance(sigma, d));
    }
    for (const channel of ["red", "green", "blue"] as const) {
      const along = channel === "blue" ? 0.13 : 0.35;
      const style = { color: channel, label: `$σ = ${decimal(sigma[channel])}$`, along };
      chart.graph((d) => transmittance(sigma, d)[channel], { ...style, side: "above right" });
    }
    return chart;
  },
});
