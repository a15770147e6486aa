import { createRequire } from "node:module";
import type readExif from "exif-reader";
import type { decode, RawImageData } from "jpeg-js";
import { Bitmap } from "../../src/textures/bitmap";
import { FormatError } from "../support/format-error";
import { MAX_PIXELS } from "../support/size";
import { checkClaimedSize } from "./claimed-size";

type Decoded = RawImageData<Uint8Array> & { exifBuffer?: Uint8Array };

// These two libraries are loaded lazily, because few scenes need them.
const load = createRequire(__filename);

// The memory that the decoder needs for an image at the size limit.
const MOST_MEGABYTES = 1500;

export function isJpeg(bytes: Uint8Array): boolean {
  return bytes[0] === 0xff && bytes[1] === 0xd8;
}

/** The image in a JPEG file, with its EXIF orientation applied. */
export function bitmapFromJpeg(bytes: Uint8Array): Bitmap {
  const { width, height, data, exifBuffer } = decoded(bytes);
  checkClaimedSize(width, height);

  // A camera stores its rows as the sensor had them, and records one of eight orientations.
  const orientation = orientationIn(exifBuffer);
  const isSideways = orientation >= 5;
  const mirrorsX = [2, 3, 7, 8].includes(orientation);
  const mirrorsY = [3, 4, 6, 7].includes(orientation);

  const bitmap = isSideways ? Bitmap.blank(height, width, 255) : Bitmap.blank(width, height, 255);
  for (let row = 0, from = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const x = mirrorsX ? width - 1 - column : column;
      const y = mirrorsY ? height - 1 - row : row;
      const to = 3 * (isSideways ? x * height + y : y * width + x);
      for (let channel = 0; channel < 3; channel++) bitmap.channels[to + channel] = data[from++];
    }
  }
  return bitmap;
}

function decoded(bytes: Uint8Array): Decoded {
  const jpeg = load("jpeg-js") as { decode: typeof decode };
  try {
    return jpeg.decode(bytes, {
      useTArray: true,
      formatAsRGBA: false,
      tolerantDecoding: false,
      maxResolutionInMP: MAX_PIXELS / 1e6,
      maxMemoryUsageInMB: MOST_MEGABYTES,
    });
  } catch (error) {
    if (/limit exceeded/.test(String(error))) {
      const reason = `the picture has more than the limit of ${MAX_PIXELS / 1e6} million pixels`;
      throw new FormatError(reason, "Scale it down.");
    }
    const reason = "this JPEG file is damaged, cut short or of a rare kind";
    throw new FormatError(reason, "Download it again, or convert it to PNG.");
  }
}

function orientationIn(exif: Uint8Array | undefined): number {
  const read = load("exif-reader") as typeof readExif;
  try {
    // The decoder leaves a byte of padding in front.
    const noted = exif && read(Buffer.from(exif.subarray(1))).Image?.Orientation;
    return noted && noted <= 8 ? noted : 1;
  } catch {
    return 1; // Damaged EXIF data does not spoil the image.
  }
}
