// The Huffman coding of 16-bit words that PIZ and DWA use.
import { ByteReader, check } from "../byte-reader";
import { BitReader } from "./bit-reader";

const LONGEST_CODE = 58;
const LONG_GAP = 63;
const TABLE_BITS = 12;

export function decodeHuffman(data: Uint8Array, count: number): Uint16Array {
  const header = new ByteReader(data);
  const [firstSymbol, lastSymbol, , bitCount] = Array.from({ length: 5 }, () => header.int32());
  check(firstSymbol >= 0 && lastSymbol <= 0x10000);

  const bits = new BitReader(header.take(header.bytesLeft));
  const code = new CanonicalCode(readLengths(bits, firstSymbol, lastSymbol));
  bits.position = 8 * Math.ceil(bits.position / 8);
  const end = bits.position + bitCount;
  check(end <= 8 * data.length);

  // The last symbol is no word: it repeats the one before.
  const words = new Uint16Array(count);
  for (let at = 0; at < count;) {
    const symbol = code.read(bits);
    if (symbol === lastSymbol) {
      const repeats = bits.read(8);
      check(at > 0 && at + repeats <= count);
      words.fill(words[at - 1], at, at + repeats);
      at += repeats;
    } else {
      words[at++] = symbol;
    }
    check(bits.position <= end);
  }
  return words;
}

/** For each length of code, the symbols that have it. Larger numbers skip unused symbols. */
function readLengths(bits: BitReader, firstSymbol: number, lastSymbol: number): number[][] {
  const symbols = Array.from({ length: LONGEST_CODE + 1 }, (): number[] => []);
  for (let symbol = firstSymbol; symbol <= lastSymbol;) {
    const length = bits.read(6);
    if (length === LONG_GAP) symbol += bits.read(8) + 6;
    else if (length > LONGEST_CODE) symbol += length - LONGEST_CODE + 1;
    else symbols[length].push(symbol++);
  }
  return symbols;
}

/** The codes of one length are consecutive numbers, and the longest codes start from 0. */
class CanonicalCode {
  private readonly firstCodes = new Int32Array(LONGEST_CODE + 1);
  /** For the next few bits: 64 × the symbol + the length of its code, or 0 if that is longer. */
  private readonly table = new Int32Array(1 << TABLE_BITS);

  constructor(private readonly symbols: readonly number[][]) {
    for (let length = LONGEST_CODE, first = 0; length > 0; length--) {
      this.firstCodes[length] = first;
      check(first + symbols[length].length <= 2 ** length);
      if (length <= TABLE_BITS) {
        const span = 1 << (TABLE_BITS - length);
        symbols[length].forEach((symbol, index) => {
          this.table.fill(64 * symbol + length, (first + index) * span, (first + index + 1) * span);
        });
      }
      first = (first + symbols[length].length) >> 1;
    }
  }

  read(bits: BitReader): number {
    const entry = this.table[bits.peek(TABLE_BITS)];
    if (entry !== 0) {
      bits.position += entry & 63;
      return entry >> 6;
    }

    let code = bits.read(TABLE_BITS);
    let length = TABLE_BITS;
    do code = 2 * code + bits.read(1);
    while (code < this.firstCodes[++length]);
    const index = code - this.firstCodes[length];
    check(index < this.symbols[length].length);
    return this.symbols[length][index];
  }
}
