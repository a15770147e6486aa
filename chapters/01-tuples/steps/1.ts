// Seven stars. Each place on the page asks whether it equals one of them.
import { point } from "../../../src/math/tuple";
import type { Picture } from "../../common/picture";
import { page } from "./page";
import { plough } from "./plough";

export const picture: Picture = {
  kind: "text",
  write() {
    const stars = plough();
    return page(62, 9, (column, up) => {
      const here = point(column * 0.1, (up + 1) * 0.1, 0);
      return stars.some((star) => star.equals(here)) ? "*" : " ";
    });
  },
};
