import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import { encode } from "jpeg-js";
import { parse } from "yaml";
import * as rt from "../../src";
import { canvasToBinaryPpm } from "../../runtime/formats/binary-ppm";
import { asciiStl, binaryStl, hdrOf, tgaOf } from "../support/files";
import { plyOf } from "../support/ply";
import { folderWith, ROOT } from "../support/run";

const example = (name) => readFileSync(join(ROOT, "scenes", name), "utf8");
const quiet = { onWarning() {} };
const folder = folderWith();
cpSync(join(ROOT, "scenes"), folder, { recursive: true });

const picture = new rt.Canvas(5, 3);
picture.writePixel(1, 2, rt.color(0.2, 1, 0.5));
const TRIANGLES = [
  [0, 0, 0, 1, 0, 0, 0, 1, 0],
  [0, 0, 1, 1, 0, 0, 0, 1, 2],
];
const OBJ = `${example("models/star.obj")}s 1\nvn 0 0 1\nv 1 2 3 0.5 0.5 0.5\nf -1//1 2/1/1 \\\n 3//1\nf 1 2 13 -1\n`;

const WORDS = [
  "",
  "0",
  "-1",
  "1e999",
  "1e-320",
  "99999",
  "NaN",
  "[]",
  "{}",
  "~",
  "*a",
  "&a ",
  "<<: ",
  "- ",
  "? ",
  ": ",
  '"',
  "\\",
  "#",
  "\n",
  "\t",
  "\0",
  "!!set ",
  "!!binary ",
  "__proto__",
  "constructor",
  "pawn",
  "ivory",
  "group",
  "light",
  "f",
  "/",
  "..",
];

/** Cuts, changed bytes, and words in the place of others. */
function damaged(original) {
  const place = fc.nat(original.length - 1);
  const change = fc.oneof(
    fc.tuple(place, fc.nat(255)).map(
      ([at, byte]) =>
        (text) =>
          text.slice(0, at) + String.fromCharCode(byte) + text.slice(at + 1),
    ),
    fc.tuple(place, fc.nat(40)).map(
      ([at, count]) =>
        (text) =>
          text.slice(0, at) + text.slice(at + count),
    ),
    place.map((at) => (text) => text.slice(0, at)),
    {
      weight: 5,
      arbitrary: fc.tuple(place, fc.constantFrom(...WORDS)).map(
        ([at, word]) =>
          (text) =>
            text.slice(0, at) + text.slice(at).replace(/(?<=[\s[,])(\[[^[\]]*\]|[\w.-]+)/, word),
      ),
    },
  );
  const text = Buffer.from(original).toString("latin1");
  return fc.noBias(fc.array(change, { minLength: 1, maxLength: 3 })).map((changes) =>
    Buffer.from(
      changes.reduce((soFar, each) => each(soFar), text),
      "latin1",
    ),
  );
}

const PLY = [
  [
    "vertex",
    ["float x", "float y", "float z"],
    [
      [0, 0, 0],
      [1, 0, 0],
      [0, 1, 0],
      [1, 1, 1],
    ],
  ],
  [
    "face",
    ["list uchar int vertex_indices", "uchar r", "uchar g", "uchar b"],
    [[[0, 1, 3, 2], 9, 9, 9]],
  ],
  ["tristrips", ["list int int vertex_indices"], [[[0, 1, 2, 3]]]],
];

const drawScene = (file) => {
  const { camera, world } = rt.loadScene(file, quiet);
  rt.render(camera.resized({ width: 4, height: 3 }), world, { depth: 1, samples: 2 });
};

describe("on damaged input, a reader throws nothing but a FormatError of one line", () => {
  for (const [name, original, read] of [
    ["plain.ppm", rt.canvasToPpm(picture), rt.loadImage],
    ["binary.ppm", canvasToBinaryPpm(picture), rt.loadImage],
    ["picture.png", rt.canvasToPng(picture), rt.loadImage],
    ["picture.jpg", encode({ width: 2, height: 2, data: Buffer.alloc(16, 90) }).data, rt.loadImage],
    [
      "picture.tga",
      tgaOf({ type: 9, depth: 8, palette: [0, 1, 24] }, [1, 2, 3, 129, 0]),
      rt.loadImage,
    ],
    [
      "picture.hdr",
      hdrOf("-Y 1 +X 8", [2, 2, 0, 8, 136, 1, 136, 2, 136, 3, 136, 128]),
      rt.loadImage,
    ],
    ["picture.exr", rt.canvasToExr(picture), rt.loadBitmap],
    ["binary.stl", binaryStl(TRIANGLES, "solid"), (file) => rt.loadModel(file, quiet)],
    ["ascii.stl", asciiStl(TRIANGLES), (file) => rt.loadModel(file, quiet)],
    ["ascii.ply", plyOf("ascii", PLY), (file) => rt.loadModel(file, quiet)],
    ["binary.ply", plyOf("binary_little_endian", PLY), (file) => rt.loadModel(file, quiet)],
    ["chess.yml", example("chess.yml"), drawScene],
    ["crates.yml", example("crates.yml"), drawScene],
    ["workshop.yml", example("workshop.yml"), drawScene],
    ["models/textured.obj", example("models/crate.obj"), (file) => rt.loadModel(file, quiet)],
    ["stars.json", JSON.stringify(parse(example("stars.yml")), null, 1), drawScene],
    ["models/other.obj", OBJ, (file) => rt.loadModel(file, { ...quiet, fit: true })],
    [
      "models/star.mtl",
      example("models/star.mtl"),
      () => rt.loadModel(join(folder, "models/star.obj"), quiet),
    ],
  ]) {
    it(name, () => {
      const file = join(folder, name);
      let refusals = 0;
      const property = fc.property(damaged(original), (bytes) => {
        writeFileSync(file, bytes);
        try {
          read(file);
        } catch (error) {
          if (!(error instanceof rt.FormatError)) throw error;
          expect(error.message)
            .to.include(folder)
            .and.not.to.match(/\p{Cc}|undefined/u);
          refusals++;
        }
      });
      fc.assert(property, { seed: 6, numRuns: 400 });
      expect(refusals).to.be.above(40);
    });
  }
});
