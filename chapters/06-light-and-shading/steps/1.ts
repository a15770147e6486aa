// The unit sphere, with each normal shown as a colour.
import { closeUp, colorOfNormal } from "./unit-sphere";

export const picture = closeUp((sphere, spot) =>
  colorOfNormal(sphere.localNormalAt(spot).normalize()),
);
