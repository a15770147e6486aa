import type { Color } from "../../src/image/color";
import type * as bumps from "../../src/textures/bumps";
import type * as cubeMap from "../../src/textures/cube-map";
import type * as mappings from "../../src/textures/mappings";
import type * as perlin from "../../src/textures/noise";
import type { Uv } from "../../src/textures/uv";
import type * as uvImage from "../../src/textures/uv-image";
import { decimal, figure, panel, plot, polar, radians, spaced } from "../common/figures";
import type { At, Panel, Tracer } from "../common/figures";

type Textures = Tracer &
  typeof bumps &
  typeof cubeMap &
  typeof mappings &
  typeof perlin &
  typeof uvImage;

const wholes = (count: number): number[] => spaced(0, count - 1, count);
const THIN = { color: "guide", width: 1.2 } as const;

/** Fills the unit square with a pale board, and gives its texture's colour at any place. */
function drawBoard(
  view: Panel,
  columns: number,
  rows: number,
  { color, UvCheckers }: Tracer,
): (uv: Uv) => Color {
  const board = new UvCheckers(columns, rows, color(0.98, 0.8, 0.7), color(0.78, 0.87, 0.96));
  for (const i of wholes(columns)) {
    for (const j of wholes(rows)) {
      const tint = board.colorAt({ u: (i + 0.5) / columns, v: (j + 0.5) / rows });
      view.swatch([i / columns, j / rows], [(i + 1) / columns, (j + 1) / rows], tint);
    }
  }
  view.arrow([0, 0], [1.14, 0], { ...THIN, label: "$u$" });
  view.arrow([0, 0], [0, 1.14], { ...THIN, label: "$v$" });
  view.label([0, 0], "0", { color: "guide", side: "below left" });
  view.label([1, 0], "1", { color: "guide", side: "below" });
  view.label([0, 1], "1", { color: "guide", side: "left" });
  return (uv) => board.colorAt(uv);
}

export const uvAndRows = figure({
  alt: "On the left is a board of 5 by 3 squares, with u running right and v running up from its bottom left corner. On the right is an image of 4 by 3 texels, with x running right and y running down from its top left. The same place is marked on both, and its nearest texel is shaded.",
  parameters: {
    u: { label: "u", value: 0.7, min: 0, max: 1 },
    v: { label: "v", value: 0.9, min: 0, max: 1 },
  },
  draw({ u, v }, tracer) {
    const { Bitmap, color, UvImage } = tracer;
    const frame = { x: [-0.3, 1.3], y: [-0.16, 1.3], width: 1 / 2 } as const;
    const board = panel({ ...frame, title: "UV coordinates" });
    drawBoard(board, 5, 3, tracer);
    board.point([u, v], { color: "ray", label: "$(u, v)$", side: "below" });

    const image = panel({ ...frame, title: "An image's texels" });
    const nearest = new UvImage(Bitmap.build(4, 3, (x, y) => color(x, y, 0))).colorAt({ u, v });
    const placeOf = (x: number, y: number): At =>
      [x / 3, 1 - y / 2].map((n) => Math.min(Math.max(n, 0), 1));
    for (const x of wholes(4)) {
      for (const y of wholes(3)) {
        const fill = x === nearest.red && y === nearest.green ? "ray" : undefined;
        image.rectangle(placeOf(x - 0.5, y - 0.5), placeOf(x + 0.5, y + 0.5), { width: 0.8, fill });
      }
      image.label(placeOf(x, 0), `${x}`, { color: "guide", side: "above", offset: 9 });
    }
    for (const y of wholes(3))
      image.label(placeOf(0, y), `${y}`, { color: "guide", side: "left", offset: 11 });
    image.scatter(
      wholes(12).map((i) => placeOf(i % 4, Math.floor(i / 4))),
      { color: "surface", radius: 4 },
    );
    image.arrow([0, 1.16], [1, 1.16], { ...THIN, label: "$x$" });
    image.arrow([-0.16, 1], [-0.16, 0], { ...THIN, label: "$y$" });
    image.point([u, v], { color: "ray" });
    return [board, image];
  },
});

export const bilinearWeights = figure({
  alt: "A point lies among four texels of different colours. On the left, the upper pair and the lower pair are mixed, and then those two results. On the right, lines through the point cut the square into four rectangles. Each has the colour of the texel diagonally opposite, and its area is that texel's weight.",
  parameters: {
    x: { label: "How far across", value: 0.75, min: 0.2, max: 0.8 },
    y: { label: "How far down", value: 0.4, min: 0.2, max: 0.8 },
  },
  draw({ x, y }, { bilinear, Bitmap, color }: Textures) {
    const tints = [
      color(0.96, 0.34, 0.28),
      color(1, 0.74, 0.22),
      color(0.52, 0.24, 0.56),
      color(0.08, 0.62, 0.62),
    ];
    const bitmap = Bitmap.build(2, 2, (i, j) => tints[i + 2 * j]);
    const frame = { x: [-0.4, 1.4], y: [-1.2, 0.3], width: 1 / 2 } as const;
    const mixes = panel({ ...frame, title: "Three mixes" });
    const areas = panel({ ...frame, title: "Four weights" });
    const corners = wholes(4).map((index) => [index % 2, Math.floor(index / 2)]);

    for (const j of [0, 1]) mixes.line([0, -j], [1, -j], THIN);
    mixes.line([x, 0], [x, -1], THIN);
    mixes.dimension([0, 0], [x, 0], "$f_x$", { shift: 24 });
    mixes.dimension([0, 0], [0, -y], "$f_y$", { shift: -24 });
    mixes.guide([0, -y], [x, -y]);
    for (const [j, label, side] of [
      [0, "upper", "below left"],
      [y, "result", "right"],
      [1, "lower", "above left"],
    ] as const) {
      mixes.point([x, -j], { fill: bilinear(bitmap, x, j), radius: 9, label, side });
    }

    for (const [index, [i, j]] of corners.entries()) {
      const alone = Bitmap.build(2, 2, (a, b) => color(Number(a === i && b === j), 0, 0));
      const label = decimal(bilinear(alone, x, y).red);
      areas.rectangle([x, -y], [1 - i, j - 1], {
        color: "ink",
        width: 0.8,
        fill: tints[index],
        opacity: 0.4,
        label,
      });
    }
    for (const [index, [i, j]] of corners.entries()) {
      const style = { fill: tints[index], radius: 12 };
      mixes.point([i, -j], style);
      areas.point([i, -j], style);
    }
    areas.point([x, -y]);
    return [mixes, areas];
  },
});

export const mipmap = figure({
  alt: "An image of an arrow at 8, 4, 2 and 1 texels across, each blurrier than the last. The same round footprint lies on all four. It covers many texels of the first, and about one texel of the third.",
  parameters: {
    width: { label: "Width of the footprint, in texels", value: 4, min: 1, max: 8 },
  },
  draw({ width }, { bilinear, Bitmap, color }: Textures) {
    const rows = [
      "........",
      "...####.",
      ".....##.",
      "....#.#.",
      "...#..#.",
      "..#.....",
      ".#......",
      "........",
    ];
    let bitmap = Bitmap.build(8, 8, (x, y) =>
      rows[y][x] === "#" ? color(1, 0.95, 0.8) : color(0.9, 0.3, 0.25),
    );
    return wholes(4).map((level) => {
      const view = panel({ x: [-0.8, 8.8], y: [-10, 0.2], width: 1 / 4, title: `Level ${level}` });
      const [finer, side] = [bitmap, 2 ** level];
      // Halfway between four texels, bilinear filtering gives their average.
      if (level > 0)
        bitmap = Bitmap.build(8 / side, 8 / side, (x, y) =>
          bilinear(finer, 2 * x + 0.5, 2 * y + 0.5),
        );
      for (const x of wholes(bitmap.width)) {
        for (const y of wholes(bitmap.height)) {
          view.swatch(
            [x * side, -y * side],
            [(x + 1) * side, -(y + 1) * side],
            bitmap.pixelAt(x, y),
          );
        }
      }
      view.circle([8 - width / 2, -width / 2], width / 2, { color: "ink" });
      if (level === Math.round(Math.log2(width))) view.label([4, -9], "fits the footprint");
      return view;
    });
  },
});

export const twoAngles = figure({
  alt: "Seen from above, a point on a circle is at the angle theta from the z axis, and u runs anticlockwise from 0 at the seam, on the negative z axis. Seen from the side, the point is at the angle phi above the equator, and v runs from 0 at the bottom pole to 1 at the top.",
  parameters: {
    theta: { label: "θ, in degrees", value: 50, min: 25, max: 155 },
    phi: { label: "φ, in degrees", value: 35, min: 25, max: 65 },
  },
  draw({ theta, phi }, { cylindricalMap, point, sphericalMap }: Textures) {
    const frame = { x: [-1.9, 1.9], y: [-1.4, 1.5], width: 1 / 2 } as const;
    const above = panel({ ...frame, title: "From above" });
    above.circle([0, 0], 1, { fill: "surface" });
    above.arrow([0, 0], [0.65, 0], { ...THIN, label: "$x$" });
    above.arrow([0, 0], [0, 0.65], { ...THIN, label: "$z$" });
    for (const [x, z, side] of [
      [1, 0, "right"],
      [0, 1, "above"],
      [-1, 0, "left"],
    ] as const) {
      const label = `$u = ${decimal(cylindricalMap(point(x, 0, z)).u)}$`;
      above.point([x, z], { color: "surface", label, side });
    }
    above.point([0, -1], { color: "surface", label: "the seam: $u$ = 0 or 1", side: "below" });
    const round = polar(1, radians(90 - theta));
    above.line([0, 0], round, { color: "ray" });
    above.angle([0, 0], [0, 1], round, { color: "ray", label: "$θ$" });
    const { u } = cylindricalMap(point(round[0], 0, round[1]));
    above.point(round, { color: "ray", label: `$u = ${decimal(u)}$`, side: "above right" });

    const beside = panel({ ...frame, title: "From the side" });
    beside.circle([0, 0], 1, { fill: "surface" });
    beside.guide([-1, 0], [1, 0]);
    for (const [angle, side] of [
      [90, "above"],
      [135, "above left"],
      [180, "left"],
      [225, "below left"],
      [270, "below"],
    ] as const) {
      const at = polar(1, radians(angle));
      beside.point(at, {
        color: "surface",
        label: `$v = ${decimal(sphericalMap(point(...at)).v)}$`,
        side,
      });
    }
    const [out, y] = polar(1, radians(phi));
    beside.line([0, 0], [out, 0], { label: "from the axis", along: 0.4, side: "below", size: 13 });
    beside.line([out, 0], [out, y], { label: "$y$", side: "left" });
    beside.line([0, 0], [out, y], { color: "ray" });
    beside.angle([0, 0], [1, 0], [out, y], { color: "ray", label: "$φ$", radius: 28 });
    const { v } = sphericalMap(point(out, y, 0));
    beside.point([out, y], { color: "ray", label: `$v = ${decimal(v)}$`, side: "above right" });
    return [above, beside];
  },
});

export const triangleOnTexture = figure({
  alt: "On the left, a triangle of a model wears a slanted piece of a board, and a point is marked on it. On the right, the UV coordinates of its three corners mark out that piece on the texture, and the same weights find the point there.",
  parameters: {
    b2: { label: "Weight of the second corner", value: 0.2, min: 0, max: 0.5 },
    b3: { label: "Weight of the third corner", value: 0.3, min: 0, max: 0.5 },
  },
  draw({ b2, b3 }, tracer) {
    const { point, Triangle, triangleUvAt } = tracer;
    const model = panel({ x: [-1.6, 11.6], y: [-3.4, 8], width: 1 / 2, title: "On the model" });
    const texture = panel({
      x: [-0.3, 1.3],
      y: [-0.13, 1.27],
      width: 1 / 2,
      title: "On the texture",
    });
    const colorAt = drawBoard(texture, 5, 5, tracer);
    const corners = [point(0, 0, 2), point(10, 0, 2), point(0, 5, 2)];
    const uvs = [
      { u: 0.1, v: 0.9 },
      { u: 0.7, v: 0.4 },
      { u: 0.3, v: 0.2 },
    ] as const;
    const triangle = new Triangle(corners[0], corners[1], corners[2], { uvs });
    const uvAt = (x: number, y: number): Uv => triangleUvAt(triangle, point(x, y, 2)) ?? uvs[0];

    const dots = spaced(0.1, 9.9, 50)
      .flatMap((x) => spaced(0.1, 4.9, 25).map((y) => [x, y]))
      .filter(([x, y]) => x + 2 * y < 9.8);
    const tints = dots.map(([x, y]) => colorAt(uvAt(x, y)));
    for (const tint of [colorAt({ u: 0, v: 0 }), colorAt({ u: 0.3, v: 0 })]) {
      model.scatter(
        dots.filter((_, index) => tints[index] === tint),
        { color: tint, radius: 2.7 },
      );
    }
    model.polygon(corners, { color: "ink" });
    texture.polygon(
      uvs.map(({ u, v }) => [u, v]),
      { color: "ink" },
    );
    for (const [index, { u, v }] of uvs.entries()) {
      model.point(corners[index], {
        label: `$*p*_${index + 1}$`,
        side: index < 2 ? "below" : "above",
      });
      const side = (["right", "right", "below"] as const)[index];
      texture.point([u, v], { label: `$(u_${index + 1}, v_${index + 1})$`, side, offset: 12 });
    }
    const { u, v } = uvAt(10 * b2, 5 * b3);
    model.point([10 * b2, 5 * b3], { color: "ray" });
    texture.point([u, v], { color: "ray" });
    return [model, texture];
  },
});

export const ontoAFace = figure({
  alt: "A cube seen from above, with a line from its centre to a point outside. The line crosses the front face, which is 1 ahead. The small triangle that ends at the face is similar to the large one that ends at the point, so the crossing is rightward divided by ahead from the face's middle.",
  parameters: {
    rightward: { label: "rightward", value: 1.2, min: 0.6, max: 1.6 },
    ahead: { label: "ahead", value: 2, min: 1.7, max: 2.2 },
  },
  draw({ rightward, ahead }, { cubeUv, point }: Textures) {
    const view = panel({ x: [-4, 4.4], y: [-1.2, 2.6] });
    const { u } = cubeUv("front", point(rightward, 0, ahead));
    view.rectangle([-1, -1], [1, 1], { width: 1 });
    view.polygon(
      [
        [0, 0],
        [0, ahead],
        [rightward, ahead],
      ],
      { ...THIN, fill: "ray" },
    );
    view.line([-1, 1], [1, 1], { color: "surface", width: 4 });
    view.label([-1, 1], "the front face: $u = 0$", { color: "surface", side: "left", offset: 10 });
    view.label([1, 1], "$u = 1$", { color: "surface", side: "right", offset: 10 });
    view.label([rightward / 2, ahead], "rightward", { side: "above" });
    view.dimension([2.3, 0], [2.3, ahead], "ahead", { side: "right" });
    view.guide([0, 0], [2.3, 0]);
    view.guide([rightward, ahead], [2.3, ahead]);
    view.dimension([0, 0], [0, 1], "1", { shift: 12 });
    view.arrow([0, 0], [rightward, ahead], { color: "ray" });
    view.point([0, 0], { label: "the origin", side: "below" });
    view.point([2 * u - 1, 1], { color: "ray", label: `$${decimal(u)}$`, side: "below right" });
    return view;
  },
});

export const unfoldedCube = figure({
  alt: "The six faces of a cube, unfolded into a cross: left, front, right and back in a row, with up above the front and down below it. Two arrows on each face name the axes that run rightward and upward there. A dotted ring round the origin passes from face to face without a break.",
  parameters: {
    tilt: { label: "Tilt of the ring, in degrees", value: 8, min: -90, max: 90 },
  },
  draw({ tilt }, { cubeUv, faceFromPoint, point, rotationX, vector }: Textures) {
    const view = panel({ x: [-0.6, 4.6], y: [-1.1, 2.1] });
    const places = {
      left: [0, 0],
      front: [1, 0],
      right: [2, 0],
      back: [3, 0],
      up: [1, 1],
      down: [1, -1],
    };
    const axes = [
      ["x", vector(1, 0, 0)],
      ["y", vector(0, 1, 0)],
      ["z", vector(0, 0, 1)],
    ] as const;
    const ways = axes.flatMap(([name, way]) => [
      { name: `+${name}`, way },
      { name: `-${name}`, way: way.negate() },
    ]);

    for (const { name, way } of ways) {
      const middle = point(0, 0, 0).plus(way);
      const face = faceFromPoint(middle);
      const [x, y] = places[face];
      const growing = (axis: keyof Uv): string =>
        ways.find((each) => cubeUv(face, middle.plus(each.way.times(0.5)))[axis] > 0.6)?.name ??
        "?";
      view.rectangle([x, y], [x + 1, y + 1], { fill: "surface" });
      view.label([x + 0.5, y + 0.88], `${face}, $${name}$`);
      view.vector([x + 0.1, y + 0.1], [0.3, 0], { ...THIN, label: `$${growing("u")}$` });
      view.vector([x + 0.1, y + 0.1], [0, 0.22], {
        ...THIN,
        label: `$${growing("v")}$`,
        side: "right",
      });
    }
    const ring = spaced(0.01, 2 * Math.PI, 121).map((angle) => {
      const p = rotationX(radians(tilt)).timesTuple(point(Math.sin(angle), 0.2, Math.cos(angle)));
      const face = faceFromPoint(p);
      const { u, v } = cubeUv(face, p);
      return [places[face][0] + u, places[face][1] + v];
    });
    view.scatter(ring, { color: "ray", radius: 1.6 });
    return view;
  },
});

export const ramps = figure({
  alt: "Noise along a line. At each whole number the curve passes through zero, along a short straight ramp whose slope is random. Between two whole numbers it changes smoothly from one ramp to the next.",
  parameters: {
    row: { label: "Which line", value: 3, min: 0, max: 9, step: 1 },
  },
  draw({ row }, { gradientAt, noise, point }: Textures) {
    const chart = plot({
      x: [0, 8],
      y: [-0.7, 0.7],
      height: 150,
      xLabel: "$x$",
      yLabel: "noise, and the ramps",
      xTicks: wholes(9),
      yTicks: [-0.5, 0, 0.5],
    });
    chart.graph((x) => noise(point(x, row, 4)), { color: "surface", samples: 161 });
    for (const i of wholes(9)) {
      const rise = 0.45 * gradientAt(i, row, 4).x;
      chart.line([i - 0.45, -rise], [i + 0.45, rise], { color: "ray", width: 1.4 });
      chart.point([i, 0], { color: "ray" });
    }
    return chart;
  },
});

export const lattice = figure({
  alt: "A slice through the noise, with an arrow for the gradient at each lattice point. Orange dots show where the noise is positive and blue dots where it is negative. Each arrow points away from blue and towards orange.",
  parameters: {
    z: { label: "Which slice", value: 4, min: 0, max: 9, step: 1 },
  },
  draw({ z }, { color, gradientAt, noise, point }: Textures) {
    const view = panel({ x: [-0.5, 6.5], y: [-0.45, 2.45] });
    view.grid();
    const dots = spaced(0, 6, 61).flatMap((x) => spaced(0, 2, 21).map((y) => point(x, y, z)));
    // The small shift keeps exact halves from rounding either way.
    const levels = dots.map((p) => Math.min(Math.max(Math.round(7 * noise(p) + 0.001), -4), 4));
    for (const level of [-4, -3, -2, -1, 1, 2, 3, 4]) {
      const own = dots.filter((_, index) => levels[index] === level);
      const tint = level > 0 ? color(0.98, 0.65, 0.35) : color(0.5, 0.7, 0.93);
      view.scatter(own, { color: tint, radius: 0.6 + 1.15 * Math.abs(level) });
    }
    for (const i of wholes(7)) {
      for (const j of wholes(3)) {
        view.vector([i, j], gradientAt(i, j, z).times(0.3));
        view.point([i, j]);
      }
    }
    return view;
  },
});

export const fading = figure({
  alt: "On the left, the straight weight t and the fade, an S-shaped curve that is flat at both ends. On the right, ramps mixed by each. The straight weight leaves corners at the lattice points, and the fade leaves none.",
  parameters: {
    row: { label: "Which line", value: 3, min: 0, max: 9, step: 1 },
  },
  draw({ row }, { fade, gradientAt }: Textures) {
    const weights = plot({
      x: [0, 1],
      y: [0, 1],
      width: 0.4,
      height: 170,
      xLabel: "$t$",
      yLabel: "weight of the next ramp",
      xTicks: [0, 0.5, 1],
      yTicks: [0, 0.5, 1],
    });
    const mixed = plot({
      x: [0, 5],
      y: [-0.6, 0.6],
      width: 0.6,
      height: 170,
      xLabel: "$x$",
      yLabel: "the mixed ramps",
      xTicks: wholes(6),
      yTicks: [-0.5, 0, 0.5],
    });
    const curves = [
      {
        weight: (t: number): number => t,
        color: "wrong",
        label: "$t$",
        along: 0.2,
        side: "above left",
      },
      { weight: fade, color: "surface", label: "$fade(t)$", along: 0.3, side: "below right" },
    ] as const;
    for (const { weight, ...style } of curves) {
      weights.graph(weight, style);
      const heightAt = (x: number): number => {
        const i = Math.floor(x);
        const [near, far] = [i, i + 1].map((corner) => gradientAt(corner, row, 4).x * (x - corner));
        return near + (far - near) * weight(x - i);
      };
      mixed.graph(heightAt, { color: style.color, width: 2, samples: 101 });
    }
    return [weights, mixed];
  },
});

export const octaves = figure({
  alt: "Four wavy lines, each with waves half as wide and half as high as the one above. Under them is their sum, which looks like a range of mountains.",
  parameters: {
    count: { label: "Octaves", value: 4, min: 1, max: 5, step: 1 },
  },
  draw({ count }, { fractalNoise, point }) {
    const view = panel({ x: [-2.6, 8.2], y: [-4.9, 0.9] });
    const sumAt = (x: number, upTo: number): number => fractalNoise(point(x, 1.3, 2.4), upTo);
    const levels = [0, -1.15, -1.9, -2.45, -2.9];
    for (const octave of wholes(count)) {
      const [y, scale] = [levels[octave], 2 ** octave];
      view.curve((x) => [x, y + sumAt(x, octave + 1) - sumAt(x, octave)], [0, 8], {
        color: "surface",
        samples: 201,
      });
      view.label([-0.2, y], octave ? `$noise(${scale}*p*) / ${scale}$` : "$noise(*p*)$", {
        color: "surface",
        side: "left",
      });
    }
    view.curve((x) => [x, sumAt(x, count) - 3.8], [0, 8], {
      color: "ray",
      width: 2.2,
      samples: 321,
    });
    view.label([-0.2, -3.8], "their sum", { color: "ray", side: "left" });
    return view;
  },
});

export const tiltedNormal = figure({
  alt: "On the left, a wavy height h is drawn above a flat surface, and the flat surface is given the wavy one's normals. On the right, one hillside rises by the slope over a run of 1. Its normal is the old normal n minus the slope, so it leans downhill.",
  parameters: {
    steepness: { label: "Steepness", value: 0.75, min: 0.4, max: 0.9 },
  },
  draw({ steepness }, { point, slopeOf, vector }: Textures) {
    const up = vector(0, 1, 0);
    const waves = panel({ x: [-0.7, 8.3], y: [-0.9, 5], width: 0.58 });
    const heightAt = ({ x }: { x: number }): number => steepness * Math.sin(x);
    waves.curve((x) => [x, 2.9 + heightAt({ x })], [0, 7.7], { color: "surface", dashed: true });
    waves.surface([0, 0], [7.7, 0]);
    for (const x of spaced(0.2, 7.4, 11)) {
      const normal = up
        .minus(slopeOf(heightAt, point(x, 0, 0), up))
        .normalize()
        .times(0.8);
      for (const y of [0, 2.9 + heightAt({ x })])
        waves.vector([x, y], normal, { color: "normal", width: 1.6 });
    }
    waves.label([1.6, 2.3], "the height $h$", { color: "surface" });
    waves.label([3.85, -0.62], "the real surface", { color: "surface" });

    const hill = panel({ x: [-1.35, 1.65], y: [-0.9, 1.8], width: 0.42 });
    const slope = slopeOf(({ x }) => steepness * x, point(0, 0, 0), up);
    hill.line([-0.7, -0.7 * steepness], [1.15, 1.15 * steepness], {
      color: "surface",
      dashed: true,
    });
    hill.line([0, 0], [1, 0], { ...THIN, label: "1", side: "below" });
    hill.line([1, 0], [1, steepness], { ...THIN, label: `${decimal(steepness)}`, side: "right" });
    hill.vector([0, 0], up, { label: "$*n*$", along: 0.7, side: "right" });
    hill.vector(up, slope.negate(), { color: "ray", label: "$-$slope", along: 0.5, side: "above" });
    hill.vector([0, 0], up.minus(slope), {
      color: "normal",
      label: "$*n* -$ slope",
      along: 0.4,
      side: "below left",
    });
    hill.rightAngle([0, 0], [-1, -steepness], up.minus(slope));
    return [waves, hill];
  },
});

export const normalsAsColors = figure({
  alt: "A row of texels of a normal map, each with the normal that it stands for. A lilac texel, whose red is 0.5, points straight out. Bluer texels with less red lean to the left, and pinker ones with more red lean to the right.",
  parameters: {
    strength: { label: "Strength", value: 1, min: 0, max: 2 },
  },
  draw({ strength }, { color, NormalMap, Plane, point, TextureMap, UvCheckers, vector }) {
    const view = panel({ x: [-1.3, 9.9], y: [-1.2, 1.3] });
    for (const [i, red] of spaced(0.1, 0.9, 9).entries()) {
      const texel = color(red, 0.5, (1 + Math.sqrt(1 - (2 * red - 1) ** 2)) / 2);
      const map = new NormalMap(new TextureMap(new UvCheckers(1, 1, texel, texel), "planar"), {
        strength,
      });
      view.swatch([i, 0], [i + 1, -0.5], texel);
      view.vector([i + 0.5, 0], map.tilt(new Plane(), point(0.5, 0, 0.5), vector(0, 1, 0)), {
        color: "normal",
      });
      view.label([i + 0.5, -0.8], decimal(red), { color: "red" });
    }
    view.label([-0.5, -0.8], "red", { color: "red" });
    return view;
  },
});
