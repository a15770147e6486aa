import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import { FormatError, loadBitmap } from "../src";
import { decodeBitmap } from "../runtime/formats/decode-bitmap";
import { fileWith, hdrOf, tgaOf } from "./support/files";

/** Rows of pixels, each of four bytes. Few values are used, so that there are runs. */
const pictures = (least, most) =>
  fc.integer({ min: least, max: most }).chain((width) => {
    const pixel = fc.constantFrom([0, 9, 200, 129], [255, 128, 3, 140], [7, 9, 200, 120]);
    const row = fc.array(pixel, { minLength: width, maxLength: width });
    return fc.array(row, { minLength: 1, maxLength: 4 });
  });

/** Equal neighbours, as [count, item]. */
function runsOf(items, longest) {
  const runs = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last?.[1] === item && last[0] < longest) last[0]++;
    else runs.push([1, item]);
  }
  return runs;
}

const expectRefused = (name, file, message) =>
  expect(() => loadBitmap(fileWith(name, file))).to.throw(FormatError, message);

describe("a TGA file", () => {
  it("is read from every corner, with or without run lengths", () => {
    const property = fc.property(pictures(1, 9), fc.nat(3), fc.boolean(), (rows, corner, isRle) => {
      const stored = (corner & 2 ? rows : rows.toReversed()).flatMap((row) =>
        corner & 1 ? row.toReversed() : row,
      );
      const bgra = ([r, g, b, a]) => [b, g, r, a];
      const data = isRle
        ? runsOf(stored, 128).flatMap(([count, pixel]) => [
            count > 1 ? 127 + count : 0,
            ...bgra(pixel),
          ])
        : stored.flatMap(bgra);
      const size = { width: rows[0].length, height: rows.length };
      const format = { type: isRle ? 10 : 2, depth: 32, descriptor: 8 + 16 * corner };
      const { channels, alpha } = decodeBitmap(tgaOf({ ...size, ...format }, data));
      expect([...channels]).to.deep.equal(rows.flat().flatMap((pixel) => pixel.slice(0, 3)));
      expect([...alpha]).to.deep.equal(rows.flat().map((pixel) => pixel[3]));
    });
    fc.assert(property, { seed: 5 });
  });

  const [COLORS, GREYS] = [
    [255, 0, 0, 0, 0, 255],
    [9, 9, 9, 70, 70, 70],
  ];
  const noAlpha = [
    ...Array(495).fill(0),
    26,
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    ...Buffer.from("TRUEVISION-XFILE.\0"),
  ];
  for (const [kind, header, data, channels, alpha] of [
    ["24 bits and an ID", { idLength: 2 }, [65, 66, 0, 0, 255, 255, 0, 0], COLORS],
    ["15 bits", { depth: 15 }, [0, 0x7c, 0x1f, 0], COLORS],
    ["16 bits", { depth: 16 }, [0, 0xfc, 0x1f, 0], COLORS],
    ["16 bits with alpha", { depth: 16, descriptor: 1 }, [0, 0xfc, 0x1f, 0], COLORS, [255, 0]],
    ["an alpha channel of zeros", { depth: 32 }, [0, 0, 255, 0, 255, 0, 0, 0], COLORS],
    [
      "alpha that its extension disowns",
      { depth: 32 },
      [0, 0, 255, 1, 255, 0, 0, 2, ...noAlpha],
      COLORS,
    ],
    ["grey", { type: 3, depth: 8 }, [9, 70], GREYS],
    ["grey and alpha in one packet", { type: 11, depth: 16 }, [1, 9, 1, 70, 2], GREYS, [1, 2]],
    ["a palette", { type: 1, depth: 8, palette: [5, 2, 24] }, [255, 0, 0, 0, 0, 255, 6, 5], COLORS],
    [
      "a palette with alpha",
      { type: 9, depth: 16, palette: [0, 2, 32] },
      [0, 0, 255, 7, 255, 0, 0, 8, 1, 0, 0, 1, 0],
      COLORS,
      [7, 8],
    ],
    ["a palette that is not used", { palette: [0, 1, 16] }, [1, 1, 0, 0, 255, 255, 0, 0], COLORS],
  ]) {
    it(`is read with ${kind}`, () => {
      const bitmap = decodeBitmap(tgaOf(header, data));
      expect([[...bitmap.channels], bitmap.alpha && [...bitmap.alpha]]).to.deep.equal([
        channels,
        alpha,
      ]);
    });
  }

  it("is refused if it is too large, cut short or damaged", () => {
    expectRefused("a.tga", tgaOf({ width: 65_535 }, [1, 2, 3]), "the limit is");
    expectRefused(
      "a.tga",
      tgaOf({ type: 10, width: 6000, height: 6000 }, [255, 1, 2, 3]),
      "fewer pixels",
    );
    expectRefused("a.tga", tgaOf({ type: 10 }, [1, 1, 2, 3]), "a.tga: this TGA file is damaged");
    expectRefused(
      "a.tga",
      tgaOf({ type: 1, depth: 8, palette: [0, 1, 24] }, [1, 2, 3, 0, 1]),
      "damaged",
    );
  });
});

describe("a Radiance file", () => {
  const valuesOf = (rows) =>
    rows.flat().flatMap(([r, g, b, e]) => [r, g, b].map((byte) => (byte / 256) * 2 ** (e - 128)));
  const ENCODINGS = {
    flat: (row) => row.flat(),
    "old run lengths": (row) =>
      runsOf(row, 255).flatMap(([count, pixel]) =>
        count > 1 ? [...pixel, 1, 1, 1, count - 1] : pixel,
      ),
    "run lengths": (row) => [
      ...[2, 2, 0, row.length],
      ...[0, 1, 2, 3]
        .flatMap((component) =>
          runsOf(
            row.map((pixel) => pixel[component]),
            127,
          ),
        )
        .flatMap(([count, byte]) => [count > 1 ? 128 + count : 1, byte]),
    ],
  };

  for (const [name, encode] of Object.entries(ENCODINGS)) {
    it(`keeps its range: ${name}`, () => {
      const property = fc.property(pictures(8, 20), (rows) => {
        const file = hdrOf(`-Y ${rows.length} +X ${rows[0].length}`, rows.flatMap(encode));
        expect([...decodeBitmap(file).channels]).to.deep.equal(valuesOf(rows));
      });
      fc.assert(property, { seed: 7, numRuns: 30 });
    });
  }

  it("is read in each of the eight orientations", () => {
    for (const [resolution, order] of Object.entries({
      "-Y 2 +X 3": "123456",
      "-Y 2 -X 3": "321654",
      "+Y 2 +X 3": "456123",
      "+Y 2 -X 3": "654321",
      "+X 3 -Y 2": "142536",
      "+X 3 +Y 2": "415263",
      "-X 3 -Y 2": "362514",
      "-X 3 +Y 2": "635241",
    })) {
      const data = [...order].flatMap((digit) => [Number(digit), 0, 0, 136]);
      const { width, channels } = decodeBitmap(hdrOf(resolution, data));
      expect([width, channels.filter(Boolean).join("")], resolution).to.deep.equal([3, "123456"]);
    }
  });

  it("may have another signature, no format, comments and CRLF", () => {
    const file = Buffer.from(
      "#?RGBE\r\n# caf\xe9\r\nEXPOSURE=2\r\n\r\n-Y 1 +X 1\r\n\x80\x40\0\x82",
      "latin1",
    );
    expect([...decodeBitmap(file).channels]).to.deep.equal([2, 1, 0]);
  });

  it("is refused if it is too large, cut short, damaged or not RGBE", () => {
    expectRefused("a.hdr", hdrOf("-Y 99999 +X 1", []), "the limit is");
    expectRefused("a.hdr", hdrOf("-Y 6000 +X 1", [1, 2, 3, 4]), "a.hdr: scanline 2 of this");
    expectRefused("a.hdr", hdrOf("-Y 1 +X 8", [2, 2, 0, 8, 255, 0]), "scanline 1 of this");
    expectRefused("a.hdr", hdrOf("-Y 1 +Y 1", [1, 2, 3, 4]), "the header of this Radiance file");
    expectRefused("a.hdr", "#?RADIANCE\nFORMAT=32-bit_rle_xyze\n", "only RGBE is read");
  });
});
