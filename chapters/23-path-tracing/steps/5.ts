// A courtyard under an overcast sky. Paths may bounce once on the left, and twice on the right.
import { color } from "../../../src/image/color";
import { courtyard, paths, photo, sideBySide } from "./studio";

export const picture = sideBySide(
  400,
  140,
  [1, 2].map((depth) =>
    photo(
      () => ({ fieldOfView: 0.68, samples: 48, integrator: paths(depth) }),
      () => ({ sky: color(0.78, 0.82, 0.92), objects: courtyard() }),
    ),
  ),
);
