// Scenes and steps as the book's readers write them. Each must mean what our own spelling means.
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import * as rt from "../src";
import { didYouMean, nearestTo } from "../runtime/formats/nearest";
import { differenceOf } from "../step_definitions/notation/compare";
import { FUNCTIONS } from "../step_definitions/vocabulary";
import { folderWith } from "./support/run";
import { CAMERA, LIGHT, sceneWith } from "./support/scenes";
import { errorFrom, runSteps } from "./support/steps";

const CORNERS = "p1: [0, 2, 0], p2: [-1, 0, 0], p3: [1, 0, 0]";
const NORMALS = "n1: [0, 1, -1], n2: [-1, 0, -1], n3: [1, 0, -1]";
const OPERANDS = "left: cube, right: { add: sphere, transform: [[translate, 1, 1, -1]] }";
const AREA = "corner: [0, 4, -4], usteps: 2, vsteps: 2";
const RED_BLUE = "colors: [[1, 0, 0], [0, 0, 1]]";
const FLOOR = "- { add: plane, transform: [[translate, 0, -1, 0]] }";

const painted = (pattern) => `add: cube, material: { pattern: { ${pattern} } }`;

function pixelsOf(text) {
  const { camera, world } = rt.parseScene(text, { onWarning: expect.fail });
  return [...rt.render(camera, world).channels].map((channel) => channel.toFixed(6)).join();
}

describe("a scene in a reader's dialect", () => {
  const pixelsWith = (item) => pixelsOf(`${CAMERA}${LIGHT}${FLOOR}\n- { ${item} }`);

  for (const [ours, ...theirs] of [
    [
      "add: sphere, shadow: false",
      "add: sphere, castsShadow: false",
      "add: sphere, cast_shadows: no",
      "add: sphere, no_shadow: true",
      "add: sphere, material: { casts-shadow: false }",
      "add: sphere, material: { shadow: false }",
      "add: sphere, shadow: false, material: { shadow: true }",
      "add: group, children: [sphere], material: { shadow: false }",
    ],
    [
      "add: light, at: [4, 4, -4], intensity: [1, 0, 0]",
      "add: PointLight, position: [4, 4, -4], colour: [1, 0, 0]",
      "add: light, type: point, pos: [4, 4, -4], intensity: [1, 0, 0]",
    ],
    [
      `add: area-light, ${AREA}, uvec: [1, 0, 0], vvec: [0, 1, 0]`,
      `add: light, type: area_light, ${AREA}, full_uvec: [1, 0, 0], fullVvec: [0, 1, 0]`,
    ],
    [
      `add: csg, operation: difference, ${OPERANDS}`,
      `add: CSG, op: subtract, ${OPERANDS}`,
      `add: csg, type: difference, ${OPERANDS}`,
      `add: difference, ${OPERANDS}`,
      "type: difference, children: [cube, { add: sphere, transform: [[translate, 1, 1, -1]] }]",
    ],
    [
      `add: triangle, ${CORNERS}`,
      "add: Triangle, v1: [0, 2, 0], v2: [-1, 0, 0], v3: [1, 0, 0]",
      "add: shape, type: triangle, vertices: [[0, 2, 0], [-1, 0, 0], [1, 0, 0]]",
    ],
    [
      `add: smooth-triangle, ${CORNERS}, ${NORMALS}`,
      `add: triangle, ${CORNERS}, ${NORMALS}`,
      `add: smoothTriangle, ${CORNERS}, normals: [[0, 1, -1], [-1, 0, -1], [1, 0, -1]]`,
    ],
    [
      "add: cube, transform: [[scale, 1, 2, 1], [rotate-y, 1]]",
      "add: cube, transforms: [[scaling, 1, 2, 1], [rotation_y, 1]]",
      "add: cube, transform: [{ scale: [1, 2, 1] }, { rotateY: 1 }]",
    ],
    [
      "add: cone, min: -1, max: 0, closed: true, material: { reflective: 0.5 }",
      "add: cone, minimum: -1, y_max: 0, capped: true, material: { reflectivity: 0.5 }",
    ],
    [
      painted(`type: stripes, ${RED_BLUE}`),
      painted("type: stripe_pattern, a: [1, 0, 0], b: [0, 0, 1]"),
      painted("type: striped, colour_a: [1, 0, 0], colour_b: [0, 0, 1]"),
    ],
    ["add: sky, color: [0, 0, 1]", "add: background, color: [0, 0, 1]"],
  ]) {
    it(`draws as ${ours}`, () => {
      const expected = pixelsWith(ours);
      expect(expected === pixelsWith("add: group")).to.equal(false);
      for (const item of theirs) expect(pixelsWith(item) === expected, item).to.equal(true);
    });
  }

  it("may name a camera's settings as the book does", () => {
    const camera = "hsize: 24, vsize: 16, fov: 1, position: [0, 1, -6], lookAt: [0, 0, 0]";
    expect(pixelsOf(`- { add: camera, ${camera} }\n${LIGHT}- add: cube`)).to.deep.equal(
      pixelsOf(`${CAMERA}${LIGHT}- add: cube`),
    );
  });

  it("means the same in any letter case, with any separators", () => {
    const text = `- { add: csg, op: union, left: { type: smooth-triangle, ${CORNERS}, ${NORMALS} },
      right: { add: cone, y-min: -1, y-max: 0, transform: [[rotation-x, 1]] },
      material: { refractive-index: 2, casts-shadow: false } }`;
    const [expected] = sceneWith(text).objects;
    const separator = fc.constantFrom("", "_", "-", " ");
    const property = fc.property(separator, fc.func(fc.boolean()), (between, isCapital) => {
      const respelt = text
        .replace(/(?<=[a-z])-/g, between)
        .replace(/[a-z]/g, (letter, at) => (isCapital(at) ? letter.toUpperCase() : letter));
      const { objects, warnings } = sceneWith(respelt);
      expect(warnings).to.deep.equal([]);
      expect(differenceOf(objects[0], expected)).to.equal(undefined);
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  it("has chapter 15's triangles", () => {
    const [flat, smooth] = sceneWith(
      `- { add: triangle, ${CORNERS} }\n- { add: smooth_triangle, ${CORNERS}, ${NORMALS} }`,
    ).objects;
    expect(flat.constructor).to.equal(rt.Triangle);
    expect([flat.p1, flat.p3]).to.deep.equal([rt.point(0, 2, 0), rt.point(1, 0, 0)]);
    expect(smooth.n2).to.deep.equal(rt.vector(-1, 0, -1));
  });

  it("takes the shadow from a defined material, unless the shape has its own", () => {
    const { objects } = sceneWith(`
- { define: ghost, value: { casts_shadow: false } }
- { define: solid, extend: ghost, value: { shadows: true } }
- { add: cube, material: ghost }
- { add: cube, material: solid }
- { add: cube, material: ghost, shadow: true }`);
    expect(objects.map((shape) => shape.castsShadow)).to.deep.equal([false, true, true]);
  });

  it("finds a name whichever way its accents are stored", () => {
    const { objects } = sceneWith(
      "- { define: cafe\u0301, value: { add: cone } }\n- add: caf\u00E9",
    );
    expect(objects[0].constructor).to.equal(rt.Cone);
  });

  it("overrides and composes settings across synonyms", () => {
    const { objects, warnings } = sceneWith(`
- { define: a, value: { add: cone, closed: true, transforms: [[scale, 2, 2, 2]] } }
- { define: b, value: { add: a, capped: false } }
- { add: b, transform: [[translate, 1, 0, 0]] }`);
    expect(warnings).to.deep.equal([]);
    expect(objects[0].closed).to.equal(false);
    expect(objects[0].transform.rows()[0]).to.deep.equal([2, 0, 0, 1]);
  });

  for (const name of ["model", "triangle", "union", "background", "checkerboard", "config"]) {
    it(`keeps its own shape called ${name}, even above the define`, () => {
      const { objects, warnings } = sceneWith(`
- { add: ${name}, shadow: false }
- { define: alias, value: { type: ${name} } }
- add: alias
- { define: ${name}, value: { add: cone } }`);
      expect(warnings).to.deep.equal([]);
      expect(objects.map((shape) => shape.constructor)).to.deep.equal([rt.Cone, rt.Cone]);
    });
  }

  it("keeps a program's own triangle, and its own settings", () => {
    const undo = rt.defineShape("triangle", {
      settings: { shadows: 1 },
      make: ({ shadows }) => new rt.Cylinder({ maximum: shadows }),
    });
    try {
      const [shape] = sceneWith("- { add: triangle, shadows: 0 }").objects;
      expect([shape.maximum, shape.castsShadow]).to.deep.equal([0, true]);
    } finally {
      undo();
    }
  });

  for (const [item, message] of [
    ["- { add: config, threads: 4 }", 's.yml:1: warning: there is nothing called "config". It is'],
    ["- { add: render_settings, file: a.png, max: 5 }", '"render_settings". It is passed over'],
    ["- { add: tracer, depth: 5 }", '"tracer". It is passed over'],
    ["- options: { threads: 4 }", '"options". It is passed over'],
    ["- { add: light, position: [1, 1, 1], at: [0, 9, 0] }", '"position" means the same as "at"'],
  ]) {
    it(`is drawn with one warning for ${item}`, () => {
      const { objects, warnings } = sceneWith(`${item}\n- add: cube`);
      expect(objects).to.have.length(1);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(message);
    });
  }

  for (const [item, message] of [
    ["- add: teapot", 'there is nothing called "teapot". Check the name.'],
    ["- { add: disc, radius: 2 }", 'nothing called "disc"'],
    ["- { add: sun, direction: [0, -1, 0] }", 'nothing called "sun"'],
    ["- { add: rendered-wall, material: {} }", 'nothing called "rendered-wall"'],
    ["- { add: cylindre, closed: true }", 'Did you mean "cylinder"?'],
    ["- { add: group, children: [{ add: config, threads: 4 }] }", 'nothing called "config"'],
    ['// Mine\n[{ "add": "cube" }]', 'A comment begins with "#"'],
    ["```yaml\n- add: cube\n```", "which are Markdown"],
    ["- { add: triangle, p1: [0, 0, 0] }", 'a triangle needs "p2"'],
    [`- { add: triangle, ${CORNERS}, n1: [0, 1, 0] }`, 'needs "n2"'],
    [`- { add: smooth-triangle, ${CORNERS}, n1: [0, 0, 0] }`, '"n1" gives no direction'],
    ["- { add: union, children: [cube, cube, cube] }", '"children" must be a list of 2'],
    ["- { add: cube, transform: { scale: [2, 2, 2], rotate-x: 1 } }", "a transform should be"],
  ]) {
    it(`is refused for ${item}`, () =>
      expect(() => sceneWith(item)).to.throw(rt.FormatError, message));
  }
});

describe("a path in a scene", () => {
  const triangles = (count) => `v 0 0 0\nv 1 0 0\nv 0 1 0\n${"f 1 2 3\n".repeat(count)}`;
  const root = folderWith({
    "a/b/m/near.obj": triangles(1),
    "a/m/near.obj": triangles(2),
    "m/far.obj": triangles(3),
    "run/m/here.obj": triangles(4),
    "run/m/both.obj": triangles(5),
    "a/m/both.obj": triangles(6),
  });

  for (const [name, count, warned] of [
    ["near", 1, 0],
    ["far", 3, 0],
    ["here", 4, 0],
    ["both", 5, 1],
  ]) {
    it(`finds ${name}.obj`, () => {
      const before = process.cwd();
      process.chdir(join(root, "run"));
      try {
        const { objects, warnings } = sceneWith(
          `- { add: obj, file: m/${name}.obj }`,
          "../a/b/s.yml",
        );
        expect(objects[0].mesh.triangleCount).to.equal(count);
        expect(warnings.filter((each) => each.includes("could be"))).to.have.length(warned);
      } finally {
        process.chdir(before);
      }
    });
  }
});

describe("steps in a reader's dialect", () => {
  const table = (text) => text.split(" / ").map((row) => row.split(","));

  for (const heading of ["c1,c2", "col 1,col 2", "x,y", ",", "0,1"]) {
    it(`pass over the heading ${heading} of a matrix`, () => {
      const rows = table(`${heading} / 7,1 / 4,9`);
      const { variables } = runSteps([
        ["the following 2x2 matrix Q", rows],
        ["Q is the following matrix:", rows],
      ]);
      expect(variables.get("Q").rows().flat()).to.deep.equal([7, 1, 4, 9]);
    });
  }

  for (const heading of [
    "variable,value",
    "Property Name,Value",
    "key,val",
    "what,how much",
    ",",
  ]) {
    it(`pass over the heading ${heading} of properties`, () => {
      const { variables } = runSteps([
        ["s <- sphere with:", table(`${heading} / material.refractiveIndex,1.25`)],
      ]);
      expect(variables.get("s").material.refractiveIndex).to.equal(1.25);
    });
  }

  it("pass over spaces at the end of a doc string's lines, but not of the text's", () => {
    runSteps([['lines 1-2 of "P3\\n5 3" are:', "P3 \n5 3 "]]);
    expect(errorFrom([['lines 1-1 of "P3 " are', "P3"]]).message).to.include('"P3 "');
  });

  it("keep a first row that is data", () => {
    const rows = table("material,value / transform,identity_matrix");
    const { variables } = runSteps(["value ← material", ["s ← sphere() with:", rows]]);
    expect(variables.get("s").material).to.equal(variables.get("value"));
  });

  for (const step of [
    "sphere = sphere()",
    "defaultWorld = default_world()",
    'csg("union", sphere, cube).right = Cube()',
    "normalAt(sphere, Point(0, 0, -1)) = vector(0, 0, -1)",
    "canvasToPPM(canvas(1, 1)) = canvas_to_ppm(canvas(1, 1))",
    "identityMatrix = identity_matrix()",
    "identity = IDENTITY_MATRIX",
    "glassSphere().material.refractiveIndex == 1.5",
    "cylinder().max = Infinity",
    "colour(1, 0, 0) × 2 ≠ color(–2, 0, 0)",
    "PI < ∞",
    "sphere().castsShadow is True",
  ]) {
    it(`hold that ${step}`, () => expect(() => runSteps([step])).not.to.throw());
  }

  for (const [steps, message] of [
    [[["the following 2x2 matrix Q:", table("1,2 / 3,4 / 5,6")]], "The table is 3x2, not 2x2"],
    [[["the following 2x2 matrix Q:", table("π,π / 3,4 / 5,6")]], "The table is 3x2, not 2x2"],
    [[["s ← sphere() with:", table("materal,glas / transform,identity")]], 'no variable "glas"'],
    [[["s ← sphere() with:", table("weight,2 / transform,identity")]], 'property "weight"'],
    [["material.ambient ← 1"], 'There is no variable "material"'],
    [["p ← point", "p.x = 0"], "Call it with brackets: point(…)"],
    [["A ← 1", "a = 1"], 'There is no variable "a". Did you mean "A"?'],
  ]) {
    it(`say: ${message}`, () => expect(errorFrom(steps).message).to.include(message));
  }

  it("reach every function in camel case", () => {
    for (const name of FUNCTIONS.keys()) {
      const camel = name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
      expect(() => runSteps([`f ← ${camel}`]), camel).not.to.throw();
    }
  });
});

describe("a suggestion", () => {
  it("is given for one slip in any word of four letters or more", () => {
    const word = fc.stringMatching(/^[a-k]{4,12}$/);
    const property = fc.property(word, fc.nat(), (known, place) => {
      const i = place % (known.length - 1);
      const [before, [a, b], after] = [known.slice(0, i), known.slice(i), known.slice(i + 2)];
      for (const slip of [b, `z${b}`, `${a}z${b}`, b + a]) {
        expect(didYouMean(before + slip + after, ["xyzzy", known])).to.include(`"${known}"`);
      }
    });
    fc.assert(property, { seed: 1 });
  });

  for (const [typed, known] of [
    ["config", "cone"],
    ["triangle", "plane"],
    ["casts-shadow", "emission"],
    ["op", "add"],
    ["square", "sphere"],
    ["y", "x"],
  ]) {
    it(`is not ${known} for ${typed}`, () =>
      expect(nearestTo(typed, [known])).to.equal(`The choices are "${known}".`));
  }

  it("names all that are equally near", () => {
    expect(didYouMean("rotate", ["rotate-x", "rotate-y", "rotated-by"])).to.equal(
      ' Did you mean "rotate-x" or "rotate-y"?',
    );
  });

  it("is not made up for a step", () => {
    for (const step of ["teleport(1)", "banana = 1", "sphere().flavour = 1", "1 is enormous"]) {
      expect(errorFrom([step]).message).not.to.match(/Did you mean|nearest/);
    }
  });
});
