// The header of a PLY file (Turk, 1994), which lists its elements and the properties of each.
import { readStart } from "../formats/disk";
import { decodeText } from "../formats/text";
import { FormatError, quoted, readingAt, spelled } from "../support/format-error";
import { fieldsOf } from "../support/statements";

const MAX_HEADER_BYTES = 1_000_000;

export const EXPORT_AGAIN = "Export the model again.";

export const SIZES = {
  int8: 1,
  uint8: 1,
  int16: 2,
  uint16: 2,
  int32: 4,
  uint32: 4,
  int64: 8,
  uint64: 8,
  float32: 4,
  float64: 8,
};
export type NumberType = keyof typeof SIZES;

const OLDER_NAMES = new Map<string, NumberType>([
  ["char", "int8"],
  ["uchar", "uint8"],
  ["short", "int16"],
  ["ushort", "uint16"],
  ["int", "int32"],
  ["uint", "uint32"],
  ["float", "float32"],
  ["double", "float64"],
]);

const FORMATS = ["ascii", "binary_little_endian", "binary_big_endian"] as const;

export interface Property {
  readonly name: string;
  readonly type: NumberType;
  /** For a list, the type of the count that comes before its items. */
  readonly countType?: NumberType;
}

export interface Element {
  readonly name: string;
  readonly count: number;
  readonly properties: Property[];
  readonly line: number;
}

export interface PlyHeader {
  readonly format: (typeof FORMATS)[number];
  readonly elements: readonly Element[];
  readonly comments: readonly { text: string; line: number }[];
  /** Its length in lines, for a text file, and in bytes, for a binary one. */
  readonly lines: number;
  readonly bytes: number;
}

export function readPlyHeader(file: string): PlyHeader {
  const start = Buffer.from(readStart(file, MAX_HEADER_BYTES));
  const bytes = headerSizeOf(start);
  const lines = decodeText(start.subarray(0, bytes)).split("\n");
  if (
    lines
      .find((line) => line.trim() !== "")
      ?.trim()
      .toLowerCase() !== "ply"
  ) {
    throw new FormatError(
      'a PLY file begins with the line "ply"',
      "Check that it is the right file.",
    );
  }
  const count = lines.findIndex((line) => line.trim().toLowerCase() === "end_header");
  if (count < 0) {
    const reason = `there is no "end_header" within the limit of ${spelled(MAX_HEADER_BYTES)} bytes`;
    throw new FormatError(reason, "The file may be cut short.");
  }

  let format: PlyHeader["format"] | undefined;
  const elements: Element[] = [];
  const comments: { text: string; line: number }[] = [];
  lines.slice(0, count).forEach((text, index) => {
    const line = index + 1;
    const [keyword, ...fields] = fieldsOf(text.toLowerCase());
    readingAt({ line }, () => {
      if (keyword === "format") format = formatOf(fields);
      else if (keyword === "element") elements.push(elementOf(fields, line));
      else if (keyword === "property") addProperty(fields, elements.at(-1));
      // Exporters also sign a header with a line of their own, and no keyword.
      else comments.push({ text: text.replace(/^\s*comment\b/i, "").trim(), line });
    });
  });
  if (!format) throw new FormatError('the header has no "format" line', EXPORT_AGAIN);
  return { format, elements, comments, lines: count + 1, bytes };
}

/** Binary data may begin with any byte, so the last line is taken to end as the first one does. */
function headerSizeOf(start: Buffer): number {
  const text = start.toString("latin1");
  const last = /^[ \t]*end_header[ \t]*(\r\n?|\n)/im.exec(text);
  if (!last) return start.length;
  const tookData = last[1] === "\r\n" && /\r\n?|\n/.exec(text)?.[0] === "\r";
  return last.index + last[0].length - (tookData ? 1 : 0);
}

function formatOf([name = ""]: string[]): PlyHeader["format"] {
  const format = FORMATS.find((each) => each === name);
  if (format) return format;
  throw new FormatError(`${quoted(name)} is not a format`, `It is one of ${FORMATS.join(", ")}.`);
}

function elementOf([name, count = ""]: string[], line: number): Element {
  if (/^\d+$/.test(count)) return { name, count: Number(count), properties: [], line };
  throw new FormatError("an element needs a name and a count", 'One is "element vertex 8".');
}

function addProperty(fields: string[], element: Element | undefined): void {
  if (!element) throw new FormatError("this property belongs to no element", EXPORT_AGAIN);
  const isList = fields[0] === "list";
  const [type, name] = fields.slice(isList ? 2 : 0);
  if (!name)
    throw new FormatError("a property needs a type and a name", 'One is "property float x".');
  const countType = isList ? typeOf(fields[1]) : undefined;
  element.properties.push({ name, type: typeOf(type), countType });
}

function typeOf(name: string): NumberType {
  const type = Object.hasOwn(SIZES, name) ? (name as NumberType) : OLDER_NAMES.get(name);
  if (type) return type;
  const advice = `It is one of ${[...OLDER_NAMES.keys()].join(", ")}.`;
  throw new FormatError(`${quoted(name)} is not a type`, advice);
}
