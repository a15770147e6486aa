// Against the CIE's published figures, and against path tracing in RGB.
import { describe, it } from "node:test";
import { expect } from "chai";
import * as rt from "../src";
import { picture } from "../chapters/25-colour-and-spectra/picture";
import { expectClose } from "./support/close";
import { ball, DOWN, glowing, grey, matte, summaryOf } from "./support/light";
import { Random } from "./support/random";

const chromaticityOf = ({ x, y, z }) => [x / (x + y + z), y / (x + y + z)];
const daylight = new rt.Daylight();

describe("colour", () => {
  for (const [name, spectrum, wanted] of [
    ["A", rt.ILLUMINANTS.a, [0.44757, 0.40745]],
    ["D50", rt.ILLUMINANTS.d50, [0.34567, 0.3585]],
    ["D65", rt.ILLUMINANTS.d65, [0.31271, 0.32902]],
    ["E", rt.ILLUMINANTS.e, [1 / 3, 1 / 3]],
    ["a black body at 10,000 K", new rt.BlackBody(10_000), [0.2807, 0.2884]],
  ]) {
    it(`${name} has its standard chromaticity, and nearly so from few samples`, () => {
      // The fitted curves are weakest in the far red, where A is strongest.
      expectClose(chromaticityOf(rt.xyzOf(spectrum)), wanted, name === "A" ? 0.0015 : 0.0005);
      expectClose(chromaticityOf(rt.xyzByBands(spectrum)), wanted, 0.006);
      // Meyer's one sample for blue falls on daylight's peak.
      expectClose(chromaticityOf(rt.xyzByMeyer(spectrum)), wanted, name[0] === "D" ? 0.015 : 0.005);
    });
  }

  it("sRGB's red has its usual Lab and Luv", () => {
    const [red, white] = [rt.color(1, 0, 0), rt.WHITE].map((each) => rt.xyzOfRgb(each));
    expectClose(rt.labOf(red, white), [53.24, 80.09, 67.2], 0.01);
    expectClose(rt.luvOf(red, white), [53.24, 175.01, 37.76], 0.01);
    expectClose(rt.rgbOf(red), rt.color(1, 0, 0), 1e-12);
  });

  it("every paint has a spectrum from 0 to 1 that gives its colour back", () => {
    const random = new Random(5);
    const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => [bits & 1, (bits >> 1) & 1, bits >> 2]);
    for (const [r, g, b] of [...corners, ...corners.map(() => random.three(0, 1))]) {
      const at = (wavelength) => daylight.spectrumAt(rt.color(r, g, b), wavelength);
      expectClose(daylight.colorOf({ at }), [r, g, b], 1e-12);
      for (const wavelength of [400, 550, 700])
        expect(at(wavelength)).to.be.within(-1e-12, 1 + 1e-12);
    }
  });
});

describe("the spectral integrator", () => {
  const spectral = new rt.SpectralIntegrator({ stratified: true });
  const room = (albedo, emission) =>
    new rt.World({ objects: [new rt.Sphere({ material: matte(albedo, emission) })] });

  it("draws a grey scene just as path tracing in RGB does", () => {
    const world = new rt.World({
      sky: grey(0.3),
      fog: new rt.Fog(0.1, { radius: 9 }),
      objects: [
        new rt.Plane({
          transform: rt.translation(0, -1, 0),
          material: { color: grey(0.7), reflective: 0.2 },
        }),
        ball(1, [-1, 0, -5], { transparency: 1, refractiveIndex: 1.5, absorption: grey(0.2) }),
        ball(1, [1, 0, -5], { metal: true, color: grey(0.8), roughness: 0.2 }),
        ball(1, [0, 4, -4], glowing(grey(9))),
      ],
    });
    const [inRgb, byWavelength] = [new rt.PathIntegrator(), spectral].map(
      (integrator) =>
        rt.render(new rt.Camera(16, 12, 1), world, { integrator, samples: 8 }).channels,
    );
    expect(new Set(inRgb).size).to.be.above(100);
    expectClose(byWavelength, inRgb, 1e-12);
  });

  it("keeps grey light grey through glass that parts its wavelengths", () => {
    const glass = ball(0.3, [-0.3, -0.4, 0.1], { transparency: 1, refractiveIndex: 1.6, abbe: 5 });
    const world = new rt.World({ objects: [glass], sky: grey(0.5) });
    expectClose(summaryOf(world, DOWN, 40_000, spectral).mean, grey(0.5), 0.01);
  });

  it("multiplies an emitter's spectrum by a wall's, wavelength by wavelength", () => {
    const [emission, paint] = [
      daylight.emission(new rt.BlackBody(3000), 0.2),
      rt.color(0.2, 0.5, 0.7),
    ];
    const wanted = daylight.colorOf({
      at: (w) => emission.at(w) / (1 - daylight.spectrumAt(paint, w)),
    });
    expectClose(summaryOf(room(paint, emission), DOWN, 40_000, spectral).mean, wanted, 0.01);

    // RGB gets this wrong, so the test can tell the two apart.
    expect(
      Math.abs(summaryOf(room(paint, emission), DOWN, 40_000).mean.blue - wanted.blue),
    ).to.be.above(0.012);
  });

  it("throws a spectrum, with blue bent most, where RGB has white light", () => {
    const { world } = picture.build(480, 270);
    const rowBy = (integrator, count) =>
      [-12, -18, -24, -30, -36, -42, -48].map((z) => {
        const ray = new rt.Ray(rt.point(34, 1, z), rt.vector(0, -1, 0));
        return summaryOf(world, ray, count, integrator).mean;
      });
    const peakOf = (row, channel) => {
      const values = row.map((each) => each[channel]);
      return values.indexOf(Math.max(...values));
    };

    const fan = rowBy(new rt.SpectralIntegrator({ glassSampling: 0.85, fireflyLimit: 30 }), 1000);
    const [red, green, blue] = ["red", "green", "blue"].map((channel) => peakOf(fan, channel));
    expect(green).to.be.above(red);
    expect(blue).to.be.above(green);

    const line = rowBy(new rt.PathIntegrator(), 2000);
    const brightest = line[peakOf(line, "green")];
    expect(brightest.green).to.be.above(0.2);
    expect(brightest.red / brightest.blue).to.be.closeTo(1, 0.2);
  });

  it("finds the same light when it aims at glass", () => {
    // The floor sees the lamp only through the glass, and some of the sky past it.
    const block = (transform, material) => new rt.Cube({ transform, material });
    const glass = { transparency: 1, refractiveIndex: 1.5, abbe: 2, specular: 0 };
    const world = new rt.World({
      sky: grey(0.2),
      objects: [
        new rt.Plane({ material: matte(grey(0.5)) }),
        new rt.Group({
          children: [ball(1, [0, 0, 0], glass)],
          transform: rt.scaling(1, 0.7, 1.2).rotateZ(0.3).translate(0.4, 2.2, 0),
        }),
        block(rt.scaling(0.7, 0.1, 0.9).translate(1.3, 6, 0), glowing(grey(30))),
      ],
    });
    const ray = new rt.Ray(rt.point(0, 0.5, 0), rt.vector(0, -1, 0));
    const [plain, aimed] = [{}, { glassSampling: 0.6 }].map((options) =>
      summaryOf(world, ray, 60_000, new rt.SpectralIntegrator(options)),
    );
    expect(plain.mean.green).to.be.above(0.3);
    expectClose(aimed.mean, plain.mean, 0.06 * plain.mean.green);
  });

  it("refuses to aim every bounce, which would miss all other light", () => {
    expect(() => new rt.SpectralIntegrator({ glassSampling: 1 })).to.throw(RangeError);
  });
});
