// Pictures of what the camera's rays hit, with no lighting to confuse the matter.
import type { Camera } from "../../runtime/rendering/camera";
import type { Color } from "../../src/image/color";
import type { World } from "../../src/scene/world";
import type { Ray } from "../../src/shapes/ray";
import type { Intersection } from "../../src/shapes/shape";
import type { TaskContext } from "../tasks/task";

type Colors = typeof import("../../src/image/color");
type Hits = typeof import("../../src/shapes/intersections");
type Searches = typeof import("../../src/bvh/hits");
type Shading = typeof import("../../src/scene/color-at");
type Works = typeof import("../../src/bvh/work");
type Worlds = typeof import("../../src/scene/world");

export const VIEWS = ["normals", "depth"] as const;
export type View = (typeof VIEWS)[number];

const SURVEY_SIDE = 32;

export function viewPainter(
  view: View,
  { camera, world }: { camera: Camera; world: World },
  load: TaskContext["load"],
): (x: number, y: number) => Color {
  const { BLACK, color } = load<Colors>("src/image/color");
  const hitAt = hitFinder({ camera, world }, load);

  if (view === "normals") {
    // Right is red, up is green, and -z, which most cameras look from, is blue.
    return (x, y) => {
      const found = hitAt(x, y);
      const normal = found?.object.normalAt(camera.rayForPixel(x, y).position(found.t), found);
      return normal ? color((1 + normal.x) / 2, (1 + normal.y) / 2, (1 - normal.z) / 2) : BLACK;
    };
  }

  // Brightness goes by 1 / t, so that even an endless floor fits: the nearest hit is white.
  let [nearest, furthest] = [0, Infinity];
  for (let i = 0; i < SURVEY_SIDE ** 2; i++) {
    const [across, down] = [(i % SURVEY_SIDE) / SURVEY_SIDE, i / SURVEY_SIDE ** 2];
    const found = hitAt(Math.floor(across * camera.hsize), Math.floor(down * camera.vsize));
    if (found)
      [nearest, furthest] = [Math.max(nearest, 1 / found.t), Math.min(furthest, 1 / found.t)];
  }
  return (x, y) => {
    const found = hitAt(x, y);
    const grey = found ? 0.1 + (0.9 * (1 / found.t - furthest)) / (nearest - furthest || 1) : 0;
    return color(grey, grey, grey);
  };
}

/** What the ray through a pixel hits. */
export function hitFinder(
  { camera, world }: { camera: Camera; world: World },
  load: TaskContext["load"],
): (x: number, y: number) => Intersection | undefined {
  const hitAlong = rayCaster(world, camera.rayForPixel(0, 0), load);
  return (x, y) => hitAlong(camera.rayForPixel(x, y));
}

/** What any ray hits. `trial` is a ray on which to see how this tracer finds that. */
export function rayCaster(
  world: World,
  trial: Ray,
  load: TaskContext["load"],
): (ray: Ray) => Intersection | undefined {
  const { hit } = load<Hits>("src/shapes/intersections");
  const { intersectWorld } = load<Worlds>("src/scene/world");
  const { nearestHit } = load<Searches>("src/bvh/hits");
  return usesBvh(world, trial, load)
    ? (ray) => nearestHit(world, ray)
    : (ray) => hit(intersectWorld(world, ray));
}

/** Whether this tracer finds its hits with chapter 17's BVH. A view must find them the same way. */
function usesBvh(world: World, ray: Ray, load: TaskContext["load"]): boolean {
  const [, { rays }] = load<Works>("src/bvh/work").countingWork(() => {
    try {
      load<Shading>("src/scene/color-at").colorAt(world, ray, 0);
    } catch {
      // A view does not wait for shading to work.
    }
  });
  return rays > 0;
}
