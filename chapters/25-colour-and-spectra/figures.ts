import type { Color } from "../../src/image/color";
import type * as film from "../../src/paths/film";
import type * as spaces from "../../src/spectra/color-spaces";
import type * as daylight from "../../src/spectra/daylight";
import type * as dispersion from "../../src/spectra/dispersion";
import type * as gamut from "../../src/spectra/gamut";
import type * as observer from "../../src/spectra/matching";
import type * as sets from "../../src/spectra/sample-sets";
import { decimal, figure, oncePerTracer, panel, plot, radians, spaced } from "../common/figures";
import type { At, Panel, Tracer } from "../common/figures";

type Colors = Tracer & typeof film & typeof gamut & typeof observer;

const CHANNELS = ["red", "green", "blue"] as const;
const AXES = ["x", "y", "z"] as const;

function shown(linear: Color, { developColor }: Colors): Color {
  return developColor(linear, { exposure: 0, gamut: "scale", isSrgb: true });
}

const knownColors = oncePerTracer(() => new Map<string, Color>());

/** A figure has hundreds of these, and `rgbOf` inverts a matrix for each. */
function shownXyz(xyz: observer.Xyz, gain: number, tracer: Colors): Color {
  const [known, key] = [knownColors(tracer), `${xyz.x} ${xyz.y} ${xyz.z} ${gain}`];
  const color = known.get(key) ?? shown(tracer.rgbOf(xyz).times(gain), tracer);
  known.set(key, color);
  return color;
}

function pureColor(wavelength: number, tracer: Colors): Color {
  return shownXyz(
    tracer.byAxis((axis) => tracer.matching(axis, wavelength)),
    0.5,
    tracer,
  );
}

/** A plot against wavelength, with the rainbow along its foot. */
function spectrumPlot(yLabel: string, yTicks: number[], tracer: Colors, width = 1): Panel {
  const [low, high] = [yTicks[0], yTicks[yTicks.length - 1]];
  const foot = low - 0.06 * (high - low);
  const xTicks = spaced(400, 700, width < 1 ? 4 : 7);
  const xLabel = "wavelength $λ$, in nm";
  const chart = plot({ x: [380, 730], y: [foot, high], xLabel, yLabel, xTicks, yTicks, width });
  for (const from of spaced(380, 723, 50)) {
    chart.swatch([from, foot], [from + 7, (3 * low + foot) / 4], pureColor(from + 3.5, tracer));
  }
  return chart;
}

export const matchingCurves = figure({
  alt: "The three colour matching functions against wavelength. z peaks in the blue, y in the green, and x in the orange, with a second small hump in the blue. At one wavelength, their three heights are marked.",
  parameters: { wavelength: { label: "Wavelength", value: 600, min: 400, max: 700 } },
  draw({ wavelength }, tracer: Colors) {
    const chart = spectrumPlot("response", [0, 0.5, 1, 1.5, 2], tracer);
    chart.guide([wavelength, 0], [wavelength, 1.5]);
    const values = AXES.map((axis, index) => {
      const [color, peak] = [CHANNELS[index], [615, 545, 447][index]];
      chart.graph((each) => tracer.matching(axis, each), { color, samples: 141 });
      const name = `$${axis}$ bar`;
      chart.label([peak, tracer.matching(axis, peak)], name, {
        color,
        side: index ? "above" : "above right",
      });
      chart.point([wavelength, tracer.matching(axis, wavelength)], { color });
      return decimal(tracer.matching(axis, wavelength));
    });
    chart.label([wavelength, 1.5], `$XYZ$ = (${values.join(", ")})`, { side: "above" });
    return chart;
  },
});

export const horseshoe = figure({
  alt: "The map of chromaticities. The pure wavelengths make a horseshoe, from violet at the bottom left, over green at the top, to red at the right. Inside it is the much smaller triangle of sRGB's three primaries, with the white point near its middle.",
  parameters: { wavelength: { label: "Wavelength", value: 510, min: 475, max: 515 } },
  draw({ wavelength }, tracer: Colors) {
    const ticks = [0, 0.2, 0.4, 0.6, 0.8];
    const chart = plot({
      x: [-0.15, 1.2],
      y: [0, 0.9],
      xLabel: "$x$",
      yLabel: "$y$",
      xTicks: ticks,
      yTicks: ticks,
      height: 427,
    });
    const placeOf = (each: number): [number, number] => {
      const [x, y, z] = AXES.map((axis) => tracer.matching(axis, each));
      return [x / (x + y + z), y / (x + y + z)];
    };
    // Beyond these, the fitted curves are too small for their ratios to be right.
    const rim = spaced(430, 645, 87);
    chart.polygon(rim.map(placeOf), { color: "guide", fill: "guide", width: 1 });
    for (const each of rim.slice(1)) {
      chart.line(placeOf(each - 2.5), placeOf(each), { color: pureColor(each, tracer), width: 5 });
    }
    for (const each of [470, 490, 500, 520, 550, 580, 610]) {
      const side = each < 510 ? "left" : "above right";
      chart.label(placeOf(each), `${each}`, { side, size: 13, offset: 9 });
    }

    const { primaries, white } = tracer.SRGB;
    const blend = (red: number, green: number): [number, number] => {
      const [x, y] = [0, 1].map((axis) =>
        [red, green, 12 - red - green].reduce(
          (sum, share, i) => sum + (share * primaries[i][axis]) / 12,
          0,
        ),
      );
      return [x, y];
    };
    for (let red = 0; red < 12; red++) {
      for (let green = 0; red + green < 12; green++) {
        for (const flip of red + green < 11 ? [0, 1] : [0]) {
          const [x, y] = blend(red + (1 + flip) / 3, green + (1 + flip) / 3);
          const fill = shownXyz({ x, y, z: 1 - x - y }, 9, tracer);
          const corners = [
            blend(red + flip, green + flip),
            blend(red + 1, green),
            blend(red, green + 1),
          ];
          chart.polygon(corners, { color: fill, fill, width: 0.8 });
        }
      }
    }
    chart.polygon([...primaries], { color: "ink", width: 1.2 });
    for (const primary of primaries) chart.point(primary);
    chart.point(white, { fill: "paper" });
    const label = `${decimal(wavelength, 0)} nm`;
    chart.point(placeOf(wavelength), { fill: "paper", radius: 6, label, side: "right" });
    const notes: [At, At, string][] = [
      [[0.2, 0.65], [0.72, 0.68], "colours beyond sRGB"],
      [[white[0] + 0.01, white[1] - 0.005], [0.72, 0.08], "the white point"],
      [[0.65, 0.335], [0.72, 0.5], "one of the three primaries"],
    ];
    for (const [from, to, label] of notes)
      chart.guide(from, to, { label, along: 1, side: "right" });
    return chart;
  },
});

export const blackBodies = figure({
  alt: "The spectra of black bodies, each scaled to 1 at 560 nanometres. A bulb's rises steeply towards red, the sun's is nearly level, and a hot star's rises towards blue.",
  parameters: { kelvins: { label: "Temperature", value: 4000, min: 1500, max: 20000 } },
  draw({ kelvins }, tracer: Colors) {
    const chart = spectrumPlot("$S$, against its value at 560 nm", [0, 1, 2, 3], tracer);
    for (const [each, label, at, color, side] of [
      [2856, "a bulb, 2856 K", 700, "ray", "above left"],
      [5800, "the sun, 5800 K", 420, "light", "above"],
      [12000, "a hot star, 12000 K", 410, "blue", "above right"],
    ] as const) {
      const body = new tracer.BlackBody(each);
      chart.graph((wavelength) => body.at(wavelength), { color });
      chart.label([at, body.at(at)], label, { color, side });
    }
    const body = new tracer.BlackBody(kelvins);
    chart.graph((wavelength) => body.at(wavelength), { dashed: true, width: 1.6 });
    chart.swatch([520, 2.5], [545, 2.9], shown(tracer.rgbOf(tracer.xyzOf(body)).times(2), tracer));
    chart.label([545, 2.7], `dashed: ${decimal(kelvins, 0)} K`, { side: "right" });
    return chart;
  },
});

export const product = figure({
  alt: "On the left, a spectrum that rises from blue to red. On the right, its products with the three matching functions. The areas under those give X, Y and Z.",
  parameters: {
    blue: { label: "At the blue end", value: 0.1, min: 0, max: 1 },
    red: { label: "At the red end", value: 0.9, min: 0, max: 1 },
  },
  draw({ blue, red }, tracer: Colors) {
    const spectrum = new tracer.Curve([380, 730], [blue, red]);
    const left = spectrumPlot("a spectrum, $S$", [0, 0.5, 1], tracer, 0.5);
    left.graph((each) => spectrum.at(each));
    const right = spectrumPlot("$S$ times each matching function", [0, 0.5, 1], tracer, 0.5);
    const xyz = tracer.xyzOf(spectrum);
    AXES.forEach((axis, index) => {
      const color = CHANNELS[index];
      const top = spaced(380, 730, 71).map((each): At => [
        each,
        spectrum.at(each) * tracer.matching(axis, each),
      ]);
      right.polygon([[380, 0], ...top, [730, 0]], { color, fill: color });
      right.label(
        [[670, 555, 440][index], 0.9],
        `$${axis.toUpperCase()} = ${decimal(xyz[axis])}$`,
        { color },
      );
    });
    return [left, right];
  },
});

export const intoGamut = figure({
  alt: "The three channels of one colour as bars, with red above 1 and blue below 0. Clamping cuts both off. Scaling shrinks all three. Desaturating draws all three towards the grey g, until red fits.",
  parameters: {
    red: { label: "Red", value: 2, min: 0, max: 2.1 },
    green: { label: "Green", value: 0.3, min: -0.2, max: 2.1 },
  },
  draw({ red, green }, tracer: Colors) {
    const light = tracer.color(red, green, -0.05);
    const results = [
      light,
      ...tracer.GAMUT_METHODS.map((method) => tracer.intoGamut(light, method)),
    ];
    return results.map((result, which) => {
      const title = ["The colour", "Clamped", "Scaled", "Desaturated"][which];
      const view = panel({ x: [-0.35, 1.75], y: [-0.4, 2.2], width: 0.25, title });
      CHANNELS.forEach((color, at) =>
        view.rectangle([0.1 + 0.45 * at, 0], [0.45 + 0.45 * at, result[color]], {
          color,
          fill: color,
          opacity: 0.5,
          width: 1,
        }),
      );
      for (const limit of [0, 1]) {
        view.line([0, limit], [1.45, limit], {
          color: "guide",
          width: 1,
          label: `${limit}`,
          along: 0,
          side: "left",
        });
      }
      const level = tracer.luminanceOf(result);
      if (which % 3 === 0)
        view.guide([0, level], [1.45, level], {
          color: "ink",
          label: "$g$",
          along: 1,
          side: "right",
        });
      if (which > 0) view.swatch([0.1, 1.35], [1.35, 2], shown(result, tracer));
      return view;
    });
  },
});

export const threeBands = figure({
  alt: "The spectrum for an orange: a low blue band, a middling green one and a high red one. Three wavelengths, a third of the range apart, each read off one height. The first is the hero.",
  parameters: {
    u: { label: "u", value: 0.1, min: 0, max: 0.99 },
    green: { label: "The colour's green", value: 0.5, min: 0, max: 1 },
  },
  draw({ u, green }, tracer: Colors & typeof daylight) {
    const [light, paint] = [new tracer.Daylight(), tracer.color(0.9, green, 0.2)];
    const chart = spectrumPlot(
      `$S$ for the colour (0.9, ${decimal(green)}, 0.2)`,
      [0, 0.4, 0.8, 1.2],
      tracer,
    );
    for (const [from, to, color] of [
      [380, 495, "blue"],
      [495, 590, "green"],
      [590, 730, "red"],
    ] as const) {
      chart.rectangle([from, 0], [to, light.spectrumAt(paint, from + 1)], { color, fill: color });
    }
    tracer.wavelengthsFor(u).forEach((each, index) => {
      const top: At = [each, light.spectrumAt(paint, each)];
      chart.line([each, 0], top, { dashed: index > 0 });
      chart.point(top, { label: index ? `$λ_${index}$` : "hero $λ_0$" });
    });
    return chart;
  },
});

export const prism = figure({
  alt: "A white ray enters a prism, and is bent at both faces. Each wavelength is bent by its own amount, red least and violet most, so they leave in a fan.",
  parameters: { abbe: { label: "Abbe number", value: 8, min: 6, max: 60 } },
  draw({ abbe }, tracer: Colors & typeof dispersion) {
    const view = panel({ x: [-5, 7], y: [-1.5, 3] });
    const [half, apex, tilt] = [1.5, 1.5 * Math.sqrt(3), radians(30)];
    const entry = [-0.75, apex / 2] as const;
    view.polygon(
      [
        [-half, 0],
        [half, 0],
        [0, apex],
      ],
      { color: "glass", fill: "glass" },
    );
    const incoming = radians(22);
    const source: At = [entry[0] - 3.5 * Math.cos(incoming), entry[1] - 3.5 * Math.sin(incoming)];
    view.arrow(source, entry, { label: "white light", along: 0.45 });

    for (const wavelength of spaced(640, 430, 8)) {
      // Snell's law at each face. The angles are from the level, and each normal is tilted from it.
      const index = tracer.indexAt(1.5, abbe, wavelength);
      const inside = Math.asin(Math.sin(incoming + tilt) / index) - tilt;
      const outgoing = Math.asin(index * Math.sin(inside - tilt)) + tilt;
      const across = 1.5 / (1 + Math.tan(inside) * Math.tan(tilt));
      const exit = [entry[0] + across, entry[1] + across * Math.tan(inside)] as const;
      const end: At = [exit[0] + 4.5 * Math.cos(outgoing), exit[1] + 4.5 * Math.sin(outgoing)];
      view.path([entry, exit, end], { color: pureColor(wavelength, tracer), width: 2 });
    }
    view.label([4.2, 0.9], "red is bent least", { color: "red" });
    view.label([4, -0.8], "violet is bent most", { color: "bounce" });
    return view;
  },
});

export const indexAgainstWavelength = figure({
  alt: "The refractive index of flint glass falls from violet to red, steeply at first. The three standard wavelengths F, d and C are marked on the curve, with the drop in index from F to C.",
  parameters: { abbe: { label: "Abbe number", value: 36, min: 25, max: 60 } },
  draw({ abbe }, tracer: Colors & typeof dispersion) {
    const { indexAt, F_LINE, D_LINE, C_LINE } = tracer;
    const chart = spectrumPlot("refractive index, $n$", [1.6, 1.62, 1.64, 1.66], tracer);
    const at = (wavelength: number): number => indexAt(1.62, abbe, wavelength);
    chart.graph(at, { color: "glass" });
    chart.guide([F_LINE, at(F_LINE)], [675, at(F_LINE)]);
    chart.guide([C_LINE, at(C_LINE)], [675, at(C_LINE)]);
    chart.dimension([675, at(F_LINE)], [675, at(C_LINE)], "$n_F − n_C$", { color: "ink" });
    for (const [label, line] of [
      ["F", F_LINE],
      ["d", D_LINE],
      ["C", C_LINE],
    ] as const) {
      chart.point([line, at(line)], { label, side: "below" });
    }
    return chart;
  },
});

export const lightness = figure({
  alt: "Lightness against the ratio of a grey's light to white's. The curve rises steeply from black and then flattens, so that 18 per cent of the light has half of the lightness.",
  parameters: { t: { label: "t", value: 0.18, min: 0, max: 0.7 } },
  draw({ t }, { perceived }: Tracer & typeof spaces) {
    const chart = plot({
      x: [0, 1],
      y: [0, 100],
      xLabel: "$t$, the light as a fraction of white's",
      yLabel: "lightness, $L$",
      xTicks: spaced(0, 1, 6),
      yTicks: [0, 50, 100],
      height: 180,
    });
    const at = (ratio: number): number => 116 * perceived(ratio) - 16;
    chart.curve((root) => [root ** 3, at(root ** 3)], [0, 1], { color: "surface", width: 2.5 });
    chart.guide([t, 0], [t, at(t)]);
    chart.guide([0, at(t)], [t, at(t)]);
    chart.point([t, at(t)], {
      label: `$t = ${decimal(t)}$ has $L = ${decimal(at(t), 0)}$`,
      side: "below right",
    });
    return chart;
  },
});

export const fewWavelengths = figure({
  alt: "One spectrum, with a broad hump and a narrow peak. Hall's nine flat bands follow the hump, and Meyer's four wavelengths touch it in four places. Both miss the narrow peak.",
  parameters: { peak: { label: "Place of the narrow peak", value: 600, min: 400, max: 700 } },
  draw({ peak }, tracer: Colors & typeof sets) {
    const at = (each: number): number =>
      0.1 +
      0.4 * Math.exp(-(((each - 510) / 80) ** 2)) +
      0.5 * Math.exp(-(((each - peak) / 5) ** 2));
    const [hall, meyer] = ["Hall's bands", "Meyer's wavelengths"].map((name) =>
      spectrumPlot(name, [0, 0.5, 1], tracer, 0.5),
    );
    tracer.BAND_EDGES.slice(1).forEach((to, band) => {
      const from = tracer.BAND_EDGES[band];
      hall.rectangle([from, 0], [to, at((from + to) / 2)], { fill: "surface", width: 1 });
    });
    for (const chart of [hall, meyer]) chart.graph(at, { samples: 176, width: 1.8 });
    for (const { wavelength } of tracer.MEYER_SAMPLES) {
      meyer.line([wavelength, 0], [wavelength, at(wavelength)], { color: "surface" });
      meyer.point([wavelength, at(wavelength)], { color: "surface" });
    }
    return [hall, meyer];
  },
});
