// Vectors from the middle to the edge of a box (.), and the same vectors normalised (o).
import { vector, type Vector } from "../../../src/math/tuple";
import type { Picture } from "../../common/picture";
import { page } from "./page";

export const picture: Picture = {
  kind: "text",
  write() {
    const marks = new Map([["28 7", "+"]]);
    // A character is about twice as high as it is wide.
    const plot = ({ x, y }: Vector, mark: string): void => {
      marks.set(`${28 + Math.round(x * 10)} ${7 + Math.round(y * 5)}`, mark);
    };

    for (let across = -14; across <= 14; across++) {
      for (let up = -7; up <= 7; up++) {
        if (Math.abs(across) < 14 && Math.abs(up) < 7) continue;
        const toEdge = vector(across / 5, up / 5, 0);
        plot(toEdge, ".");
        plot(toEdge.normalize(), "o");
      }
    }
    return page(57, 15, (column, up) => marks.get(`${column} ${up}`) ?? " ");
  },
};
