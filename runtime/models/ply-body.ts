// The numbers that follow a PLY file's header, as text or in binary.
import { readBytes, readTextInPieces } from "../formats/disk";
import { FormatError } from "../support/format-error";
import { fieldsOf, LONGEST_STATEMENT, numberIn, tooLong } from "../support/statements";
import { EXPORT_AGAIN, SIZES, type NumberType, type PlyHeader } from "./ply-header";

export interface PlyBody {
  /** The line of the latest number, in a text file. */
  readonly line: number | undefined;
  next(type: NumberType): number;
  /** Call it after the last number of each vertex, face or other record. */
  endRecord(): void;
  isAtEnd(): boolean;
  close(): void;
}

export function openPlyBody(file: string, { format, lines, bytes }: PlyHeader): PlyBody {
  if (format === "ascii") return new TextBody(file, lines);
  return new BinaryBody(readBytes(file).subarray(bytes), format === "binary_little_endian");
}

function endsEarly(): FormatError {
  return new FormatError("the file ends", "It may be cut short: write or download it again.");
}

class BinaryBody implements PlyBody {
  readonly line = undefined;
  private readonly view: DataView;
  private position = 0;

  constructor(
    bytes: Uint8Array,
    private readonly isLittleEndian: boolean,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  next(type: NumberType): number {
    const { view, position: at, isLittleEndian } = this;
    this.position += SIZES[type];
    if (this.position > view.byteLength) throw endsEarly();
    switch (type) {
      case "float32":
        return view.getFloat32(at, isLittleEndian);
      case "float64":
        return view.getFloat64(at, isLittleEndian);
      case "int8":
        return view.getInt8(at);
      case "uint8":
        return view.getUint8(at);
      case "int16":
        return view.getInt16(at, isLittleEndian);
      case "uint16":
        return view.getUint16(at, isLittleEndian);
      case "int32":
        return view.getInt32(at, isLittleEndian);
      case "uint32":
        return view.getUint32(at, isLittleEndian);
      case "int64":
        return Number(view.getBigInt64(at, isLittleEndian));
      case "uint64":
        return Number(view.getBigUint64(at, isLittleEndian));
    }
  }

  endRecord(): void {}

  /** Some exporters add a line end. */
  isAtEnd(): boolean {
    return this.view.byteLength - this.position <= 2;
  }

  close(): void {}
}

// NaN and infinity, as C libraries spell them. They do no harm in a property that is not used.
const NOT_FINITE = /^[-+]?(nan|inf|1\.#)/i;

class TextBody implements PlyBody {
  line = 0;
  private readonly lines: Generator<string, undefined>;
  private words: string[] = [];
  private taken = 0;

  constructor(file: string, headerLines: number) {
    this.lines = linesOf(file);
    for (; this.line < headerLines; this.line++) this.lines.next();
  }

  next(): number {
    if (this.isAtEnd()) throw endsEarly();
    const word = this.words[this.taken++];
    const value = Number(word);
    if (Number.isFinite(value)) return value;
    return NOT_FINITE.test(word) ? NaN : numberIn(word);
  }

  /** A record may run over several lines. One that ends inside a line has been misread. */
  endRecord(): void {
    if (this.taken === this.words.length) return;
    throw new FormatError("the numbers are not as many as the header says", EXPORT_AGAIN);
  }

  isAtEnd(): boolean {
    while (this.taken === this.words.length) {
      const text = this.lines.next().value;
      if (text === undefined) return true;
      this.line++;
      if (text.length > LONGEST_STATEMENT) throw tooLong();
      this.words = /^\s*(#|comment\b)/i.test(text) ? [] : fieldsOf(text);
      this.taken = 0;
    }
    return false;
  }

  close(): void {
    this.lines.return(undefined);
  }
}

function* linesOf(file: string): Generator<string, undefined> {
  for (const piece of readTextInPieces(file)) yield* piece.replace(/\n$/, "").split("\n");
}
