import { describe, it } from "node:test";
import { expect } from "chai";
import { knotObj } from "../chapters/15-triangles/knot";
import * as rt from "../src";
import { serialise } from "../runtime/parallel/serialise";
import { fileWith, WAYS_TO_SAVE } from "./support/files";
import { Random } from "./support/random";

const BOX = `${[0, 1, 2, 3, 4, 5, 6, 7]
  .map((i) => `v ${[1, 2, 4].map((bit) => (i & bit ? 1 : -1)).join(" ")}\n`)
  .join("")}f 1 3 4 2\nf 5 6 8 7\nf 1 2 6 5\nf 3 7 8 4\nf 1 5 7 3\nf 2 4 8 6\n`;

/** A closed, bumpy ball around the origin, as the text of an OBJ file. */
function ballObj(random, size) {
  const [rings, sides] = [9, 14];
  const lines = [`v 0 ${size} 0`, `v 0 ${-size} 0`];
  const at = (ring, side) =>
    ring === 0 ? 1 : ring === rings ? 2 : 3 + (ring - 1) * sides + (side % sides);
  for (let ring = 1; ring < rings; ring++) {
    for (let side = 0; side < sides; side++) {
      const turn = rt.rotationZ((Math.PI * ring) / rings).rotateY((2 * Math.PI * side) / sides);
      const { x, y, z } = turn.timesTuple(rt.point(0, size * random.between(0.95, 1.05), 0));
      lines.push(`v ${x} ${y} ${z}`);
    }
  }
  for (let ring = 0; ring < rings; ring++) {
    for (let side = 0; side < sides; side++) {
      lines.push(`f ${at(ring, side)} ${at(ring + 1, side)} ${at(ring + 1, side + 1)}`);
      lines.push(`f ${at(ring, side)} ${at(ring + 1, side + 1)} ${at(ring, side + 1)}`);
    }
  }
  return lines.join("\n");
}

describe("a model", () => {
  for (const size of [1e-4, 1, 1e5]) {
    it(`of size ${size} lets no ray out through an edge or a corner`, () => {
      const random = new Random(5);
      const transform = random.transform(size);
      const model = rt.loadModel(fileWith("ball.obj", ballObj(random, size)), { transform });
      const world = new rt.World({ objects: [model] });

      let leaks = 0;
      for (let number = 0; number < model.mesh.triangleCount; number++) {
        const { p1, e1, e2 } = model.triangle(number);
        for (let i = 0; i < 40; i++) {
          const target = p1.plus(random.pick([e1, e2]).times(i < 10 ? 1 : random.between(0, 1)));
          const origin = random.point(size / 4);
          const ray = new rt.Ray(origin, target.minus(origin)).transform(transform);
          if (!rt.nearestHit(world, ray)) leaks++;
        }
      }
      expect(model.mesh.triangleCount).to.equal(224);
      expect(leaks).to.equal(0);
    });
  }

  for (const bruteForce of [false, true]) {
    it(`is entered once through a seam, ${bruteForce ? "by brute force" : "with a BVH"}`, () => {
      const material = { transparency: 1, refractiveIndex: 1.5, ambient: 0 };
      const box = rt.loadModel(fileWith("box.obj", BOX), { material });
      const wall = new rt.Plane({
        transform: rt.rotationX(Math.PI / 2).translate(0, 0, 5),
        material: { pattern: new rt.GradientPattern(rt.BLACK, rt.WHITE), ambient: 1 },
      });
      const lights = [new rt.PointLight(rt.point(0, 0, 9), rt.WHITE)];

      // Each ray goes through the diagonal of the front face.
      for (const slope of [1 / 16, 1 / 8, 3 / 32]) {
        const ray = new rt.Ray(rt.point(0, 0, -3), rt.vector(slope, slope, 1).normalize());
        const [ours, cubes] = [box, new rt.Cube({ material })].map((glass) =>
          rt.colorAt(new rt.World({ objects: [glass, wall], lights, bruteForce }), ray),
        );
        expect(ours.red).to.be.closeTo(cubes.red, 1e-6);
      }
    });
  }

  it("goes to a worker as shared memory, once for all its uses", () => {
    const [small, large] = [20, 2000].map((rings) => {
      const { mesh } = rt.loadModel(fileWith("knot.obj", knotObj(rings, 8, true)));
      const objects = [0, 1, 2].map(
        (x) => new rt.Model(mesh, { transform: rt.translation(x, 0, 0) }),
      );
      const world = new rt.World({ objects });
      rt.nearestHit(world, new rt.Ray(rt.point(9, 9, 9), rt.vector(0, 1, 0)));
      return serialise(world).values;
    });
    expect(large.length).to.equal(small.length);

    const lists = large.filter((value) => ArrayBuffer.isView(value) && value.byteLength > 10_000);
    expect(lists.length).to.be.at.least(8);
    expect(new Set(lists).size).to.equal(lists.length);
    for (const { buffer } of lists) expect(buffer).to.be.instanceOf(SharedArrayBuffer);
  });

  for (const [way, save] of Object.entries({ ...WAYS_TO_SAVE, "UTF-8": (text) => text })) {
    it(`is read alike wherever its pieces are cut, saved with ${way}`, () => {
      const library = save("newmtl éééé\nKd 0 1 0\n");
      const rest = "usemtl éééé\nv 0 0 0\nv 1 0 \\\n 0\nv 0 2 0\nf 1 2 3\n";

      // The file is read 65,536 bytes at a time. Each length puts the cut at another place in `rest`.
      for (let length = 65_536 - rest.length - 30; length < 65_536; length++) {
        const text = `mtllib m.mtl\n#${"x".repeat(length)}\n${rest}`;
        const file = fileWith("m.obj", save(text), { "m.mtl": library });
        const triangle = rt.loadModel(file, { onWarning: expect.fail }).triangle(0);
        expect([triangle.p2.x, triangle.p3.y, triangle.material.color.red]).to.deep.equal([
          1, 2, 0,
        ]);
      }
    });
  }
});
