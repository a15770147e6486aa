import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { filesIn } from "../kit/project/files";
import { FUNCTIONS } from "../step_definitions/vocabulary";
import { ROOT } from "./support/run";
import { errorFrom, runSteps } from "./support/steps";

const TRUTHS = {
  "numbers and constants": [
    "1 + 2 * 3 - 8 / 4 = 5",
    "(1 + 2) * -3 = -9",
    "8 - 3 - 2 = 3",
    "-√2/2 = -0.70711",
    "sqrt(2) * pi = √2 * π",
    "1e-3 * .5 = 0.0005",
    "-infinity = -infinity",
    "infinity != -infinity",
    "-0 = 0",
    "NaN != NaN",
    "EPSILON > 0",
  ],
  "operators on colours and matrices": [
    "2 * vector(1, 2, 3) = vector(2, 4, 6)",
    "2 * color(1, 2, 3) / 4 = -color(-0.5, -1, -1.5)",
    "(identity_matrix + identity_matrix)[3,3] = 2",
    "3 * identity_matrix - identity_matrix * 4 = -identity_matrix",
    "(identity_matrix / 4)[0,0] = 0.25",
  ],
  "variables and functions have separate names": [
    "color ← color(1, 0, 0)",
    "color = color(1, 0, 0)",
    "from ← point(0, 0, 1)",
    "position ← position(ray(from, vector(0, 0, 1)), 2)",
    "position = point(0, 0, 3)",
    "f ← sphere",
    "f is set",
  ],
  "a variable is an alias": [
    "w ← default_world()",
    "outer ← the first object in w",
    "outer.material.ambient ← 0.7",
    "w.objects[0].material.ambient = 0.7",
  ],
  "w is compared, and kinds are": ["point(1, 2, 3) != vector(1, 2, 3)", "sphere() != cube()"],
  "shapes compare by value, without parents or caches": [
    "a ← test_shape()",
    "g ← group() of [a]",
    "intersect(g, ray(point(0, 0, -5), vector(0, 0, 1)))",
    "a = test_shape()",
    "g = group() of [test_shape()]",
    "a.material.shininess ← 5",
    "a != test_shape()",
    "point_light(point(0, 0, 0), color(1, 1, 1)) != point_light(point(0, 0, 0), color(1, 1, 0))",
  ],
  "an intersection stands for its t": [
    "s ← sphere()",
    "xs ← intersections(-√2/2:s, 3:s)",
    "xs[0] = -0.70711",
    "xs.count = 2",
    "xs[1].object = s",
  ],
  "the book's other names": [
    "p ← stripe_pattern(color(1, 1, 1), color(0, 0, 0))",
    "p.a = stripe_at(p, point(0, 0, 0))",
    "p.b = stripe_at_object(p, sphere(), point(1, 0, 0))",
    'c ← csg("union", sphere(), cube())',
    'c.operation = "union"',
    "c.left is a sphere",
    "c.right.parent = c",
    "cam ← camera(4, 2, 1)",
    "[cam.hsize, cam.vsize, cam.field_of_view] = [4, 2, 1]",
    "cone().minimum = -infinity",
    "cylinder().closed = false",
    "t ← smooth_triangle(point(0, 0, 0), point(1, 0, 0), point(0, 1, 0), vector(1, 0, 0), vector(0, 1, 0), vector(0, 0, 1))",
    "[t.p1.x, t.p2.x, t.n1.x, t.n2.y, t.n3.z] = [0, 1, 1, 1, 1]",
    'pixel_at(canvas_from_ppm("P3 1 1 4 1 2 3"), 0, 0) = color(0.25, 0.5, 0.75)',
  ],
  "lighting takes a share of the light": [
    "up ← vector(0, 1, 0)",
    "lamp ← point_light(point(0, 5, 0), color(1, 1, 1))",
    "lighting(material(), sphere(), lamp, point(0, 0, 0), up, up, 0.5) = color(1, 1, 1)",
    "lighting(material(), lamp, point(0, 0, 0), up, up, true) = color(0.1, 0.1, 0.1)",
    "lighting(material(), lamp, point(0, 0, 0), up, up, false) = color(1.9, 1.9, 1.9)",
  ],
  "a sequence cycles": [
    "gen ← sequence(0.1, 0.7)",
    "[next(gen), next(gen), next(gen)] = [0.1, 0.7, 0.1]",
  ],
  "a test shape's normal is the point": [
    "local_normal_at(test_shape(), point(1, 2, 3)) = vector(1, 2, 3)",
  ],
  "a box splits across its longest side": [
    "(left, right) ← split_bounds(bounding_box(min=point(0, 0, 0) max=point(2, 6, 4)))",
    "left.max = point(2, 3, 4)",
    "right.min = point(0, 3, 0)",
  ],
  "groups are partitioned and divided": [
    "a ← sphere()",
    "set_transform(a, translation(-5, 0, 0))",
    "b ← sphere()",
    "set_transform(b, translation(5, 0, 0))",
    "middle ← sphere()",
    "g ← group() of [a, b, middle]",
    "(left, right) ← partition_children(g)",
    "[left, right] = [[a], [b]]",
    "g is a group of [middle]",
    "make_subgroup(g, [a, b])",
    "g[1] is a group of [a, b]",
    "divide(g, 2)",
    "g[1][0] is a group of [a]",
    "g[1][1] is a group of [b]",
  ],
  "has the inverse functions": ["[log(exp(2)), asin(1), acos(-1), atan(1)] = [2, π / 2, π, π / 4]"],
};

describe("values in the notation", () => {
  for (const [name, steps] of Object.entries(TRUTHS)) {
    it(name, () => expect(() => runSteps(steps)).not.to.throw());
  }

  it("calls every function from a scenario or a test", () => {
    const features = filesIn(join(ROOT, "features"), ".feature");
    const texts = features.map((file) => readFileSync(join(ROOT, "features", file), "utf8"));
    const all = [...texts, ...Object.values(TRUTHS).flat()].join("\n");
    const unused = [...FUNCTIONS.keys()].filter((name) => !new RegExp(`\\b${name}\\(`).test(all));
    expect(unused).to.deep.equal([]);
  });
});

const MESSAGES: [string[], string | RegExp][] = [
  [
    ["point(1, 2, 3) = point(1, 5, 3)"],
    /expected +point\(1, 5, 3\)\ngot +point\(1, 2, 3\)\nbecause +y is 2, not 5/,
  ],
  [["scaling(1, 2, 1) = identity_matrix"], "[1,1] is 2, not 1"],
  [["s ← sphere()", "s.material.diffuse ← 0", "s = sphere()"], "material.diffuse is 0, not 0.9"],
  [
    ["normalise(vector(1, 0, 0)) = 1"],
    'There is no function "normalise". Did you mean "normalize"?',
  ],
  [["comps ← 1", "comp = 1"], 'There is no variable "comp". Did you mean "comps"?'],
  [["sphere().materal = 1"], 'Did you mean "material"?'],
  [["sphere().constructor = 1"], 'There is no sphere property "constructor"'],
  [["constructor(1)"], 'There is no function "constructor"'],
  [["magnitude(3) = 3"], "magnitude takes (vector), not (3)"],
  [["nope(1) should fail"], 'There is no function "nope"'],
  [["sphere() is a spere"], "The nearest form is: X is a sphere"],
  [["1 = (2"], "stops making sense at its end"],
  [["1 $ 2"], 'no use for "$"'],
  [["x"], "neither does nor checks anything"],
  [["3 is not a point"], /expected +not a point/],
  [["√2/2 = 0.35355"], "t = -c/b"],
];

describe("what a failing step says", () => {
  for (const [steps, wanted] of MESSAGES) {
    it(steps[steps.length - 1], () => {
      const { message } = errorFrom(steps);
      if (typeof wanted === "string") expect(message).to.include(wanted);
      else expect(message).to.match(wanted);
    });
  }
});
