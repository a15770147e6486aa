import { after, before, describe, it } from "node:test";
import { expect } from "chai";
import * as rt from "../src";

const STAGE = `- { add: camera, width: 8, height: 8, field-of-view: 1, from: [0, 0, -5], to: [0, 0, 0] }
- { add: light, at: [0, 0, -5] }
`;
const shapesOf = (text, onWarning = expect.fail) =>
  rt.parseScene(STAGE + text, { file: "s.yml", onWarning }).world.objects;

class Plain extends rt.Pattern {
  constructor(readonly tint) {
    super();
  }
  colorAt = () => this.tint;
}

describe("a user's shapes and patterns in a scene file", () => {
  const DEFAULTS = { size: 1, isSoft: true, word: "a", at: rt.point(0, 0, 0), tints: [rt.WHITE] };
  let undo;
  before(() => {
    const make = (settings) => {
      if (settings.size < 0) throw new RangeError("a size is from 0 up");
      return Object.assign(new rt.Sphere({ transform: rt.scaling(2, 2, 2) }), { settings });
    };
    undo = [
      rt.defineShape("blob", { settings: DEFAULTS, make }),
      rt.definePattern("plain", {
        settings: { tint: rt.BLACK },
        make: ({ tint }) => new Plain(tint),
      }),
    ];
  });
  after(() => undo.forEach((each) => each()));

  it("get their settings, or else the defaults", () => {
    const [usual, given] = shapesOf(`- add: blob
- { define: red, value: [1, 0, 0] }
- { add: Blob, size: 1/2, is-soft: no, word: b, at: [1, 2, 3], tints: [red, [0, 0, 1]] }`);
    expect(usual.settings).to.deep.equal(DEFAULTS);
    const tints = [rt.color(1, 0, 0), rt.color(0, 0, 1)];
    expect(given.settings).to.deep.equal({
      size: 0.5,
      isSoft: false,
      word: "b",
      at: rt.point(1, 2, 3),
      tints,
    });
  });

  it("work in defines, groups and other patterns, with transform, material and shadow", () => {
    const [group] = shapesOf(`
- { define: red, value: { type: plain, tint: [1, 0, 0], transform: [[scale, 3, 3, 3]] } }
- { define: mine, value: { add: blob, shadow: false, transform: [[translate, 1, 0, 0]] } }
- add: group
  children:
    - { add: mine, material: { pattern: { type: stripes, colors: [red, [0, 0, 0]] } } }`);
    const [{ transform, castsShadow, material }] = group.children;
    expect(transform.equals(rt.scaling(2, 2, 2).translate(1, 0, 0))).to.equal(true);
    expect(castsShadow).to.equal(false);
    expect(material.pattern.a.tint).to.deep.equal(rt.color(1, 0, 0));
    expect(material.pattern.a.transform.equals(rt.scaling(3, 3, 3))).to.equal(true);
  });

  for (const [text, message] of [
    ["- add: blub", /s\.yml:3: .*"blub".*"blob"/],
    ["- { add: cube, material: { pattern: { type: plian } } }", /s\.yml:3: .*"plian".*"plain"/],
    ["- { add: blob, size: big }", /s\.yml:3: there is "big" where a number/],
    ["- { add: blob, size: -1 }", /s\.yml:3: a size is from 0 up\./],
  ]) {
    it(`refuse ${text}`, () => void expect(() => shapesOf(text)).to.throw(rt.FormatError, message));
  }

  it("warn of a setting that they do not have", () => {
    const warnings = [];
    shapesOf("- { add: blob, sise: 2 }", (warning) => warnings.push(warning));
    expect(warnings.join()).to.match(/a blob has no setting "sise".*"size"/);
  });

  it("cannot have a name or a setting that is taken, or a default that cannot be read", () => {
    const define = (name, settings?) => () =>
      rt.defineShape(name, { settings, make: () => new rt.Cube() });
    expect(define("Sphere")).to.throw('"sphere" built in');
    expect(define("stripe")).to.throw('"stripes" built in');
    expect(define("plain")).to.throw("defined already");
    expect(define("box", { material: 1 })).to.throw('"material" already');
    expect(define("box", { sides: [] })).to.throw('"sides" must be');
  });

  it("must be made anew each time, and can be taken away again", () => {
    const only = new rt.Cube();
    const remove = rt.defineShape("box", { make: () => only });
    expect(() => shapesOf("- add: box\n- add: box")).to.throw("a new Shape each time");
    remove();
    expect(() => shapesOf("- add: box")).to.throw('nothing called "box"');
  });
});
