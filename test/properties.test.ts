import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import * as rt from "../src";

const check = (property) => fc.assert(property, { seed: 20261221, numRuns: 400 });

// Dividing by a prime keeps the numbers off the edges and tangents that round ones would find.
const between = (low, high) =>
  fc.integer({ min: low * 9973, max: high * 9973 }).map((n) => n / 9973 + 1e-4);
const triple = (low, high) => fc.tuple(between(low, high), between(low, high), between(low, high));

const transforms = fc
  .tuple(triple(1, 3), triple(-3, 3), triple(-1, 1), between(-1, 1), fc.boolean())
  .map(([size, [a, b, c], place, slant, isMirrored]) =>
    rt
      .scaling(...size)
      .scale(isMirrored ? -1 : 1, 1, 1)
      .shear(slant, 0, 0, 0, 0, 0)
      .rotateX(a)
      .rotateY(b)
      .rotateZ(c)
      .translate(...place),
  );

const rays = fc.tuple(triple(-8, 8), triple(-1, 1)).map(([from, to]) => {
  const origin = rt.point(...from);
  return new rt.Ray(
    origin,
    rt
      .point(...to)
      .minus(origin)
      .plus(rt.vector(0.01, 0.02, 0.03))
      .normalize(),
  );
});

// Each solid comes with a function that is negative inside it and zero on its surface.
const cut = { minimum: -0.5, maximum: 1.5, closed: true };
const caps = (y) => Math.max(cut.minimum - y, y - cut.maximum);
const KINDS = [
  [(transform) => new rt.Sphere({ transform }), ({ x, y, z }) => Math.hypot(x, y, z) - 1],
  [
    (transform) => new rt.Cube({ transform }),
    ({ x, y, z }) => Math.max(...[x, y, z].map(Math.abs)) - 1,
  ],
  [
    (transform) => new rt.Cylinder({ transform, ...cut }),
    ({ x, y, z }) => Math.max(Math.hypot(x, z) - 1, caps(y)),
  ],
  [
    (transform) => new rt.Cone({ transform, ...cut }),
    ({ x, y, z }) => Math.max(Math.hypot(x, z) - Math.abs(y), caps(y)),
  ],
] as const;

const solids = fc
  .tuple(fc.constantFrom(...KINDS), transforms)
  .map(([[make, depth], transform]) => ({
    make: () => make(transform),
    depth: (p) => depth(transform.inverse().timesTuple(p)),
  }));

const COMBINE = { union: Math.min, intersection: Math.max, difference: (a, b) => Math.max(a, -b) };
const combined = (left, right) =>
  fc
    .tuple(fc.constantFrom("union", "intersection", "difference"), left, right)
    .map(([op, l, r]) => ({
      make: () => new rt.Csg(op, l.make(), r.make()),
      depth: (p) => COMBINE[op](l.depth(p), r.depth(p)),
    }));

describe("properties", () => {
  it("a matrix times its inverse is the identity", () => {
    const matrices = fc.integer({ min: 2, max: 4 }).chain((size) => {
      const sized = (item) => fc.array(item, { minLength: size, maxLength: size });
      return sized(sized(between(-9, 9))).map((rows) => new rt.Matrix(rows));
    });
    check(
      fc.property(matrices, (m) => {
        fc.pre(Math.abs(m.determinant()) > 0.01);
        expect(m.times(m.inverse()).equals(rt.Matrix.identity(m.size))).to.equal(true);
      }),
    );
  });

  it("hits lie on the surface, in the box, with unit normals that point out", () => {
    let hits = 0;
    check(
      fc.property(solids, rays, ({ make, depth }, ray) => {
        const shape = make();
        for (const x of shape.intersect(ray)) {
          hits++;
          const p = ray.position(x.t);
          const normal = shape.normalAt(p, x);
          expect(depth(p)).to.be.closeTo(0, 1e-6);
          expect(shape.parentSpaceBounds().intersects(ray)).to.equal(true);
          expect(normal.magnitude()).to.be.closeTo(1, 1e-9);
          expect(depth(p.plus(normal.times(1e-6)))).to.be.above(depth(p.minus(normal.times(1e-6))));
        }
      }),
    );
    expect(hits).to.be.above(300);
  });

  it("hits on planes and triangles lie in them, at right angles to the normal", () => {
    let hits = 0;
    check(
      fc.property(transforms, rays, (transform, ray) => {
        const corners = [rt.point(-2, 0, -2), rt.point(2, 0, -2), rt.point(0, 0, 3)] as const;
        const shapes = [new rt.Plane({ transform }), new rt.Triangle(...corners, { transform })];
        for (const x of shapes.flatMap((shape) => shape.intersect(ray))) {
          hits++;
          const p = ray.position(x.t);
          const normal = x.object.normalAt(p, x);
          expect(normal.magnitude()).to.be.closeTo(1, 1e-9);
          for (const corner of corners) {
            expect(transform.timesTuple(corner).minus(p).dot(normal)).to.be.closeTo(0, 1e-6);
          }
        }
      }),
    );
    expect(hits).to.be.above(500);
  });

  it("a ray is inside a CSG shape just where the points along it are members", () => {
    let inside = 0;
    check(
      fc.property(combined(combined(solids, solids), solids), rays, ({ make, depth }, ray) => {
        const xs = make().intersect(ray);
        for (let t = -3; t < 16; t += 0.37) {
          const membership = depth(ray.position(t));
          if (Math.abs(membership) < 1e-6) continue;
          inside += Number(membership < 0);
          expect(xs.filter((x) => x.t < t).length % 2 === 1).to.equal(membership < 0);
        }
      }),
    );
    expect(inside).to.be.above(500);
  });

  it("groups and their division change no intersection", () => {
    check(
      fc.property(fc.array(solids, { minLength: 1, maxLength: 6 }), rays, (parts, ray) => {
        const spread = (part, i) =>
          new rt.Group({ children: [part.make()], transform: rt.translation(4 * i - 8, 0, 0) });
        const group = new rt.Group({ children: parts.map(spread) });
        rt.divide(group, 1);
        const local = (i) => ray.transform(rt.translation(8 - 4 * i, 0, 0));
        const loose = parts.flatMap((part, i) =>
          part
            .make()
            .intersect(local(i))
            .map(({ t }) => t),
        );
        expect(group.intersect(ray).map(({ t }) => t)).to.deep.equal(loose.sort((a, b) => a - b));
      }),
    );
  });
});
