import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { LARGE_SCENES } from "../bench/large-scenes";
import { parseByEvents } from "../runtime/scenes/yaml-events";
import { outlineOf } from "../runtime/scenes/yaml-pieces";
import { parseByTree } from "../runtime/scenes/yaml-tree";
import { parseScene } from "../src";
import { ROOT } from "./support/run";

const spelt = (value): string =>
  JSON.stringify(value, (_, part) => {
    if (part instanceof Map) return [...part];
    return part?.kind === "list" ? { line: part.line, items: part.items } : part;
  });
const expectAgreement = (source: string): void => {
  expect(spelt(parseByEvents(source))).to.equal(spelt(parseByTree(source)));
};

// Long enough for the text to be cut into pieces.
const PADDING = `# ${"-".repeat(50_000)}\n`;
const items = (indent: string): string => `${indent}- [translate, 1, 2, 3]\n`.repeat(300);

describe("the two YAML parsers", () => {
  it("give the same values and lines for the kit's scenes", () => {
    const names = readdirSync(join(ROOT, "scenes")).filter((name) => name.endsWith(".yml"));
    expect(names.length).to.be.above(0);
    for (const name of names) {
      expectAgreement(readFileSync(join(ROOT, "scenes", name), "utf8").replaceAll("\r", ""));
    }
  });

  it("agree on quotes, folded text, empty values and merges", () => {
    expectAgreement(
      "---\n- &a { x: \"a\\tb\", y: 'it''s', z }\n- <<: *a\n  x:\n    ~\n  y: >\n    b\n-\n- [a: 1, \"\\u00e9\"]",
    );
  });

  for (const [name, write] of Object.entries(LARGE_SCENES)) {
    it(`agree on ${name}, which is read in pieces`, () => {
      const source = PADDING + write(80);
      expect(outlineOf(source).pieces.size).to.be.above(1);
      expectAgreement(source);
    });
  }

  it("follow an alias from one piece to another", () => {
    expectAgreement(`${PADDING}- &a [1]\n${items("")}- *a\n- &a [2]\n${items("")}- *a\n`);
  });

  it("never take text that looks like a list for one", () => {
    expect(parseByEvents(`${PADDING}- a: |\n${items("    ")}`)).to.equal(undefined);
    expect(parseByEvents(`${PADDING}- a: b\n${items("    ")}`)).to.equal(undefined);
  });

  it("name the line of a fault in a long file", () => {
    const source = PADDING + LARGE_SCENES["flow.yml"](80);
    const read = (last: string) => () => parseScene(source + last, { file: "s.yml" });
    expect(read("- add: cub")).to.throw('s.yml:84: there is nothing called "cub"');
    expect(read("- add: a: b")).to.throw("s.yml:84: this is not valid YAML");
  });
});
