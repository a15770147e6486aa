import { sharedArray, type ArrayType, type NumberArray } from "../support/shared-arrays";

/** A typed array that grows. */
export class NumberList<T extends NumberArray> {
  length = 0;
  /** The numbers, and room for more. It is replaced when that runs out. */
  array: T;

  constructor(private readonly Type: ArrayType<T>) {
    this.array = sharedArray(Type, 0);
  }

  push(value: number): void {
    if (this.length === this.array.length) this.reserve(2 * this.length + 64);
    this.array[this.length++] = value;
  }

  pushThree(first: number, second: number, third: number): void {
    this.push(first);
    this.push(second);
    this.push(third);
  }

  /** Makes room for this many numbers in all, which saves copying them again and again. */
  reserve(room: number): void {
    if (room <= this.array.length) return;
    const larger = sharedArray(this.Type, room);
    larger.set(this.numbers);
    this.array = larger;
  }

  get numbers(): T {
    return this.array.subarray(0, this.length) as T;
  }
}
