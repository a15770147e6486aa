// Opacity maps, for files that do not say whether one is a mask or is to be blended.
import type { Bitmap } from "../../src/textures/bitmap";
import type { MaterialMaps } from "./mesh-material";
import type { MeshTexture } from "./mesh-texture";

// Many materials may share one large image.
const verdicts = new WeakMap<Bitmap, Map<string, boolean>>();

/** A map that is all black and white is a mask, and gets a sharp edge. Any other is blended. */
export function cutOutBy(opacityMap: MeshTexture, opacity = 1): MaterialMaps {
  const { texture, channel, range } = opacityMap;
  const isMask = remembered(texture.bitmap, channel, () => opacityMap.isBinary);
  const isWhole = opacity === 1 && range[0] === 0 && range[1] === 1;
  return { opacity, opacityMap, cutoff: isMask && isWhole ? 0.5 : undefined };
}

/** An alpha channel that is clear all over is one that the program did not fill in. */
export function hasAlpha(bitmap: Bitmap): boolean {
  return remembered(bitmap, "has alpha", () => bitmap.alpha?.some((alpha) => alpha > 0) ?? false);
}

function remembered(bitmap: Bitmap, question: string, answer: () => boolean): boolean {
  const known = verdicts.get(bitmap) ?? new Map<string, boolean>();
  const verdict = known.get(question) ?? answer();
  verdicts.set(bitmap, known.set(question, verdict));
  return verdict;
}
