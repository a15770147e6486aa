// A mirror ball. Each pixel has the colour that its reflected ray points at: sky, or tiled floor.
import { reflect } from "../../../src/shading/reflect";
import { CORAL, CREAM, GOLD, mix, SKY } from "../../common/palette";
import { closeUp } from "./unit-sphere";

export const picture = closeUp((sphere, spot, direction) => {
  const { x, y, z } = reflect(direction, sphere.normalAt(spot));
  if (y >= 0) return mix(GOLD, SKY, Math.sqrt(y));

  // The floor is far below, and fades into the haze at the horizon.
  const tile = Math.floor((1.5 * x) / y) + Math.floor((1.5 * z) / y);
  return mix(GOLD, tile % 2 === 0 ? CORAL : CREAM, Math.min(1, 6 * y * y));
});
