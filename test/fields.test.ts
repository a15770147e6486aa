import { dirname, join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import * as rt from "../src";
import { intersectWorld } from "../src/scene/world";
import { expectClose } from "./support/close";
import { fileWith, ppmOfRows } from "./support/files";
import { Random } from "./support/random";
import { sceneWith } from "./support/scenes";

const several = (count, make) => Array.from({ length: count }, make);
const crossings = (shape, ray) =>
  intersectWorld(new rt.World({ objects: [shape] }), ray).map(({ t }) => t);
const rayFrom = (origin, target) => new rt.Ray(origin, target.minus(origin).normalize());

describe("a torus", () => {
  for (const distance of [3, 1e3, 1e6]) {
    it(`is hit on its surface, and never missed, from ${distance} units away`, () => {
      const random = new Random(21);
      const torus = new rt.Torus({ minorRadius: 0.05 });
      const field = new rt.TorusField(1, 0.05);
      for (let i = 0; i < 1000; i++) {
        const onCircle = rt.rotationY(random.between(0, 7)).timesTuple(rt.point(1, 0, 0));
        const inside = onCircle.plus(
          rt
            .vector(...random.three(-1, 1))
            .normalize()
            .times(0.0499),
        );
        const ray = rayFrom(random.point(distance), inside);
        const ts = crossings(torus, ray);
        expect(ts.length).to.be.oneOf([2, 4]);
        for (const t of ts) expect(field.distanceAt(ray.position(t))).to.be.closeTo(0, 1e-8);
      }
    });
  }
});

describe("a marched shape looks like its twin that has a formula", () => {
  const lights = [new rt.PointLight(rt.point(-5, 9, -7), rt.WHITE)];
  const transform = rt.viewTransform(rt.point(1, 3, -5), rt.point(0, 0, 0), rt.vector(0, 1, 0));
  const floor = () =>
    new rt.Plane({
      transform: rt.translation(0, -1.6, 0),
      material: { pattern: new rt.CheckersPattern(rt.WHITE, rt.BLACK) },
    });
  const draw = (shape) =>
    rt.render(
      new rt.Camera(60, 40, 0.9, { transform }),
      new rt.World({ objects: [shape, floor()], lights }),
    );
  const material = { transparency: 0.9, reflective: 0.9, refractiveIndex: 1.5, diffuse: 0.2 };

  const SETTINGS = {
    "as stretched glass": (make) =>
      make({ material, transform: rt.scaling(1.3, 0.7, 1).rotateY(0.4) }),
    "in a turned group": (make) =>
      new rt.Group({ transform: rt.rotationZ(0.6), children: [make({})] }),
    "cut out of a glass ball": (make) =>
      new rt.Csg(
        "difference",
        new rt.Sphere(),
        make({ transform: rt.translation(0.5, 0.4, -0.5) }),
        { material },
      ),
  };
  for (const [name, twin, field] of [
    ["sphere", rt.Sphere, new rt.SphereField()],
    ["box", rt.Cube, new rt.BoxField()],
    ["torus", rt.Torus, new rt.TorusField()],
  ]) {
    for (const [setting, place] of Object.entries(SETTINGS)) {
      it(`a ${name} ${setting}`, () => {
        const exact = draw(place((options) => new twin(options))).channels;
        const marched = draw(place((options) => new rt.FieldShape(field, options))).channels;
        expect(
          exact.filter((value, i) => !(Math.abs(value - marched[i]) < 0.01)).length,
        ).to.be.at.most(6);
      });
    }
  }
});

describe("any field", () => {
  function fieldOf(random, depth) {
    const part = () => fieldOf(random, depth - 1);
    const makers =
      depth === 0
        ? [
            () => new rt.SphereField(),
            () => new rt.BoxField(rt.vector(1, 0.4, 0.7), 0.2),
            () => new rt.TorusField(),
            () => new rt.CapsuleField(random.point(1), random.point(1), 0.3),
          ]
        : [
            () =>
              new rt.CombinedField(
                random.pick(["union", "intersection", "difference"]),
                part(),
                part(),
              ),
            () => new rt.SmoothUnion(part(), part(), 1.5),
            () => new rt.PlacedField(part(), random.transform(1)),
            () => new rt.PlacedField(part(), rt.shearing(1, 0, 0.5, 0, 0, -1)),
          ];
    return random.pick(makers)();
  }

  it("changes no faster than the point moves, and keeps to its box", () => {
    const random = new Random(4);
    for (const field of several(150, () => fieldOf(random, 3))) {
      const box = field.boxWithin(0.2);
      for (const p of several(200, () => random.point(3))) {
        const step = rt.vector(...random.three(-0.2, 0.2));
        const change = field.distanceAt(p.plus(step)) - field.distanceAt(p);
        expect(Math.abs(change)).to.be.at.most(step.magnitude() + 1e-12);
        if (field.distanceAt(p) <= 0.2) expect(box.containsPoint(p)).to.equal(true);
      }
    }
  });

  it("when repeated, is the union of all its copies, even lopsided ones that overlap", () => {
    const random = new Random(5);
    for (let trial = 0; trial < 100; trial++) {
      const field = new rt.CapsuleField(random.point(3), random.point(3), 0.3);
      const step = rt.vector(...random.three(-2, 2));
      const row = new rt.RepeatedField(field, step, 9);
      for (const p of several(100, () => random.point(8))) {
        const distances = several(9, (_, copy) => field.distanceAt(p.minus(step.times(copy))));
        expect(row.distanceAt(p)).to.be.closeTo(Math.min(...distances), 1e-9);
      }
    }
  });

  it("ends its march, for a ray from very far away or along a face", () => {
    const slab = new rt.FieldShape(new rt.BoxField(rt.vector(1e6, 1, 1)));
    expect(crossings(slab, new rt.Ray(rt.point(-2e6, 1, 0), rt.vector(1, 0, 0)))).to.deep.equal([]);
    const ball = new rt.FieldShape(new rt.SphereField());
    expectClose(crossings(ball, new rt.Ray(rt.point(-1e13, 0, 0), rt.vector(1e13, 0, 0))), [1, 1]);
  });
});

describe("a volume", () => {
  it("gives the ball that its voxels were taken from", () => {
    const random = new Random(8);
    const middleOf = (voxel, count) => (2 * voxel + 1) / count - 1;
    const voxels = rt.Voxels.build(
      70,
      45,
      61,
      (x, y, z) => 1.1 - Math.hypot(middleOf(x, 70), middleOf(y, 45), middleOf(z, 61)),
    );
    const volume = new rt.FieldShape(new rt.VolumeField(voxels, 0.3));
    const ball = new rt.Sphere({ transform: rt.scaling(0.8, 0.8, 0.8) });
    for (const ray of several(300, () => rayFrom(random.point(4), random.point(0.4)))) {
      const ts = crossings(volume, ray);
      expectClose(ts, crossings(ball, ray), 0.003);
      expectClose(volume.normalAt(ray.position(ts[0])), ball.normalAt(ray.position(ts[0])), 0.01);
    }
  });

  it("has no single voxel that a ray strides over", () => {
    const random = new Random(9);
    for (let trial = 0; trial < 60; trial++) {
      const speck = random.three(0, 19).map(Math.floor);
      const voxels = rt.Voxels.build(19, 19, 19, (...place) =>
        Number(place.join() === speck.join()),
      );
      const [x, y, z] = speck.map((voxel) => (2 * voxel + 1) / 19 - 1);
      const ray = rayFrom(random.point(3), rt.point(x, y, z));
      expect(crossings(new rt.FieldShape(new rt.VolumeField(voxels)), ray)).to.have.length(2);
    }
  });

  const FILES = {
    "scan/9.PPM": ppmOfRows([
      [10, 0],
      [0, 0],
    ]),
    "scan/10.ppm": ppmOfRows([
      [0, 0],
      [0, 10],
    ]),
    "scan/._9.PPM": "not a picture",
    "scan/notes.txt": "nor this",
  };

  for (const slices of ["scan", "SCAN\\", "[scan/9.ppm, scan/10.ppm]"]) {
    it(`stacks ${slices} from the bottom up, with the top of each slice towards +z`, () => {
      const [volume] = sceneWith(
        `- add: volume\n  slices: ${slices}`,
        fileWith("s.yml", "", FILES),
      ).objects;
      const upwards = (x, z) =>
        crossings(volume, new rt.Ray(rt.point(x, 0, z), rt.vector(0, 1, 0)));
      expectClose(upwards(-0.5, 0.5), [-1, 0]);
      expectClose(upwards(0.5, -0.5), [0, 1]);
      expectClose(upwards(0.5, 0.5), []);
    });
  }

  it("reads its slices once, whatever the level", () => {
    const items = "- { add: volume, slices: scan }\n- { add: volume, slices: ./scan, level: 0.2 }";
    const file = fileWith("s.yml", "", FILES);
    const [first, second] = sceneWith(items, file).objects.map(({ field }) => field);
    expect(first.voxels).to.equal(second.voxels);
    expect([first.level, second.level]).to.deep.equal([0.5, 0.2]);
    expect(rt.loadSlices(join(dirname(file), "scan"))).to.deep.equal(first.voxels);
  });
});
