import type * as disc from "../../src/lens/disc";
import type * as motions from "../../src/lens/motion";
import type * as strata from "../../src/lens/strata";
import type * as random from "../../src/soft-lights/random";
import type { Uv } from "../../src/textures/uv";
import { decimal, figure, panel, polar, radians, seenFrom, spaced } from "../common/figures";
import type { At, Tracer } from "../common/figures";

type Lens = Tracer & typeof disc & typeof motions & typeof strata & typeof random;

const wholes = (count: number): number[] => spaced(0, count - 1, count);
const THIN = { color: "guide", width: 1.2 } as const;

export const pixelSamples = figure({
  alt: "One pixel three times, with the edge of a shape across it. A single sample at the centre misses the shape. Random samples fall in clumps and leave gaps. Stratified samples, one in each cell of a grid, come closest to the fraction that the shape covers.",
  parameters: {
    covered: { label: "Fraction covered", value: 0.375, min: 0.2, max: 0.8 },
    count: { label: "Samples", value: 16, min: 2, max: 64, step: 1 },
    seed: { label: "Seed", value: 0, min: 0, max: 20, step: 1 },
  },
  draw({ covered, count, seed }, { gridFor, pointInCell, Random }: Lens) {
    const [grid, jitter] = [gridFor(count), new Random(seed)];
    const anywhere = wholes(count).map(() => ({ u: jitter.next(), v: jitter.next() }));
    const stratified = wholes(count).map((cell) => pointInCell(grid, cell, jitter));
    const isCovered = ({ u, v }: Uv): boolean => u < covered + 0.4 * (v - 0.5);
    const ways = [
      ["The centre", [{ u: 0.5, v: 0.5 }]],
      ["Random", anywhere],
      ["Stratified", stratified],
    ] as const;

    return ways.map(([title, samples]) => {
      const view = panel({ x: [-0.15, 1.15], y: [-1.27, 0.05], width: 1 / 3, title });
      view.polygon(
        [
          [0, 0],
          [covered - 0.2, 0],
          [covered + 0.2, -1],
          [0, -1],
        ],
        { fill: "surface", opacity: 0.25, width: 0 },
      );
      if (samples === stratified) {
        const rule = { color: "guide", width: 0.6 } as const;
        for (const u of spaced(0, 1, grid.columns + 1)) view.line([u, 0], [u, -1], rule);
        for (const v of spaced(0, 1, grid.rows + 1)) view.line([0, -v], [1, -v], rule);
      }
      view.rectangle([0, 0], [1, -1], { color: "ink" });
      for (const each of samples)
        view.point([each.u, -each.v], {
          color: "ray",
          radius: 4,
          fill: isCovered(each) ? "ray" : "paper",
        });
      view.label([0.5, -1.14], `${[...samples].filter(isCovered).length} of ${samples.length} hit`);
      return view;
    });
  },
});

export const cells = figure({
  alt: "A pixel cut into 5 columns and 4 rows, with u running right and v running down. The cells are numbered from 0, row by row. One cell holds a point, which is xi 1 of the way across it and xi 2 of the way down.",
  parameters: {
    cell: { label: "Cell", value: 17, min: 0, max: 19, step: 1 },
    across: { label: "ξ₁", value: 0.25, min: 0.1, max: 0.9 },
    down: { label: "ξ₂", value: 0.6, min: 0.1, max: 0.9 },
  },
  draw({ cell, across, down }, { gridFor, pointInCell }: Lens) {
    const grid = gridFor(20);
    const at = (index: number, ...numbers: number[]): At => {
      const { u, v } = pointInCell(grid, index, { next: () => numbers.shift() ?? 0 });
      return [u, -v];
    };
    const pixel = panel({ x: [-0.35, 1.2], y: [-1.08, 0.2], width: 1 / 2, title: "The pixel" });
    for (const index of wholes(20)) {
      pixel.rectangle(at(index, 0, 0), at(index, 1, 1), {
        width: 1,
        fill: index === cell ? "ray" : undefined,
      });
      pixel.label(at(index, 0.72, 0.25), `${index}`, { color: "guide", size: 13 });
    }
    pixel.arrow([0, 0.08], [1, 0.08], { ...THIN, label: "$u$" });
    pixel.arrow([-0.08, 0], [-0.08, -1], { ...THIN, label: "$v$", side: "left" });
    pixel.point(at(cell, across, down), { color: "ray" });

    const close = panel({ x: [-0.5, 1.3], y: [-1.25, 0.24], width: 1 / 2, title: `Cell ${cell}` });
    close.rectangle([0, 0], [0.8, -1], { width: 1, fill: "ray" });
    close.guide([0.8 * across, 0], [0.8 * across, -down]);
    close.guide([0, -down], [0.8 * across, -down]);
    close.dimension([0, 0], [0.8 * across, 0], "$ξ_1$", { shift: 10 });
    close.dimension([0, 0], [0, -down], "$ξ_2$", { shift: -10 });
    close.point([0.8 * across, -down], { color: "ray" });
    close.handle(["across", "down"], (across, down) => [0.8 * across, -down]);
    return [pixel, close];
  },
});

export const thinLens = figure({
  alt: "Rays for one point of the picture leave all parts of a lens of diameter A. They meet at the focus, on a plane at the distance f, and then spread out again. On a wall at the distance z they cover a wide patch.",
  parameters: {
    aperture: { label: "Aperture", value: 3, min: 0.5, max: 3.2 },
    focalDistance: { label: "Focal distance", value: 4, min: 3, max: 5.5 },
    z: { label: "Distance of the wall", value: 6.5, min: 6, max: 7.5 },
  },
  draw({ aperture, focalDistance, z }, { Camera, point, Ray, vector }) {
    const view = panel({
      x: [-1.7, 9.3],
      y: [-2.9, 2.7],
      projection: ([x, , depth]) => [-depth, x],
    });
    const camera = new Camera(4, 2, 1, { aperture, focalDistance });
    const pinhole = new Ray(point(0, 0, 0), vector(0.1, 0, -1).normalize());
    const at = (ahead: number, x: number): At => [x, 0, -ahead];
    const rays = [
      [1, 0],
      [0.25, 0],
      [0, 0],
      [0.25, 0.5],
      [1, 0.5],
    ].map(([u, v]) => camera.throughLens(pinhole, { u, v }));
    const ends = rays.map((ray) => ray.position(-z / ray.direction.z));

    view.guide(at(focalDistance, -2), at(focalDistance, 2.1), {
      label: "the plane of focus",
      along: 1,
      side: "above",
    });
    view.surface(at(z, -2), at(z, 2.5));
    view.curve(
      (angle) => at(0.12 * Math.cos(angle), (aperture / 2) * Math.sin(angle)),
      [0, 2 * Math.PI],
      { color: "glass" },
    );
    for (const [index, ray] of rays.entries())
      view.arrow(ray.origin, ends[index], { color: "ray", width: index === 2 ? 2.4 : 1.1 });
    view.point(pinhole.position(-focalDistance / pinhole.direction.z), {
      label: "the focus",
      side: "below right",
      offset: 46,
    });
    view.dimension(at(0, -aperture / 2), at(0, aperture / 2), "$A$", { shift: 26 });
    view.dimension(ends[0], ends[4], "the blur", { shift: -28 });
    view.dimension(at(0, -2.1), at(focalDistance, -2.1), "$f$");
    view.dimension(at(0, -2.45), at(z, -2.45), "$z$", { side: "below" });
    view.handle("aperture", (aperture) => at(0, aperture / 2));
    view.handle("focalDistance", (distance) => at(distance, 0.1 * distance));
    view.handle("z", (z) => at(z, 2.1));
    return view;
  },
});

export const planeOfFocus = figure({
  alt: "A fan of rays leaves the eye. The points that are f along each ray lie on an arc. The plane of focus is f straight ahead, so a ray at the angle alpha must go farther to reach it.",
  parameters: {
    alpha: { label: "α, in degrees", value: 37, min: 20, max: 42 },
  },
  draw({ alpha }, { point, Ray, vector }) {
    const view = panel({ x: [-6.5, 6.5], y: [-0.7, 4.9] });
    const [ahead, f] = [vector(0, 1, 0), 4];
    const rayAt = (angle: number): InstanceType<typeof Ray> =>
      new Ray(point(0, 0, 0), vector(...polar(1, radians(90 - angle))));
    view.line([-5.5, f], [5.5, f], { color: "surface", label: "the plane of focus", along: 0.15 });
    view.curve((angle) => rayAt(angle).position(f), [-55, 55], {
      color: "wrong",
      dashed: true,
      label: "$f$ along each ray",
      along: 0,
      side: "below left",
    });
    for (const angle of [-42, -28, -14]) {
      const ray = rayAt(angle);
      view.line(ray.origin, ray.position(f / ray.direction.dot(ahead)), {
        color: "ray",
        width: 0.8,
      });
    }
    const ray = rayAt(alpha);
    const focus = ray.position(f / ray.direction.dot(ahead));
    view.line([0, 0], [0, f], { ...THIN, label: "$f$", along: 0.65, side: "right" });
    view.rightAngle([0, f], [1, 0], [0, -1]);
    view.arrow(ray.origin, focus, { color: "ray", label: "$t$", along: 0.5, side: "below right" });
    view.angle([0, 0], ahead, ray.direction, { label: "$α$", radius: 46 });
    view.point(focus, { label: "the focus" });
    view.point([0, 0], { label: "the eye", side: "below" });
    view.handle("alpha", (alpha) => [f * Math.tan(radians(alpha)), f]);
    return view;
  },
});

export const squareToDisc = figure({
  alt: "Evenly spread points in a square, and two ways to put them on a disc. With the radius u they crowd the middle. With the square root of u they are even. The quarter of the points with the least u are coloured, and with the square root they fill half of the radius.",
  parameters: {
    side: { label: "Points along a side", value: 16, min: 4, max: 24, step: 4 },
  },
  draw({ side }, { pointInCell, Random, sampleUniformDisc }: Lens) {
    const jitter = new Random(1);
    const points = wholes(side * side).map((cell) =>
      pointInCell({ columns: side, rows: side }, cell, jitter),
    );
    const ways: [string, (uv: Uv) => At][] = [
      ["The square", ({ u, v }) => [2 * u - 1, 2 * v - 1]],
      ["radius $= u$", ({ u, v }) => polar(u, 2 * Math.PI * v)],
      ["radius $= √u$", sampleUniformDisc],
    ];
    return ways.map(([title, place], index) => {
      const view = panel({ x: [-1.25, 1.25], y: [-1.35, 1.1], width: 1 / 3, title });
      if (index > 0) view.circle([0, 0], 1);
      else {
        view.rectangle([-1, -1], [1, 1]);
        view.label([0, -1], "$u$", { side: "below" });
        view.label([-1, 0], "$v$", { side: "left" });
      }
      view.scatter(points.filter(({ u }) => u >= 0.25).map(place), { color: "surface" });
      view.scatter(points.filter(({ u }) => u < 0.25).map(place), { color: "ray" });
      return view;
    });
  },
});

export const rodrigues = figure({
  alt: "On the left, the vector v is split into a part along the axis a and a part across it, and its tip goes round a circle. On the right, that circle is seen from the tip of the axis. The part across and the cross product of a and v are two radii at right angles, and the turned tip is at the angle theta from the first towards the second.",
  parameters: {
    theta: { label: "θ, in degrees", value: 55, min: 25, max: 70 },
  },
  draw({ theta }, { rotateAbout, vector }: Lens) {
    const [axis, v] = [vector(0, 1, 0), vector(1.3, 1.5, 0)];
    const along = axis.times(axis.dot(v));
    const turned = rotateAbout(axis, radians(theta), v);
    const space = panel({
      x: [-2, 2],
      y: [-0.3, 2.7],
      width: 1 / 2,
      title: "From the side",
      projection: seenFrom(0, 25),
    });
    space.curve((angle) => rotateAbout(axis, angle, v), [0, 2 * Math.PI], THIN);
    space.guide([0, -0.2, 0], [0, 2.8, 0], {
      label: "the axis, $*a*$",
      along: 0.93,
      side: "right",
    });
    space.vector([0, 0], along, { color: "normal", label: "along", along: 0.4, side: "left" });
    space.arrow(along, v, { color: "surface", label: "across", along: 0.45, side: "above" });

    space.vector([0, 0], v, { label: "$*v*$", along: 0.6, side: "below right" });
    space.arrow(along, turned, { color: "ray" });

    const top = panel({
      x: [-2.2, 2.4],
      y: [-2, 1.45],
      width: 1 / 2,
      title: "From the tip of the axis",
      projection: ([x, , z]) => [x, z],
    });
    top.circle(along, 1.3, THIN);
    top.arrow(along, v, { color: "surface", label: "across" });
    top.vector(along, axis.cross(v), { color: "bounce", label: "$*a* × *v*$" });
    top.guide(turned, [turned.x, 0, 0]);
    top.guide(turned, [0, 0, turned.z]);
    top.arrow(along, turned, { color: "ray", label: "turned" });
    top.angle(along, v.minus(along), turned.minus(along), { label: "$θ$", radius: 24 });
    top.label([turned.x / 2, 0, 0], "$cos θ$", { color: "surface", side: "above" });
    top.label([0, 0, turned.z / 2], "$sin θ$", { color: "bounce", side: "left" });
    top.handle("theta", (theta) => rotateAbout(axis, radians(theta), v));
    return [space, top];
  },
});

export const backToRest = figure({
  alt: "On the left, a box has travelled and turned by the time tau, and a ray hits it at the point p. On the right the box is at rest, where it was at time 0, and the ray has been moved and turned back. It hits the same spot of the box, at the same t.",
  parameters: {
    time: { label: "Time", value: 0.7, min: 0.45, max: 0.9 },
  },
  draw({ time }, { Cube, Motion, point, Ray, scaling, vector }: Lens) {
    const motion = new Motion({ travel: vector(4, 1, 0), spin: 0.9, axis: vector(0, 0, 1) });
    const corners = [
      vector(-1, -0.6, 0),
      vector(1, -0.6, 0),
      vector(1, 0.6, 0),
      vector(-1, 0.6, 0),
    ];
    const centreAt = (when: number): ReturnType<typeof point> =>
      motion.center.plus(motion.travel.times(when));
    const boxAt = (when: number): At[] =>
      corners.map((each) => centreAt(when).plus(motion.turned(each, when)));
    const ray = new Ray(point(2.1, 3.2, 0), vector(0.25, -1, 0).normalize());
    const atRest = motion.rayAtRest(ray, time);
    const xs = new Cube({ transform: scaling(1, 0.6, 1) }).intersect(atRest);
    const t = xs.length > 0 ? Math.min(...xs.map((x) => x.t)) : 3;

    const now = panel({ x: [-1.5, 5], y: [-1.2, 3.6], width: 1 / 2, title: "At the time $τ$" });
    now.polygon(boxAt(0), { ...THIN, dashed: true });
    now.polygon(boxAt(time), { fill: "surface" });
    now.arrow(centreAt(0), centreAt(time), { label: "$τ *w*$", along: 0.5, side: "above" });
    now.point(centreAt(0), { label: "$*c*$", side: "left" });
    now.ray(ray, t, { label: `$t = ${decimal(t, 1)}$`, along: 0.4, side: "left", offset: 10 });
    now.point(ray.position(t), { label: "$*p*$", side: "left", offset: 14 });

    const rest = panel({ x: [-3, 3.5], y: [-1.2, 3.6], width: 1 / 2, title: "At rest" });
    rest.polygon(boxAt(0), { fill: "surface" });
    rest.point(centreAt(0), { label: "$*c*$", side: "left" });
    rest.ray(atRest, t, { label: `$t = ${decimal(t, 1)}$`, along: 0.4, side: "left", offset: 12 });
    rest.point(motion.atRest(ray.position(t), time), {
      label: "$*p*'$",
      side: "above left",
      offset: 12,
    });
    return [now, rest];
  },
});

export const sweptBox = figure({
  alt: "On the left a rod slides, and the box that joins its first and last boxes holds it all the way. On the right it also spins half a turn, and sticks out of that box. A larger box, made by sliding a cube that holds the rod at any angle, holds it always.",
  parameters: {
    rise: { label: "How far it rises", value: 0.6, min: -0.6, max: 0.8 },
  },
  draw({ rise }, { BoundingBox, Motion, point, vector }: Lens) {
    const box = new BoundingBox(point(-1, -0.15, 0), point(1, 0.15, 0));
    const corners = [
      vector(-1, -0.15, 0),
      vector(1, -0.15, 0),
      vector(1, 0.15, 0),
      vector(-1, 0.15, 0),
    ];
    const travel = vector(2.6, rise, 0);
    const joined = new Motion({ travel }).sweep(box);
    return [0, Math.PI].map((spin) => {
      const view = panel({
        x: [-1.4, 4],
        y: [-1.7, 1.9],
        width: 1 / 2,
        title: spin ? "Travel and spin" : "Travel",
      });
      const motion = new Motion({ travel, spin, axis: vector(0, 0, 1) });
      for (const time of spaced(0, 1, 7)) {
        view.polygon(
          corners.map((each) => travel.times(time).plus(motion.turned(each, time))),
          { fill: "surface", width: time % 1 ? 0.6 : 1.8 },
        );
      }
      if (spin) view.rectangle(joined.min, joined.max, { color: "wrong", dashed: true });
      const { min, max } = motion.sweep(box);
      view.rectangle(min, max, { color: "normal" });
      return view;
    });
  },
});
