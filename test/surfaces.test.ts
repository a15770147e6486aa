// Samplers against their pdfs, and BSDFs against energy conservation and reciprocity.
import { describe, it } from "node:test";
import { expect } from "chai";
import * as rt from "../src";
import { sunnySky } from "../chapters/common/sunny-sky";
import { skyTableOf } from "../runtime/support/sky-table";
import { SkyEmitter } from "../src/paths/emitters/sky-emitter";
import { Emitters } from "../src/paths/emitters/emitters";
import { Patch } from "../src/reflectance/patch";
import { sobolPoint } from "../src/paths/sampling/sobol";
import { deriveSeed, Random } from "../src/soft-lights/random";
import { FOR, Sampler } from "../src/paths/sampling/sampler";
import * as warps from "../src/paths/sampling/warps";
import { bsdfOf } from "../src/paths/bsdfs/from-material";
import { IsotropicPhase } from "../src/paths/bsdfs/isotropic-phase";
import { expectClose } from "./support/close";
import { ball, glowing, grey } from "./support/light";

const UP = rt.vector(0, 0, 1);
const [ROWS, COLUMNS, DRAWS] = [10, 20, 60_000];

function squares(count) {
  const random = new Random(7);
  return Array.from({ length: count }, () => ({ u: random.next(), v: random.next() }));
}

/** How many standard deviations the chi-square of these counts is above what chance gives. */
function misfit(counts, expected) {
  // Cells that expect few are pooled, as the test requires.
  const cells = [[0, 0]];
  expected.forEach((wanted, i) => {
    if (wanted >= 10) cells.push([counts[i], wanted]);
    else cells[0] = [cells[0][0] + counts[i], cells[0][1] + wanted];
  });
  const sum = cells.reduce(
    (all, [seen, wanted]) => all + (seen - wanted) ** 2 / Math.max(wanted, 10),
    0,
  );
  return (sum - cells.length) / Math.sqrt(2 * cells.length);
}

/** The sphere is cut into cells of equal area. `sample` may give nothing. */
function misfitOfDirections(sample, pdf, fine = 12) {
  const counts = new Array(ROWS * COLUMNS).fill(0);
  for (const { x, y, z } of squares(DRAWS).flatMap((square) => sample(square) ?? [])) {
    const turn = (Math.atan2(y, x) / (2 * Math.PI) + 1) % 1;
    counts[
      COLUMNS * Math.min(Math.floor(((z + 1) / 2) * ROWS), ROWS - 1) + Math.floor(turn * COLUMNS)
    ]++;
  }
  const expected = counts.map((_, cell) => {
    let sum = 0;
    for (let i = 0; i < fine * fine; i++) {
      const z = (2 * (Math.floor(cell / COLUMNS) + (Math.floor(i / fine) + 0.5) / fine)) / ROWS - 1;
      const angle = (2 * Math.PI * ((cell % COLUMNS) + ((i % fine) + 0.5) / fine)) / COLUMNS;
      const radius = Math.sqrt(1 - z * z);
      sum += pdf(rt.vector(radius * Math.cos(angle), radius * Math.sin(angle), z));
    }
    return (DRAWS * 4 * Math.PI * sum) / (fine * fine * counts.length);
  });
  return misfit(counts, expected);
}

const eyeAt = (cos) => rt.vector(Math.sqrt(1 - cos * cos), 0, cos);
function bsdfFor(options, eyev, n1 = 1, visibleNormals = true) {
  const material = new rt.Material(options);
  return bsdfOf(
    new Patch(material, material.color, UP, eyev, n1, material.refractiveIndex),
    visibleNormals,
  );
}

const ROUGH = {
  matte: { diffuse: 1, specular: 0 },
  glossy: { diffuse: 0, specular: 1, shininess: 12 },
  "rough metal": { metal: true, roughness: 0.3 },
  "glossy paint": { color: rt.color(1, 0.3, 0.1), diffuse: 0.5, shininess: 20 },
  "too much of everything": { color: grey(2), diffuse: 3, gloss: rt.WHITE, roughness: 0.2 },
};

describe("chi-square: directions are drawn as their pdf says", () => {
  const {
    sampleUniformCone,
    uniformConePdf,
    sampleCosineHemisphere,
    samplePhongLobe,
    sampleGgxNormal,
    toWorld,
  } = warps;
  const axis = rt.vector(2, -1, -2).normalize();
  const above = (formula) => (way) => (way.z > 0 ? formula(way.z) : 0);
  const cases = {
    "the sphere": [(s) => sampleUniformCone(s, -1), () => uniformConePdf(-1)],
    "a cone": [(s) => sampleUniformCone(s, 0.4), ({ z }) => (z > 0.4 ? uniformConePdf(0.4) : 0)],
    "the cosine": [sampleCosineHemisphere, above((z) => z / Math.PI)],
    "the cosine round an axis below": [
      (s) => toWorld(axis, sampleCosineHemisphere(s)),
      (way) => Math.max(way.dot(axis), 0) / Math.PI,
    ],
    "a lobe": [(s) => samplePhongLobe(s, 6), above((z) => (7 * z ** 6) / (2 * Math.PI))],
    "GGX normals": [
      (s) => sampleGgxNormal(s, 0.3),
      above((z) => (0.3 * z) / (Math.PI * (1 - 0.7 * z * z) ** 2)),
    ],
  };
  const bsdfs = Object.entries(ROUGH).map(([name, options]) => [
    name,
    bsdfFor(options, eyeAt(0.7)),
  ]);
  bsdfs.push(["rough metal, by all normals", bsdfFor(ROUGH["rough metal"], eyeAt(0.7), 1, false)]);
  bsdfs.push([
    "rough metal, at a grazing angle",
    bsdfFor({ metal: true, roughness: 0.45 }, eyeAt(0.2)),
  ]);
  for (const [name, bsdf] of [...bsdfs, ["fog", new IsotropicPhase(rt.WHITE)]]) {
    cases[name] = [(s) => bsdf.sample(s)?.direction, (way) => bsdf.pdf(way)];
  }
  for (const [name, [sample, pdf]] of Object.entries(cases)) {
    it(name, () => expect(misfitOfDirections(sample, pdf, 20)).to.be.below(4));
  }

  it("and a pdf that is a little wrong is found out", () => {
    expect(
      misfitOfDirections(
        (s) => samplePhongLobe(s, 1.2),
        above((z) => z / Math.PI),
      ),
    ).to.be.above(8);
  });

  it("a sky with a sun", () => {
    const sky = new SkyEmitter(skyTableOf(sunnySky(axis, grey(1), grey(30), 0.5)));
    const sample = (square) => sky.sample(rt.point(0, 0, 0), square).direction;
    expect(misfitOfDirections(sample, (way) => sky.pdf(way), 40)).to.be.below(4);
  });

  const material = glowing(rt.WHITE);
  const transform = rt.scaling(2, 1, 1.5).rotateX(0.5).translate(0.5, 2.2, 0.3);
  const corners = [rt.point(-1, 0, -1), rt.point(1, 0, -1), rt.point(0, 0, 1)] as const;
  for (const [name, shape] of Object.entries({
    ball: ball(2, [1, 2, 2], material),
    triangle: new rt.Triangle(...corners, { transform, material }),
    cube: new rt.Cube({ transform, material }),
    egg: new rt.Sphere({ transform, material }),
  })) {
    it(`an emissive ${name}`, () => {
      const [world, from] = [new rt.World({ objects: [shape] }), rt.point(0, 0, 0)];
      const emitter = new Emitters(world).of(shape);
      const sample = (square) => {
        const lightSample = emitter.sample(from, square);
        return (
          lightSample && emitter.incidentLight(world, from, lightSample) && lightSample.direction
        );
      };
      const pdf = (way) => {
        const ray = new rt.Ray(from, way);
        const hit = rt.nearestHit(world, ray);
        return hit ? emitter.pdf(ray, hit) : 0;
      };
      expect(misfitOfDirections(sample, pdf, 30)).to.be.below(4);
    });
  }
});

describe("chi-square: other choices", () => {
  const misfitOfNumbers = (numbers, cells) => {
    const counts = new Array(cells).fill(0);
    for (const number of numbers) counts[Math.floor(number * cells)]++;
    return misfit(counts, new Array(cells).fill(numbers.length / cells));
  };

  it("a fog's free paths are exponential", () => {
    const ray = new rt.Ray(rt.point(0, 0, 0), UP);
    const freePaths = squares(DRAWS).map(({ u }) =>
      new rt.Fog(0.3).sampleScattering(ray, Infinity, u),
    );
    expect(
      misfitOfNumbers(
        freePaths.map((t) => 1 - Math.exp(-0.3 * t)),
        50,
      ),
    ).to.be.below(4);
  });

  it("with Sobol points, any two choices of one sample are independent", () => {
    const pairs = Array.from({ length: DRAWS }, (_, i) => {
      const sampler = new Sampler(Math.imul(i, 0x2545f491));
      sampler.stratify();
      sampler.index = i % 3;
      const [first, second] = [sampler.square(FOR.direction, 0).v, sampler.number(FOR.survival, 1)];
      return (Math.floor(first * 16) + second) / 16;
    });
    expect(misfitOfNumbers(pairs, 256)).to.be.below(4);
  });

  it("one Sobol point is uniform over the square, as the seed varies", () => {
    const points = Array.from({ length: DRAWS }, (_, seed) => sobolPoint(5, deriveSeed(1, seed)));
    const numbers = points.map(({ u, v }) => (Math.floor(u * 32) + v) / 32);
    expect(misfitOfNumbers(numbers, 1024)).to.be.below(4);
  });

  it("and every aligned run of 64 has one in each cell of every grid of 64", () => {
    for (const first of [0, 64, 2 ** 16 - 64]) {
      const points = Array.from({ length: 64 }, (_, i) => sobolPoint(first + i, -123_456_789));
      for (const columns of [1, 2, 4, 8, 16, 32, 64]) {
        const cells = points.map(
          ({ u, v }) => `${Math.floor(u * columns)} ${Math.floor((v * 64) / columns)}`,
        );
        expect(new Set(cells).size).to.equal(64);
      }
    }
  });
});

describe("BSDFs", () => {
  const albedoOf = (bsdf) => {
    const sampler = new Sampler(1);
    sampler.stratify();
    let sum = rt.BLACK;
    for (; sampler.index < 4096; sampler.index++) {
      sum = sum.plus(bsdf.sample(sampler.square(FOR.direction))?.weight ?? rt.BLACK);
    }
    return sum.red / 4096;
  };
  const SPECULAR = {
    mirror: { reflective: 1 },
    "polished paint": { reflective: 0.6 },
    "smooth metal": { metal: true, roughness: 0 },
  };

  for (const [name, options] of Object.entries({ ...ROUGH, ...SPECULAR })) {
    it(`${name} makes no light, and head on loses little`, () => {
      const albedos = [1, 0.7, 0.3, 0.02].map((cos) => albedoOf(bsdfFor(options, eyeAt(cos))));
      expect(Math.max(...albedos)).to.be.below(1.005);
      expect(albedos[0]).to.be.above(0.7);
    });
  }

  it("sampling visible normals gives a metal the same albedo, with no weight above 1", () => {
    const [visible, all] = [true, false].map((each) =>
      bsdfFor(ROUGH["rough metal"], eyeAt(0.2), 1, each),
    );
    expectClose(albedoOf(visible), albedoOf(all), 0.005);
    const heaviest = (bsdf) =>
      Math.max(...squares(2000).map((s) => bsdf.sample(s)?.weight.red ?? 0));
    expect(heaviest(visible)).to.be.at.most(1);
    expect(heaviest(all)).to.be.above(2);
  });

  it("glass divides all the light between reflection and refraction, from either side", () => {
    for (const [n1, refractiveIndex] of [
      [1, 1.5],
      [1.5, 1],
    ]) {
      for (const cos of [1, 0.8, 0.3]) {
        const glass = bsdfFor({ transparency: 1, refractiveIndex }, eyeAt(cos), n1);
        const [mirrored, through] = (glass.parts ?? [glass]).map(({ weight }) => weight.red);
        expectClose(mirrored + (through ?? 0) * (refractiveIndex / n1) ** 2, 1, 1e-12);
      }
    }
  });

  for (const [name, options] of Object.entries(ROUGH)) {
    it(`${name} is reciprocal: the same when eye and light change places`, () => {
      const ways = squares(200).map(warps.sampleCosineHemisphere);
      const brdf = (eye, light) =>
        bsdfFor(options, eye)
          .eval(light)
          .times(1 / light.z);
      ways.slice(1).forEach((way, i) => expectClose(brdf(way, ways[i]), brdf(ways[i], way), 1e-9));
      expect(Math.max(...ways.map((way) => brdf(way, ways[0]).red))).to.be.above(0.1);
    });
  }
});
