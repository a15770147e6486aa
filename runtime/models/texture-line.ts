import type { Matrix } from "../../src/math/matrix";
import { translation } from "../../src/math/transformations";
import type { Channel, MeshTextureOptions } from "../meshes/mesh-texture";

/** What follows "map_Kd" and its like: the name of a file, which may have spaces, and options. */
export interface TextureLine {
  readonly name: string;
  readonly options: MeshTextureOptions;
  /** The bump multiplier, -bm. */
  readonly strength: number;
}

// An option takes one word, or from one to three numbers.
const WITH_A_WORD = /^-(blend[uv]|cc|clamp|imfchan|type|colorspace)$/i;
const WITH_NUMBERS = /^-(o|s|t|mm|bm|boost|texres)$/i;

const CHANNELS = new Map<string, Channel>([
  ["r", "red"],
  ["g", "green"],
  ["b", "blue"],
  ["m", "alpha"],
  ["l", "grey"],
]);

/** The options belong before the name, but some exporters put them after it. */
export function parseTextureLine(text: string): TextureLine {
  const words = [...text.matchAll(/\S+/g)];
  const given = new Map<string, string[]>();
  let [start, end] = [-1, -1];
  for (let at = 0; at < words.length; at++) {
    const [word, ...rest] = words.slice(at, at + 4).map(([each]) => each.toLowerCase());
    // The last word is the name, if there has been none.
    if (start < 0) rest.length = Math.min(rest.length, Math.max(words.length - at - 2, 0));
    const values = valuesOf(word, rest);
    if (values.length > 0) given.set(word, values);
    else
      [start, end] = [start < 0 ? words[at].index : start, words[at].index + words[at][0].length];
    at += values.length;
  }

  const numbers = (option: string): number[] => given.get(option)?.map(Number) ?? [];
  const [base = 0, gain = 1] = numbers("-mm");
  const options: MeshTextureOptions = {
    transform: transformOf(numbers("-o"), numbers("-s")),
    wrap: given.get("-clamp")?.[0] === "on" ? ["clamp", "clamp"] : undefined,
    channel: CHANNELS.get(given.get("-imfchan")?.[0] ?? ""),
    range: [base, base + gain],
  };
  return { name: text.slice(start, end), options, strength: numbers("-bm").at(0) ?? 1 };
}

/** Those of the following words that belong to an option. None, if `word` is not one. */
function valuesOf(word: string, following: string[]): string[] {
  if (WITH_A_WORD.test(word)) return following.slice(0, 1);
  if (!WITH_NUMBERS.test(word)) return [];
  const other = following.findIndex((each) => !Number.isFinite(Number(each)));
  return other < 0 ? following : following.slice(0, other);
}

/** The file transforms the UV coordinates, so the texture gets the inverse. */
function transformOf(offsets: number[], scales: number[]): Matrix | undefined {
  if (offsets.length + scales.length === 0) return undefined;
  const [uOffset = 0, vOffset = 0] = offsets;
  const [uScale, vScale] = scales;
  const moved = translation(-uOffset, -vOffset, 0);
  const transform = moved.scale(1 / (uScale || 1), 1 / (vScale || 1), 1);
  return transform.isInvertible() ? transform : undefined;
}
