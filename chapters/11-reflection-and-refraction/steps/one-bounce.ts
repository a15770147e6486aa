// Until step 11.5, shadeHit adds no bounces. The pictures before it add one themselves.
import { BLACK, type Color } from "../../../src/image/color";
import { shadeHit } from "../../../src/scene/color-at";
import { intersectWorld, type World } from "../../../src/scene/world";
import { prepareComputations, type Computations } from "../../../src/shading/computations";
import { hit } from "../../../src/shapes/intersections";
import type { Painting, ScenePicture } from "../../common/picture";

type Bounce = (world: World, comps: Computations, remaining: number) => Color;

/** Each pixel is its hit's own colour, plus what `bounce` gives with one bounce remaining. */
export function withOneBounce(bounce: Bounce, picture: ScenePicture): Painting["painter"] {
  return (width, height) => {
    const { camera, world } = picture.build(width, height);
    world.bruteForce = true;

    return (x, y) => {
      const ray = camera.rayForPixel(x, y);
      const xs = intersectWorld(world, ray);
      const nearest = hit(xs);
      if (!nearest) return BLACK;

      const comps = prepareComputations(nearest, ray, xs);
      return shadeHit(world, comps, 0).plus(bounce(world, comps, 1));
    };
  };
}
