// An image at full size, at half size, and so on down to one texel (Williams, 1983).
import { Color } from "../../src/image/color";
import { Bitmap, type Samples } from "../../src/textures/bitmap";
import { DilatedBitmap } from "./dilated-bitmap";
import { sharedArray } from "./shared-arrays";
import { decodingTable, fromSrgb, nearestSample } from "./srgb";

// Bytes at the start of a pyramid. Each says whether its level has been filled in.
const FLAGS = 32;

// An image of floats that is said to be sRGB has its smaller levels encoded to 16 bits.
const FINEST = 65535;

// Many textures may show one image, plain or dilated.
const mipmaps = { plain: new WeakMap<Bitmap, Mipmap>(), dilated: new WeakMap<Bitmap, Mipmap>() };

/** This thread's views of each mipmap's levels, as they stand and decoded. */
const views = new WeakMap<Mipmap, [Bitmap[], Bitmap[]]>();

export class Mipmap {
  /**
   * The levels from 1 on: averaged as they stand, and averaged in linear light. Threads share them,
   * and they take up no memory until a ray needs them. Threads that race write the same numbers.
   */
  private readonly cache: readonly Uint8Array[];

  private constructor(readonly bitmap: Bitmap) {
    const bytes = offsetOf(bitmap, lastLevelOf(bitmap) + 1);
    this.cache = [sharedArray(Uint8Array, bytes), sharedArray(Uint8Array, bytes)];
  }

  static of(bitmap: Bitmap): Mipmap {
    const [known, key] =
      bitmap instanceof DilatedBitmap ? [mipmaps.dilated, bitmap.inner] : [mipmaps.plain, bitmap];
    const mipmap = known.get(key) ?? new Mipmap(bitmap);
    known.set(key, mipmap);
    return mipmap;
  }

  /** Level 0 is the full size. If `isDecoded`, its `pixelAt` turns sRGB into linear colours. */
  level(level: number, isDecoded: boolean): Bitmap {
    if (level <= 0 && !isDecoded) return this.bitmap;
    let both = views.get(this);
    if (!both) views.set(this, (both = [[], []]));
    return (both[Number(isDecoded)][level] ??= this.viewOf(level, isDecoded));
  }

  private viewOf(level: number, isDecoded: boolean): Bitmap {
    const { bitmap } = this;
    if (level > lastLevelOf(bitmap)) return this.level(level - 1, isDecoded);

    const full = bitmap instanceof DilatedBitmap ? bitmap.inner : bitmap;
    const stored = level === 0 ? full : this.stored(level, isDecoded);
    const view = isDecoded ? new DecodedBitmap(stored) : stored;
    return bitmap instanceof DilatedBitmap ? new DilatedBitmap(view) : view;
  }

  private stored(level: number, isDecoded: boolean): Bitmap {
    const { bitmap } = this;
    const pyramid = this.cache[Number(isDecoded)];
    const [width, height] = sizeAt(bitmap, level);
    const Type = bitmap.channels.constructor as SamplesType;
    const count = width * height * depthOf(bitmap);
    const samples = new Type(pyramid.buffer, offsetOf(bitmap, level), count);
    const stored = new Bitmap(
      width,
      height,
      samples.subarray(0, 3 * width * height),
      // An image of few greys has averages that lie between them.
      samples instanceof Float32Array ? bitmap.maximum : 256 ** samples.BYTES_PER_ELEMENT - 1,
      depthOf(bitmap) === 4 ? samples.subarray(3 * width * height) : undefined,
    );
    if (Atomics.load(pyramid, level) === 0) {
      halve(this.level(level - 1, isDecoded), stored, isDecoded);
      Atomics.store(pyramid, level, 1);
    }
    return stored;
  }
}

type SamplesType = new (buffer: ArrayBufferLike, offset: number, length: number) => Samples;

export function lastLevelOf({ width, height }: Bitmap): number {
  return Math.floor(Math.log2(Math.max(width, height)));
}

function sizeAt({ width, height }: Bitmap, level: number): [number, number] {
  return [Math.max(width >> level, 1), Math.max(height >> level, 1)];
}

/** Samples for each texel. Only a cut-out needs its alpha, to keep clear texels out of averages. */
function depthOf(bitmap: Bitmap): number {
  return bitmap instanceof DilatedBitmap && bitmap.alpha ? 4 : 3;
}

/** In bytes. */
function offsetOf(bitmap: Bitmap, level: number): number {
  if (level === 1) return FLAGS;
  const [width, height] = sizeAt(bitmap, level - 1);
  const bytes = width * height * depthOf(bitmap) * bitmap.channels.BYTES_PER_ELEMENT;
  return offsetOf(bitmap, level - 1) + bytes;
}

class DecodedBitmap extends Bitmap {
  private readonly table: Float64Array | undefined;

  constructor({ width, height, channels, maximum, alpha }: Bitmap) {
    super(width, height, channels, maximum, alpha);
    this.table = channels instanceof Float32Array ? undefined : decodingTable(maximum);
  }

  override pixelAt(x: number, y: number): Color {
    const at = 3 * this.indexOf(x, y);
    return new Color(this.decoded(at), this.decoded(at + 1), this.decoded(at + 2));
  }

  private decoded(at: number): number {
    const sample = this.channels[at];
    return this.table?.[sample] ?? fromSrgb(sample / this.maximum);
  }
}

/** Fills `half` with a box filter. A texel of an odd side is split between two of the half's. */
function halve(whole: Bitmap, half: Bitmap, isDecoded: boolean): void {
  const texels = whole instanceof DilatedBitmap ? whole.inner : whole;
  const { width, height, channels, alpha } = half;
  const [across, down] = [whole.width / width, whole.height / height];
  const encode = encoderFor(half, isDecoded);
  const encodeAlpha = encoderFor(half, false);

  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      // In scalars: this runs for every texel of a large image.
      let red = 0;
      let green = 0;
      let blue = 0;
      let total = 0;
      for (let row = Math.floor(y * down); row < (y + 1) * down; row++) {
        for (let column = Math.floor(x * across); column < (x + 1) * across; column++) {
          const area = overlap(column, x * across, across) * overlap(row, y * down, down);
          const weight = alpha ? area * texels.alphaAt(column, row) : area;
          const texel = texels.pixelAt(column, row);
          red += weight * texel.red;
          green += weight * texel.green;
          blue += weight * texel.blue;
          total += weight;
        }
      }
      if (total === 0) continue;
      const at = y * width + x;
      channels[3 * at] = encode(red / total);
      channels[3 * at + 1] = encode(green / total);
      channels[3 * at + 2] = encode(blue / total);
      if (alpha) alpha[at] = encodeAlpha(total / (across * down));
    }
  }
}

/** How much of a texel lies in the span that starts at `start`. */
function overlap(texel: number, start: number, length: number): number {
  return Math.min(texel + 1, start + length) - Math.max(texel, start);
}

/** The inverse of what `pixelAt` does to a sample. */
function encoderFor({ channels, maximum }: Bitmap, isDecoded: boolean): (value: number) => number {
  const isFloat = channels instanceof Float32Array;
  if (!isDecoded) return (value) => (isFloat ? value * maximum : Math.round(value * maximum));

  const table = decodingTable(isFloat ? FINEST : maximum);
  const step = maximum / (table.length - 1);
  return (value) => step * nearestSample(table, value);
}
