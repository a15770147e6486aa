// Which medium a ray is in, against Beer's law.
import { describe, it } from "node:test";
import { expect } from "chai";
import { Mesh } from "../runtime/meshes/mesh";
import { integratorNamed } from "../runtime/rendering/integrators";
import * as rt from "../src";
import { expectClose } from "./support/close";
import { fileWith } from "./support/files";
import { ball, expectMean, glowing, grey, matte, summaryOf } from "./support/light";

const { point, vector } = rt;
const AHEAD = new rt.Ray(point(0, 0, 0), vector(0, 0, 1));
const CLEAR = { transparency: 1, ambient: 0, diffuse: 0, specular: 0 };
const tinted = (rate) => ({ ...CLEAR, absorption: grey(rate) });
const box = ([x, y, z], centre, material, options = {}) =>
  new rt.Cube({ transform: rt.scaling(x, y, z).translate(...centre), material, ...options });
/** Its normal is +z. */
const wall = (z, material) =>
  new rt.Plane({ transform: rt.rotationX(Math.PI / 2).translate(0, 0, z), material });
const triangle = (z, material) =>
  new rt.Triangle(point(-9, -9, z), point(9, -9, z), point(0, 9, z), { material });
const emitterAt = (z) => box([1, 1, 1], [0, 0, z + 1], { ...glowing(rt.WHITE), ambient: 0 });

/** A model of cubes round the origin. Each is [half its side, the name of its material]. */
function cubes(...list) {
  const faces = ["8 7 5 6", "4 2 1 3", "8 6 2 4", "7 3 1 5", "8 4 3 7", "6 5 1 2"];
  const cube = ([half, name]) => [
    ...[0, 1, 2, 3, 4, 5, 6, 7].map((i) => `v ${[1, 2, 4].map((bit) => (i & bit ? half : -half))}`),
    `usemtl ${name}`,
    ...faces.map((face) => `f ${face.replace(/\d/g, "-$&")}`),
  ];
  const obj = ["mtllib m.mtl", ...list.flatMap(cube)].join("\n").replaceAll(",", " ");
  const mtl = list.map(([, name]) => `newmtl ${name}\nKd 1`).join("\n");
  const model = rt.loadModel(fileWith("cubes.obj", obj, { "m.mtl": mtl }));
  list.forEach(([, , material], i) => Object.assign(model.mesh.data.materials[i], material));
  return model;
}

function expectByEveryIntegrator(objects, wanted, { ray = AHEAD, lights = [] } = {}) {
  for (const bruteForce of [false, true]) {
    const world = new rt.World({ objects, lights, bruteForce });
    expectClose(rt.colorAt(world, ray, 9), grey(wanted), 1e-4);
    for (const name of ["whitted", "direct", "path", "spectral"] as const) {
      // Russian roulette makes noise only after three bounces.
      const statistics = summaryOf(world, ray, 400, integratorNamed(name, { stratified: true }));
      expectClose(statistics.mean, grey(wanted), 0.01 * wanted);
    }
  }
}

describe("an eye inside a medium", () => {
  const glass = tinted(1);
  const solids = {
    "a ball": () => ball(5, [0, 0, 0], glass),
    "a closed cylinder": () =>
      new rt.Cylinder({
        minimum: -1,
        maximum: 1,
        closed: true,
        transform: rt.scaling(5, 5, 5),
        material: glass,
      }),
    "a ball in a moved group": () =>
      new rt.Group({
        children: [ball(1, [9, 0, 0], glass)],
        transform: rt.translation(-9, 0, 0).scale(5, 5, 5),
      }),
    "a CSG shape with an opaque face": () =>
      new rt.Csg("difference", ball(5, [0, 0, 0], glass), box([9, 9, 9], [0, -10, 0], {})),
    "a model": () => cubes([5, "water", glass], [9, "walls", {}]),
    "an instance of a mesh": () => {
      const { mesh } = cubes([1, "water", glass]);
      return new rt.Model(
        new Mesh(cubes([9, "walls", {}]).mesh.data, [{ mesh, transform: rt.scaling(5, 5, 5) }]),
      );
    },
    "a moving ball": () => new rt.Moving(ball(5, [0, 0, 0], glass), { spin: 1 }),
    "the space below a plane": () =>
      new rt.Plane({ transform: rt.translation(0, 2, 0), material: glass }),
  };
  for (const [name, solid] of Object.entries(solids)) {
    it(`sees through ${name} by Beer's law`, () => {
      expectByEveryIntegrator([solid(), emitterAt(3)], Math.exp(-3));
    });
  }

  it("is in the innermost of several, and then in the next", () => {
    const balls = [ball(2, [0, 0, 0], tinted(0.2)), ball(1, [0, 0, 0], tinted(1))];
    expectByEveryIntegrator([...balls, emitterAt(3)], Math.exp(-1.2));
    expectByEveryIntegrator([...balls.reverse(), emitterAt(3)], Math.exp(-1.2));
    const model = cubes([2, "water", tinted(0.2)], [1, "ice", tinted(1)]);
    expectByEveryIntegrator([model, emitterAt(3)], Math.exp(-1.2));
  });

  it("looks up through the surface of a sea, and no further absorption follows", () => {
    expectByEveryIntegrator([wall(2, glass), emitterAt(3)], Math.exp(-2));
  });

  it("is not inside an open tube, a wall, or two windows of one solid", () => {
    const tube = new rt.Cylinder({ minimum: -1, maximum: 1, material: glass });
    tube.transform = rt.rotationX(Math.PI / 2).scale(0.1, 0.1, 2);
    const children = [-1, 1].map(
      (y) => new rt.Triangle(point(-2, y, -2), point(2, y, -2), point(0, y, 3)),
    );
    const windows = new rt.Group({ children, isSolid: true, material: glass });
    const behind = [
      wall(-1, glass),
      triangle(-2, glass),
      ball(20, [0, 0, 0], { absorption: rt.WHITE }),
    ];
    expectByEveryIntegrator([tube, windows, ...behind, emitterAt(3)], 1);
  });

  it("is so in pictures too, with any samples, lens and threads", async () => {
    const world = new rt.World({ objects: [ball(5, [0, 0, 0], glass), emitterAt(-5)] });
    for (const options of [{}, { samples: 4, aperture: 0.001, focalDistance: 3 }]) {
      const camera = new rt.Camera(2, 2, 0.001, options);
      const canvas = rt.render(camera, world);
      expectClose(canvas.pixelAt(1, 1), grey(Math.exp(-3)));
      expect((await rt.renderParallel(camera, world, { threads: 2 })).channels).to.deep.equal(
        canvas.channels,
      );
    }
  });

  it("is seen to be so once the medium has moved over it", () => {
    const water = ball(5, [20, 0, 0], glass);
    const world = new rt.World({ objects: [water, emitterAt(3)] });
    expectClose(rt.colorAt(world, AHEAD), rt.WHITE);
    water.transform = rt.scaling(5, 5, 5);
    expectClose(rt.colorAt(world, AHEAD), grey(Math.exp(-3)));
  });
});

describe("within a medium", () => {
  const water = (options?) => box([9, 9, 3], [0, 0, 4], tinted(0.3), options);

  it("a bubble absorbs nothing, and the medium goes on beyond it", () => {
    expectByEveryIntegrator([water(), ball(1, [0, 0, 3], CLEAR), emitterAt(5)], Math.exp(-0.6));
  });

  it("a clear sheet changes nothing", () => {
    for (const sheet of [wall(3, CLEAR), triangle(3, CLEAR)]) {
      expectByEveryIntegrator([water(), sheet, emitterAt(5)], Math.exp(-1.2));
    }
  });

  it("the later of two that overlap counts", () => {
    const ink = box([1, 1, 1.5], [0, 0, 7.5], tinted(0.1));
    expectByEveryIntegrator([water(), ink, emitterAt(8)], Math.exp(-1.5 - 0.2));
  });

  it("a mirror's ray fades too", () => {
    for (const model of [undefined, rt.MODELS.whitted]) {
      const mirror = wall(3, { ...CLEAR, transparency: 0, reflective: 1, model });
      expectByEveryIntegrator([water(), mirror, emitterAt(-3)], Math.exp(-1.2));
    }
  });

  describe("a shadow ray", () => {
    const direct = (world) =>
      summaryOf(world, AHEAD, 4000, new rt.DirectIntegrator({ stratified: true }));
    const screen = () => wall(3, { ...matte(grey(0.5)), ambient: 0 });
    const lightAt = (z) => [new rt.PointLight(point(0, 0, z), rt.WHITE)];

    it("fades on its way to a light in the medium", () => {
      const world = new rt.World({ objects: [water(), screen()], lights: lightAt(2) });
      expectClose(rt.colorAt(world, AHEAD), grey(0.5 * Math.exp(-0.9)), 1e-4);
      expectClose(direct(world).mean, grey(0.5 * Math.exp(-0.9)), 1e-4);
    });

    it("fades only until it leaves a medium that casts no shadow, and then in the fog", () => {
      const objects = [water({ castsShadow: false }), screen()];
      const world = new rt.World({ objects, lights: lightAt(-4) });
      expectClose(rt.colorAt(world, AHEAD), grey(0.5 * Math.exp(-1.2)), 1e-4);
      expectClose(direct(world).mean, grey(0.5 * Math.exp(-1.2)), 1e-4);
      world.fog = new rt.Fog(0.1, { color: rt.BLACK });
      expectClose(direct(world).mean, grey(0.5 * Math.exp(-1.2 - 0.1 - 0.5)), 1e-3);
    });
  });
});

describe("fog", () => {
  const inFog = (objects, ray = AHEAD, Integrator = rt.PathIntegrator) => {
    const fog = new rt.Fog(0.3, { color: rt.BLACK, radius: 10 });
    const world = new rt.World({ objects, sky: rt.WHITE, fog });
    return summaryOf(world, ray, 6000, new Integrator({ stratified: true })).mean;
  };
  const panes = {
    "a thin cube": () => box([2, 2, 0.001], [0, 0, 1], CLEAR),
    "a plane": () => wall(1, CLEAR),
    "a triangle": () => triangle(1, CLEAR),
    "a mesh": () => new rt.Group({ children: [triangle(1, CLEAR)], isSolid: true }),
  };
  for (const [name, pane] of Object.entries(panes)) {
    it(`goes on beyond ${name} that is clear, whatever is behind the eye`, () => {
      const behind = [
        wall(-50, {}),
        wall(-40, { ...CLEAR, refractiveIndex: 1.5 }),
        triangle(-3, CLEAR),
      ];
      expectClose(inFog([pane(), ...behind]), grey(Math.exp(-3)), 0.006);
    });
  }

  it("is not in the glass that the eye is in", () => {
    for (const Integrator of [rt.PathIntegrator, rt.SpectralIntegrator]) {
      expectClose(
        inFog([ball(6, [0, 0, 0], CLEAR)], AHEAD, Integrator),
        grey(Math.exp(-1.2)),
        0.003,
      );
    }
  });
});

describe("the refractive indices at a hit", () => {
  const indicesWith = (other) => {
    const glass = ball(3, [0, 0, 0], { transparency: 1, refractiveIndex: 1.5 });
    const xs = rt.intersectWorld(new rt.World({ objects: [glass, other] }), AHEAD);
    const { n1, n2 } = rt.prepareComputations(rt.hit(xs), AHEAD, xs);
    return [n1, n2];
  };
  const water = { transparency: 1, refractiveIndex: 1.33 };

  it("take no opaque or open surface for a solid", () => {
    const others = [wall(-1, {}), ball(5, [0, 0, 4], {}), triangle(-1, water), wall(-9, water)];
    for (const other of others) expect(indicesWith(other)).to.deep.equal([1.5, 1]);
  });

  it("keep the water below a plane that the ray came down through", () => {
    const surface = wall(9, water);
    surface.transform = surface.transform.rotateY(Math.PI);
    expect(indicesWith(surface)).to.deep.equal([1.5, 1.33]);
  });

  it("let a path out of glass that is sunk in a floor, with the gain of n²", () => {
    const glass = ball(3, [0, 0, 0], { ...CLEAR, refractiveIndex: 1.5 });
    const world = new rt.World({ objects: [glass, wall(-1, matte(rt.BLACK))], sky: rt.WHITE });
    expectMean(summaryOf(world, AHEAD, 4000), 0.96 * 2.25);
  });
});
