import type * as strata from "../../src/paths/sampling/shuffled-strata";
import type * as filter from "../../src/paths/denoise";
import type * as discrete from "../../src/paths/sampling/discrete-distribution";
import type * as sobol from "../../src/paths/sampling/sobol";
import type * as statistics from "../../src/paths/statistics";
import type * as random from "../../src/soft-lights/random";
import type { Uv } from "../../src/textures/uv";
import { decimal, figure, oncePerTracer, panel, plot, spaced } from "../common/figures";
import type { At, Panel, Tracer } from "../common/figures";

type Sampling = Tracer & typeof strata & typeof sobol & typeof random;

const upTo = (count: number): number[] => [...Array(count).keys()];
const SEED = { label: "Seed", value: 3, min: 1, max: 30, step: 1 };

/** The unit square, cut into cells. */
function drawGrid(view: Panel, columns: number, rows: number): void {
  const thin = { color: "guide", width: 0.6 } as const;
  for (const x of spaced(0, 1, columns + 1)) view.line([x, 0], [x, 1], thin);
  for (const y of spaced(0, 1, rows + 1)) view.line([0, y], [1, y], thin);
}

function randomPoints(count: number, seed: number, { Random }: Sampling): Uv[] {
  const numbers = new Random(seed);
  return upTo(count).map(() => ({ u: numbers.next(), v: numbers.next() }));
}

function gridPoints(side: number, seed: number, { Random, stratifiedPoint }: Sampling): Uv[] {
  const [grid, jitter] = [{ columns: side, rows: side }, new Random(seed)];
  return upTo(side * side).map((index) => stratifiedPoint(grid, index, seed, jitter));
}

export const halfHidden = figure({
  alt: "A square lamp, half of it hidden behind a slanting edge, twice. Random points on it clump, and the number in view is far from half. With one point in each cell of a grid, it is close to half.",
  parameters: {
    side: { label: "Cells along a side", value: 4, min: 2, max: 10, step: 1 },
    seed: SEED,
  },
  draw({ side, seed }, tracer: Sampling) {
    const sets = [randomPoints(side * side, seed, tracer), gridPoints(side, seed, tracer)];
    return sets.map((points, which) => {
      const title = ["Random", "Stratified"][which];
      const view = panel({ x: [-0.3, 1.3], y: [-0.22, 1.04], width: 0.5, title });
      const isSeen = ({ u, v }: Uv): boolean => u > 0.35 + 0.3 * v;
      view.polygon(
        [
          [0, 0],
          [0.35, 0],
          [0.65, 1],
          [0, 1],
        ],
        { fill: "guide", opacity: 0.3, width: 0 },
      );
      view.polygon(
        [
          [1, 0],
          [0.35, 0],
          [0.65, 1],
          [1, 1],
        ],
        { fill: "light", width: 0 },
      );
      drawGrid(view, which ? side : 1, which ? side : 1);
      for (const each of points)
        view.point([each.u, each.v], { color: isSeen(each) ? "light" : "ink" });
      view.label([0, 0.5], "hidden", { color: "guide", side: "left" });
      view.label([1, 0.5], "in view", { color: "light", side: "right" });
      view.label([0.5, -0.11], `${points.filter(isSeen).length} of ${points.length} get through`);
      return view;
    });
  },
});

export const pairing = figure({
  alt: "Each sample's place in the pixel is plotted against its place on the lamp. If both take the strata in one order, the samples lie on the diagonal. If each has its own order, they cover the square, still with one in every row and column.",
  parameters: { count: { label: "Samples", value: 12, min: 3, max: 24, step: 1 }, seed: SEED },
  draw({ count, seed }, { Random, stratifiedNumber }: Sampling) {
    return ["The same order", "Each its own order"].map((title, which) => {
      const view = panel({ x: [-0.38, 1.22], y: [-0.22, 1.04], width: 0.5, title });
      const jitter = new Random(seed);
      drawGrid(view, count, count);
      for (const index of upTo(count)) {
        const [u, v] = [seed, seed + which].map((each) =>
          stratifiedNumber(count, index, each, jitter),
        );
        view.point([u, v], { color: which ? "surface" : "wrong" });
      }
      view.label([0.5, -0.11], "where in the pixel");
      view.label([0, 0.5], "where\non the\nlamp", { side: "left", offset: 10 });
      return view;
    });
  },
});

export const cycleWalking = figure({
  alt: "The numbers 0 to 7 in three or more rows, with arrows for what mixed does to each. Only 0 to 4 are wanted. An arrow that lands on 5, 6 or 7 is followed by another, until it lands on a wanted number.",
  parameters: { count: { label: "Count", value: 5, min: 5, max: 8, step: 1 } },
  draw({ count }, { mixed }: Sampling) {
    const view = panel({ x: [-1.9, 8], y: [-3.5, 0.9] });
    const style = { fill: "wrong", opacity: 0.08, width: 0 } as const;
    if (count < 8) {
      view.rectangle([count - 0.5, -3.35], [7.5, 0.35], style);
      view.label([(count + 7) / 2, 0.55], "too large", { color: "wrong" });
    }
    ["place", "mixed", "again", "and again"].forEach((name, row) =>
      view.label([-0.5, -row], name, { color: "guide", side: "left" }),
    );
    for (const place of upTo(count)) {
      view.circle([place, 0], 0.22, { color: "ink", label: `${place}` });
      for (let [at, row] = [place, 0]; row === 0 || at >= count; row++) {
        const next = mixed(at, 8, 987654);
        const color = next < count ? "surface" : "wrong";
        view.arrow([at, -row - 0.25], [next, -row - 0.75], { color, width: 1.4 });
        view.circle([next, -row - 1], 0.22, { color, fill: color, label: `${next}` });
        at = next;
      }
    }
    return view;
  },
});

export const radicalInverse = figure({
  alt: "The indices from 0 to 7, each with its binary digits, those digits mirrored, and the place on a line from 0 to 1 that they stand for. Each new point falls in the middle of one of the widest gaps that the earlier ones left.",
  parameters: { count: { label: "Points", value: 8, min: 2, max: 16, step: 1 } },
  draw({ count }, tracer: Sampling) {
    const view = panel({ x: [0, 20], y: [-0.8 * count - 0.5, 0.8] });
    const placeOf = (index: number): number => 8 + 11 * tracer.radicalInverse(index);
    const columns = [1.2, 3.5, 6];
    ["index", "binary", "mirrored"].forEach((name, at) =>
      view.label([columns[at], 0.1], name, { color: "guide" }),
    );
    ["0", "¼", "½", "¾", "1"].forEach((name, at) =>
      view.label([8 + 2.75 * at, 0.1], name, { color: "guide" }),
    );
    for (const index of upTo(count)) {
      const y = -0.8 * (index + 1);
      const bits = index.toString(2).padStart(count > 8 ? 4 : 3, "0");
      const texts = [`${index}`, bits, `0.${[...bits].reverse().join("")}`];
      texts.forEach((text, at) => view.label([columns[at], y], text));
      view.line([8, y], [19, y], { color: "guide", width: 0.8 });
      view.scatter(
        upTo(index).map((earlier) => [placeOf(earlier), y]),
        { color: "guide", radius: 3 },
      );
      view.point([placeOf(index), y], { color: "ray", radius: 6 });
    }
    return view;
  },
});

export const sobolGrids = figure({
  alt: "The same 16 Sobol points five times, under grids of 16 by 1, 8 by 2, 4 by 4, 2 by 8 and 1 by 16 cells. Every cell of every grid holds one point.",
  parameters: {
    seed: { label: "Seed of the scramble (0 for none)", value: 5, min: 0, max: 30, step: 1 },
  },
  draw({ seed }, tracer: Sampling) {
    const points = upTo(16).map((index): At => {
      if (seed === 0)
        return [tracer.radicalInverse(index), tracer.radicalInverse(tracer.sobolDigits(index))];
      const { u, v } = tracer.sobolPoint(index, tracer.deriveSeed(seed, 0));
      return [u, v];
    });
    return [16, 8, 4, 2, 1].map((columns) => {
      const title = `${columns} × ${16 / columns}`;
      const view = panel({ x: [-0.07, 1.07], y: [-0.12, 1.04], width: 0.2, title });
      drawGrid(view, columns, 16 / columns);
      view.scatter(points, { color: "ray", radius: 2.8 });
      return view;
    });
  },
});

/** How far each point is from the square's corner: for each count of samples, in 60 trials. */
const sampledDistances = oncePerTracer((tracer: Sampling) => {
  const seeds = upTo(60).map((each) => tracer.deriveSeed(1, each));
  const trials = (pointsFor: (seed: number) => Uv[]): number[][] =>
    seeds.map((seed) => pointsFor(seed).map(({ u, v }) => Math.sqrt(u * u + v * v)));
  const counts = spaced(2, 10, 9).map((power) => 2 ** power);
  return {
    random: counts.map((count) => trials((seed) => randomPoints(count, seed, tracer))),
    sobol: counts.map((count) =>
      trials((seed) => upTo(count).map((index) => tracer.sobolPoint(index, seed))),
    ),
    strata: [2, 4, 8, 16, 32].map((side) => trials((seed) => gridPoints(side, seed, tracer))),
  };
});

export const errorAgainstSamples = figure({
  alt: "The error in measuring how much of a lamp a round edge hides, against the number of samples, on logarithmic scales. Random points give a gentle slope. Strata and Sobol points start lower and fall faster, and Sobol points do so for every count, not just for squares.",
  parameters: { radius: { label: "Radius of the edge", value: 0.8, min: 0.5, max: 1 } },
  draw({ radius }, tracer: Sampling) {
    const chart = plot({
      x: [2, 11.8],
      y: [-3, -0.4],
      xLabel: "samples, $N$",
      yLabel: "typical error in the hidden fraction of a lamp",
      xTicks: [2, 4, 6, 8, 10].map((power) => [power, `${2 ** power}`] as const),
      yTicks: [
        [-3, "0.001"],
        [-2, "0.01"],
        [-1, "0.1"],
      ],
    });
    const errorOf = (trials: readonly number[][]): number => {
      const squares = trials.map((distances) => {
        const hidden = distances.reduce(
          (sum, each) => sum + Math.max(Math.sign(radius - each), 0),
          0,
        );
        return (hidden / distances.length - (Math.PI * radius * radius) / 4) ** 2;
      });
      return Math.log10(squares.reduce((sum, each) => sum + each) / trials.length) / 2;
    };
    const errorsOf = (counts: readonly number[][][]): At[] =>
      counts.map((trials) => [Math.log2(trials[0].length), errorOf(trials)]);
    const { random, sobol, strata } = sampledDistances(tracer);
    chart.path(errorsOf(random), { color: "guide", width: 2.5, label: "random", side: "right" });
    chart.path(errorsOf(sobol), {
      color: "ray",
      width: 2.5,
      label: "Sobol points",
      side: "right",
      offset: 10,
    });
    for (const [index, at] of errorsOf(strata).entries()) {
      const label = index === 2 ? "strata" : undefined;
      chart.point(at, { color: "surface", label, side: "above right" });
    }
    return chart;
  },
});

export const skyTable = figure({
  alt: "The cells A to D of a sky's table have the weights 1, 0, 5 and 2. Their probabilities are laid end to end from 0 to 1, and u falls in the interval of D. How far it is into that interval, u prime, says how far across cell D the sample lies, and v says how far up.",
  parameters: {
    u: { label: "u", value: 0.8, min: 0, max: 0.99 },
    v: { label: "v", value: 0.6, min: 0, max: 0.99 },
  },
  draw({ u, v }, { DiscreteDistribution }: Tracer & typeof discrete) {
    const weights = [1, 0, 5, 2];
    const table = new DiscreteDistribution(weights);
    const [picked, names] = [table.pick(u), "ABCD"];
    const across = table.rescale(u, picked);
    const line = panel({ x: [-0.1, 1.1], y: [-0.36, 0.4], width: 0.58, title: "Pick a cell" });
    const sky = panel({
      x: [-0.15, 1.15],
      y: [-0.14, 1.04],
      width: 0.42,
      title: "Then a point in it",
    });
    const cornerOf = (cell: number): number[] => [(cell & 1) / 2, (cell >> 1) / 2];

    let start = 0;
    weights.forEach((weight, cell) => {
      const style = { color: "light", fill: "light", opacity: 0.07 * weight } as const;
      const [end, [left, bottom]] = [start + table.probability(cell), cornerOf(cell)];
      sky.rectangle([left, bottom], [left + 0.5, bottom + 0.5], style);
      sky.label([left + 0.5, bottom + 0.5], `${names[cell]}: ${weight}`, {
        side: "below left",
        offset: 8,
      });
      if (weight === 0) return;
      line.rectangle([start, 0], [end, 0.12], style);
      line.label([(start + end) / 2, 0.06], names[cell]);
      line.label([end, 0], decimal(end, 3), { side: "below", color: "guide", size: 13 });
      if (cell === picked)
        line.dimension([start, -0.13], [end, -0.13], `$P = ${decimal(end - start, 3)}$`, {
          shift: -1,
        });
      start = end;
    });
    line.label([0, 0], "0", { side: "below", color: "guide", size: 13 });
    line.arrow([u, 0.28], [u, 0.12], { color: "ray" });
    line.label([u, 0.28], "$u$", { color: "ray", side: "above" });
    line.label([0.5, -0.29], `$u′ = ${decimal(across)}$ of the way through ${names[picked]}`, {
      color: "ray",
    });

    const [left, bottom] = cornerOf(picked);
    const [x, y] = [left + across / 2, bottom + v / 2];
    sky.line([left, bottom], [x, bottom], { color: "ray", width: 3, label: "$u′$", side: "below" });
    sky.line([x, bottom], [x, y], { color: "ray", width: 3, label: "$v$", side: "right" });
    sky.point([x, y], { color: "ray", radius: 6 });
    sky.dimension([0, 0.5], [0, 1], "$s$", { shift: 10 });
    return [line, sky];
  },
});

export const oneOrAll = figure({
  alt: "A point on a floor under a red, a green and a blue lamp. On the left, one shadow ray goes to one lamp, and counts three times. On the right, a ray goes to each, and counts once.",
  parameters: { u: { label: "The random number", value: 0.1, min: 0, max: 0.99 } },
  draw({ u }, { DiscreteDistribution }: Tracer & typeof discrete) {
    const picked = new DiscreteDistribution([1, 1, 1]).pick(u);
    return ["One at random", "All of them"].map((title, all) => {
      const view = panel({ x: [-3, 3], y: [-0.5, 3], width: 0.5, title });
      view.surface([-2.6, 0], [2.6, 0]);
      (["red", "green", "blue"] as const).forEach((color, lamp) => {
        const x = 2 * (lamp - 1);
        view.circle([x, 2.5], 0.25, { color, fill: color, opacity: 0.7 });
        const label = all ? "× 1" : "× 3";
        if (all || lamp === picked)
          view.arrow([0, 0], [0.87 * x, 2.17], { color, label, along: 0.7 });
        else view.guide([0, 0], [0.87 * x, 2.17]);
      });
      view.point([0, 0]);
      return view;
    });
  },
});

export const splitting = figure({
  alt: "A ray from the eye meets a polished floor, and splits. One branch goes in the mirror direction. The other, for the paint, goes in a random direction. Where each meets the ceiling, it goes on as one path.",
  parameters: { u: { label: "The paint's random number", value: 0.42, min: 0.25, max: 0.6 } },
  draw({ u }, { point, Ray, reflect, vector }) {
    const view = panel({ x: [-6, 7], y: [-1, 3.6] });
    const [eye, hit] = [point(-4.2, 2.4, 0), point(-0.6, 0, 0)];
    view.surface([-5.6, 0], [6.6, 0]);
    view.surface([6.6, 3], [-3, 3]);
    view.eye(eye, hit);
    view.arrow(eye, hit, { color: "ray" });
    const sine = 2 * u - 1;
    const branches = [
      ["the mirror's path", reflect(hit.minus(eye), vector(0, 1, 0)), "below right"],
      ["the paint's\npath", vector(sine, Math.sqrt(1 - sine * sine), 0), "right"],
    ] as const;
    for (const [label, way, side] of branches) {
      const end = new Ray(hit, way).position(3 / way.y);
      view.arrow(hit, end, { color: "bounce", label, along: 0.6, side, offset: 10 });
      view.vector(end, [Math.sign(way.x || 1) * 0.9, -0.7], { color: "bounce", width: 1.3 });
    }
    view.point(hit, { label: "the first vertex: the only split", side: "below", offset: 20 });
    return view;
  },
});

export const firefly = figure({
  alt: "From a point on the floor, many bounces go off and find little. One goes through a glass ball, is bent twice, and runs into a small lamp. The straight shadow ray to the lamp is stopped by the glass.",
  parameters: { aim: { label: "Direction of the lucky bounce", value: 0.3, min: 0.22, max: 0.4 } },
  draw({ aim }, { point, Ray, Sphere, translation, vector }) {
    const view = panel({ x: [-6.5, 6.5], y: [-0.5, 5.6] });
    const [start, centre] = [point(-1, 0, 0), point(0.3, 1.9, 0)];
    const ball = new Sphere({ transform: translation(centre.x, centre.y, 0) });
    view.surface([-6, 0], [6, 0]);
    view.circle(centre, 1, { color: "glass", fill: "glass", label: "glass", side: "right" });
    view.eye([-5.2, 2], start);
    view.arrow([-5.2, 2], start, { color: "ray" });
    for (const angle of [-0.8, -0.45, -0.1, 1.2, 1.42]) {
      view.vector(start, [1.6 * Math.sin(angle), 1.6 * Math.cos(angle)], {
        color: "guide",
        width: 1.1,
      });
    }
    view.label([-1.9, 1.8], "most bounces\nfind little", { color: "guide", side: "above" });

    // Snell's law, on the way in and on the way out.
    let ray = new Ray(start, vector(Math.sin(aim), Math.cos(aim), 0));
    const corners = [start];
    for (const [which, ratio] of [1 / 1.5, 1.5].entries()) {
      const at = ray.position(ball.intersect(ray)[which].t);
      const normal = at.minus(centre).times(which ? -1 : 1);
      const cos = -ray.direction.dot(normal);
      const bend = ratio * cos - Math.sqrt(1 - ratio * ratio * (1 - cos * cos));
      ray = new Ray(at, ray.direction.times(ratio).plus(normal.times(bend)));
      corners.push(at);
    }
    const lamp = ray.position(3.2);
    view.path(corners, { color: "bounce", width: 2.25 });
    view.arrow(ray.origin, ray.position(2.8), {
      color: "bounce",
      label: "a rare one finds the lamp",
      along: 0.6,
      side: "above left",
    });
    view.light(lamp);
    const shadow = new Ray(start, lamp.minus(start));
    const stop = shadow.position(ball.intersect(shadow)[0].t);
    view.line(start, stop, { color: "light", width: 2.25 });
    view.guide(stop, shadow.position(0.93), { color: "light" });
    view.point(stop, { color: "wrong" });
    view.label([1.5, 0.8], "the shadow ray stops at the glass", { color: "light", side: "right" });
    return view;
  },
});

export const stopping = figure({
  alt: "The standard error of two pixels falls as their samples mount up. The calm pixel is below the allowed error after its first run of 8 samples. The noisy one needs many runs to get there.",
  parameters: { tolerance: { label: "Tolerance", value: 0.05, min: 0.04, max: 0.12 } },
  draw({ tolerance }, { color, Random, RunningStatistics }: Sampling & typeof statistics) {
    const chart = plot({
      x: [0, 96],
      y: [0, 0.16],
      xLabel: "samples, $N$",
      yLabel: "standard error, for a brightness near 0.5",
      xTicks: spaced(0, 96, 13),
      yTicks: [0, 0.05, 0.1, 0.15],
    });
    const allowed = tolerance * Math.sqrt(0.5);
    chart.guide([0, allowed], [96, allowed], { label: "allowed", along: 0.95, side: "above" });
    for (const [name, spread, hue] of [
      ["calm", 0.2, "surface"],
      ["noisy", 1, "ray"],
    ] as const) {
      const [pixel, numbers] = [new RunningStatistics(), new Random(2)];
      const errors: At[] = [];
      do {
        const b = 0.5 + spread * (numbers.next() - 0.5);
        pixel.add(color(b, b, b));
        if (pixel.count > 5) errors.push([pixel.count, pixel.standardError()]);
      } while (pixel.count < 96 && !(pixel.count % 8 === 0 && pixel.hasConverged(tolerance)));
      chart.path(errors, { color: hue, width: 2.5 });
      const label = `a ${name} pixel stops at ${pixel.count}`;
      chart.point(errors[errors.length - 1], {
        color: hue,
        label,
        side: spread < 1 ? "right" : "below left",
      });
    }
    return chart;
  },
});

export const edgeAware = figure({
  alt: "One row of noisy pixels that crosses an edge from dark to bright. A plain blur smooths the noise, but turns the edge into a slope. The denoiser smooths the noise and keeps the edge.",
  parameters: { noise: { label: "Noise", value: 0.09, min: 0.01, max: 0.3 } },
  draw(
    { noise },
    { color, filterPixel, Random, STRIDES, vector, WHITE }: Sampling & typeof filter,
  ) {
    const [numbers, guides] = [new Random(4), { albedo: WHITE, normal: vector(0, 1, 0) }];
    const row = upTo(64).map((x) => (x < 32 ? 0.2 : 0.8) + 3.46 * noise * (numbers.next() - 0.5));
    // With a huge variance, noise explains any difference, and the filter is a plain blur.
    return [1e6, noise * noise].map((variance, which) => {
      let pixels: filter.Illumination[] = row.map((b) => ({
        light: color(b, 0, 0),
        variance,
        guides,
      }));
      for (const stride of STRIDES)
        pixels = pixels.map((_, x) => filterPixel([pixels], x, 0, stride));
      const chart = plot({
        x: [0, 63],
        y: [0, 1],
        width: 0.5,
        height: 150,
        title: ["A plain blur", "The denoiser"][which],
        xLabel: "pixels along a row",
        yLabel: "light",
        xTicks: [],
        yTicks: [0, 0.5, 1],
      });
      chart.scatter(
        row.map((b, x) => [x, b]),
        { color: "guide" },
      );
      chart.path(
        pixels.map(({ light }, x) => [x, light.red]),
        { color: which ? "surface" : "wrong", width: 2.5 },
      );
      return chart;
    });
  },
});

export const aTrous = figure({
  alt: "Rows of pixels, one above another, for three rounds of the filter. The last round's three taps are 4 apart. Each of those was made from three taps 2 apart, and each of those from three neighbours, so every pixel of a wide stretch has a share in the result.",
  parameters: { rounds: { label: "Rounds", value: 3, min: 1, max: 4, step: 1 } },
  draw({ rounds }, { STRIDES }: Tracer & typeof filter) {
    const reach = 2 ** rounds;
    const [view, gap] = [
      panel({ x: [-1.45 * reach, 1.1 * reach], y: [-0.1 * reach, (0.22 * rounds + 0.16) * reach] }),
      0.22 * reach,
    ];
    let used = [0];
    view.label([0, gap * rounds], "the result", { color: "surface", side: "above", offset: 10 });
    for (let round = rounds; round >= 0; round--) {
      const y = gap * round;
      view.scatter(
        spaced(-reach, reach, 2 * reach + 1).map((x) => [x, y]),
        { color: "grid", radius: 4.5 },
      );
      view.scatter(
        used.map((x) => [x, y]),
        { color: "surface", radius: 5 },
      );
      if (round === 0) break;
      const stride = STRIDES[round - 1];
      const taps = used.flatMap((x) => [-1, 0, 1].map((i) => [x, x + i * stride]));
      for (const [x, tap] of taps)
        view.line([x, y], [tap, y - gap], { color: "surface", width: 1 });
      view.label([-1.05 * reach, y - gap / 2], `stride ${stride}`, { side: "left" });
      used = [...new Set(taps.map(([, tap]) => tap))];
    }
    return view;
  },
});
