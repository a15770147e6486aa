// The courtyard at night, by a warm point light and a cool one. No bounce could ever hit them.
import { color } from "../../../src/image/color";
import { pointLight } from "../../common/stage";
import { courtyard, photo } from "./studio";

export const picture = photo(
  () => ({ fieldOfView: 0.72, samples: 32 }),
  () => ({
    lights: [
      pointLight([-10, 50, -30], color(0.62, 0.46, 0.28)),
      pointLight([22, 45, -25], color(0.16, 0.24, 0.42)),
    ],
    objects: courtyard(),
  }),
);
