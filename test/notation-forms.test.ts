import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { match } from "../step_definitions/notation/form";
import { Parser } from "../step_definitions/notation/parser";
import { FORMS } from "../step_definitions/notation/run-step";
import { tokenize } from "../step_definitions/notation/tokens";
import { folderWith } from "./support/run";
import { errorFrom, runSteps } from "./support/steps";

const SETUP = [
  "s ← sphere()",
  "big ← sphere()",
  "set_transform(big, scaling(2, 2, 2))",
  "g ← group() of [s]",
  "w ← default_world()",
  "c ← canvas(2, 1)",
  [
    "the following 2x2 matrix M:",
    [
      ["1", "2"],
      ["3", "4"],
    ],
  ],
  [
    "the following matrix flat:",
    [
      ["1", "2"],
      ["2", "4"],
    ],
  ],
  'text ← "a\\nb\\nc\\n"',
  'one ← parse_obj_file("what")',
  'two ← parse_obj_file("what\\nnext")',
];
const IDENTITY = [
  ["1", "0"],
  ["0", "1"],
];
const M = [
  ["1", "4/2"],
  ["3", "4"],
];

// Each check is shown to pass, and shown to fail.
const CHECKS = [
  ["1 = 1.00009", "1 = 1.0002"],
  ["√2 = approximately 1.41421", "√2 = approximately 1.41"],
  [
    "sample_uniform_disc(square) is distributed as uniform_disc()",
    "sample_uniform_disc(square) * 0.9 is distributed as uniform_disc()",
  ],
  ["square.u averages 0.5 within 0.001", "square.u averages 0.51 within 0.001"],
  ["1 = 1.01 within 0.02", "1 = 1.00001 within 1e-6"],
  ["M != flat", "M != M"],
  ["-EPSILON < 0", "1 < 1"],
  ["intersection(2, s) > 1", "NaN > 1"],
  [
    ["M is the following matrix:", M],
    ["M is the following matrix:", IDENTITY],
  ],
  [
    ["M is the following 2x2 matrix:", M],
    ["identity_matrix is the following 2x2 matrix:", IDENTITY],
  ],
  ["g[0] is the same object as s", "sphere() is the same object as s"],
  ["sphere() is not the same object as s", "g[0] is not the same object as s"],
  ["g is a group of [s]", "g is a group of [big]"],
  ["world() contains no objects", "w contains no objects"],
  ["world() has no light source", "w has no light source"],
  ["w contains default_world().objects[1]", "w contains big"],
  ["g includes s", "g includes sphere()"],
  ["every pixel of c is color(0, 0, 0)", "every pixel of c is color(0, 1, 0)"],
  [
    ["lines 2-3 of text are", "b\nc"],
    ["lines 1-2 of text are", "b\nc"],
  ],
  ["text ends with a newline character", '"a" ends with a newline character'],
  ["the last character of text is a newline", 'the last character of "a" is a newline'],
  ["two should have ignored 2 lines", "one should have ignored 2 lines"],
  ["one should have ignored 1 line", "two should have ignored 1 line"],
  ["inverse(flat) should fail", "inverse(M) should fail"],
];

const QUALITIES = [
  ["a point", "point(1, 2, 3)", "vector(1, 2, 3)"],
  ["a vector", "vector(1, 2, 3)", "point(1, 2, 3)"],
  ["a sphere", "s", "g"],
  ["a group", "g", "s"],
  ["empty", "group()", "[1]"],
  ["invertible", "M", "flat"],
  ["true", "true", "false"],
  ["false", "false", "true"],
  ["nothing", "g.parent", "0"],
  ["unset", "test_shape().saved_ray", "s.parent"],
  ["set", "s.parent", "g.parent"],
].flatMap(([quality, yes, no]) => [
  [`${yes} is ${quality}`, `${no} is ${quality}`],
  [`${no} is not ${quality}`, `${yes} is not ${quality}`],
]);

// Each action is followed by a check that fails without it.
const ACTIONS = [
  ["big <- 5", "big = 5"],
  ["s.material.ambient ← 1", "g[0].material.ambient = 1"],
  ["w.light ← point_light(point(1, 2, 3), color(1, 1, 1))", "w.lights[0].position.z = 3"],
  ["(s, big) ← [1, 2]", "big - s = 1"],
  [["text ← a file containing:", "v 1 2 3"], 'text = "v 1 2 3"'],
  [["s ← cube() with:", [["material.color", "(1, 0.5, 0)"]]], "s.material.color.green = 0.5"],
  [["s has:", [["transform", "scaling(2, 2, 2)"]]], "s = big"],
  [["the following matrix M:", IDENTITY], "M[0,1] = 0"],
  [["the following 2x2 matrix M:", IDENTITY], "M[1,1] = 1"],
  ["big is added to w", "the third object in w = big"],
  ["every pixel of c is set to color(1, 0, 1)", "pixel_at(c, 1, 0).blue = 1"],
  ["add_child(g, big)", "second child of g = big"],
];

describe("forms of step", () => {
  for (const [passing, failing] of [...CHECKS, ...QUALITIES]) {
    it(`${textOf(passing)}`, () => {
      runSteps([...SETUP, passing]);
      expect(errorFrom([...SETUP, failing]).name).to.equal("AssertionError");
    });
  }

  for (const [action, check] of ACTIONS) {
    it(`${textOf(action)}`, () => {
      runSteps([...SETUP, action, check]);
      expect(errorFrom([...SETUP, check])).to.be.an("error");
    });
  }

  it("X should terminate successfully", () => {
    runSteps([...SETUP, "inverse(M) should terminate successfully"]);
    expect(errorFrom([...SETUP, "inverse(flat) should terminate successfully"]).name).to.equal(
      "RangeError",
    );
  });

  it("X ← the file Y looks beside the feature, and in files/ beside it or its folder", () => {
    const folder = folderWith({ "f/a.obj": "1", "f/files/b.obj": "2", "files/c.obj": "3" });
    const steps = ['a ← the file "a.obj"', 'b ← the file "b.obj"', 'c ← the file "c.obj"'];
    runSteps([...steps, 'a + b + c = "123"'], join(folder, "f", "x.feature"));
    expect(errorFrom(steps).message).to.include('There is no file "a.obj"');
  });

  it("has a test for every form", () => {
    const tested = [...CHECKS, ...QUALITIES, ...ACTIONS].map(([step]) => textOf(step));
    tested.push("x should terminate successfully", 'x ← the file "y"');
    tested.push('"a law" holds for 2 inputs:'); // In deep/property-scenarios.test.ts.
    const used = tested.map((text) =>
      FORMS.find((f) => match(f.tokens, new Parser(tokenize(text)))),
    );
    expect(FORMS.filter((form) => !used.includes(form)).map((f) => f.template)).to.deep.equal([]);
  });
});

function textOf(step) {
  return typeof step === "string" ? step : step[0];
}
