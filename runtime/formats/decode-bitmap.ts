import { createRequire } from "node:module";
import type { Bitmap } from "../../src/textures/bitmap";
import { bitmapFromJpeg, isJpeg } from "./jpeg-reader";
import { bitmapFromPng, isPng } from "./png-reader";
import { bitmapFromPpm } from "./ppm-reader";

type ExrReader = typeof import("./openexr/reader");
type HdrReader = typeof import("./hdr-reader");
type TgaReader = typeof import("./tga-reader");

// These three readers are loaded lazily, because few scenes need them.
const load = createRequire(__filename);

/** How the names of picture files end. */
export const PICTURE_NAME = /\.(png|jpe?g|ppm|tga|hdr|exr)$/i;

/** The image in the bytes of a picture file. Its errors name no file. */
export function decodeBitmap(bytes: Uint8Array): Bitmap {
  if (isPng(bytes)) return bitmapFromPng(bytes);
  if (isJpeg(bytes)) return bitmapFromJpeg(bytes);

  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === "v/1\x01") return (load("./openexr/reader") as ExrReader).bitmapFromExr(bytes);
  if (/^#\?\w/.test(start)) return (load("./hdr-reader") as HdrReader).bitmapFromHdr(bytes);
  if (isTga(bytes)) return (load("./tga-reader") as TgaReader).bitmapFromTga(bytes);
  return bitmapFromPpm(bytes);
}

/** Whether a file's image holds linear values, which may be above 1: Radiance and OpenEXR do. */
export function isHighRange({ channels }: Bitmap): boolean {
  return channels instanceof Float32Array;
}

/** TGA has no signature, but few values are possible for the palette flag, the type and the depth. */
function isTga(bytes: Uint8Array): boolean {
  const hasType = bytes[1] <= 1 && [1, 2, 3, 9, 10, 11].includes(bytes[2]);
  return hasType && bytes.length >= 18 && [8, 15, 16, 24, 32].includes(bytes[16]);
}
