import type { Color } from "../../../src/image/color";
import { Bitmap } from "../../../src/textures/bitmap";
import { CORAL, CREAM, GOLD, NAVY, SKY, TEAL } from "../../common/palette";

const ROWS = [
  "............",
  ".....#...oo.",
  ".....#w..oo.",
  "....w#ww....",
  "....w#www...",
  "...ww#wwww..",
  "..www#wwwww.",
  ".....#......",
  ".==========.",
  "~~========~~",
  "~~~~~~~~~~~~",
  "~~~~~~~~~~~~",
];
const COLORS: Record<string, Color> = {
  ".": SKY,
  "#": NAVY,
  o: GOLD,
  w: CREAM,
  "=": CORAL,
  "~": TEAL,
};

/** A row of boats, each 12 texels square, with the sun at its upper right. */
export function boats(count = 1): Bitmap {
  const side = ROWS.length;
  return Bitmap.build(count * side, side, (x, y) => COLORS[ROWS[y][x % side]]);
}
