/** Reads little-endian binary data in order. Reading past the end throws a RangeError. */
export class ByteReader {
  private readonly view: DataView;

  constructor(
    readonly bytes: Uint8Array,
    public position = 0,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get bytesLeft(): number {
    return this.bytes.length - this.position;
  }

  uint8(): number {
    return this.view.getUint8(this.advance(1));
  }

  uint16(): number {
    return this.view.getUint16(this.advance(2), true);
  }

  int32(): number {
    return this.view.getInt32(this.advance(4), true);
  }

  uint64(): number {
    return Number(this.view.getBigUint64(this.advance(8), true));
  }

  /** The next bytes, not copied. */
  take(count: number): Uint8Array {
    return this.bytes.subarray(this.advance(count), this.position);
  }

  /** The text before the next `terminator`, which is passed over. */
  textUntil(terminator: number, longest: number): string {
    const ahead = this.bytes.subarray(this.position, this.position + longest + 1);
    const text = String.fromCharCode(...this.take(ahead.indexOf(terminator)));
    this.position++;
    return text;
  }

  private advance(count: number): number {
    check(count >= 0 && count <= this.bytesLeft);
    this.position += count;
    return this.position - count;
  }
}

/** For what holds in every undamaged file. */
export function check(isSound: boolean): asserts isSound {
  if (!isSound) throw new RangeError("The data is damaged");
}
