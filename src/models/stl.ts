import { cutShort } from "../formats/claimed-size";
import { FormatError, placed, quoted } from "../formats/format-error";
import { decodeText } from "../formats/text";
import type { Warn } from "../formats/warnings";
import { Words } from "../formats/words";
import { point } from "../math/tuple";
import { checkTriangleCount, meshOf, type Face, type Mesh } from "./mesh";
import type { Corner } from "./obj";
import { convexPieces } from "./polygons";
import { numberIn } from "./statements";

// A binary file is a title, a count, and for each triangle a normal, three corners and two spare bytes.
const COUNT_AT = 80;
const HEADER_SIZE = 84;
const TRIANGLE_SIZE = 50;

/** The triangles of an STL file, binary or ASCII. Its normals are often wrong, and are not used. */
export function meshFromStl(bytes: Uint8Array, warn: Warn): Mesh {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const triangles = isAscii(bytes)
    ? asciiTriangles(decodeText(bytes), warn)
    : binaryTriangles(view, warn);

  const faces: Face[] = [];
  for (const triangle of triangles) {
    for (const corners of convexPieces(triangle)) faces.push({ corners });
  }
  return meshOf(faces);
}

/** A binary file's title may begin with "solid" too, but its count always has a zero byte. */
function isAscii(bytes: Uint8Array): boolean {
  const start = decodeText(bytes.subarray(0, 1024));
  return /^\s*solid/i.test(start) && !start.includes("\0");
}

function* binaryTriangles(view: DataView, warn: Warn): Generator<Corner[]> {
  if (view.byteLength < HEADER_SIZE) {
    throw new FormatError("this is too short for an STL file", "Write or download it again.");
  }
  const count = view.getUint32(COUNT_AT, true);
  const surplus = view.byteLength - HEADER_SIZE - count * TRIANGLE_SIZE;
  if (surplus < 0) throw cutShort("triangles");
  checkTriangleCount(count);
  if (surplus >= TRIANGLE_SIZE) {
    warn(
      `${surplus} bytes follow the last triangle`,
      "If part of the model is missing, export it again.",
    );
  }

  for (let index = 0; index < count; index++) {
    const coordinate = (at: number): number => {
      const value = view.getFloat32(HEADER_SIZE + index * TRIANGLE_SIZE + at, true);
      if (Number.isFinite(value)) return value;
      throw new FormatError(
        `triangle ${index + 1} has a corner at ${value}`,
        "Export the model again.",
      );
    };
    yield [12, 24, 36].map((at) => ({
      vertex: point(coordinate(at), coordinate(at + 4), coordinate(at + 8)),
    }));
  }
}

function* asciiTriangles(text: string, warn: Warn): Generator<Corner[]> {
  let count = 0;
  for (const facets = /endfacet/gi; facets.test(text);) checkTriangleCount(++count);

  const words = new Words(text);
  const nextWord = (): string | undefined => words.next()?.toLowerCase();
  let isClosed = false;
  try {
    // Between facets there are only "solid", "endsolid" and names, which can be any words at all.
    for (let word = nextWord(), last = word; word !== undefined; last = word, word = nextWord()) {
      if (last === "facet" && word === "normal") yield readFacet(nextWord);
      else if (word === "endloop") throw unexpected(word, "facet normal");
      if (word === "endsolid" || word === "normal") isClosed = word === "endsolid";
    }
  } catch (error) {
    // Counting lines is slow, so it waits until there is something to report.
    throw placed(error, { line: words.line });
  }
  if (!isClosed) warn('there is no "endsolid"', "The file may be cut short.", { line: words.line });
}

/** All that follows "facet normal". */
function readFacet(nextWord: () => string | undefined): Corner[] {
  const expect = (...wanted: string[]): void => {
    for (const each of wanted) {
      const word = nextWord();
      if (word !== each) throw unexpected(word, each);
    }
  };
  for (let skipped = 0; skipped < 3; skipped++) nextWord();
  expect("outer", "loop");
  const corners = [1, 2, 3].map(() => {
    expect("vertex");
    return { vertex: point(numberIn(nextWord()), numberIn(nextWord()), numberIn(nextWord())) };
  });
  expect("endloop", "endfacet");
  return corners;
}

function unexpected(word: string | undefined, wanted: string): FormatError {
  const found = word === undefined ? "the file ends" : `there is ${quoted(word)}`;
  return new FormatError(`${found} where "${wanted}" should be`, "Export the model again.");
}
