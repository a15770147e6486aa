import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import Ajv from "ajv";
import { expect } from "chai";
import { parse } from "yaml";
import { parseScene, render } from "../src";
import { CAMERA_SETTINGS } from "../src/scenes/camera";
import { DEFINE_SETTINGS } from "../src/scenes/definitions";
import { LIGHT_SETTINGS } from "../src/scenes/lights";
import { MATERIAL_SETTINGS, PATTERN_SETTINGS } from "../src/scenes/materials";
import { SHAPE_KINDS } from "../src/scenes/shape-kinds";
import { SHAPE_SETTINGS } from "../src/scenes/shapes";
import { ROOT } from "./support/run";
import { CAMERA, LIGHT } from "./support/scenes";

const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");
const manual = read("docs", "scenes.md");
const schema = JSON.parse(read("scenes", "scene.schema.json"));
const validate = new Ajv({ strictTypes: false, strictTuples: false }).compile(schema);

describe("the examples of the scene format", () => {
  const files = readdirSync(join(ROOT, "scenes")).filter((file) => file.endsWith(".yml"));
  const blocks = [...manual.matchAll(/```yaml\n([^]*?)```/g)].map(([, text]) =>
    text.includes("add: camera") ? text : CAMERA + LIGHT + text,
  );

  for (const [name, text] of [
    ...files.map((file) => [file, read("scenes", file)]),
    ...blocks.map((text, i) => [`the manual's number ${i + 1}`, text]),
  ]) {
    it(`${name} fits the schema, and draws something with no warning`, () => {
      expect(validate(parse(text)), JSON.stringify(validate.errors)).to.equal(true);
      const { camera, world } = parseScene(text, {
        file: join(ROOT, "scenes", "example.yml"),
        onWarning: expect.fail,
      });
      expect(new Set(render(camera.resized({ width: 48 }), world).channels).size).to.be.above(10);
    });
  }

  it("are there to be tried", () => expect(Math.min(files.length, blocks.length)).to.be.above(2));
});

describe("the schema", () => {
  const { definitions } = schema;
  const shapeSettings = [
    ...SHAPE_SETTINGS,
    ...Object.values(SHAPE_KINDS).flatMap((kind) => kind.settings),
  ];

  for (const [name, { properties }, settings] of [
    ["camera", definitions.camera, CAMERA_SETTINGS],
    ["light", definitions.light, LIGHT_SETTINGS],
    ["define", definitions.define, DEFINE_SETTINGS],
    ["shape", definitions.shapeSettings, shapeSettings],
    ["material", definitions.material.anyOf[0], MATERIAL_SETTINGS],
    ["pattern", definitions.pattern.anyOf[0], PATTERN_SETTINGS],
  ]) {
    it(`agrees with the loader and the manual on the settings of a ${name}`, () => {
      const own = (keys) => [...new Set(keys)].filter((key) => key !== "type" && key !== "add");
      expect(own(Object.keys(properties))).to.have.members(own(settings));
      for (const setting of own(settings)) expect(manual).to.include(`\`${setting}\``);
    });
  }

  it("offers every kind of shape", () => {
    expect(definitions.shapeSettings.properties.add.anyOf[0].enum).to.have.members(
      Object.keys(SHAPE_KINDS),
    );
  });

  for (const text of [
    "- { add: cube, material: { reflectiv: 1 } }",
    "- { add: cube, transform: [[scale, 1, 2]] }",
    "- { add: camera, width: 3 }",
    "- { add: group, children: [{ type: csg, left: cube }] }",
  ]) {
    it(`rejects ${text}`, () => expect(validate(parse(text))).to.equal(false));
  }
});
