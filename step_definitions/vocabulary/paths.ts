// Chapters 23 and 24: paths whose random numbers a scenario chooses, and whole pixels.
import { INTEGRATOR_NAMES } from "../../runtime/rendering/integrator-names";
import { integratorNamed } from "../../runtime/rendering/integrators";
import { render } from "../../runtime/rendering/render";
import type { SkyTable } from "../../runtime/support/sky-table";
import { countingWork } from "../../src/bvh/work";
import type { Color } from "../../src/image/color";
import { isUnoccluded } from "../../src/paths/ambient-occlusion";
import { Emitters } from "../../src/paths/emitters/emitters";
import { estimatePixel, type PixelRequest } from "../../src/paths/estimate";
import { PLAIN_SAMPLING, type IntegratorOptions } from "../../src/paths/integrator";
import { Path, PathVertex } from "../../src/paths/path";
import { FOR, Sampler, type Use } from "../../src/paths/sampling/sampler";
import type { World } from "../../src/scene/world";
import type { Ray } from "../../src/shapes/ray";
import type { Uv } from "../../src/textures/uv";
import { instanceOf, listOf, oneOf, optional, takes, type Functions } from "../notation/signatures";
import { OLD_USES } from "./deprecated";
import { ANY_BSDF, ANY_EMITTER } from "./scattering";

import * as tracer from "../../src/paths/path-tracer";
import * as a from "../notation/kinds";

const { NUMBER: N, WORLD, RAY, UV, COLOR } = a;

/** Gives the numbers that a scenario has set, at every bounce, and otherwise 0.5. */
class ScriptedSampler extends Sampler {
  readonly chosen = new Map<Use, Uv>();

  override number(use: Use): number {
    return this.square(use).u;
  }

  override square(use: Use): Uv {
    return this.chosen.get(use) ?? { u: 0.5, v: 0.5 };
  }
}

const samplers = new WeakMap<Path, ScriptedSampler>();

export function pathOf(
  world: World,
  ray: Ray,
  depth?: number,
  options: IntegratorOptions = {},
  skyTable?: SkyTable,
): Path {
  const sampler = new ScriptedSampler(0);
  const path = new Path(
    {
      world,
      emitters: new Emitters(world, skyTable),
      options: { ...PLAIN_SAMPLING, ...options },
      isDirect: false,
    },
    ray,
    sampler,
    depth,
  );
  samplers.set(path, sampler);
  return path;
}

/** For a pixel at (3, 5) whose samples are these colours, round and round. */
export function requestOf(colors: readonly Color[], first: number, count: number): PixelRequest {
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
export const VERTEX = instanceOf("path vertex", PathVertex);
const USES = { ...FOR, ...OLD_USES };
const USE = oneOf(Object.keys(USES) as (keyof typeof USES)[]);

export const PATH_FUNCTIONS: Functions = {
  path: takes([WORLD, RAY, optional(N)], pathOf),
  set_random: takes([PATH, USE, N, optional(N)], (path, use, u, v = 0) =>
    samplers.get(path)?.chosen.set(USES[use], { u, v }),
  ),
  path_vertex: takes([a.POINT, ANY_BSDF], (point, bsdf) => new PathVertex(point, bsdf)),

  power_heuristic: takes([N, N], tracer.powerHeuristic),
  add_emission: takes([PATH, optional(a.INTERSECTION)], tracer.addEmission),
  estimate_direct: [
    takes([PATH, VERTEX, N, N], (path, vertex, number, probability) =>
      tracer.estimateDirect(path, vertex, path.context.emitters.all[number], probability),
    ),
    takes([PATH, VERTEX, ANY_EMITTER, N], tracer.estimateDirect),
  ],
  sample_one_light: takes([PATH, VERTEX], tracer.sampleOneLight),
  next_vertex: takes([PATH], tracer.nextVertex),
  scatter: takes([PATH, VERTEX], tracer.scatter),
  russian_roulette: takes([PATH], tracer.russianRoulette),
  trace_path: takes([PATH], tracer.tracePath),
  is_unoccluded: takes([WORLD, a.COMPUTATIONS, UV, N], isUnoccluded),

  estimate_pixel: takes([listOf(COLOR), N, N], (...args) => {
    const [mean, { dropped, droppedAt }] = countingWork(() => estimatePixel(requestOf(...args)));
    return [mean, droppedAt ? [dropped, droppedAt.x, droppedAt.y] : []];
  }),
  // A depth keeps a closed room from hanging a tracer that has no Russian roulette yet.
  render_by: takes(
    [a.CAMERA, WORLD, oneOf(INTEGRATOR_NAMES), N, optional(N)],
    (camera, world, name, samples, depth) =>
      render(camera, world, { integrator: integratorNamed(name), samples, depth }),
  ),
  is_near: takes([COLOR, COLOR, N], (one, other, tolerance) =>
    (["red", "green", "blue"] as const).every(
      (channel) => Math.abs(one[channel] - other[channel]) <= tolerance,
    ),
  ),
};
