import { join } from "node:path";
import { folderWith } from "./run";

export const fileWith = (name, contents, others = {}) =>
  join(folderWith({ [name]: contents, ...others }), name);

/** A plain PPM file whose values run up to 10. Each pixel is a grey, or [red, green, blue]. */
export function ppmOfRows(rows) {
  const values = rows
    .flat()
    .flatMap((pixel) => (Array.isArray(pixel) ? pixel : [pixel, pixel, pixel]));
  return `P3 ${rows[0].length} ${rows.length} 10\n${values.join(" ")}\n`;
}

export const WAYS_TO_SAVE = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "a byte-order mark": (text) => `\uFEFF${text}`,
  "UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
  "upper case": (text) => text.toUpperCase(),
  tabs: (text) => text.replaceAll(" ", " \t"),
};

/** A binary STL file. Each triangle is nine numbers. */
export function binaryStl(triangles, title = "") {
  const file = Buffer.alloc(84 + 50 * triangles.length);
  file.write(title.padEnd(80), "latin1");
  file.writeUInt32LE(triangles.length, 80);
  triangles.forEach((numbers, i) =>
    numbers.forEach((n, k) => file.writeFloatLE(n, 96 + 50 * i + 4 * k)),
  );
  return file;
}

export function asciiStl(triangles) {
  const facet = (n) => {
    const corners = [0, 3, 6].map(
      (k) =>
        `  vertex ${n
          .slice(k, k + 3)
          .map((x) => x.toExponential())
          .join(" ")}\n`,
    );
    return `facet normal 0 0 0\n outer loop\n${corners.join("")} endloop\nendfacet\n`;
  };
  return `solid café vertex\n${triangles.map(facet).join("")}endsolid café vertex\n`;
}

/** Every shape at any depth that is not made of others. */
export function leavesOf(shape) {
  if (shape.mesh) {
    const own = Array.from({ length: shape.mesh.triangleCount }, (_, i) => shape.triangle(i));
    return shape.instances ? [...own, ...leavesOf(shape.instances)] : own;
  }
  return shape.children ? shape.children.flatMap(leavesOf) : [shape];
}

/** A TGA file, by default of 2 × 1 pixels. `palette` is its first index, its length and its depth. */
export function tgaOf(header, data) {
  const { idLength = 0, type = 2, width = 2, height = 1, depth = 24, descriptor = 0 } = header;
  const [first, length, bits] = header.palette ?? [0, 0, 0];
  const words = (...numbers) => numbers.flatMap((number) => [number & 255, number >> 8]);
  return Buffer.from([
    ...[idLength, length > 0 ? 1 : 0, type, ...words(first, length), bits],
    ...[...words(0, 0, width, height), depth, descriptor, ...data],
  ]);
}

/** A Radiance file. `resolution` is such as "-Y 2 +X 4". */
export function hdrOf(resolution, data) {
  return Buffer.from([
    ...Buffer.from(`#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n${resolution}\n`),
    ...data,
  ]);
}
