// A failing scenario as a picture. The steps here fail with the finished tracer.
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { comparedPicture } from "../kit/figures/compared-picture";
import { task } from "../kit/tasks/find-compared";
import { ROOT } from "./support/run";

const code = join(ROOT, "dist");
const load = (path) => createRequire(__filename)(join(code, path));

const comparedIn = (...texts) =>
  task.run(
    { file: "", steps: texts.map((text) => ({ text })) },
    { code, load, emit() {} },
  ) as never;
const pictureOf = (...texts) => comparedPicture(comparedIn(...texts));
const wordsIn = (svg) => svg.replace(/<title>.*<\/title>|<[^>]*>/g, " ").replace(/\s+/g, " ");

/** How many pixels lie between the expected point and the one that came, in the first view. */
function gapIn(svg) {
  const [[x0, y0], [x1, y1]] = ["7", "4.5"].map((r) =>
    new RegExp(`cx="(.*?)" cy="(.*?)" r="${r}"`).exec(svg).slice(1).map(Number),
  );
  return Math.hypot(x1 - x0, y1 - y0);
}

describe("the values of a failing scenario", () => {
  it("are those of the step that fails, with its inputs and the other variables", () => {
    const steps = ["p ← point(1, 2, 3)", "n ← vector(0, 1, 0)", "p = point(1, 2, 3)"];
    expect(comparedIn(...steps, "reflect(vector(3, -4, 2), n) = vector(3, 0, 2)")).to.deep.equal({
      kind: "geometry",
      expected: [{ kind: "vector", xyz: [3, 0, 2] }],
      got: [{ kind: "vector", xyz: [3, 4, 2] }],
      context: [
        { name: "", value: { kind: "vector", xyz: [3, -4, 2] } },
        { name: "n", value: { kind: "vector", xyz: [0, 1, 0] } },
        { name: "p", value: { kind: "point", xyz: [1, 2, 3] } },
      ],
    });
  });

  it("can be the hits along a ray, however the step asks for them", () => {
    const xs = "xs ← intersect(sphere(), ray(point(0, 0, -5), vector(0, 0, 1)))";
    for (const [step, expected, got] of [
      ["xs = [6, 4]", [6, 4], [4, 6]],
      ["distances(xs) = [5]", [5], [4, 6]],
      ["xs is empty", [], [4, 6]],
      ["xs[1].t = 7", [7], [6]],
      ["hit(xs) is nothing", [], [4]],
    ])
      expect(comparedIn(xs, step), `${step}`).to.deep.equal({ kind: "hits", expected, got });
  });

  it("are none if a picture would show no difference", () => {
    for (const step of [
      "dot(vector(1, 0, 0), vector(1, 0, 0)) = 2",
      "solve_quadratic(1, 0, -1) = [1, 2]",
      "translation(1, 0, 0) = identity_matrix",
      "[color(1, 1, 1), 2] = [color(1, 1, 1), 3]",
      "intersection(1, sphere()) = intersection(1, cube())",
      "a step of the learner's own",
    ])
      expect(comparedIn(step), step).to.equal(undefined);
  });
});

describe("the picture of a failing scenario", () => {
  it("is seen from a side on which the difference shows", () => {
    for (const x of [-1, 0, 1])
      for (const y of [-1, 0, 1])
        for (const z of x || y ? [-1.7, 0, 1.7] : [1]) {
          const svg = pictureOf(`point(1, 2, 1) + vector(${x}, ${y}, ${z}) = point(1, 2, 1)`);
          expect(gapIn(svg), `${[x, y, z]}`).to.be.above(25);
        }
  });

  it("magnifies a difference that is too small to see, and leaves out what is far away", () => {
    const near = wordsIn(pictureOf("point(1, 2, 3.0000002) = point(1, 2, 3) within 1e-8"));
    expect(near).to.match(/Magnified \d+ times. They are 2e-7 apart/);
    const far = pictureOf(
      "sun ← point(900, 0, 0)",
      "lamp ← point(0, 3, 0)",
      "point(1, 1, 0) = point(2, 1, 0)",
    );
    expect(wordsIn(far))
      .to.include("lamp")
      .and.not.match(/sun|Magnified/);
  });

  it("has a swatch of each colour, and the numbers that a screen cannot show", () => {
    const svg = pictureOf("color(1.9, 0.2, -0.5) = color(0, 0.4, 1)");
    expect(svg).to.include('fill="#ff3300"').and.include('fill="#0066ff"');
    expect(wordsIn(svg)).to.include("expected 0 0.4 1 got 1.9 0.2 −0.5");
  });

  it("draws no number that is not finite", () => {
    for (const [step, words] of [
      ["vector(NaN, 0, 0) = vector(0, 0, 0)", "NaN or infinity"],
      ["color(NaN, infinity, 0) = color(0, 0, 0)", "no colour"],
      ["intersections(intersection(NaN, sphere())) = [0]", "t is NaN"],
      ["point(0, 0, 0) = vector(0, 0, 0)", "expected"],
      ["[point(1, 0, 0)] = [point(1, 0, 0), point(0, 1, 0)]", "[1]"],
      ["ray(point(0, 0, 0), vector(0, 0, 1)) = ray(point(0, 0, 1), vector(0, 0, 0))", "got"],
    ]) {
      const svg = pictureOf(step);
      expect(svg, step).not.to.match(/="[^"]*(NaN|Infinity)/);
      expect(wordsIn(svg), step).to.include(words);
    }
  });
});
