// Chapters 23 and 24: paths whose luck a scenario chooses, and whole pixels.
import { work } from "../../src/bvh/work";
import type { Color } from "../../src/image/color";
import * as gathering from "../../src/paths/gathering";
import { isOpen } from "../../src/paths/ambient-occlusion";
import { INTEGRATOR_NAMES } from "../../runtime/rendering/integrator-names";
import { integratorNamed } from "../../runtime/rendering/integrators";
import { Path, Stop } from "../../src/paths/path";
import * as walking from "../../src/paths/path-tracer";
import { Lamps } from "../../src/paths/emitters/emitters";
import type { Ray } from "../../src/shapes/ray";
import type { Uv } from "../../src/textures/uv";
import { estimatePixel, type PixelOrder } from "../../src/paths/estimate";
import type { IntegratorOptions } from "../../src/paths/integrator";
import { render } from "../../src/scene/render";
import type { World } from "../../src/scene/world";
import { FOR, Sampler, type Use } from "../../src/paths/sampling/sampler";
import * as a from "../notation/kinds";
import { instanceOf, listOf, oneOf, optional, takes, type Functions } from "../notation/signatures";
import { SURFACE } from "./scattering";

const { NUMBER: N, WORLD, RAY, UV, COLOR } = a;

/** Gives what it is told to, at every bounce, and otherwise the middle. */
class LoadedDice extends Sampler {
  readonly chosen = new Map<Use, Uv>();

  override number(use: Use): number {
    return this.square(use).u;
  }

  override square(use: Use): Uv {
    return this.chosen.get(use) ?? { u: 0.5, v: 0.5 };
  }
}

const dice = new WeakMap<Path, LoadedDice>();

export function pathOf(
  world: World,
  ray: Ray,
  depth?: number,
  options: IntegratorOptions = {},
): Path {
  const own = new LoadedDice(0);
  const path = new Path(
    { world, lamps: new Lamps(world), options, isDirect: false },
    ray,
    own,
    depth,
  );
  dice.set(path, own);
  return path;
}

/** For a pixel at (3, 5) whose samples are these colours, round and round. */
export function orderOf(colors: readonly Color[], first: number, count: number): PixelOrder {
  const trace = (index: number): Color => colors[index % colors.length];
  return {
    x: 3,
    y: 5,
    first,
    count,
    stratified: false,
    adaptive: undefined,
    sampler: new Sampler(0),
    trace,
  };
}

export const PATH = instanceOf("path", Path);
export const STOP = instanceOf("stop", Stop);
const USE = oneOf(Object.keys(FOR) as (keyof typeof FOR)[]);

export const PATH_FUNCTIONS: Functions = {
  path: takes([WORLD, RAY, optional(N)], pathOf),
  set_luck: takes([PATH, USE, N, optional(N)], (path, use, u, v = 0) =>
    dice.get(path)?.chosen.set(FOR[use], { u, v }),
  ),
  stop: takes([a.POINT, SURFACE], (point, surface) => new Stop(point, surface)),

  power_heuristic: takes([N, N], gathering.powerHeuristic),
  gather_glow: takes([PATH, optional(a.INTERSECTION)], gathering.gatherGlow),
  gather_lamp: takes([PATH, STOP, N, N], (path, stop, number, chance) =>
    gathering.gatherLamp(path, stop, path.setting.lamps.all[number], chance),
  ),
  gather_one_lamp: takes([PATH, STOP], gathering.gatherOneLamp),
  next_stop: takes([PATH], walking.nextStop),
  leave: takes([PATH, STOP], walking.leave),
  survives: takes([PATH], walking.survives),
  follow: takes([PATH], walking.follow),
  is_open: takes([WORLD, a.COMPUTATIONS, UV, N], isOpen),

  estimate_pixel: takes([listOf(COLOR), N, N], (...args) => {
    work.takeWarning();
    const mean = estimatePixel(orderOf(...args));
    const { dropped, droppedAt } = work;
    work.takeWarning();
    return [mean, droppedAt ? [dropped, droppedAt.x, droppedAt.y] : []];
  }),
  render_by: takes([a.CAMERA, WORLD, oneOf(INTEGRATOR_NAMES), N], (camera, world, name, samples) =>
    render(camera, world, { integrator: integratorNamed(name), samples }),
  ),
  is_near: takes([COLOR, COLOR, N], (one, other, tolerance) =>
    (["red", "green", "blue"] as const).every(
      (channel) => Math.abs(one[channel] - other[channel]) <= tolerance,
    ),
  ),
};
