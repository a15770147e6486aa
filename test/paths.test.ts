// Whole paths against what theory says that they add up to. Every sample is seeded.
import { describe, it, mock } from "node:test";
import { expect } from "chai";
import * as rt from "../src";
import { stillLife, STILL_LIFE_VIEW } from "../bench/still-life";
import { expectClose } from "./support/close";
import { fileWith } from "./support/files";
import { ball, DOWN, expectMean, glowing, grey, matte, summaryOf } from "./support/light";

const { point, vector } = rt;
const floor = (material = matte(grey(0.5))) => new rt.Plane({ material });
const worldOf = (objects, rest = {}) => new rt.World({ objects, ...rest });

describe("a furnace gives e / (1 - a)", () => {
  const glass = { transparency: 1, refractiveIndex: 1.5 };
  const rooms = {
    sphere: (material) => new rt.Sphere({ material }),
    cube: (material) => new rt.Cube({ material, transform: rt.scaling(1, 2, 3) }),
    cylinder: (material) => new rt.Cylinder({ material, minimum: -1, maximum: 1, closed: true }),
  };
  for (const [name, room] of Object.entries(rooms)) {
    it(`in a ${name}`, () => {
      expectMean(summaryOf(worldOf([room(matte(grey(0.6), grey(0.2)))]), DOWN, 20_000), 0.5);
    });
  }

  // A sphere is not sampled from inside, so only `sample` of its BSDF is tested, and not `eval`.
  describe("when it holds lights that are sampled", () => {
    const glow = (albedo) => matte(grey(albedo), grey(0.5 * (1 - albedo)));
    const balls = [ball(0.5, [0, 1, 0], glow(0)), ball(0.3, [0.5, -1, 1], glow(0.9))];
    const roomOf = (others) => worldOf([rooms.cube(glow(0.6)), ...others]);
    for (const [name, options] of Object.entries({
      "picked by power": {},
      "picked evenly": { byPower: false },
      "all at once": { allLights: true },
      "with Sobol points": { stratified: true },
    })) {
      it(name, () => {
        const integrator = new rt.PathIntegrator(options);
        expectMean(summaryOf(roomOf(balls), DOWN, 6000, integrator), 0.5, 0.03);
      });
    }
  });

  it("also at an albedo of 0.98, where a limit of 100 bounces would lose an eighth", () => {
    const world = worldOf([rooms.sphere(matte(grey(0.98), grey(0.01)))]);
    expectMean(summaryOf(world, DOWN, 12_000), 0.5, 0.04);
  });

  it("and a depth cuts the series off just there", () => {
    const world = worldOf([rooms.sphere(matte(grey(0.5), grey(1)))]);
    expectClose(summaryOf(world, DOWN, 10, undefined, 2).mean, grey(1.75));
    expectClose(summaryOf(world, DOWN, 10, new rt.DirectIntegrator()).mean, grey(1.5));
  });

  for (const [name, options] of Object.entries({
    plainly: {},
    "with all lights and splitting": { allLights: true, split: true },
  })) {
    it(`and whatever absorbs nothing makes no difference, ${name}`, () => {
      const things = [
        ball(0.3, [-0.3, -0.4, 0], glass),
        ball(0.1, [-0.3, -0.4, 0], { ...matte(rt.WHITE), reflective: 0.4 }),
        ball(0.2, [0.5, 0, 0], glowing(grey(0.5))),
      ];
      const world = worldOf([rooms.cube(matte(grey(0.6), grey(0.2))), ...things], {
        fog: new rt.Fog(0.7, { color: rt.WHITE, radius: 1.5 }),
      });
      expectMean(summaryOf(world, DOWN, 30_000, new rt.PathIntegrator(options)), 0.5, 0.03);
    });
  }

  it("between perfect mirrors, a path still ends", () => {
    expectClose(summaryOf(worldOf([rooms.sphere({ reflective: 1 })]), DOWN, 20).mean, rt.BLACK);
  });
});

describe("a matte floor", () => {
  const CORNERS = [
    [-1, 2, -0.5],
    [1.5, 1.5, -0.5],
    [1.5, 1.5, 1],
    [-1, 2, 1],
  ];
  const points = CORNERS.map(([x, y, z]) => point(x, y, z));

  /** Lambert's formula for the radiance of a floor of albedo 1 under a polygon of radiance 1. */
  function underPolygon(corners) {
    const ways = corners.map((corner) => corner.minus(point(0, 0, 0)).normalize());
    const terms = ways.map((way, i) => {
      const next = ways[(i + 1) % ways.length];
      return Math.acos(way.dot(next)) * way.cross(next).normalize().y;
    });
    return Math.abs(terms.reduce((sum, term) => sum + term)) / (2 * Math.PI);
  }

  const material = glowing(grey(3));
  const obj = (faces) =>
    rt.loadModel(
      fileWith(
        "emitter.obj",
        `mtllib m.mtl\n${CORNERS.map((c) => `v ${c.join(" ")}\n`).join("")}${faces}`,
        {
          "m.mtl": "newmtl three\nKd 0\nKe 3\nnewmtl nine\nKd 0\nKe 9\n",
        },
      ),
    );
  const triangles = () => [1, 2].map((i) => new rt.Triangle(points[0], points[i], points[i + 1]));
  const emitters = {
    "two triangles in a group": () => new rt.Group({ children: triangles(), material }),
    "a mesh": () => obj("usemtl three\nf 1 2 3 4"),
    "a mesh that faces away": () => obj("usemtl three\nf 4 3 2 1"),
    "a mesh that has its face twice": () => obj("usemtl three\nf 1 2 3 4\nf 1 2 3 4"),
    "a mesh with smooth normals": () => obj("vn 1 1 0\nusemtl three\nf 1//1 2//1 3//1 4//1"),
  };
  for (const [name, emitter] of Object.entries(emitters)) {
    it(`under ${name} matches the closed form`, () => {
      expectMean(
        summaryOf(worldOf([floor(), emitter()]), DOWN, 20_000),
        1.5 * underPolygon(points),
      );
    });
  }

  it("under a mesh of two brightnesses gets each one's light", () => {
    const emitter = obj("usemtl three\nf 1 2 3\nusemtl nine\nf 1 3 4");
    const [first, second] = [1, 2].map((i) => underPolygon([points[0], points[i], points[i + 1]]));
    expectMean(summaryOf(worldOf([floor(), emitter]), DOWN, 20_000), 1.5 * first + 4.5 * second);
  });

  describe("under a one-sided emitter", () => {
    const oneSided = { ...material, oneSided: true };
    const paint = (model) =>
      Object.assign(model, { material: new rt.Material({ oneSided: true }) });
    const facingDown = {
      triangles: (down) => {
        const [p1, p2, p3, p4] = down ? points.toReversed() : points;
        const children = [new rt.Triangle(p1, p2, p3), new rt.Triangle(p1, p3, p4)];
        return new rt.Group({ children, material: oneSided });
      },
      "a mesh, by its winding": (down) =>
        paint(obj(`usemtl three\nf ${down ? "1 2 3 4" : "4 3 2 1"}`)),
      "a mesh, by its normals": (down) =>
        paint(obj(`vn 0 ${down ? -1 : 1} 0\nusemtl three\nf 1//1 2//1 3//1 4//1`)),
    };
    for (const [name, emitter] of Object.entries(facingDown)) {
      it(`of ${name} is lit from its front alone`, () => {
        const [lit, dark] = [true, false].map((down) => worldOf([floor(), emitter(down)]));
        expectMean(summaryOf(lit, DOWN, 5000), 1.5 * underPolygon(points), 0.03);
        expectClose(summaryOf(dark, DOWN, 200).mean, rt.BLACK);
      });
    }

    it("that is a ball around it is dark", () => {
      expectClose(
        summaryOf(worldOf([floor(), ball(9, [0, 0, 0], oneSided)]), DOWN, 9).mean,
        rt.BLACK,
      );
    });
  });

  it("under one strong light and many weak ones is less noisy if they are picked by power", () => {
    const weak = [-9, -6, 6, 9].map((x) => ball(0.1, [x, 5, 0], glowing(grey(1e-6))));
    const world = worldOf([floor(), ball(0.5, [0, 5, 0], material), ...weak]);
    const [byPower, evenly] = [true, false].map((each) =>
      summaryOf(world, DOWN, 5000, new rt.PathIntegrator({ byPower: each })),
    );
    expectMean(byPower, 1.5 * 0.01, 0.04);
    expect(byPower.standardError()).to.be.below(0.4 * evenly.standardError());
  });

  it("under a cube in a turned group sees just its lower face", () => {
    const cube = new rt.Cube({ material, transform: rt.scaling(1, 0.5, 2).translate(0, 2.5, 0) });
    const group = new rt.Group({ children: [cube], transform: rt.rotationY(1) });
    const face = [point(1, 2, 2), point(1, 2, -2), point(-1, 2, -2), point(-1, 2, 2)];
    expectMean(summaryOf(worldOf([floor(), group]), DOWN, 60_000), 1.5 * underPolygon(face));
  });

  // Each has an outline with a sine of 0.6, straight above.
  const disc = { minimum: 4 / 3, maximum: 1.4, closed: true, material };
  for (const [name, emitter] of Object.entries({
    ball: () => ball(3, [0, 5, 0], material),
    disc: () => new rt.Cylinder(disc),
    "CSG shape": () =>
      new rt.Csg("difference", ball(3, [0, 5, 0]), ball(1, [0, 8, 0]), { material }),
    "spinning ball": () => new rt.Moving(ball(3, [0, 5, 0], material), { spin: 1 }),
  })) {
    it(`under an emissive ${name} gets the square of the sine`, () => {
      expectMean(summaryOf(worldOf([floor(), emitter()]), DOWN, 60_000), 1.5 * 0.36, 0.03);
    });
  }

  it("under a sky, or an infinite emissive ceiling, shows its albedo", () => {
    const ceiling = new rt.Plane({ material, transform: rt.translation(0, 1, 0) });
    expectClose(summaryOf(worldOf([floor()], { sky: grey(3) }), DOWN, 9).mean, grey(1.5));
    expectClose(summaryOf(worldOf([floor(), ceiling]), DOWN, 9).mean, grey(1.5));
  });

  it("is lit by the world's lights as in Whitted ray tracing, but for the ambient light", () => {
    const lights = [
      new rt.PointLight(point(3, 4, 0), rt.color(1, 0.5, 0)),
      new rt.SpotLight(point(0, 5, 1), point(0, 0, 3), rt.WHITE, { angle: 0.7, innerAngle: 0.1 }),
      new rt.AreaLight(point(-3, 2, 0), vector(2, 0, 0), vector(0, 0, 3), grey(0.7), {
        usteps: 40,
        vsteps: 40,
      }),
    ];
    const world = worldOf([floor({ color: rt.color(1, 0.6, 0.2), specular: 0, ambient: 0 })], {
      lights,
    });
    const integrator = new rt.PathIntegrator({ allLights: true, stratified: true });
    expectClose(summaryOf(world, DOWN, 1600, integrator).mean, rt.colorAt(world, DOWN), 1e-3);
  });

  it("beside a ball is open to as much of the sky as the ball leaves", () => {
    const world = worldOf([floor(), ball(3, [0, 5, 0])]);
    expectMean(summaryOf(world, DOWN, 40_000, new rt.OcclusionIntegrator({ reach: 9 })), 0.64);
    expectClose(
      summaryOf(world, DOWN, 99, new rt.OcclusionIntegrator({ reach: 1.9 })).mean,
      rt.WHITE,
    );
  });
});

describe("on its way, light", () => {
  const AHEAD = new rt.Ray(point(0, 0, -5), vector(0, 0, 1));
  const emitter = () => ball(1, [0, 0, 9], glowing(rt.WHITE));

  it("fades in black fog by Beer's law", () => {
    const fog = new rt.Fog(0.25, { color: rt.BLACK, radius: 2 });
    expectMean(summaryOf(worldOf([emitter()], { fog }), AHEAD, 80_000), Math.exp(-1), 0.03);
  });

  it("goes through a tinted pane with every inner reflection", () => {
    const material = { transparency: 1, refractiveIndex: 1.5, absorption: grey(0.2) };
    const [left, r] = [Math.exp(-0.4), 0.04];
    const wanted = ((1 - r) ** 2 * left) / (1 - (r * left) ** 2);
    expectMean(summaryOf(worldOf([emitter(), new rt.Cube({ material })]), AHEAD, 20_000), wanted);
  });

  it("from a sky is brighter under water by the square of the index", () => {
    const water = new rt.Cube({
      material: { transparency: 1, refractiveIndex: 4 / 3 },
      transform: rt.scaling(9, 9, 9),
    });
    expectMean(summaryOf(worldOf([water], { sky: rt.WHITE }), AHEAD, 5000), 16 / 9);
  });
});

describe("less noise", () => {
  const draw = (options, samples, seed = 0) => {
    const camera = new rt.Camera(24, 18, 0.62, {
      transform: STILL_LIFE_VIEW,
      integrator: new rt.PathIntegrator({ ...rt.PLAIN_SAMPLING, ...options }),
    });
    return [...rt.render(camera, world, { samples, seed }).channels];
  };
  const world = stillLife();
  const sum = (numbers) => numbers.reduce((all, each) => all + each, 0);

  /** The median gap between two runs, which the odd firefly does not sway. */
  function noiseOf(options) {
    const [one, other] = [1, 2].map((seed) => draw(options, 16, seed));
    return one.map((value, i) => Math.abs(value - other[i])).sort((a, b) => a - b)[one.length / 2];
  }

  for (const method of ["stratified", "allLights", "split"]) {
    it(`${method}: less of it, and the same mean`, () => {
      expect(noiseOf({ [method]: true })).to.be.below(0.95 * noiseOf({}));

      const emitters = [ball(3, [0, 5, 0], glowing(grey(3)))];
      const polished = floor({ ...matte(grey(0.5)), reflective: 0.2 });
      const lights = [new rt.PointLight(point(4, 3, 0), rt.WHITE)];
      const steep = new rt.Ray(point(0, 1, 0), vector(0, -1, 0));
      const statistics = summaryOf(
        worldOf([polished, ...emitters], { lights }),
        steep,
        90_000,
        new rt.PathIntegrator({ [method]: true }),
      );
      expectMean(statistics, 1.5 * 0.36 + 0.2 * 3 + 0.5 * 0.6);
    });
  }

  it("a firefly limit takes light away, and never adds any", () => {
    const [free, limited] = [{}, { fireflyLimit: 1 }].map((options) => draw(options, 16));
    expect(limited.every((value, i) => value <= free[i] + 1e-12)).to.equal(true);
    expect(sum(limited) / sum(free)).to.be.within(0.5, 0.97);
  });

  it("adaptive sampling spends its samples on the edge of an emitter, and not on the sky", async () => {
    const scene = worldOf([ball(1, [0, 0, -5], glowing(rt.WHITE))], { sky: grey(0.2) });
    const integrator = new rt.PathIntegrator({ adaptive: 0.001 });
    let samples = 0;
    const options = {
      integrator,
      samples: 256,
      threads: 1,
      onWork: (work) => (samples += work.samples),
    };
    await rt.renderParallel(new rt.Camera(32, 32, 1), scene, options);
    expect(samples / 32 ** 2).to.be.within(12, 24);
  });
});

describe("a sample that is not a number", () => {
  // A few of the samples in the pixels along one line see a colour of NaN.
  const broken = () => {
    const sliver = new rt.Cube({
      transform: rt.scaling(0.01, 9, 0.001).translate(0.3, 0, -1),
      material: glowing(rt.color(NaN, 1, 1)),
    });
    return worldOf([sliver], { sky: grey(0.5) });
  };
  const camera = new rt.Camera(40, 40, Math.PI / 2, {
    integrator: new rt.PathIntegrator(),
    samples: 16,
  });

  it("is dropped, counted and placed, alike on any number of threads", async () => {
    const warn = mock.method(console, "warn", () => {});
    const canvas = rt.render(camera, broken());
    warn.mock.restore();
    const warnings = warn.mock.calls.map((call) => call.arguments[0]);
    await rt.renderParallel(camera, broken(), {
      threads: 3,
      onWarning: (each) => warnings.push(each),
    });

    expect(new Set(canvas.channels)).to.deep.equal(new Set([0.5]));
    expect(warnings[0]).to.match(
      /^\d{3} samples were NaN or infinite, and dropped. The first is at pixel 13,0.$/,
    );
    expect(warnings).to.deep.equal([warnings[0], warnings[0]]);
  });
});

it("an emitter that is changed between two pictures is seen to have changed", () => {
  const [emitter, camera] = [
    ball(3, [0, 5, -3], matte(rt.BLACK)),
    new rt.Camera(2, 2, 1, { integrator: new rt.PathIntegrator() }),
  ];
  const wall = new rt.Plane({ material: matte(rt.WHITE), transform: rt.translation(0, -1, 0) });
  const world = worldOf([wall, emitter]);
  rt.render(camera, world);
  emitter.material.emission = rt.WHITE;
  const again = rt.render(camera, world);
  expect(again.pixelAt(0, 1).red).to.be.above(0.01);
  expect(again).to.deep.equal(rt.render(camera, world, { integrator: new rt.PathIntegrator() }));
});
