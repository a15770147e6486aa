// A floor under a sky with a small sun, against the sum over the sky's texels.
import { describe, it } from "node:test";
import { expect } from "chai";
import * as rt from "../src";
import { sunnySky } from "../chapters/common/sunny-sky";
import { deserialise, serialise } from "../runtime/parallel/serialise";
import { AdjustedSky } from "../runtime/scenes/adjusted-sky";
import { Panorama } from "../runtime/scenes/panorama";
import { skyTableOf } from "../runtime/support/sky-table";
import { FACES } from "../src/textures/cube-map";
import { ball, DOWN, expectMean, grey, matte, summaryOf } from "./support/light";

const { vector } = rt;
const floor = () => new rt.Plane({ material: matte(grey(0.5)) });
const under = (sky, rest = {}) => new rt.World({ objects: [floor()], sky, ...rest });

/** Black but for one texel. */
function speck(width, height, x, y, level) {
  const channels = new Float32Array(3 * width * height);
  const at = 3 * (y * width + x);
  return new rt.Bitmap(width, height, channels.fill(level, at, at + 3), 1);
}

/** A sun of one texel in two million, and the floor's radiance under it. */
function tinySun(y) {
  const [width, height] = [2048, 1024];
  const angle = (Math.PI * (y + 0.5)) / height;
  const solidAngle = (2 * Math.PI * Math.PI * Math.sin(angle)) / (width * height);
  const wanted = (0.5 * 1e5 * solidAngle * Math.cos(angle)) / Math.PI;
  return { sky: new Panorama(speck(width, height, 700, y, 1e5)), wanted };
}

/** A plain sky of 1, with a sun of this radius straight above. No image says where that is. */
class Zenith extends rt.Pattern {
  constructor(readonly radius) {
    super();
  }

  colorAt({ y }) {
    return grey(y > Math.cos(this.radius) ? 1 + 1 / Math.sin(this.radius) ** 2 : 1);
  }
}

describe("a floor has the light of", () => {
  for (const [name, y] of Object.entries({ "high up": 300, "beside the pole": 4 })) {
    it(`a panorama's sun of one texel, ${name}`, () => {
      const { sky, wanted } = tinySun(y);
      expectMean(summaryOf(under(sky), DOWN, 4000), wanted);
    });
  }

  it("a sky that is turned and scaled, also on spectral paths", () => {
    const { sky, wanted } = tinySun(300);
    const world = under(new AdjustedSky(sky, 2, 3));
    expectMean(summaryOf(world, DOWN, 4000, new rt.SpectralIntegrator()), 3 * wanted);
  });

  for (const face of FACES.filter((each) => each !== "down")) {
    it(`one texel on the ${face} face of a cube map`, () => {
      const image = (level) => new rt.UvImage(speck(256, 256, 40, 60, level), { tiled: true });
      const faces = Object.fromEntries(FACES.map((each) => [each, image(each === face ? 1e4 : 0)]));
      const [across, up] = [(2 * 40.5) / 256 - 1, 1 - (2 * 60.5) / 256];
      const distance = Math.hypot(across, up, 1);
      const cos = (face === "up" ? 1 : up) / distance;
      const wanted = (0.5 * 1e4 * (2 / 256) ** 2 * cos) / distance ** 3 / Math.PI;
      expectMean(summaryOf(under(new rt.CubeMap(faces)), DOWN, 3000), wanted, 0.03);
    });
  }

  it("a pattern's sun, which counts once though the BSDF finds it too", () => {
    expectMean(summaryOf(under(new Zenith(0.4)), DOWN, 16_000), 1);
  });

  it("a sun through black fog, by Beer's law", () => {
    const fog = new rt.Fog(0.1, { color: rt.BLACK, radius: 5 });
    const world = under(new Zenith(0.4), { fog });
    expectMean(summaryOf(world, DOWN, 24_000), Math.exp(-0.505));
  });

  it("a sun through glass that casts no shadow, just once", () => {
    const dome = ball(
      5,
      [0, 0, 0],
      { transparency: 1, absorption: grey(0.1) },
      { castsShadow: false },
    );
    const world = under(new Zenith(0.4), { objects: [floor(), dome] });
    expectMean(summaryOf(world, DOWN, 20_000), Math.exp(-0.505), 0.05);
  });
});

it("fog and polished paint are as bright with a sky that is sampled as without", () => {
  const objects = [ball(1, [0, -1, 0], { ...matte(rt.WHITE), reflective: 0.3 })];
  const fog = new rt.Fog(0.3, { color: rt.WHITE, radius: 3 });
  const world = new rt.World({ objects, fog, sky: new Zenith(0.5) });
  const [sampled, plain] = [true, false].map((skySampling) =>
    summaryOf(world, DOWN, 20_000, new rt.PathIntegrator({ skySampling })),
  );
  const error = Math.hypot(sampled.standardError(), plain.standardError());
  expect(error).to.be.below(0.02);
  expect(sampled.mean.red).to.be.closeTo(plain.mean.red, 4 * error);
});

describe("a sky's table", () => {
  it("is not made for an even sky, or a black one", () => {
    const stripes = new rt.StripePattern(grey(1), grey(0.3));
    for (const sky of [grey(1), stripes, new rt.StripePattern(rt.BLACK, rt.BLACK)]) {
      expect(skyTableOf(sky)).to.equal(undefined);
    }
  });

  it("goes to other threads with the integrator, and serves there", () => {
    const integrator = new rt.PathIntegrator();
    const world = under(sunnySky(vector(1, 1, 0), grey(1), grey(999), 0.05));
    const here = summaryOf(world, DOWN, 4, integrator).mean;
    const copy = deserialise(serialise({ integrator, world }));
    const { table } = copy.integrator.measured;
    expect(summaryOf(copy.world, DOWN, 4, copy.integrator).mean).to.deep.equal(here);
    expect(copy.integrator.measured.table).to.equal(table).and.to.not.equal(undefined);
  });
});
