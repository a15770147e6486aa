import fs from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { parse } from "yaml";
import * as rt from "../src";
import { traverse } from "../src/bvh/hits";
import { keepAllHits, Query } from "../src/bvh/query";
import { countingWork } from "../src/bvh/work";
import { fileWith, leavesOf, WAYS_TO_SAVE } from "./support/files";
import { folderWith } from "./support/run";
import { CAMERA, LIGHT, sceneWith } from "./support/scenes";

const TRIANGLE = "v 10 0 0\nv 14 0 0\nv 10 2 0\nf 1 2 3\n";

function objectsOf(items, file?) {
  const { objects, warnings } = sceneWith(items, file);
  expect(warnings).to.deep.equal([]);
  return objects;
}

function expectMoves(shape, from, to) {
  const { x, y, z } = shape.transform.timesTuple(rt.point(...from));
  [x, y, z].forEach((each, axis) => expect(each).to.be.closeTo(to[axis], 1e-9));
}

describe("a scene file", () => {
  it("draws the same pixels as the same scene in code", () => {
    const { camera, world } = rt.parseScene(`
- { add: camera, width: 40, height: 30, field-of-view: PI/3, from: [1, 2, -6], to: [0, 0.5, 0], up: [0.2, 1, 0] }
- { add: light, at: [-5, 5, -5], intensity: [1, 0.9, 0.8] }
- { add: light, at: [4, 3, -2], intensity: [0.1, 0.2, 0.3] }
- add: plane
  material:
    pattern: { type: rings, colors: [[1, 0, 0], [0, 0, 1]], transform: [[scale, 0.5, 1, 2]] }
    reflective: 0.3
- add: csg
  operation: difference
  shadow: false
  transform: [[shear, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6], [rotate-z, 0.3], [translate, 0, 1, 0]]
  material: { color: [0, 1, 0], ambient: 0.2, diffuse: 0.5, specular: 0.4, shininess: 9, transparency: 0.5, refractive-index: 1.3 }
  left: { type: cube }
  right: { add: cone, min: -0.5, max: 2, closed: true, transform: [[rotate-x, -1], [rotate-y, 0.2]] }`);

    const { color, point } = rt;
    const transform = rt.viewTransform(point(1, 2, -6), point(0, 0.5, 0), rt.vector(0.2, 1, 0));
    const pattern = new rt.RingPattern(color(1, 0, 0), color(0, 0, 1), {
      transform: rt.scaling(0.5, 1, 2),
    });
    const cone = new rt.Cone({
      minimum: -0.5,
      maximum: 2,
      closed: true,
      transform: rt.rotationX(-1).rotateY(0.2),
    });
    const carved = new rt.Csg("difference", new rt.Cube(), cone, {
      castsShadow: false,
      transform: rt.shearing(0.1, 0.2, 0.3, 0.4, 0.5, 0.6).rotateZ(0.3).translate(0, 1, 0),
      material: {
        color: color(0, 1, 0),
        ambient: 0.2,
        diffuse: 0.5,
        specular: 0.4,
        shininess: 9,
        transparency: 0.5,
        refractiveIndex: 1.3,
      },
    });
    const byHand = new rt.World({
      objects: [new rt.Plane({ material: { pattern, reflective: 0.3 } }), carved],
      lights: [
        new rt.PointLight(point(-5, 5, -5), color(1, 0.9, 0.8)),
        new rt.PointLight(point(4, 3, -2), color(0.1, 0.2, 0.3)),
      ],
    });
    expect(rt.render(camera, world)).to.deep.equal(
      rt.render(new rt.Camera(40, 30, Math.PI / 3, { transform }), byHand),
    );
  });

  it("makes each kind of shape and pattern", () => {
    const kinds = {
      sphere: rt.Sphere,
      plane: rt.Plane,
      cube: rt.Cube,
      cylinder: rt.Cylinder,
      cone: rt.Cone,
      group: rt.Group,
    };
    for (const [kind, Type] of Object.entries(kinds))
      expect(objectsOf(`- add: ${kind}`)[0]).to.be.instanceOf(Type);

    const types = {
      stripes: rt.StripePattern,
      gradient: rt.GradientPattern,
      ring: rt.RingPattern,
      checker: rt.CheckersPattern,
      blend: rt.BlendPattern,
    };
    for (const [type, Type] of Object.entries(types)) {
      const [{ material }] = objectsOf(`
- { define: red, value: [1, 0, 0] }
- { define: inner, value: { type: rings, colours: [red, [0, 1, 0]] } }
- { add: cube, material: { pattern: { type: ${type}, colors: [red, inner] } } }`);
      expect(material.pattern).to.be.instanceOf(Type);
      expect(material.pattern.a).to.deep.equal(rt.color(1, 0, 0));
      expect(material.pattern.b.b).to.deep.equal(rt.color(0, 1, 0));
    }
  });

  it("extends materials and transforms, and leaves the originals alone", () => {
    const [a, b] = objectsOf(`
- { define: base, value: { ambient: 0.3, diffuse: 0.4 } }
- { define: more, extend: base, value: { diffuse: 0.5 } }
- { define: shift, value: [[translate, 1, 0, 0]] }
- { define: scale, extend: shift, value: [[scale, 2, 2, 2]] }
- { add: cube, material: more, transform: [scale, shift] }
- { add: cube, material: base, transform: shift }`);
    expect(a.material).to.include({ ambient: 0.3, diffuse: 0.5 });
    expect(b.material).to.include({ ambient: 0.3, diffuse: 0.4 });
    expectMoves(a, [0, 1, 0], [3, 2, 0]);
    expectMoves(b, [0, 1, 0], [1, 1, 0]);
  });

  it("copies a defined shape: the transforms pile up, and the rest takes over", () => {
    const [a, b, c] = objectsOf(`
- define: rod
  value: { add: cylinder, min: 0, max: 1, material: { ambient: 0.3 }, transform: [[scale, 2, 2, 2]] }
- { define: moved, value: { add: rod, transform: [[translate, 1, 0, 0]] } }
- { add: moved, max: 5, material: { diffuse: 0.2 }, transform: [[rotate-z, PI/2]] }
- add: rod
- add: rod`);
    expectMoves(a, [1, 0, 0], [0, 3, 0]);
    expect([a.minimum, a.maximum, b.maximum]).to.deep.equal([0, 5, 1]);
    expect(a.material).to.include({ ambient: 0.1, diffuse: 0.2 });
    expect(b).to.deep.equal(c);
    expect(b.material).not.to.equal(c.material);
  });

  it("hands material and shadow down to whatever has none", () => {
    const [group] = objectsOf(`
- add: group
  material: { ambient: 0.7 }
  shadow: No
  children:
    - { type: csg, operation: Union, left: sphere, right: { type: cube, shadow: yes, material: { ambient: 0.2 } } }`);
    expect(leavesOf(group).map((s) => [s.material.ambient, s.castsShadow])).to.deep.equal([
      [0.7, false],
      [0.2, true],
    ]);
  });

  it("finds every child of a large group, planes and coincident ones too", () => {
    const balls = Array.from(
      { length: 40 },
      (_, i) => `{ add: sphere, transform: [[translate, ${Math.min(i, 30) * 3}, 0, 0]] }`,
    );
    const [group] = objectsOf(
      `- { add: group, children: [${balls}, { add: plane, transform: [[rotate-z, 1]] }, group] }`,
    );
    const ray = new rt.Ray(rt.point(-5, 0.1, 0), rt.vector(1, 0, 0));
    expect(group.intersect(ray)).to.have.length(81);

    const world = new rt.World({ objects: [group] });
    expect(traverse(world, ray, new Query(0, Infinity, keepAllHits)).list).to.have.length(81);
    const [nearest, work] = countingWork(() => rt.nearestHit(world, ray));
    expect(nearest.object).to.equal(group.children[0]);
    expect(work.shapeTests).to.be.below(6);
  });

  it("takes names from below, from the latest define above, and over its own words", () => {
    const { objects, warnings } = sceneWith(`
- { add: cube, material: m }
- { define: m, value: { ambient: 0.2 } }
- { define: cube, value: { add: cube, material: m } }
- { define: m, extend: m, value: { diffuse: 0.3 } }
- { define: sphere, value: { ambient: 0.9 } }
- add: cube
- { add: sphere, material: m }`);
    expect(objects.map(({ material }) => [material.ambient, material.diffuse])).to.deep.equal([
      [0.2, 0.9],
      [0.2, 0.9],
      [0.2, 0.3],
    ]);
    expect(warnings).to.deep.equal([
      's.yml:5: warning: "m" is defined on line 3 too. This one counts from here on.',
    ]);
  });

  it("follows anchors, aliases and merges", () => {
    const [a, b, c] = objectsOf(
      "- &a { add: cube, material: &m { ambient: 0.5 } }\n- *a\n- { add: cone, material: { <<: *m, diffuse: 0 } }",
    );
    expect(a).to.deep.equal(b);
    expect(a).not.to.equal(b);
    expect(c.material).to.include({ ambient: 0.5, diffuse: 0 });
  });

  for (const [text, value] of Object.entries({
    "PI/3": Math.PI / 3,
    "-3 * pi / 4": -0.75 * Math.PI,
    "2π": 2 * Math.PI,
    "-.5": -0.5,
    "1E-2": 0.01,
    "+2.": 2,
    '"1/4"': 0.25,
    "010": 10,
    "-.inf": -Infinity,
  })) {
    it(`reads the number ${text}`, () => {
      expect(objectsOf(`- add: cone\n  min: ${text}`)[0].minimum).to.equal(value);
    });
  }

  it("lets a surface emit light, with or without a light", () => {
    const warnings = [];
    const { camera, world } = rt.parseScene(
      `${CAMERA}- { add: cube, material: { emission: [0.2, 0.4, 3] } }`,
      { onWarning: (w) => warnings.push(w) },
    );
    expect(rt.render(camera, world).pixelAt(12, 8)).to.deep.equal(rt.color(0.2, 0.4, 3));
    expect(warnings.join()).to.include("no light");
  });

  it("reads a model once for six uses, however its path is spelt, and fits it on request", (t) => {
    const folder = folderWith({ "Mes modèles/tri.OBJ": TRIANGLE });
    const reads = t.mock.method(fs, "openSync");
    const objects = objectsOf(
      String.raw`
- { add: obj, file: Mes modèles/tri.OBJ, fit: true }
- { add: obj-file, filename: Mes modèles\tri.OBJ }
- { add: obj, file: "Mes modèles\tri.OBJ" }
- { add: obj, file: ".\\Mes mod\u00e8les\\tri.OBJ" }
- { add: obj, file: ${"MES MODÈLES/TRI.obj".normalize("NFD")} }
- { add: obj, file: '${join(folder, "Mes modèles", "tri.OBJ")}' }`,
      join(folder, "s.yml"),
    );
    expect(reads.mock.calls.filter((call) => /tri\.obj$/i.test(call.arguments[0]))).to.have.length(
      1,
    );
    expect(objects[0].bounds).to.deep.equal(
      new rt.BoundingBox(rt.point(-1, -0.5, 0), rt.point(1, 0.5, 0)),
    );
    expect(objects[1].bounds.max).to.deep.equal(rt.point(14, 2, 0));
    for (const model of objects.slice(2)) expect(model.mesh).to.equal(objects[1].mesh);
  });

  const PLAIN = `# café\n${CAMERA}${LIGHT}- define: red\n  value:\n    color: [1, 0, 0]\n- add: cube\n  material: red\n  transform:\n    - [rotate-y, PI/5]\n`;
  const ways = {
    ...WAYS_TO_SAVE,
    tabs: (text) => text.replace(/([:,]) /g, "$1\t"),
    "no-break spaces": (text) => text.replaceAll(" ", "\u00A0"),
    "other spellings": (text) =>
      text
        .replace("field-of-view", "fieldOfView")
        .replace("rotate-y", "rotate_y")
        .replace("add: light", "add: point-light")
        .replace("color", "Colour"),
    "document marks": (text) => `%YAML 1.1\n---\n${text}...\n`,
    JSON: (text) => JSON.stringify(parse(text), null, "\t"),
  };
  for (const [way, save] of Object.entries(ways)) {
    it(`is the same with ${way}`, () => {
      expect(
        rt.loadScene(fileWith("a.yml", save(PLAIN)), { onWarning: expect.fail }),
      ).to.deep.equal(rt.parseScene(PLAIN));
    });
  }
});
