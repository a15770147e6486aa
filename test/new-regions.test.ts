// A region that a later kit adds, put into bodies as learners write them.
import { describe, it } from "node:test";
import { expect } from "chai";
import { referenceTracer } from "../kit/exercises/catalog";
import { regionsCalling, withRegion } from "../kit/exercises/new-regions";

const added = referenceTracer().exercises.filter(({ name }) =>
  /^(sampleSky|addSampledSky)$/.test(name),
);
const regions = regionsCalling(added);
const region = regions.find(({ exercise }) => exercise.name === "scatter");
const grown = (text, file = region.exercise.file) =>
  withRegion({ file, text }, region)
    .replace(/\/\/.*/g, "")
    .replace(/\s+/g, " ");
const call = (path, vertex) =>
  `if (${path}.context.emitters.sky) sampleSky(${path}, ${vertex}, ${path}.context.emitters.sky);`;

describe("a new region", () => {
  it("is found by the new exercise that it calls", () => {
    expect(regions.map(({ exercise, fitsAnyBody }) => [exercise.name, fitsAnyBody])).to.deep.equal([
      ["addEmission", true],
      ["scatter", true],
    ]);
  });

  it("fits any body only if it comes first and replaces nothing", () => {
    const fitting = regionsCalling(referenceTracer().exercises).filter((each) => each.fitsAnyBody);
    const names = fitting.map(({ exercise }) => exercise.name);
    expect(names).to.include("scatter").and.not.to.include.members(["colorAt"]);
    expect(names).not.to.include("tracePath");
  });

  it("goes first, with the learner's names for the parameters", () => {
    expect(grown("function scatter(p, at) { return mine(p, at); }")).to.equal(
      `function scatter(p, at) { ${call("p", "at")} return mine(p, at); }`,
    );
  });

  it("gets a parameter that the learner took apart, or left out", () => {
    expect(grown("const scatter = (path, { bsdf }: V) => mine(bsdf);")).to.equal(
      `const scatter = (path, vertex: V) => { ${call("path", "vertex")} const { bsdf } = vertex; return mine(bsdf); };`,
    );
    expect(grown("function scatter(p) {}")).to.include("scatter(p, vertex: PathVertex)");
  });

  it("imports what it calls, into a file of the learner's own", () => {
    expect(grown("function scatter(p, v) {}", "mine.ts")).to.include(
      'import { sampleSky } from "./paths/path-tracer";',
    );
  });

  it("leaves alone a stub, and a body that has it", () => {
    for (const body of ['return notWritten("scatter", 23);', call("p", "v")]) {
      const text = `function scatter(p, v) { ${body} }`;
      expect(grown(text)).to.equal(text);
    }
  });
});
