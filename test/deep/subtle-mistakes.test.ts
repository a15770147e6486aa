import { describe, it } from "node:test";
import { expect } from "chai";
import { blameFor } from "../../kit/diagnosis/blame";
import { referenceTracer } from "../../kit/exercises/catalog";
import { stageAt } from "../../kit/exercises/stage";
import { pointersOf } from "../../kit/progress/pointers";
import { counterexampleIn } from "../../kit/properties/counterexample";
import { runStep } from "../../step_definitions/notation/run-step";
import { Scope } from "../../step_definitions/notation/scope";
import { BLIND_MISTAKES } from "../fixtures/blind-mistakes";
import { OTHER_SOLUTIONS } from "../fixtures/other-solutions";
import { SUBTLE_MISTAKES } from "../fixtures/subtle-mistakes";
import { buildWith, edited, failuresOf, failuresUntil, isChosen } from "../support/tracer";

const namesOf = (items) => items.map(({ name }) => name);

describe("subtle mistakes", () => {
  let stage;
  const mistakes = [...SUBTLE_MISTAKES, ...BLIND_MISTAKES].sort((a, b) => a.chapter - b.chapter);
  for (const { chapter, name, blame, edits } of mistakes) {
    if (!isChosen(chapter)) continue;
    it(`chapter ${chapter}: ${name}`, async () => {
      if (stage?.chapter !== chapter) stage = { chapter, sources: stageAt(chapter + 1) };
      const build = buildWith(edited(stage.sources, edits));
      const areEnough = ({ length }) => length > 0 && blame.length === 1;
      const failures = await failuresUntil(areEnough, build, chapter);
      expect(failures, "scenarios that fail").not.to.have.length(0);

      // The first failure is the one that a learner sees. Another mistake may show only in a later one.
      const blamed = new Set();
      for (const failure of failures) {
        for (const each of await blameFor(failure, build)) blamed.add(each.name);
        if (blamed.size === 0 || blamed.size >= blame.length) break;
      }
      expect([...blamed]).to.have.members(blame);

      for (const { scenario, failure } of failures) {
        const scope = new Scope(scenario.file);
        for (const step of counterexampleIn(failure.error.message) ?? []) runStep(step, scope);
      }
    });
  }
});

describe("blame", () => {
  /** What "Look at" says of the first failure in this chapter. */
  async function pointersFor(sources, chapter) {
    const build = buildWith(sources);
    const [failure] = await failuresOf(
      build,
      (each, { tags }) => each === chapter && !tags.includes("@property"),
    );
    return pointersOf({ ...failure, blamed: await blameFor(failure, build) }, build.project);
  }

  for (const [name, edits] of Object.entries(OTHER_SOLUTIONS)) {
    it(`falls on an earlier chapter's function, and on no difference of ${name}`, async () => {
      const mistake = ["shapes/ray.ts", /(?<=position\(t: number\): Point \{)/, "t *= 0.9;"];
      const sources = edited(referenceTracer().sources, [...edits, mistake]);
      expect(namesOf(await pointersFor(sources, 7))).to.deep.equal(["Ray.position"]);
    });
  }

  it("falls on a wrong function that only the learner's version of another one calls", async () => {
    const sources = edited(stageAt(7), [
      [
        "shading/reflect.ts",
        "incoming.minus(normal.times(2 * incoming.dot(normal)))",
        "incoming.plus(normal.times(2 * incoming.dot(normal)).negate())",
      ],
      ["math/tuple.ts", /(?<=negate\(.*\{)/, "return this;"],
    ]);
    expect(namesOf(await pointersFor(sources, 6))).to.deep.equal(["Tuple.negate"]);
  });

  it("falls on two at once, on a private helper, and on a field's first value", async () => {
    const sources = edited(stageAt(6), [
      ["math/matrix.ts", "cells[at] * x", "2 * cells[at] * x"],
      [
        "shapes/transformable.ts",
        "private inverted = UNMOVED",
        "private inverted = UNMOVED.times(new Matrix([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 3, 0], [0, 0, 0, 1]]))",
      ],
    ]);
    const build = buildWith(sources);
    const [{ scenario }] = await failuresOf(
      build,
      (each, { name }) => each === 5 && !/^Any /.test(name),
    );
    const steps = [
      "s ← sphere()",
      "intersect(s, ray(point(-5, 0, 0.5), vector(1, 0, 0))).count = 2",
      "identity_matrix * point(1, 0, 0) = point(1, 0, 0)",
    ];
    const outcome = {
      scenario: { ...scenario, steps: steps.map((text) => ({ text })) },
      failure: { step: steps[1], error: { name: "AssertionError", message: "" } },
    };
    const blamed = await blameFor(outcome, build);
    expect(namesOf(blamed)).to.have.members(["rowTimes", "Transformable.inverted"]);
    for (const { place } of blamed) expect(place).to.match(/\.ts:\d+$/);
  });

  it("follows an exercise that has moved to another file", async () => {
    const sources = edited(stageAt(7), [
      ["shading/reflect.ts", /^[^]*$/, 'export { reflect } from "../mine";'],
      ["mine.ts", /^/, "export const reflect = (v, n) => v.minus(n.times(v.dot(n)));"],
    ]);
    const [pointer] = await pointersFor(sources, 6);
    expect(pointer).to.include({ verb: "Look at", name: "reflect" });
    expect(pointer.place).to.match(/mine\.ts:1$/);
  });
});
