// The BVH must find exactly what brute-force intersection finds.
import { describe, it } from "node:test";
import { expect } from "chai";
import { knotObj } from "../../chapters/15-triangles/knot";
import { traverse } from "../../src/bvh/hits";
import { keepAllHits, Query } from "../../src/bvh/query";
import { countingWork } from "../../src/bvh/work";
import { intersectWorld } from "../../src/scene/world";
import { during } from "../../src/soft-lights/current-sample";
import { fileWith } from "../support/files";
import { Random } from "../support/random";
import * as rt from "../../src";

const { mesh } = rt.loadModel(fileWith("knot.obj", knotObj(30, 6, true)), { fit: true });

/** A shape with the book's three methods, and no more. */
class Disc extends rt.Shape {
  localIntersect(ray) {
    const t = -ray.origin.y / ray.direction.y;
    const { x, z } = ray.position(t);
    return x * x + z * z <= 1 ? [new rt.Intersection(t, this)] : [];
  }
  localNormalAt = () => rt.vector(0, 1, 0);
  localBounds = () => new rt.BoundingBox(rt.point(-1, 0, -1), rt.point(1, 0, 1));
}

/** `intersectSphere` would find the whole sphere, so it must not stand in for this subclass. */
class Dome extends rt.Sphere {
  localIntersect(ray) {
    return super.localIntersect(ray).filter(({ t }) => ray.position(t).y > 0);
  }
}

const corners = (random) => [random.point(1.5), random.point(1.5), random.point(1.5)] as const;
const normals = [rt.vector(0, 1, 0), rt.vector(1, 1, 0), rt.vector(0, 1, 1)] as const;
const several = (count, make) => Array.from({ length: count }, make);

const peanut = new rt.SmoothUnion(
  new rt.SphereField(0.8),
  new rt.PlacedField(new rt.SphereField(0.5), rt.translation(1.2, 0, 0)),
  0.5,
);

const LEAVES = {
  spheres: (options) => new rt.Sphere(options),
  cubes: (options) => new rt.Cube(options),
  cylinders: (options) => new rt.Cylinder({ ...options, minimum: -1, maximum: 1, closed: true }),
  cones: (options) => new rt.Cone({ ...options, minimum: -1, maximum: 0.5, closed: true }),
  triangles: (options, random) => new rt.Triangle(...corners(random), options),
  "smooth triangles": (options, random) =>
    new rt.SmoothTriangle(...corners(random), ...normals, options),
  models: (options) => new rt.Model(mesh, options),
  "shapes with only the book's methods": (options) => new Disc(options),
  "subclasses that change how they are hit": (options) => new Dome(options),
};
const ENDLESS = {
  planes: (options) => new rt.Plane(options),
  "endless cylinders": (options) => new rt.Cylinder(options),
  "endless cones": (options) => new rt.Cone(options),
};
const UNSOLVED = {
  tori: (options) => new rt.Torus({ ...options, minorRadius: 0.4 }),
  "distance fields": (options) => new rt.FieldShape(peanut, options),
};
const SOLIDS = [LEAVES.spheres, LEAVES.cubes, LEAVES.cylinders, LEAVES.cones, LEAVES.models];

function optionsOf(random, reach) {
  const material = random.pick([
    { color: rt.color(...(random.three(0, 1) as [number, number, number])) },
    { reflective: 0.5 },
    { transparency: 0.8, reflective: 0.5, refractiveIndex: random.between(1.1, 2) },
  ]);
  return { transform: random.transform(reach), material, castsShadow: random.between(0, 1) < 0.8 };
}

/** Groups and CSG shapes in each other, `depth` levels deep. */
function nested(random, depth, kinds, reach) {
  const options = optionsOf(random, reach);
  if (depth === 0) return random.pick(kinds)(options, random);

  const part = (spread) => nested(random, depth - 1, kinds, spread);
  const way = random.pick(["group", "group", "union", "intersection", "difference"]);
  if (way === "group") return new rt.Group({ ...options, children: several(4, () => part(2)) });
  return new rt.Csg(way, part(0.5), part(0.5), options);
}

function raysOf(random, count) {
  const axes = [rt.vector(1, 0, 0), rt.vector(0, -1, 0), rt.vector(0, 0, 1), rt.vector(-1, -0, 0)];
  return several(count, (_, i) => {
    const origin = random.point(i % 2 ? 3 : 9);
    const direction = i % 5 ? random.point(3).minus(origin).normalize() : random.pick(axes);
    return new rt.Ray(origin, direction);
  });
}

const crossingsOf = (world, ray) =>
  traverse(world, ray, new Query(-Infinity, Infinity, keepAllHits)).list ?? [];

function expectSameHit(found, wanted) {
  expect(found === undefined, "a miss").to.equal(wanted === undefined);
  if (!wanted) return;

  // A model makes its triangles afresh, so they are known by their numbers.
  const { object } = wanted;
  const isSame =
    object.parent instanceof rt.Model
      ? found.object.parent === object.parent && found.object.place === object.place
      : found.object === object;
  expect(isSame, "the same shape").to.equal(true);
  for (const key of ["t", "u", "v"]) expect(found[key], key).to.be.closeTo(wanted[key], 1e-7);
}

function expectBruteForceAnswers(objects, random) {
  const lights = several(2, () => new rt.PointLight(random.point(9), rt.WHITE));
  const world = new rt.World({ objects, lights });
  const books = new rt.World({ objects, lights, bruteForce: true });

  let hits = 0;
  for (const ray of raysOf(random, 400)) {
    const xs = intersectWorld(books, ray);
    hits += Number(rt.hit(xs) !== undefined);
    expectSameHit(rt.nearestHit(world, ray), rt.hit(xs));

    const found = crossingsOf(world, ray);
    expect(found.length, "crossings").to.equal(xs.length);
    xs.forEach((x, i) => expectSameHit(found[i], x));

    const isBlocked = xs.some(({ t, object }) => t >= 0 && t < 4 && object.castsShadow);
    expect(rt.anyHit(world, new rt.Ray(ray.origin, ray.direction.times(4)))).to.equal(isBlocked);

    const [ours, theirs] = [world, books].map((each) => rt.colorAt(each, ray, 2));
    for (const key of ["red", "green", "blue"]) expect(ours[key]).to.be.closeTo(theirs[key], 1e-6);
  }
  expect(hits, "rays that hit").to.be.above(40);
}

describe("seeded rays find what brute force finds", () => {
  for (const [name, make] of Object.entries({ ...LEAVES, ...UNSOLVED, ...ENDLESS })) {
    it(`among ${name}`, () => {
      const random = new Random(name.length);
      const count = name in ENDLESS ? 4 : 40;
      expectBruteForceAnswers(
        several(count, () => make(optionsOf(random, 4), random)),
        random,
      );
    });
  }

  const everything = [...Object.values(LEAVES), ...Object.values(ENDLESS)];
  for (const [name, kinds] of Object.entries({ solids: SOLIDS, "all kinds": everything })) {
    for (const depth of [1, 2, 3]) {
      it(`among ${name} in groups and CSG shapes, ${depth} deep`, () => {
        const random = new Random(100 + depth);
        expectBruteForceAnswers(
          several(24 / depth, () => nested(random, depth, kinds, 3)),
          random,
        );
      });
    }
  }

  for (const time of [0, 0.4, 1]) {
    it(`among moving things of all kinds, inside each other, at time ${time}`, () => {
      const random = new Random(55);
      const way = () => rt.vector(...random.three(-2, 2));
      const moving = (shape) =>
        new rt.Moving(shape, { travel: way(), spin: random.pick([0, 2.5]), axis: way() });
      const kinds = [...Object.values(LEAVES), ...Object.values(UNSOLVED)].map(
        (make) => (options) => moving(make(options, random)),
      );
      const objects = several(10, () => moving(nested(random, 2, kinds, 3)));
      during({ seed: 0, time }, () => expectBruteForceAnswers(objects, random));
    });
  }

  it("among coincident shapes, in groups and out of them", () => {
    const random = new Random(7);
    const twin = (i) => {
      const options = {
        ...optionsOf(random, 0),
        transform: rt.translation(i % 3, 0, 0).scale(2, 2, 2),
      };
      return i % 3 === 2 ? new rt.Model(mesh, options) : new rt.Sphere(options);
    };
    const twins = () => several(12, (_, i) => twin(i));
    expectBruteForceAnswers(
      [new rt.Group({ children: twins() }), ...twins(), new rt.Group()],
      random,
    );
  });

  it("among specks that crowd towards a point, inside an oversized shape", () => {
    const speck = (_, i) => {
      const size = 2 * 0.7 ** i;
      return new rt.Cube({ transform: rt.scaling(size, size, size).translate(3 * size, 0, 0) });
    };
    const dome = new rt.Sphere({ transform: rt.scaling(500, 500, 500) });
    expectBruteForceAnswers([dome, ...several(200, speck)], new Random(8));
  });
});

describe("the BVH", () => {
  const ray = new rt.Ray(rt.point(0, 0, -9), rt.vector(0, 0, 1));
  const at = (z) => rt.translation(0, 0, z);

  it("makes a hundred times the shapes cost under three times the tests", () => {
    const [few, many] = [50, 5000].map((count) => {
      const random = new Random(9);
      const size = 0.5 / Math.sqrt(count / 50);
      const ball = () => rt.scaling(size, size, size).translate(...random.three(-3, 3));
      const objects = several(count, () => new rt.Sphere({ transform: ball() }));
      const world = new rt.World({ objects: [new rt.Plane({ transform: at(0) }), ...objects] });
      return countingWork(() => raysOf(random, 500).map((each) => rt.nearestHit(world, each)))[1];
    });
    expect(many.shapeTests).to.be.below(3 * few.shapeTests);
    expect(many.boxTests).to.be.within(few.boxTests, 6 * few.boxTests);
  });

  it("follows every change to a world", () => {
    const [ball, tube] = [new rt.Sphere(), new rt.Cylinder({ minimum: 3, maximum: 4 })];
    const floor = new rt.Plane({ transform: rt.rotationX(Math.PI / 2).translate(0, 0, 30) });
    const group = new rt.Group({ children: [ball, tube] });
    const world = new rt.World({ objects: [group, floor] });
    for (const [change, t] of [
      [() => {}, 8],
      [() => (ball.transform = at(2)), 10],
      [() => (tube.minimum = -1), 8],
      [() => (group.transform = at(5)), 13],
      [() => group.addChild(new rt.Cube({ transform: at(-6) })), 7],
      [() => world.objects.push(new rt.Sphere({ transform: at(-3) })), 5],
      [() => (world.objects[2] = new rt.Sphere({ transform: at(-4) })), 4],
      [() => (world.objects = [floor]), 39],
      [() => (floor.transform = rt.rotationX(Math.PI / 2)), 9],
    ] as const) {
      change();
      expect(rt.nearestHit(world, ray).t, String(change)).to.be.closeTo(t, 1e-9);
    }
  });
});
