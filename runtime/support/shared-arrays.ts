// Posting an array to a worker copies it, unless its memory is shared. Sharing has a fixed price,
// which is worth paying only for a large array.
const WORTH_SHARING = 64 * 1024;

export type NumberArray = Float64Array | Float32Array | Int32Array | Uint16Array | Uint8Array;

export interface ArrayType<T extends NumberArray> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBufferLike): T;
}

/** An array of zeros that costs little to post. Parts that are never written take up no memory. */
export function sharedArray<T extends NumberArray>(Type: ArrayType<T>, length: number): T {
  const bytes = length * Type.BYTES_PER_ELEMENT;
  return new Type(bytes < WORTH_SHARING ? new ArrayBuffer(bytes) : new SharedArrayBuffer(bytes));
}
