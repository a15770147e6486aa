import type { Matrix } from "../../src/math/matrix";
import { translation } from "../../src/math/transformations";

/** What follows "map_Kd": options, and then the name of a file, which may have spaces in it. */
export interface TextureLine {
  readonly name: string;
  /** Transforms the texture as -o and -s ask. */
  readonly transform?: Matrix;
}

// An option takes one word, or from one to three numbers.
const OPTION =
  /-(?:(?:blend[uv]|cc|clamp|imfchan|type|colorspace)\s+\S+|(o|s|t|mm|bm|boost|texres)((?:\s+[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?(?=\s)){1,3}))\s+/giy;

export function parseTextureLine(text: string): TextureLine {
  const options = new Map<string, number[]>();
  let start = 0;
  for (const [whole, letter = "", numbers = ""] of text.matchAll(OPTION)) {
    options.set(letter.toLowerCase(), numbers.trim().split(/\s+/).map(Number));
    start += whole.length;
  }

  const name = text.slice(start);
  if (!options.has("o") && !options.has("s")) return { name };

  // The file transforms the UV coordinates, so the texture gets the inverse.
  const [uOffset = 0, vOffset = 0] = options.get("o") ?? [];
  const [uScale = 1, vScale = 1] = options.get("s") ?? [];
  const transform = translation(-uOffset, -vOffset, 0).scale(
    1 / (uScale || 1),
    1 / (vScale || 1),
    1,
  );
  return { name, transform: transform.isInvertible() ? transform : undefined };
}
