// The scenarios that try exercises on seeded inputs, and what runs them.
import { cpSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { allowSwapping, slotOf } from "../../kit/diagnosis/slots";
import { referenceTracer } from "../../kit/exercises/catalog";
import { scenariosOf } from "../../kit/progress/scenarios";
import { assignmentsIn } from "../../kit/progress/step-exercises";
import { idOf, stepsOf } from "../../kit/project/course-steps";
import { KIT } from "../../kit/project/project";
import { counterexampleIn } from "../../kit/properties/counterexample";
import { enableProperties } from "../../kit/properties/enable";
import { textOf } from "../../kit/properties/expressions";
import { parseCell } from "../../step_definitions/notation/form";
import { folderWith, ROOT } from "../support/run";
import { runSteps } from "../support/steps";
import { CHOSEN_CHAPTERS } from "../support/tracer";

// A second copy of the tracer stands for the learner's, and one function at a time is swapped in it.
const code = folderWith();
for (const folder of ["src", "runtime", "step_definitions"]) {
  const filter = (file) => !/\.(map|ts)$/.test(file);
  cpSync(join(ROOT, "dist", folder), join(code, folder), { recursive: true, filter });
}
symlinkSync(join(ROOT, "node_modules"), join(code, "node_modules"), "junction");
allowSwapping(code);
const load = (path) => createRequire(join(code, "index.js"))(`./${path}`);

const swapped = new Map();
const called = new Set();
for (const { file, name } of referenceTracer().exercises) {
  const { original, set } = slotOf(code, file, name);
  set(function (...args) {
    called.add(name);
    const other = swapped.get(name);
    return other ? other.call(this, original.bind(this), ...args) : original.apply(this, args);
  });
}
enableProperties(load);
const { runStep } = load("step_definitions/notation/run-step");
const { Scope } = load("step_definitions/notation/scope");
const rt = load("src/index");

/** What the steps throw, if anything, with these functions wrapped round the right ones. */
function errorOf(steps, functions = {}, file = "mine.feature") {
  for (const entry of Object.entries(functions)) swapped.set(...entry);
  try {
    const scope = new Scope(file);
    for (const step of steps) runStep(step, scope);
    return undefined;
  } catch (error) {
    return error;
  } finally {
    swapped.clear();
  }
}

const property = (docString, count = 200) => [
  { text: `"A law" holds for ${count} inputs:`, docString },
];

/** The steps of the shrunk scenario, which must fail that tracer and pass the reference. */
function counterexampleOf(lines, functions) {
  const steps = counterexampleIn(errorOf(property(lines), functions).message);
  expect(errorOf(steps, functions)).to.be.an("error");
  runSteps(steps.map(({ text }) => text));
  return steps.map(({ text }) => text);
}

describe("a property that fails", () => {
  it("is shrunk to round numbers and the lines that matter", () => {
    const lines = `
      Given v ← any vector
      And unused ← any point
      Then magnitude(v) agrees with the reference`;
    function magnitude(right) {
      return this.y < 0 ? -right() : right();
    }
    expect(counterexampleOf(lines, { "Tuple.magnitude": magnitude })).to.deep.equal([
      "v ← vector(0, -1, 0)",
      "result ← magnitude(v)",
      "result = 1",
    ]);
  });

  it("shows an error that is too small for = to see", () => {
    const steps = counterexampleOf("dot(any vector, any vector) agrees with the reference", {
      "Tuple.dot": (right, other) => right(other) + 1e-5,
    });
    expect(steps.at(-1)).to.equal("result = 0 within 1e-6");
  });

  it("shows a result that the next call has overwritten", () => {
    const scratch = rt.vector(0, 0, 0);
    const steps = counterexampleOf("v ← any vector\nnormalize(v) agrees with the reference", {
      "Tuple.normalize": (right) => Object.assign(scratch, right()),
    });
    expect(steps.at(-1)).to.match(/^kept = vector/);
  });
});

describe("a property", () => {
  it("sees a changed argument, and a result that is remembered too long", () => {
    const reflecting = "v ← any vector\nreflect(v, any unit_vector) agrees with the reference";
    const reflect = (right, v, n) => ({
      ...Object.assign(v, right(v, n)),
      __proto__: rt.Tuple.prototype,
    });
    expect(errorOf(property(reflecting), { reflect }).message).to.contain("a later step changed v");

    const moving = "r ← any ray\nt ← any number\nposition(r, t) agrees with the reference";
    function position(right, t) {
      return (this.last ??= right(t));
    }
    expect(errorOf(property(moving), { "Ray.position": position })).to.be.an("error");
  });

  it("forgives a tie, but not the same choice beside the tie", () => {
    const lines =
      "hit([intersection(any number from -1 to 1, sphere())]) agrees with the reference";
    const hitBeyond = (least) => ({ hit: (_, xs) => xs.find(({ t }) => t > least) });
    expect(errorOf(property(lines), hitBeyond(0))).to.equal(undefined);
    expect(errorOf(property(lines), hitBeyond(0.1))).to.be.an("error");
  });

  it("draws the same inputs every time", () => {
    const drawn = () => {
      const seen = [];
      const point = (right, ...xyz) => (seen.push(xyz), right(...xyz));
      errorOf(property("any point agrees with the reference", 20), { point });
      return seen;
    };
    expect(drawn()).to.have.length.above(10).and.to.deep.equal(drawn());
  });

  it("keeps the name and the stack of a crash", () => {
    const error = errorOf(property("any point is a point"), { point: () => undefined.x });
    expect(error).to.include({ name: "TypeError" });
    expect(error.stack).to.contain("property-scenarios.test");
  });

  for (const [lines, message, count] of [
    ["any number > 0", "The reference fails this too"],
    ["x ← any number\nassuming x > 4.9\nx = x", "inputs meet the assumptions"],
    ["x ← any number", "checks nothing"],
    ["any pont is a point", 'no input "pont". Did you mean "point"'],
    ["any number from 2 to 1 = 0", "The range from 2 to 1 is empty"],
    ["any point looks fine", "any point looks fine\nThis step stops making sense"],
    ["nope(any point) = 0", 'There is no function "nope"'],
    ["1 = 1", "from 2 to 100000 inputs", 1e9],
  ]) {
    it(`says "${message.split("\n").at(-1)}"`, () => {
      expect(errorOf(property(lines, count)).message).to.contain(message);
    });
  }
});

it("an expression is written as it was read", () => {
  for (const text of [
    "a - (b - c) * -(d + 1) / (2 * e)",
    "cylinder(minimum=-1, material=material(color=color(1, 0, 0))).material.color",
    'csg("union", a, group() of [b], transform=m * n)',
    'xs[0].t + M[1, 2] * ("Lid" from parser).count',
  ]) {
    expect(textOf(parseCell(text))).to.equal(text);
  }
});

it('"should fail" takes an error that is thrown on purpose, and no crash', () => {
  const failing = (inverse) =>
    errorOf([{ text: "inverse(identity()) should fail" }], { "Matrix.inverse": inverse });
  const refuse = () => {
    throw new TypeError("No inverse");
  };
  expect(failing(refuse)).to.equal(undefined);
  for (const crash of [() => undefined.x, () => ({}).f(), () => new Array(-1)]) {
    expect(failing(crash)).to.be.an("error");
  }
});

const scenarios = scenariosOf(KIT);
for (const chapter of CHOSEN_CHAPTERS) {
  it(`each step of chapter ${chapter.number} ends with a property that calls all its exercises`, () => {
    const assignments = assignmentsIn(chapter.number, scenarios);
    for (const step of stepsOf(chapter)) {
      const last = scenarios.findLast(
        (each) => each.chapter === chapter.number && each.courseStep === step.number,
      );
      expect(last.tags, idOf(step)).to.include("@property");

      const names = assignments.filter((each) => each.step === step.number).map(({ name }) => name);
      called.clear();
      // `npm test` runs them whole. Here each stops as soon as all have been called.
      const isLaw = ({ text }) => / holds for /.test(text);
      for (const law of last.steps.filter(isLaw)) {
        if (names.some((name) => !called.has(name))) errorOf([law], {}, last.file);
      }
      expect(
        names.filter((name) => !called.has(name)),
        idOf(step),
      ).to.deep.equal([]);
    }
  });
}
