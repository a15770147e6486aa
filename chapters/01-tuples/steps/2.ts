// The seven stars, joined up. Each dot is a star, plus a part of the vector to another.
import type { Point } from "../../../src/math/tuple";
import type { Picture } from "../../common/picture";
import { page } from "./page";
import { plough } from "./plough";

export const picture: Picture = {
  kind: "text",
  write() {
    const stars = plough();
    const marks = new Map<string, string>();
    const plot = ({ x, y }: Point, mark: string): void => {
      marks.set(`${Math.round(x * 10)} ${Math.round(y * 10) - 1}`, mark);
    };

    for (const [index, star] of stars.entries()) {
      // The last star leads back to the fourth, to close the bowl.
      const stride = (stars[index + 1] ?? stars[3]).minus(star).dividedBy(7);
      for (let count = 1; count < 7; count++) plot(star.plus(stride.times(count)), ".");
    }
    for (const star of stars) plot(star, "*");
    return page(62, 9, (column, up) => marks.get(`${column} ${up}`) ?? " ");
  },
};
