import { cutShort } from "../formats/claimed-size";
import { readBytes, readTextInPieces } from "../formats/disk";
import type { Warn } from "../formats/warnings";
import { Words } from "../formats/words";
import { NONE, type Mesh } from "../meshes/mesh";
import { FormatError, placed, quoted } from "../support/format-error";
import { numberIn } from "../support/statements";
import { checkTriangleCount, MeshBuilder } from "./mesh-builder";

// A binary file is a title, a count, and for each triangle a normal, three corners and two spare bytes.
const COUNT_AT = 80;
const HEADER_SIZE = 84;
const TRIANGLE_SIZE = 50;

const NO_NORMALS = [NONE, NONE, NONE];

/** The triangles of an STL file, binary or ASCII. Its normals are often wrong, and are not used. */
export function meshFromStl(file: string, warn: Warn): Mesh {
  const mesh = new MeshBuilder();
  if (isAscii(file)) readAscii(file, mesh, warn);
  else readBinary(readBytes(file), mesh, warn);

  const corners = mesh.positions.length / 3;
  mesh.reserveTriangles(corners / 3);
  for (let first = 0; first < corners; first += 3) {
    mesh.addFace({ vertices: [first, first + 1, first + 2], normals: NO_NORMALS });
  }
  return mesh.finish();
}

/** A binary file's title may begin with "solid" too, but its count always has a zero byte. */
function isAscii(file: string): boolean {
  let start = "";
  for (const piece of readTextInPieces(file)) if ((start += piece).length >= 1024) break;
  return /^\s*solid/i.test(start) && !start.slice(0, 1024).includes("\0");
}

function readBinary(bytes: Uint8Array, { positions }: MeshBuilder, warn: Warn): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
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

  positions.reserve(9 * count);
  for (let index = 0; index < count; index++) {
    for (let at = 12; at < 48; at += 4) {
      const value = view.getFloat32(HEADER_SIZE + index * TRIANGLE_SIZE + at, true);
      if (!Number.isFinite(value)) {
        const reason = `triangle ${index + 1} has a corner at ${value}`;
        throw new FormatError(reason, "Export the model again.");
      }
      positions.push(value);
    }
  }
}

function readAscii(file: string, mesh: MeshBuilder, warn: Warn): void {
  let count = 0;
  for (const piece of readTextInPieces(file)) {
    checkTriangleCount((count += piece.match(/endfacet/gi)?.length ?? 0));
  }
  mesh.positions.reserve(9 * count);

  const pieces = readTextInPieces(file);
  let words = new Words("");
  const nextWord = (): string | undefined => {
    for (;;) {
      const word = words.next();
      const piece = word === undefined ? pieces.next().value : undefined;
      if (piece === undefined) return word?.toLowerCase();
      words = words.followedBy(piece);
    }
  };
  let isClosed = false;
  try {
    // Between facets there are only "solid", "endsolid" and names, which can be any words at all.
    for (let word = nextWord(), last = word; word !== undefined; last = word, word = nextWord()) {
      if (last === "facet" && word === "normal") readFacet(nextWord, mesh);
      else if (word === "endloop") throw unexpected(word, "facet normal");
      if (word === "endsolid" || word === "normal") isClosed = word === "endsolid";
    }
  } catch (error) {
    throw placed(error, { line: words.line });
  } finally {
    pieces.return(undefined);
  }
  if (!isClosed) warn('there is no "endsolid"', "The file may be cut short.", { line: words.line });
}

/** All that follows "facet normal". */
function readFacet(nextWord: () => string | undefined, { positions }: MeshBuilder): void {
  const expect = (...wanted: string[]): void => {
    for (const each of wanted) {
      const word = nextWord();
      if (word !== each) throw unexpected(word, each);
    }
  };
  for (let skipped = 0; skipped < 3; skipped++) nextWord();
  expect("outer", "loop");
  for (let corner = 0; corner < 3; corner++) {
    expect("vertex");
    positions.pushThree(numberIn(nextWord()), numberIn(nextWord()), numberIn(nextWord()));
  }
  expect("endloop", "endfacet");
}

function unexpected(word: string | undefined, wanted: string): FormatError {
  const found = word === undefined ? "the file ends" : `there is ${quoted(word)}`;
  return new FormatError(`${found} where "${wanted}" should be`, "Export the model again.");
}
