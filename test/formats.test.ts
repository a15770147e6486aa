import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import {
  Canvas,
  canvasToPng,
  canvasToPpm,
  color,
  FormatError,
  loadImage,
  loadObj,
  saveImage,
} from "../src";
import { canvasFromPng } from "../src/formats/png";
import { canvasFromPpm } from "../src/formats/ppm-reader";
import { folderWith } from "./support/run";

const fileWith = (name, contents) => join(folderWith({ [name]: contents }), name);

const canvases = fc
  .tuple(
    fc.integer({ min: 1, max: 30 }),
    fc.integer({ min: 1, max: 4 }),
    fc.uint8Array({ minLength: 360, maxLength: 360 }),
  )
  .map(([width, height, bytes]) => {
    const canvas = new Canvas(width, height);
    for (let i = 0; i < width * height; i++) {
      const [r, g, b] = bytes.slice(3 * i);
      canvas.writePixel(i % width, Math.floor(i / width), color(r / 255, g / 255, b / 255));
    }
    return canvas;
  });

const WAYS_TO_SAVE = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "a byte-order mark": (text) => `\uFEFF${text}`,
  "UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
  "upper case": (text) => text.toUpperCase(),
  tabs: (text) => text.replaceAll(" ", " \t"),
};

describe("pictures", () => {
  it("come back from PPM and PNG as they were written", () => {
    const property = fc.property(canvases, (canvas) => {
      const ppm = canvasToPpm(canvas);
      expect(Math.max(...ppm.split("\n").map((line) => line.length))).to.be.at.most(70);
      expect(canvasFromPpm(ppm)).to.deep.equal(canvas);
      expect(canvasFromPng(canvasToPng(canvas))).to.deep.equal(canvas);
    });
    fc.assert(property, { seed: 2 });
  });

  it("are read from binary PPM, with one or two bytes a value", () => {
    const p6 = (header, ...bytes) => Buffer.concat([Buffer.from(header), Buffer.from(bytes)]);
    expect(canvasFromPpm(p6("P6\n# c\n1 1\n40\n", 10, 32, 35)).pixelAt(0, 0)).to.deep.equal(
      color(0.25, 0.8, 0.875),
    );
    expect(canvasFromPpm(p6("P6 1 1 1024 ", 1, 0, 2, 0, 4, 0)).pixelAt(0, 0)).to.deep.equal(
      color(0.25, 0.5, 1),
    );
  });

  for (const [text, message] of [
    ["", "begins with P3 or P6"],
    ["P3 2 1 255\n1 2 3", "fewer pixels than its header says"],
    ["P3 16000 2000 255 0", "fewer pixels than its header says"],
    ["P3 99999 1 255 0", "the limit is"],
    ["P3 1 1 255\n1 2\n256", "bad.ppm:3: the value 256 is above the maximum"],
    [
      "P3 1 1 255\n1 NaN 3",
      'bad.ppm:2: a pixel\'s value must be a whole number from 0 up, not "NaN"',
    ],
    ["P3 1 1 255\n1 2 3 4", "more values than"],
  ]) {
    it(`refuses ${JSON.stringify(text)}`, () => {
      expect(() => loadImage(fileWith("bad.ppm", text))).to.throw(FormatError, message);
    });
  }

  it("refuses a damaged PNG", () => {
    const cut = canvasToPng(new Canvas(9, 9)).subarray(0, 40);
    expect(() => loadImage(fileWith("cut.png", cut))).to.throw(FormatError, "damaged");
  });

  it("are saved by their extension, in any case, and nothing else is left behind", async () => {
    const folder = folderWith();
    await saveImage(new Canvas(2, 1), join(folder, "a.PNG"));
    await saveImage(new Canvas(2, 1), join(folder, "b.Ppm"));
    const refusal = await saveImage(new Canvas(2, 1), join(folder, "c.gif")).catch(
      (error) => error,
    );
    expect(refusal).to.be.instanceOf(FormatError);
    expect(readdirSync(folder).sort()).to.deep.equal(["a.PNG", "b.Ppm"]);
    expect(loadImage(join(folder, "a.PNG")).width).to.equal(2);
  });
});

describe("models", () => {
  for (const [text, message] of [
    ["v 1 2 3\nv 1 two 3", 'bad.obj:2: "two" is not a number'],
    ["v 1 2", "bad.obj:1: three numbers are needed"],
    ["v 1 2 3\nf 1 1 9", "bad.obj:2: there is no vertex 9"],
    ["v 1 2 3\nf 1 1 0", "there is no vertex 0"],
    ["v 1 2 3", "the model has no faces"],
  ]) {
    it(`refuses ${JSON.stringify(text)}`, () => {
      expect(() => loadObj(fileWith("bad.obj", text))).to.throw(FormatError, message);
    });
  }
});

describe("files as people save them", () => {
  const OBJ = "# café\nv 0 0 0\nv 1e0 0 0\nv 0 2 0\nvn 0 0 1\ng side\nf 1//1 2//1 3//1\n";
  const PPM = "P3\n# café\n2 1\n255\n1 2 3 4 5 6\n";
  for (const [way, save] of Object.entries(WAYS_TO_SAVE)) {
    it(`with ${way}`, () => {
      expect(loadObj(fileWith("a.obj", save(OBJ)))).to.deep.equal(loadObj(fileWith("a.obj", OBJ)));
      expect(loadImage(fileWith("a.ppm", save(PPM)))).to.deep.equal(canvasFromPpm(PPM));
    });
  }
});
