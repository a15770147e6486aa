import type { Bitmap } from "../../src/textures/bitmap";
import { FormatError, readingAt } from "../support/format-error";
import { decodeBitmap, isHighRange } from "./decode-bitmap";
import { identityOf } from "./disk";
import { loadBitmap } from "./image-files";

const MOST_PIXELS = 400_000_000;

/** The images that one scene or model names. Each file is read once, however often it is used. */
export class ImageLibrary {
  private readonly bitmaps = new Map<string, Bitmap>();
  private pixels = 0;

  get(file: string): Bitmap {
    const identity = identityOf(file);
    const bitmap =
      this.bitmaps.get(identity) ?? readingAt({ file }, () => this.count(() => loadBitmap(file)));
    this.bitmaps.set(identity, bitmap);
    return bitmap;
  }

  /** An image that is embedded in another file. It counts towards the same limit. */
  decode(bytes: Uint8Array): Bitmap {
    return this.count(() => decodeBitmap(bytes));
  }

  private count(read: () => Bitmap): Bitmap {
    if (this.pixels <= MOST_PIXELS) {
      const bitmap = read();
      this.pixels += bitmap.width * bitmap.height * (isHighRange(bitmap) ? 4 : 1);
      if (this.pixels <= MOST_PIXELS) return bitmap;
    }
    const reason = `the pictures come to more than the limit of ${MOST_PIXELS / 1e6} million pixels`;
    throw new FormatError(reason, "Scale them down. A high-range pixel counts as four.");
  }
}
