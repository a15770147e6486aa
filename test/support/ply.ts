const WRITERS = {
  char: [1, "setInt8"],
  uchar: [1, "setUint8"],
  short: [2, "setInt16"],
  ushort: [2, "setUint16"],
  int: [4, "setInt32"],
  uint: [4, "setUint32"],
  float: [4, "setFloat32"],
  double: [8, "setFloat64"],
};

export const PLY_FORMATS = ["ascii", "binary_little_endian", "binary_big_endian"];

/**
 * A PLY file. An element is [name, properties, records]. A property is as in the header, such as
 * "float x" or "list uchar int vertex_indices", and a record has a number or a list for each.
 */
export function plyOf(format, elements, comments = []) {
  const header = ["ply", `format ${format} 1.0`, ...comments.map((text) => `comment ${text}`)];
  const body = [];
  for (const [name, properties, records] of elements) {
    header.push(`element ${name} ${records.length}`, ...properties.map((p) => `property ${p}`));
    for (const record of records) {
      const typed = properties.flatMap((property, index) => {
        const [type, countType, itemType] = property.split(" ");
        const value = record[index];
        if (type !== "list") return [[type, value]];
        return [[countType, value.length], ...value.map((item) => [itemType, item])];
      });
      if (format === "ascii") body.push(Buffer.from(`${typed.map(([, n]) => n).join(" ")}\n`));
      else body.push(...typed.map(([type, n]) => bytesOf(type, n, format.includes("little"))));
    }
  }
  return Buffer.concat([Buffer.from(`${header.join("\n")}\nend_header\n`), ...body]);
}

function bytesOf(type, value, isLittleEndian) {
  const [size, write] = WRITERS[type];
  const view = new DataView(new ArrayBuffer(size));
  view[write](0, value, isLittleEndian);
  return Buffer.from(view.buffer);
}
