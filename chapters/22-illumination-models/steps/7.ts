// The same gold by Whitted's model and by Hall's, and then glass by Hall's.
import { MODELS } from "../../../src/reflectance/models";
import { GOLD } from "../../common/palette";
import { ballAt } from "../../common/stage";
import { onTiles } from "./floor";

const polished = { ambient: 0, diffuse: 0.2, roughness: 0.06 };
const gold = { ...polished, color: GOLD, metal: true, reflective: 0.7 };
const glass = { ...polished, diffuse: 0, transparency: 1, refractiveIndex: 1.5 };

export const picture = onTiles(() => [
  ballAt([-2.3, 0, 0], 1, { ...gold, model: MODELS.whitted }),
  ballAt([0, 0, 0], 1, { ...gold, model: MODELS.hall }),
  ballAt([2.3, 0, 0], 1, { ...glass, model: MODELS.hall }),
]);
