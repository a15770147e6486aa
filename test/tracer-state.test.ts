// What the tracer keeps between rays must never outlive an edit or a picture.
import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import { INTEGRATOR_NAMES } from "../runtime/rendering/integrator-names";
import { integratorNamed } from "../runtime/rendering/integrators";
import * as rt from "../src";
import { expectClose } from "./support/close";
import { ball, DOWN, glowing, grey, matte, summaryOf } from "./support/light";

const { point, vector } = rt;
const AHEAD = new rt.Ray(point(0, 0, 0), vector(0, 0, 1));

describe("an edit of a list that was kept is seen by the next ray", () => {
  const EDITS = [
    (list, i, spare) => (list[i] = spare),
    (list, i, spare) => list.splice(i, 1, spare),
    (list, i, spare) => list.fill(spare, i, i + 1),
    (list, _, spare) => list.push(spare),
    (list, _, spare) => list.unshift(spare),
    (list, _, spare) => [list.pop(), list.push(spare)],
    (list, i) => list.splice(i, 1),
    (list, i) => (list.length = i),
    (list) => list.shift(),
    (list) => list.reverse(),
    (list) => list.sort((a, b) => a.transform.at(2, 3) - b.transform.at(2, 3)),
  ];
  const HOLDERS = {
    "a world's objects": (objects) => {
      const world = new rt.World({ objects });
      return [world, world.objects];
    },
    "an array that was assigned to a world": (objects) => [
      Object.assign(new rt.World(), { objects }),
      objects,
    ],
    "the objects that two worlds share": (objects) => {
      const other = new rt.World({ objects });
      return [Object.assign(new rt.World(), { objects: other.objects }), other.objects];
    },
    "a nested group's children": (children) => {
      const group = new rt.Group({ children });
      return [
        new rt.World({ objects: [new rt.Group({ children: [group] })] }),
        group.children,
        group,
      ];
    },
  };

  for (const [name, hold] of Object.entries(HOLDERS)) {
    it(name, () => {
      const edits = fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat()), { maxLength: 8 });
      const property = fc.property(edits, (steps) => {
        // All are made first, since making a shape also marks the caches stale. Two always tie.
        const all = Array.from({ length: 12 }, (_, i) =>
          ball(1, [0, 0, 3 + ((5 * i) % 6) * 3], {}),
        );
        const spares = all.slice(4);
        const [world, list, group] = hold(all.slice(0, 4));
        rt.nearestHit(world, AHEAD);
        for (const [edit, i] of steps) {
          edit(list, i % (list.length || 1), spares.pop());
          const xs = rt.intersections([...list].flatMap((shape) => shape.intersect(AHEAD)));
          expect(rt.nearestHit(world, AHEAD)?.object).to.equal(xs[0]?.object);
          expect(rt.hit(rt.intersectWorld(world, AHEAD))?.object).to.equal(xs[0]?.object);
          for (const shape of all)
            expect(shape.parent).to.equal(list.includes(shape) ? group : undefined);
        }
      });
      fc.assert(property, { seed: 6, numRuns: 60 });
    });
  }

  it("by the emitters of a path too", () => {
    const floor = new rt.Plane({ material: matte(rt.WHITE) });
    const [dark, bright] = [rt.BLACK, rt.WHITE].map((each) => ball(3, [0, 5, 0], glowing(each)));
    const world = new rt.World({ objects: [dark, floor] });
    const [{ objects }, integrator] = [world, new rt.PathIntegrator()];
    summaryOf(world, DOWN, 1, integrator);
    objects[0] = bright;
    expect(summaryOf(world, DOWN, 9, integrator).mean).to.deep.equal(
      summaryOf(world, DOWN, 9).mean,
    );
  });

  it("and by other threads", async () => {
    const [far, near] = [0.2, 0.7].map((each) => ball(1, [0, 0, -9 + each], glowing(grey(each))));
    const world = new rt.World({ objects: [far] });
    const { objects } = world;
    rt.nearestHit(world, AHEAD);
    objects[0] = near;
    const onWarning = (message) => expect.fail(message);
    const canvas = await rt.renderParallel(new rt.Camera(64, 64, 0.01), world, {
      threads: 2,
      onWarning,
    });
    expect(Math.min(...canvas.channels)).to.be.closeTo(0.7, 1e-6);
  });

  it("but a group still refuses another group's child", () => {
    const [one, other] = [0, 1].map(() => new rt.Group({ children: [new rt.Sphere()] }));
    expect(() => Object.assign(one.children, other.children)).to.throw("already in a group");
  });
});

it("a jittered light gives the same colour before and after any picture", async () => {
  const light = new rt.AreaLight(point(-2, 4, -2), vector(4, 0, 0), vector(0, 0, 4), rt.WHITE, {
    jitter: true,
  });
  const world = new rt.World({
    objects: [new rt.Plane(), ball(0.5, [0, 2, 0], {})],
    lights: [light],
  });
  const before = rt.colorAt(world, DOWN);
  for (const options of [{}, { samples: 4 }, { samples: 2, integrator: new rt.PathIntegrator() }]) {
    const camera = new rt.Camera(3, 3, 1, { ...options, seed: 7 });
    rt.render(camera, world);
    expectClose(rt.colorAt(world, DOWN), before, 0);
    await rt.renderParallel(camera, world, { threads: 1 });
    expectClose(rt.colorAt(world, DOWN), before, 0);
  }
});

describe("rays are counted by kind", () => {
  // 16 pixels, with 4 samples each, all see a floor. Each path then makes one bounce.
  const transform = rt.viewTransform(point(0, 1, 0), point(0, 0, 0), vector(0, 0, 1));
  const emitters = {
    "a point light": { lights: [new rt.PointLight(point(0, 5, 0), rt.WHITE)], objects: [] },
    "an emissive ball": { objects: [ball(1, [0, 5, 0], glowing(rt.WHITE))] },
    "an emissive triangle": {
      objects: [
        new rt.Triangle(point(0, 5, 0), point(1, 5, 0), point(0, 5, 1), {
          material: glowing(rt.WHITE),
        }),
      ],
    },
  };
  for (const [name, { lights, objects }] of Object.entries(emitters)) {
    it(`under ${name}`, () => {
      const floor = new rt.Plane({ material: matte(grey(0.5)) });
      const world = new rt.World({ objects: [floor, ...objects], lights });
      const counts = { whitted: [64, lights ? 64 : 0], normals: [64, 0], ao: [64, 64] };
      for (const integrator of INTEGRATOR_NAMES) {
        const camera = new rt.Camera(4, 4, 1, {
          transform,
          integrator: integratorNamed(integrator),
        });
        let work;
        rt.render(camera, world, { samples: 4, depth: 1, onWork: (each) => (work = each) });
        expect([work.rays, work.shadowRays], integrator).to.deep.equal(
          counts[integrator] ?? [128, 64],
        );
      }
    });
  }
});
