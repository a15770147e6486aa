import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { scenariosAt } from "../kit/progress/scenarios";
import { point, Sphere } from "../src";
import { defineFunction } from "../step_definitions/notation";
import { folderWith } from "./support/run";
import { errorFrom, runSteps } from "./support/steps";

class Link {
  next = this;
  tags = new Set();
  constructor(
    public x,
    public label,
  ) {
    this.tags.add(label.length);
  }
}

class Ball extends Sphere {
  constructor(public size) {
    super();
  }
}

class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get theValue() {
    return this.#value;
  }
}

defineFunction("link", (x, label) => new Link(x, label));
defineFunction("my_ball", (size) => new Ball(size));
defineFunction("secret", (value) => new Secret(value));
defineFunction("bundle", (x) => ({ my_links: [new Link(x, "a")], at: point(x, 0, 0) }));
defineFunction("later", async () => 1);

describe("a function of the learner's own", () => {
  it("gives values that are compared by all of their fields", () => {
    runSteps([
      'link(1, "a") = link(1.00001, "a")',
      "bundle(1) = bundle(1)",
      "secret(1) = secret(1)",
    ]);
    const because = (step) => /because +(.*)/.exec(errorFrom([step]).message)[1];
    expect(because('link(1, "a") = link(1, "b")')).to.equal('label is "a", not "b"');
    expect(because("bundle(1) = bundle(2)")).to.equal("my_links[0].x is 1, not 2");
    expect(because("secret(1) = secret(2)")).to.equal("theValue is 1, not 2");
    expect(because("my_ball(1) = my_ball(2)")).to.equal("size is 1, not 2");
  });

  it("gives shapes that are compared without what the tracer caches in them", () => {
    const used = [
      "b ← my_ball(1)",
      "g ← group() of [b]",
      "intersect(g, ray(point(0, 0, -5), vector(0, 0, 1)))",
    ];
    runSteps([...used, "b = my_ball(1)", "b.transform ← scaling(2, 2, 2)"]);
    expect(errorFrom([...used, "b.material.ambient ← 1", "b = my_ball(1)"]).message).to.include(
      "material.ambient is 1",
    );
  });

  it("gives values that are shown, read and set", () => {
    runSteps([
      "l ← bundle(2).my_links[0]",
      'l.label ← "b"',
      'l.next.label = "b"',
      "secret(3).the_value = 3",
    ]);
    expect(errorFrom(['link(1, "a") = 1']).message).to.include(
      'link(x=1 label="a" next=link(…) tags=[1])',
    );
    expect(errorFrom(['link(1, "a").lable = 1']).message).to.include('Did you mean "label"?');
  });

  it("is refused if no scenario could use it, or if it would replace the kit's", () => {
    expect(() => defineFunction("my-lerp", () => 0)).to.throw("only letters");
    expect(() => defineFunction("magnitude", () => 0)).to.throw("already a function");
    expect(() => defineFunction(() => 0)).to.throw("a name and a function");
    expect(errorFrom(["later() = 1"]).message).to.include("later is async");
  });
});

it("every line of a feature file leads to its scenarios", () => {
  const lines = [
    ["Feature: F", "A B1 B2 C"],
    ["Background:", "A B1 B2 C"],
    ["Given a ← 1", "A B1 B2 C"],
    ["Scenario: A", "A"],
    ["Then a = 1", "A"],
    ["", "A"],
    ["@tag", "B1 B2"],
    ["Scenario Outline: B<n>", "B1 B2"],
    ["Then <n> > 0", "B1 B2"],
    ["Examples:", "B1 B2"],
    ["| n |", "B1 B2"],
    ["| 1 |", "B1"],
    ["| 2 |", "B2"],
    ["Rule: R", "C"],
    ["Scenario: C", "C"],
  ];
  const file = join(
    folderWith({ "a.feature": lines.map(([text]) => text).join("\n") }),
    "a.feature",
  );
  const found = lines.map((_, index) =>
    scenariosAt(file, index + 1)
      .map(({ name }) => name)
      .join(" "),
  );
  expect(found).to.deep.equal(lines.map(([, names]) => names));
});
