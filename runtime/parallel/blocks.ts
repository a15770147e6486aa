// A long run of numbers in shared memory. It grows by blocks, so nothing is ever copied.

type Block = Int32Array | Float64Array;

const BLOCK_BYTES = 2 ** 18;

export class BlockWriter<B extends Block> {
  private readonly full: B[] = [];
  private block: B;
  private at = 0;

  constructor(private readonly Type: new (buffer: SharedArrayBuffer) => B) {
    this.block = new Type(new SharedArrayBuffer(BLOCK_BYTES));
  }

  write(number: number): void {
    if (this.at === this.block.length) {
      this.full.push(this.block);
      this.block = new this.Type(new SharedArrayBuffer(BLOCK_BYTES));
      this.at = 0;
    }
    this.block[this.at++] = number;
  }

  finish(): B[] {
    return [...this.full, this.block.subarray(0, this.at) as B];
  }
}

export class BlockReader {
  private block = 0;
  private at = 0;

  constructor(private readonly blocks: readonly Block[]) {}

  read(): number {
    if (this.at === this.blocks[this.block].length) {
      this.block++;
      this.at = 0;
    }
    return this.blocks[this.block][this.at++];
  }
}
