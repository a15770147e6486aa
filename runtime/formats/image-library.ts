import type { Bitmap } from "../../src/textures/bitmap";
import { FormatError } from "../support/format-error";
import { identityOf } from "./disk";
import { loadBitmap } from "./image-files";

const MOST_PIXELS = 400_000_000;

/** The images that one scene or model names. Each file is read once, however often it is used. */
export class ImageLibrary {
  private readonly bitmaps = new Map<string, Bitmap>();
  private pixels = 0;

  get(file: string): Bitmap {
    const identity = identityOf(file);
    const known = this.bitmaps.get(identity);
    if (known) return known;

    if (this.pixels <= MOST_PIXELS) {
      const bitmap = loadBitmap(file);
      this.pixels += bitmap.width * bitmap.height;
      if (this.pixels <= MOST_PIXELS) {
        this.bitmaps.set(identity, bitmap);
        return bitmap;
      }
    }
    const reason = `the pictures come to more than the limit of ${MOST_PIXELS / 1e6} million pixels`;
    throw new FormatError(reason, "Scale them down.", { file });
  }
}
