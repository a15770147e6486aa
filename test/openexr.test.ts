import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { deflateSync } from "node:zlib";
import { expect } from "chai";
import fc from "fast-check";
import { Canvas, canvasToExr, color, FormatError, loadBitmap } from "../src";
import { decodeBitmap } from "../runtime/formats/decode-bitmap";
import { HALF_VALUES, toHalf } from "../runtime/formats/openexr/half";
import { expectClose } from "./support/close";
import { fileWith } from "./support/files";
import { ROOT } from "./support/run";

// OpenEXR's own library wrote these files: see make.py there.
const fixture = (name) => readFileSync(join(ROOT, "test", "fixtures", "openexr", `${name}.exr`));
const rampAt = (x, y) => [1 + x / 32, 1 + y / 32, 3 - (x + y) / 64];
const alphaAt = (x) => Math.floor(x / 5) / 8;
const LOSSLESS = ["none", "rle", "zips", "zip", "piz", "pxr24"];
const LOSSY = ["b44", "b44a", "dwaa", "dwab"];

function expectSamples(samples, sampleAt, within = 0, [width, height] = [45, 35]) {
  const wanted = Array.from({ length: width * height }, (_, at) =>
    sampleAt(at % width, Math.floor(at / width)),
  ).flat();
  expect(samples.length).to.equal(wanted.length);
  expect(Math.max(...wanted.map((value, at) => Math.abs(value - samples[at])))).to.be.at.most(
    within,
  );
}

/** A copy of a file in which an attribute begins with these integers. */
function withAttribute(file, name, type, ...numbers) {
  const copy = Buffer.from(file);
  const at = copy.indexOf(`${name}\0${type}\0`) + name.length + type.length + 6;
  copy.set(type === "compression" ? numbers : Buffer.from(Int32Array.from(numbers).buffer), at);
  return copy;
}

describe("reading OpenEXR", () => {
  for (const method of [...LOSSLESS, ...LOSSY]) {
    it(`${method}, with alpha and a channel of another type`, () => {
      const { channels, alpha } = decodeBitmap(fixture(method));
      expectSamples(channels, rampAt, LOSSY.includes(method) ? 0.03 : 0);
      expectSamples(alpha, alphaAt, method.startsWith("b44") ? 0.01 : 0);
    });
  }

  for (const [name, within] of [
    ["float-piz", 0],
    ["float-pxr24", 0],
    ["float-dwab", 0.03],
    ["tiles", 0],
    ["layers", 0.03],
    ["parts", 0],
  ]) {
    it(name, () => {
      const { channels, alpha } = decodeBitmap(fixture(name));
      expectSamples(channels, rampAt, within);
      expect(alpha).to.equal(undefined);
    });
  }

  it("grey, with alpha", () => {
    const { channels, alpha } = decodeBitmap(fixture("grey"));
    expectSamples(channels, (x) => Array(3).fill(1 + x / 32), 0.03);
    expectSamples(alpha, alphaAt);
  });

  it("shows the display window, black where there is no data", () => {
    const shown = (x, y) => (x < 42 && y >= 2 ? rampAt(x + 3, y - 2) : [0, 0, 0]);
    expectSamples(decodeBitmap(fixture("window")).channels, shown, 0, [50, 20]);
  });

  it("shows the data window if none of it is in the display window", () => {
    const apart = withAttribute(fixture("tiles"), "displayWindow", "box2i", 45, 0, 89, 34);
    expectSamples(decodeBitmap(apart).channels, rampAt);
  });

  it("PIZ with more than 14 bits of different values", () => {
    const { channels } = decodeBitmap(fixture("every-half"));
    expectSamples(channels, (x, y) => Array(3).fill(HALF_VALUES[640 * y + x]), 0, [640, 32]);
  });

  it("makes every value finite", () => {
    const bitmap = decodeBitmap(fixture("not-finite"));
    expect([0, 1, 2].map((x) => bitmap.pixelAt(x, 0).red)).to.deep.equal([0, 65_504, -1]);
  });

  it("converts halves both ways", () => {
    expectClose(
      [1, 0x3c00, 0xc100, 0x7bff].map((half) => HALF_VALUES[half]),
      [2 ** -24, 1, -2.5, 65_504],
      0,
    );
    expect(HALF_VALUES.subarray(0, 0x7c01).every((value, half) => toHalf(value) === half)).to.equal(
      true,
    );
    expect([1 + 2 ** -11, 1 + 3 * 2 ** -11, -1e9].map(toHalf)).to.deep.equal([
      0x3c00, 0x3c02, 0xfc00,
    ]);
  });
});

describe("an OpenEXR file is refused", () => {
  const plain = Buffer.from(canvasToExr(new Canvas(8, 8)));
  const window = (name, right, bottom) => withAttribute(plain, name, "box2i", 0, 0, right, bottom);

  // One block ends the file: its row, its size and its data.
  const start = plain.indexOf("screenWindowWidth") + 41;
  const bomb = Buffer.concat([plain.subarray(0, start + 8), deflateSync(Buffer.alloc(500_000))]);
  bomb.writeInt32LE(bomb.length - start - 8, start + 4);

  const subsampled = Buffer.from(plain);
  subsampled[plain.indexOf("chlist") + 21] = 2;

  for (const [why, file, message] of [
    ["a huge data window", window("dataWindow", 99_999, 7), "the limit is 16384"],
    ["a huge display window", window("displayWindow", 9999, 9999), "the limit is 16384"],
    ["a size that it does not hold", window("dataWindow", 5999, 5999), "fewer pixels"],
    ["a block that inflates too far", bomb, "row 0 of this OpenEXR file is damaged"],
    ["half a header", plain.subarray(0, 99), "the header of this OpenEXR file is damaged"],
    ["its end missing", fixture("piz").subarray(0, -1), "row 32 of this OpenEXR file is damaged"],
    ["tiles of no size", withAttribute(fixture("tiles"), "tiles", "tiledesc", 0), "damaged"],
    [
      "too many tiles",
      withAttribute(
        withAttribute(fixture("tiles"), "tiles", "tiledesc", 1, 1),
        "dataWindow",
        "box2i",
        0,
        0,
        1999,
        1999,
      ),
      "1,000,000 tiles",
    ],
    ["a new compression", withAttribute(plain, "compression", "compression", 10), "number 10"],
    ["subsampling", subsampled, 'the channel "B" is chroma or subsampled'],
    ["deep data", plain.with(5, 8), "only deep data"],
  ]) {
    it(`with ${why}`, () => {
      const read = () => loadBitmap(fileWith("bad.exr", file));
      expect(read)
        .to.throw(FormatError, message)
        .and.to.match(/bad\.exr: /);
    });
  }

  it("or read as finite values, whichever bytes are changed", () => {
    const files = [...LOSSLESS, ...LOSSY, "tiles", "parts"].map(fixture);
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const property = fc.property(fc.constantFrom(...files), fc.noBias(changes), (file, bytes) => {
      const copy = Buffer.from(file);
      for (const [at, byte] of bytes) copy[at % copy.length] = byte;
      try {
        return decodeBitmap(copy).channels.subarray(0, 5000).every(Number.isFinite);
      } catch (error) {
        return error instanceof FormatError;
      }
    });
    fc.assert(property, { seed: 3, numRuns: 400 });
  });
});

describe("writing OpenEXR", () => {
  it("keeps every float, whether or not a block compresses", () => {
    const value = fc.float({ noNaN: true, noDefaultInfinity: true });
    const side = fc.integer({ min: 1, max: 40 });
    const values = fc.array(value, { minLength: 1, maxLength: 200, size: "max" });
    const property = fc.property(side, side, values, (width, height, numbers) => {
      const canvas = new Canvas(width, height);
      const wanted = Float32Array.from(
        { length: 3 * width * height },
        (_, at) => numbers[at % numbers.length],
      );
      for (let at = 0; at < width * height; at++) {
        canvas.writePixel(
          at % width,
          Math.floor(at / width),
          color(...wanted.slice(3 * at, 3 * at + 3)),
        );
      }
      const found = decodeBitmap(canvasToExr(canvas));
      return found.width === width && wanted.every((each, at) => each === found.channels[at]);
    });
    fc.assert(property, { seed: 4, numRuns: 50 });
  });

  it("compresses", () => {
    const ramp = decodeBitmap(fixture("none")).toCanvas();
    expect(canvasToExr(ramp).length).to.be.below((12 * 45 * 35) / 4);
  });
});
