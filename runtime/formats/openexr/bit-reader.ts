/** Reads up to 16 bits at a time, the highest of each byte first. Past the end it reads zeros. */
export class BitReader {
  /** In bits. */
  position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  peek(count: number): number {
    const { bytes, position } = this;
    const at = position >>> 3;
    const ahead = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
    return (ahead >> (24 - count - (position & 7))) & ((1 << count) - 1);
  }

  read(count: number): number {
    const bits = this.peek(count);
    this.position += count;
    return bits;
  }
}
