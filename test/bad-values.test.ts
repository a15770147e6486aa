// For the settings of chapters 18 to 21.
import { describe, it } from "node:test";
import { expect } from "chai";
import * as rt from "../src";
import { fileWith, ppmOfRows } from "./support/files";
import { CAMERA, LIGHT, sceneWith } from "./support/scenes";

const file = fileWith("s.yml", "", {
  "cut.png": rt.canvasToPng(new rt.Canvas(9, 9)).subarray(0, 40),
  "wide.png": rt.canvasToPng(new rt.Canvas(1000, 1000)),
  "uneven/1.ppm": ppmOfRows([[1, 2]]),
  "uneven/2.ppm": ppmOfRows([[1], [2]]),
  "empty/notes.txt": "",
});

const areaLight = (steps) =>
  `- { add: light, corner: [0, 0, 0], uvec: [1, 0, 0], vvec: [0, 1, 0], ${steps} }`;
const spot = (rest) => `- { add: spot-light, at: [0, 1, 0], ${rest} }`;
const painted = (material) => `- { add: cube, material: { ${material} } }`;
const mapped = (picture) =>
  painted(`pattern: { type: map, mapping: planar, uv-pattern: { ${picture} } }`);
const sdf = (field) => `- { add: sdf, field: { ${field} } }`;
const NOISE = "type: noise, colors: [[0, 0, 0], [1, 1, 1]]";
const doubled = Array.from(
  { length: 40 },
  (_, i) => `- { add: sdf, field: &f${i + 1} { type: union, children: [*f${i}, *f${i}] } }`,
);

describe("a scene file is refused for", () => {
  for (const [items, message] of [
    [areaLight("usteps: 0, vsteps: 2"), 's.yml:1: "usteps" cannot be 0'],
    [areaLight("usteps: 2"), 'needs "vsteps"'],
    [areaLight("usteps: 200, vsteps: 200"), "40,000 cells, and the limit is 10,000"],
    [spot("to: [0, 1, 0], angle: 1"), "gives no direction"],
    [spot("to: [0, 0, 0], angle: 20"), "It is in radians"],
    [spot("to: [0, 0, 0], angle: 0.2, inner-angle: 0.3"), '"inner-angle" cannot be 0.3'],
    [mapped("type: image, file: gone.png"), 's.yml:1: there is no file "gone.png"'],
    [mapped("type: image, file: cut.png"), "cut.png: this PNG file is damaged"],
    [mapped("type: image, file: cut.png, filter: bilnear"), 'Did you mean "bilinear"?'],
    [mapped("type: checkers, width: 0, height: 2"), '"width" cannot be 0'],
    [painted("pattern: { type: map, mapping: cube }"), 'needs "left"'],
    [painted(`pattern: { ${NOISE}, octaves: 99 }`), '"octaves" cannot be 99'],
    [painted(`normal-map: { pattern: { ${NOISE} } }`), 'must have "type: map"'],
    [
      "- { add: sky, color: [1, 1, 1] }\n- { add: sky, color: [0, 0, 0] }",
      "s.yml:2: this is a second sky",
    ],
    ["- { add: cube, motion: [1, 0, 0] }", "where a motion should be"],
    ["- { add: cube, motion: { spin: 1, axis: [0, 0, 0] } }", '"axis" gives no direction'],
    ["- { add: torus, minor-radius: 2 }", '"minor-radius" cannot be 2'],
    ["- { add: sdf }", 'an sdf needs "field"'],
    [sdf("type: spere"), 'Did you mean "sphere"?'],
    [sdf("type: sphere, radius: -1"), '"radius" cannot be -1'],
    [sdf("type: box, rounding: 2"), '"rounding" cannot be 2'],
    [sdf("type: union, children: []"), "one or more fields"],
    [sdf("type: smooth-union, blend: 0, children: [{ type: box }]"), '"blend" cannot be 0'],
    [
      sdf("type: repeat, field: { type: box }, spacing: [3, 0, 0], count: [2, 2, 1]"),
      '"spacing" cannot hold 0',
    ],
    [
      sdf("type: repeat, field: { type: box }, spacing: [3, 3, 3], count: [2, 0, 1]"),
      '"count" cannot hold 0',
    ],
    [
      sdf("type: repeat, field: { type: box }, spacing: [1e-4, 0, 0], count: [9999, 1, 1]"),
      "limit of 1000 solids",
    ],
    [
      sdf(
        "type: intersection, children: [{ type: box }, { type: box, transform: [[translate, 5, 0, 0]] }]",
      ),
      "nothing is left",
    ],
    [
      `- { add: sdf, field: &f0 { type: box } }\n${doubled.join("\n")}`,
      "s.yml:11: this field asks more than the limit",
    ],
    ["- { add: volume, slices: uneven }", "2.ppm: this slice is 1 × 2, and the first is 2 × 1"],
    ["- { add: volume, slices: [uneven/1.ppm, cut.png] }", "cut.png: this PNG file is damaged"],
    ["- { add: volume, slices: empty }", "this folder has no slices"],
    ["- { add: volume, slices: gone }", 's.yml:1: there is no folder "gone"'],
    ["- { add: volume, slices: uneven, level: 1 }", '"level" cannot be 1'],
    [
      `- { add: volume, slices: [${Array(135).fill("wide.png")}] }`,
      "135 slices of 1000 × 1000 go past the limit",
    ],
  ]) {
    it(message, () => expect(() => sceneWith(items, file)).to.throw(rt.FormatError, message));
  }

  for (const setting of [
    "aperture: -1",
    "focal-distance: 0",
    "samples: 0",
    "samples: 2.5",
    "seed: -3",
  ]) {
    it(setting, () => {
      const [key, value] = setting.split(": ");
      const text = CAMERA.replace(" }", `, ${setting} }`) + LIGHT;
      expect(() => rt.parseScene(text)).to.throw(rt.FormatError, `"${key}" cannot be ${value}`);
    });
  }
});

describe("the library throws a RangeError for", () => {
  const [here, way] = [rt.point(0, 0, 0), rt.vector(1, 0, 0)];
  const camera = new rt.Camera(2, 2, 1);
  for (const [message, make] of Object.entries({
    "whole cells": () => new rt.AreaLight(here, way, way, rt.WHITE, { usteps: 0 }),
    "An aperture": () => new rt.Camera(2, 2, 1, { aperture: -1 }),
    "A focal distance": () => new rt.Camera(2, 2, 1, { focalDistance: NaN }),
    "samples is": () => rt.render(camera, new rt.World(), { samples: 0 }),
    "seed is": () => new rt.Camera(2, 2, 1, { seed: 0.5 }),
    "axis needs": () => new rt.Moving(new rt.Cube(), { axis: rt.vector(0, 0, 0) }),
    "A torus": () => new rt.Torus({ minorRadius: 0 }),
    "blend is": () => new rt.SmoothUnion(new rt.BoxField(), new rt.BoxField(), 0),
    "count is": () => new rt.RepeatedField(new rt.BoxField(), way, Infinity),
    "detail is": () => new rt.FieldShape(new rt.BoxField(), { detail: 0 }),
    "whole voxels": () => new rt.Voxels(1000, 1000, 1000),
    "level is": () => new rt.VolumeField(new rt.Voxels(1, 1, 1), 0),
  })) {
    it(message, () => expect(make).to.throw(RangeError, message));
  }
});
