import { isHighRange } from "../../runtime/formats/decode-bitmap";
import { developed } from "../../src/paths/film";
import type { Bitmap } from "../../src/textures/bitmap";
import { compareImages, type Comparison } from "./check-chapter";
import { radiancesDiffer } from "./difference";

/** Compares the images in two files, either of which may be high-range. */
export function compareBitmaps(first: Bitmap, second: Bitmap): Comparison {
  const [image, reference] = [first.toCanvas(), second.toCanvas()];
  if (isHighRange(first) === isHighRange(second)) {
    return compareImages(image, reference, isHighRange(first) ? radiancesDiffer : undefined);
  }

  // Whitted ray tracing writes the same values into both kinds of file, but other renderers encode
  // them as sRGB for a screen. The files do not say which was done, so the closer reading counts.
  const plain = compareImages(image, reference);
  (isHighRange(first) ? image : reference).film = { exposure: 0, gamut: "clamp", isSrgb: true };
  const encoded = compareImages(developed(image), developed(reference));
  const count = ({ pixels }: Comparison): number => pixels?.difference.pixels.length ?? 0;
  if (count(plain) <= count(encoded)) return plain;
  return { ...encoded, summary: `${encoded.summary}, with the linear picture encoded as sRGB` };
}
