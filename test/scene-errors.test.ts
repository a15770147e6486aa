import { truncateSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { FormatError, loadScene, parseScene } from "../src";
import { fileWith } from "./support/files";
import { CAMERA, LIGHT, sceneWith } from "./support/scenes";

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");
const tenOf = (text) => Array(10).fill(text).join(", ");

describe("a wrong scene file", () => {
  for (const [items, message] of [
    [
      "- add: cube\n- add: spere",
      's.yml:2: there is nothing called "spere". Did you mean "sphere"?',
    ],
    [
      "- { define: ruby, value: {} }\n- add: cube\n  material: rubby",
      's.yml:3: there is nothing called "rubby". Did you mean "ruby"?',
    ],
    [
      "- { define: t, value: [] }\n- { add: cube, material: t }",
      's.yml:2: "t" is a transform, not a material',
    ],
    ["- { define: m, value: {} }\n- add: m", 's.yml:2: "m" is a material, not a shape'],
    [
      "- { define: a, extend: b, value: {} }\n- { define: b, extend: a, value: {} }",
      's.yml:2: the defines go round in a cycle: "a" uses "b" uses "a"',
    ],
    ["- { define: a, value: [b] }\n- { define: b, value: [a] }", "in a cycle"],
    ["- { define: a, value: { add: group, children: [{ add: a }] } }", 'in a cycle: "a" uses "a"'],
    ["- &a { add: group, children: [*a] }", 's.yml:1: there is no whole value called "&a"'],
    ["- define: a", 'a define needs "value"'],
    ["- add: obj\n  file: gone.obj", 's.yml:2: there is no file "gone.obj"'],
    [
      "- add: cube\n  transform:\n    - [translate, 1, 2, 3]\n    - [scale, 1, 0, 1]",
      "s.yml:4: this scale has no inverse",
    ],
    ["- { add: cube, transform: [[shear, 1, 0, 1, 0, 0, 0]] }", "this shear has no inverse"],
    [
      "- { add: cube, transform: [[scale, 1e-200, 1, 1], [scale, 1e-200, 1, 1]] }",
      "together have no inverse",
    ],
    ["- { add: cube, transform: [[scale, 2]] }", "this takes 3 values, not 1"],
    ["- { add: cube, transform: [[translat, 1, 2, 3]] }", 'Did you mean "translate"?'],
    [
      "- { add: cube, transform: [[rotate-x, 90deg]] }",
      'there is "90deg" where a number should be',
    ],
    ["- { add: cube, transform: [[rotate-x, 1/0]] }", "where a number should be"],
    [
      "- add: cube\n  material:\n    ambient: 0,5",
      's.yml:3: there is "0,5" where a number should be',
    ],
    ["- { add: cube, material: { color: [1 0 0] } }", "Put commas between them"],
    ["- { add: cube, material: { diffuse: -1 } }", '"diffuse" cannot be -1'],
    ["- { add: cube, material: { transparency: 1, refractive-index: 0 } }", "cannot be 0"],
    [
      "- { add: cube, material: { pattern: { type: chequers, colors: [] } } }",
      'Did you mean "checkers"?',
    ],
    [
      "- { add: cube, material: { pattern: { type: map, mapping: planar } } }",
      'a planar map needs "uv-pattern"',
    ],
    ["- { add: area_light, corner: [0, 0, 0] }", 'an area light needs "uvec"'],
    ["- { add: cube, shadow: maybe }", "where true or false should be"],
    ["- { add: cone, min: 2, max: 1 }", '"min" is above "max"'],
    ["- { add: csg, operation: minus, left: cube, right: cube }", '"minus" is not an operation'],
    ["- { add: csg, operation: union, left: cube }", 'a csg needs "right"'],
    [
      "- { add: group, children: [{ add: light, at: [0, 0, 0] }] }",
      "a light cannot be inside a shape",
    ],
    ["- add: cube\n- material: { ambient: 1 }", "s.yml:2: this item does not say what it is"],
    ["- add: cube\n  add: sphere", 's.yml:2: "add" is set twice, here and on line 1'],
    ["- { define: a, add: cube, value: {} }", 'has both "define" and "add"'],
    ["- add: cube\n\tshadow: false", /s.yml:2: this is not valid YAML.*not tabs/],
    ["- add: cube\n   shadow: false", /s.yml:1: this is not valid YAML.*lined up/],
    ["- add: cube\n---", "a second YAML document"],
    [CAMERA.trim(), "s.yml:2: this is a second camera"],
    ["- add: \u001b[2J", /^[^\p{Cc}]*$/u],
  ]) {
    it(`is refused for ${JSON.stringify(items)}`, () => {
      expect(() => sceneWith(items)).to.throw(FormatError, message);
    });
  }

  for (const [text, message] of [
    ["", "where the scene's list should be"],
    ["camera: { width: 3 }", "where the scene's list should be"],
    [`${LIGHT}- add: cube`, "the scene has no camera"],
    [`${CAMERA}- add: cube`, "the scene has no light"],
    [CAMERA.replace("24", "24.5"), "a picture cannot be 24.5 × 16"],
    [CAMERA.replace("24", "1e9"), "the limit is 16384"],
    [CAMERA.replace("view: 1", "view: 60"), "It is in radians"],
    [CAMERA.replace("0, 1, -6", "0, 0, 0"), "gives no direction"],
    [CAMERA.replace("0, 1, -6", "0, 9, 0"), "does not say which way is up"],
  ]) {
    it(`is refused: ${message}`, () =>
      expect(() => parseScene(text)).to.throw(FormatError, message));
  }

  for (const [items, message] of [
    [
      "- add: cube\n  material:\n    reflectiv: 1",
      's.yml:3: warning: a material has no setting "reflectiv". Did you mean "reflective"?',
    ],
    ["- { add: sphere, closed: true }", 'a sphere has no setting "closed"'],
    ["- add: cube\n  material:", 's.yml:2: warning: "material" has no value'],
    [
      "- add: cube\n  transform:\n    - [rotate-x, 1, 0, 0]",
      "s.yml:3: warning: this takes 1 value, not 3",
    ],
    ["- { add: cube, transform: [[rotate-x, 90]] }", "write 90*PI/180"],
    ["- { add: cube, material: { color: [255, 0, 0] } }", "Channels run from 0 to 1"],
    [
      "- { define: a, value: { add: cube, size: 2 } }\n- add: a\n- add: a",
      's.yml:1: warning: a cube has no setting "size"',
    ],
    ["- { add: cube, type: sphere }", 'has both "add" and "type"'],
    ["", "the scene has no shapes"],
  ]) {
    it(`gets one warning for ${JSON.stringify(items)}`, () => {
      const { warnings } = sceneWith(items);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(message);
    });
  }

  it("gets no more warnings than a screen holds", () => {
    const { warnings } = sceneWith(lines(50, () => "- { add: cube, size: 2 }"));
    expect(warnings).to.have.length(21);
    expect(warnings[20]).to.include("there are more warnings");
  });
});

// Were any of these expanded before it is refused, it would not end.
describe("the limits of a scene", { timeout: 120_000 }, () => {
  const doubling = (first, next) =>
    `- { define: a0, value: ${first} }\n${lines(40, (i) => `- { define: a${i + 1}, value: ${next(`a${i}`)} }`)}`;
  const nested = (depth) =>
    `- ${"{ add: group, children: [".repeat(depth - 1)}{ add: cube }${"] }".repeat(depth - 1)}`;

  for (const [name, items, message] of [
    [
      "shapes by name",
      doubling("{ add: cube }", (a) => `{ add: group, children: [${tenOf(a)}] }`),
      "s.yml:7: this comes to 1,111,110 shapes",
    ],
    [
      "shapes by alias",
      `- &a0 { add: cube }\n${lines(40, (i) => `- &a${i + 1} { add: group, children: [${tenOf(`*a${i}`)}] }`)}`,
      "the limit is 1,000,000",
    ],
    [
      "patterns",
      doubling("[1, 1, 1]", (a) => `{ type: blend, colors: [${a}, ${a}] }`),
      "limit of 100 patterns",
    ],
    ["groups", nested(101), "limit of 100 levels"],
    [
      "groups by name",
      `- { define: a0, value: { add: cube } }\n${lines(200, (i) => `- { define: a${i + 1}, value: { add: group, children: [a${i}] } }`)}`,
      "limit of 100 levels",
    ],
    ["names", lines(5000, (i) => `- { define: a${i}, value: [a${i + 1}] }`), "limit of 100 levels"],
    ["brackets", "[".repeat(1e6), "limit of 100 levels"],
    ["characters", `- add: ${"a".repeat(5000)}`, "limit of 4,096 characters"],
    ["settings", `- add: cube\n${lines(200, (i) => `  key${i}: 1`)}`, "limit of 100"],
  ]) {
    it(`refuses too many ${name}`, () =>
      expect(() => sceneWith(items)).to.throw(FormatError, message));
  }

  it("counts the triangles of each model file once, however often it is used", () => {
    const model = `v 0 0 0\nv 1 0 0\nv 0 1 0\n${"f 1 2 3\n".repeat(1_700_000)}`;
    const names = [1, 2, 3, 4, 5, 6].map((number) => `${number}.obj`);
    const file = fileWith("s.yml", "", Object.fromEntries(names.map((name) => [name, model])));
    const using = (name) =>
      sceneWith(
        lines(6, (i) => `- { add: obj, file: ${name(i)} }`),
        file,
      );
    expect(using(() => names[0]).objects).to.have.length(6);
    expect(() => using((i) => names[i])).to.throw(FormatError, "10,200,000 triangles");
  });

  it("refuses a file that is too large", () => {
    const file = fileWith("s.yml", "");
    truncateSync(file, 10_000_001);
    expect(() => loadScene(file)).to.throw(FormatError, "the limit is 10 MB");
  });

  it("takes what is just within them, and works a much-used transform out once", () => {
    expect(sceneWith(nested(100)).objects).to.have.length(1);
    const items = `${doubling("[[scale, -1, 1, 1]]", (a) => `[${a}, ${a}]`)}\n- { add: cube, transform: a40 }`;
    expect(sceneWith(items).objects[0].transform.at(0, 0)).to.equal(1);
  });
});
