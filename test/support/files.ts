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
