import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { crc32, deflateSync } from "node:zlib";
import { expect } from "chai";
import fc from "fast-check";
import { PNG } from "pngjs";
import { Canvas, canvasToPng, canvasToPpm, color, FormatError, loadImage, saveImage } from "../src";
import { canvasToBinaryPpm } from "../runtime/formats/binary-ppm";
import { bitmapFromPng } from "../runtime/formats/png-reader";
import { bitmapFromPpm } from "../runtime/formats/ppm-reader";
import { fileWith, WAYS_TO_SAVE } from "./support/files";
import { folderWith } from "./support/run";

const canvasFromPng = (file) => bitmapFromPng(file).toCanvas();
const canvasFromPpm = (file) => bitmapFromPpm(file).toCanvas();

/** `format` is the rest of the header: the depth, the colour type and three more bytes. */
function pngOf(width, height, format, data, chunks = {}) {
  const word = (n) => Buffer.from(Uint32Array.of(n).buffer).reverse();
  const chunk = ([name, bytes]) => {
    const body = Buffer.concat([Buffer.from(name), Buffer.from(bytes)]);
    return Buffer.concat([word(bytes.length), body, word(crc32(body))]);
  };
  const IHDR = [...word(width), ...word(height), ...format];
  const all = { IHDR, ...chunks, IDAT: deflateSync(Buffer.from(data)), IEND: [] };
  const signature = canvasToPng(new Canvas(1, 1)).subarray(0, 8);
  return Buffer.concat([signature, ...Object.entries(all).map(chunk)]);
}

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

describe("pictures", () => {
  it("come back from PPM and PNG as they were written", () => {
    const property = fc.property(canvases, (canvas) => {
      const ppm = canvasToPpm(canvas);
      expect(Math.max(...ppm.split("\n").map((line) => line.length))).to.be.at.most(70);
      expect(canvasFromPpm(ppm)).to.deep.equal(canvas);
      expect(canvasFromPpm(canvasToBinaryPpm(canvas))).to.deep.equal(canvas);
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
    expect(canvasFromPpm(p6("P6\r\n1 1\r\n40\r\n", 10, 20, 40)).pixelAt(0, 0)).to.deep.equal(
      color(0.25, 0.5, 1),
    );
    expect(canvasFromPpm(p6("P6 1 1 40\r", 10, 20, 40)).pixelAt(0, 0)).to.deep.equal(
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
    ["P3 1 1 0\n0 0 0", "from 1 to 65535"],
    ["P6 6000 6000 255\nabc", "fewer pixels than its header says"],
    ["P6 1 1 255\nabcdef", "more bytes than"],
  ]) {
    it(`refuses ${JSON.stringify(text)}`, () => {
      expect(() => loadImage(fileWith("bad.ppm", text))).to.throw(FormatError, message);
    });
  }

  it("refuses a damaged PNG", () => {
    const cut = canvasToPng(new Canvas(9, 9)).subarray(0, 40);
    expect(() => loadImage(fileWith("cut.png", cut))).to.throw(FormatError, "damaged");
  });

  it("reads a PNG that is grey, has 16 bits, has transparency or has bytes after its end", () => {
    const png = new PNG({ width: 1, height: 1 });
    png.data.set([51, 51, 51, 255]);
    const wide = {
      width: 1,
      height: 1,
      data: Buffer.from(Uint16Array.of(13107, 13107, 13107, 65535).buffer),
    };
    const files = [0, 4, 6].map((colorType) => PNG.sync.write(png, { colorType }));
    for (const file of [
      ...files,
      PNG.sync.write(wide, { bitDepth: 16 }),
      Buffer.concat([files[0], Buffer.from("\n")]),
    ]) {
      expect(canvasFromPng(file).pixelAt(0, 0)).to.deep.equal(color(0.2, 0.2, 0.2));
    }
  });

  // In each, the left pixel is white and opaque, and the right one is a clear grey of 0.2.
  for (const [kind, depth, type, row, chunks] of [
    ["4-bit grey and tRNS", 4, 0, [0xf3], { tRNS: [0, 3] }],
    ["8-bit grey and tRNS", 8, 0, [255, 51], { tRNS: [0, 51] }],
    ["16-bit grey and tRNS", 16, 0, [255, 255, 51, 51], { tRNS: [51, 51] }],
    ["RGB and tRNS", 8, 2, [255, 255, 255, 51, 51, 51], { tRNS: [0, 51, 0, 51, 0, 51] }],
    [
      "16-bit RGB and tRNS",
      16,
      2,
      [...Array(6).fill(255), ...Array(6).fill(51)],
      { tRNS: Array(6).fill(51) },
    ],
    ["a palette and tRNS", 1, 3, [0x80], { PLTE: [51, 51, 51, 255, 255, 255], tRNS: [0] }],
    ["grey and alpha", 8, 4, [255, 255, 51, 0]],
    ["RGBA", 8, 6, [255, 255, 255, 255, 51, 51, 51, 0]],
  ]) {
    it(`keeps the colour and the alpha of a PNG with ${kind}`, () => {
      const bitmap = bitmapFromPng(pngOf(2, 1, [depth, type, 0, 0, 0], [0, ...row], chunks));
      expect([0, 1].map((x) => [bitmap.pixelAt(x, 0), bitmap.alphaAt(x, 0)])).to.deep.equal([
        [color(1, 1, 1), 1],
        [color(0.2, 0.2, 0.2), 0],
      ]);
    });
  }

  it("gives an opaque PNG no alpha channel", () => {
    const bitmap = bitmapFromPng(pngOf(1, 1, [8, 6, 0, 0, 0], [0, 1, 2, 3, 255]));
    expect([bitmap.alpha, bitmap.alphaAt(0, 0)]).to.deep.equal([undefined, 1]);
  });

  it("refuses a PNG whose header and data disagree", () => {
    const png = (side, interlace, bytes) =>
      pngOf(side, side, [8, 2, 0, 0, interlace], Buffer.alloc(bytes));
    expect(canvasFromPng(png(8, 0, 200)).width).to.equal(8);
    expect(canvasFromPng(png(8, 1, 207)).width).to.equal(8);
    expect(() => canvasFromPng(png(8, 0, 199))).to.throw(FormatError, "fewer pixels");
    expect(() => canvasFromPng(png(8, 1, 1e6))).to.throw(FormatError, "damaged");
    expect(() => canvasFromPng(png(1e6, 0, 9))).to.throw(FormatError, "the limit is");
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

  for (const [way, save] of Object.entries(WAYS_TO_SAVE)) {
    it(`are the same with ${way}`, () => {
      const ppm = "P3\n# café\n2 1\n255\n1 2 3 4 5 6\n";
      expect(loadImage(fileWith("a.ppm", save(ppm)))).to.deep.equal(canvasFromPpm(ppm));
    });
  }
});
