import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import Ajv from "ajv";
import { expect } from "chai";
import { parse } from "yaml";
import { parseScene, render } from "../src";
import { CAMERA_SETTINGS } from "../runtime/scenes/camera";
import { DEFINE_SETTINGS } from "../runtime/scenes/definitions";
import { FIELD_SETTINGS } from "../runtime/scenes/fields";
import { FOG_SETTINGS } from "../runtime/scenes/fog";
import { INTEGRATOR_SETTINGS } from "../runtime/scenes/integrators";
import { AREA_LIGHT_SETTINGS, LIGHT_SETTINGS, SPOT_LIGHT_SETTINGS } from "../runtime/scenes/lights";
import { CUBE_MAP_SETTINGS, MAP_SETTINGS, UV_PATTERN_SETTINGS } from "../runtime/scenes/maps";
import {
  BUMP_MAP_SETTINGS,
  MATERIAL_SETTINGS,
  NORMAL_MAP_SETTINGS,
} from "../runtime/scenes/materials";
import { MOTION_SETTINGS } from "../runtime/scenes/motion";
import { METAL_SETTINGS } from "../runtime/scenes/optics";
import { NOISE_SETTINGS, PERTURBED_SETTINGS } from "../runtime/scenes/patterns";
import { PATTERN_TYPES, UV_PATTERN_TYPES } from "../runtime/scenes/reading";
import { SHAPE_KINDS } from "../runtime/scenes/shape-kinds";
import { SHAPE_SETTINGS } from "../runtime/scenes/shapes";
import { SKY_SETTINGS } from "../runtime/scenes/sky";
import { SPECTRUM_SETTINGS } from "../runtime/scenes/spectra";
import { ROOT } from "./support/run";
import { CAMERA, LIGHT } from "./support/scenes";

const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");
const manual = ["scenes", "materials", "pictures"]
  .map((page) => read("docs", `${page}.md`))
  .join("\n");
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
      expect(
        new Set(
          render(camera.resized({ width: 48 }), world, { samples: Math.min(camera.samples, 16) })
            .channels,
        ).size,
      ).to.be.above(10);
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
    [
      "pattern",
      definitions.pattern.anyOf[0],
      [...NOISE_SETTINGS, ...PERTURBED_SETTINGS, ...MAP_SETTINGS, ...CUBE_MAP_SETTINGS],
    ],
    ["UV pattern", definitions.uvPattern.anyOf[0], Object.values(UV_PATTERN_SETTINGS).flat()],
    ["bump map", definitions.bumpMap, BUMP_MAP_SETTINGS],
    ["normal map", definitions.normalMap, NORMAL_MAP_SETTINGS],
    ["area light", definitions.areaLight, AREA_LIGHT_SETTINGS],
    ["spotlight", definitions.spotLight, SPOT_LIGHT_SETTINGS],
    ["sky", definitions.sky, SKY_SETTINGS],
    ["fog", definitions.fog, FOG_SETTINGS],
    ["way to trace", definitions.integrator, INTEGRATOR_SETTINGS],
    ["metal", definitions.metal, METAL_SETTINGS],
    ["spectrum", definitions.spectrum, SPECTRUM_SETTINGS],
    ["motion", definitions.motion, MOTION_SETTINGS],
    ["field", definitions.field, ["transform", ...Object.values(FIELD_SETTINGS).flat()]],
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

  it("offers every kind of pattern and field", () => {
    expect(definitions.pattern.anyOf[0].properties.type.enum).to.have.members(PATTERN_TYPES);
    expect(definitions.uvPattern.anyOf[0].properties.type.enum).to.have.members(UV_PATTERN_TYPES);
    expect(definitions.field.properties.type.enum).to.have.members(Object.keys(FIELD_SETTINGS));
  });

  for (const text of [
    "- { add: light, corner: [0, 0, 0], uvec: [1, 0, 0], vvec: [0, 1, 0], usteps: 0, vsteps: 1 }",
    "- { add: torus, minor-radius: -1 }",
    "- { add: sdf, field: { type: smooth-union, children: [{ type: box }] } }",
    "- { add: sky, pattern: { type: map, mapping: cube, up: one } }",
    "- { add: cube, material: { reflectiv: 1 } }",
    "- { add: cube, transform: [[scale, 1, 2]] }",
    "- { add: camera, width: 3 }",
    "- { add: group, children: [{ type: csg, left: cube }] }",
  ]) {
    it(`rejects ${text}`, () => expect(validate(parse(text))).to.equal(false));
  }
});
