// Watches the functions of Whitted ray tracing, and any program that looks for hits by itself.
import type { Color } from "../../src/image/color";
import type { Point } from "../../src/math/tuple";
import type { World } from "../../src/scene/world";
import type { Computations } from "../../src/shading/computations";
import type { PointLight } from "../../src/shading/point-light";
import type { Ray } from "../../src/shapes/ray";
import type { Intersection } from "../../src/shapes/shape";
import { distanceBetween, toTriple, toVector, type Triple } from "../flight/pose";
import type { Fact, RayKind, RayNode } from "./ray-node";
import { channelsOf, type RayRecorder } from "./ray-recorder";

export const WATCHED = [
  "intersectWorld",
  "nearestHit",
  "colorAt",
  "prepareComputations",
  "isShadowed",
  "lighting",
  "intensityAt",
  "areaLighting",
  "reflectedColor",
  "refractedColor",
  "schlick",
  "bouncedColor",
  "directLighting",
];

// A ray that starts this near to a hit has bounced there.
const NEAR = 0.01;

/** Gives the roots that came of a bare search for a hit. Such a search may be no sample of the pixel. */
export function watchRays(recorder: RayRecorder): ReadonlySet<RayNode> {
  const searches = new Set<RayNode>();
  watchSearches(recorder, searches);
  watchLights(recorder);
  watchBounces(recorder);
  return searches;
}

/** Many steps' pictures, and most integrators, find and shade a hit without `colorAt`. */
function watchSearches(recorder: RayRecorder, searches: Set<RayNode>): void {
  const { show, roots } = recorder;
  const beginIfLoose = (ray: Ray): void => {
    const last = roots.at(-1);
    if (recorder.depth > 0 || ray === recorder.ray || (last && !searches.has(last))) return;
    const parent = bouncedFrom(recorder.node, ray);
    searches.add(recorder.begin(parent ? kindOfBounce(parent, ray) : "camera", ray, parent));
  };

  type Found = Intersection[] | Intersection | undefined;
  for (const name of ["intersectWorld", "nearestHit"]) {
    recorder.watch(name, (run: () => Found, world: World, ray: Ray) => {
      recorder.world ??= world;
      beginIfLoose(ray);
      const found = run();
      const { node } = recorder;
      const nearest = Array.isArray(found) ? found.find(({ t }) => t >= 0) : found;
      // In `colorAt`, only `prepareComputations` tells which hit the tracer took.
      const isWanted = node && !node.hit && (node.isOnPath || searches.has(node));
      if (isWanted && nearest && ray === recorder.ray) {
        const along = toVector(toTriple(ray.direction)).times(nearest.t);
        const point = toTriple(toVector(toTriple(ray.origin)).plus(along));
        node.hit = { object: kindOf(nearest.object), point };
        recorder.note("hit", `${show(nearest.object)} at t = ${show(nearest.t)}`);
      }
      return found;
    });
  }

  recorder.watch("prepareComputations", (run: () => Computations, _hit: unknown, ray: Ray) => {
    beginIfLoose(ray);
    const comps = run();
    const { node } = recorder;
    if (!node || node.hit?.normal) return comps;

    const { object, t, inside, point, normalv } = comps;
    const indices = indicesOf(comps);
    node.hit = {
      object: kindOf(object),
      point: toTriple(point),
      normal: toTriple(normalv),
      isInside: inside,
      indices,
    };
    const facts: Fact[] = [
      ["hit", `${show(object)} at t = ${show(t)}, from ${inside ? "inside" : "outside"}`],
      ["point", show(point)],
      ["normal", show(normalv)],
    ];
    if (indices) facts.push(["indices", `n1 = ${show(indices[0])}, n2 = ${show(indices[1])}`]);
    if (node.facts.at(-1)?.[0] === "hit") node.facts.pop();
    node.facts.push(...facts);
    return comps;
  });
}

function watchLights(recorder: RayRecorder): void {
  const { show } = recorder;
  recorder.watch("isShadowed", (run: () => boolean, world: World, target: Point, from: Point) => {
    recorder.world ??= world;
    const node = recorder.node ?? recorder.begin("shadow", undefined);
    const isBlocked = run();
    const origin = toTriple(from);
    const toLight = toVector(toTriple(target)).minus(toVector(origin));
    const [direction, length] = [toTriple(toLight.normalize()), toLight.magnitude()];
    node.shadows.push({ origin, direction, length, isBlocked: Boolean(isBlocked) });
    recorder.note("shadow", `the ray to ${show(target)} is ${isBlocked ? "blocked" : "clear"}`);
    return isBlocked;
  });
  // An area light has many cells, each with a shadow test and perhaps a call of `lighting`.
  recorder.watch("intensityAt", (run: () => number, light: PointLight) => {
    const visibility = recorder.inBrief(run);
    const text = `the light at ${show(light.position)} has a visibility of ${show(visibility)}`;
    recorder.note("shadow", text);
    return visibility;
  });
  for (const name of ["lighting", "areaLighting"]) {
    recorder.watch(name, (run: () => Color, _m: unknown, _o: unknown, light: PointLight) => {
      const color = recorder.inBrief(run);
      recorder.note("light", `at ${show(light.position)} adds ${show(color)}`);
      recorder.add("light", channelsOf(color));
      return color;
    });
  }
  recorder.watch("directLighting", (run: () => Color) => {
    const color = run();
    recorder.note("lights", `together add ${show(color)}`);
    recorder.add("light", channelsOf(color));
    return color;
  });
}

function watchBounces(recorder: RayRecorder): void {
  const { show } = recorder;
  let nextKind: RayKind | undefined;

  recorder.watch("colorAt", (run: () => Color, world: World, ray: Ray, remaining?: number) => {
    recorder.world ??= world;
    const parent = recorder.depth > 0 ? recorder.node : bouncedFrom(recorder.node, ray);
    const kind = parent ? (nextKind ?? kindOfBounce(parent, ray)) : "camera";
    const node = recorder.begin(kind, ray, parent);
    nextKind = undefined;
    const color = run();
    // With no bounce left, a tracer need not find the solids that the ray is in.
    if (remaining === 0 && node.hit?.indices) {
      node.hit = { ...node.hit, indices: undefined };
      node.facts.splice(
        node.facts.findIndex(([label]) => label === "indices"),
        1,
      );
    }
    if (!node.hit) recorder.note("hit", "nothing");
    recorder.note("sees", show(color));
    recorder.add("sees", channelsOf(color));
    recorder.node = parent;
    return color;
  });

  for (const [name, kind, field] of [
    ["reflectedColor", "reflected", "reflective"],
    ["refractedColor", "refracted", "transparency"],
  ] as const) {
    recorder.watch(name, (run: () => Color, _world: unknown, comps: Computations) => {
      const { branches = [] } = recorder.node ?? {};
      const before = branches.length;
      nextKind = kind;
      const color = run();
      nextKind = undefined;
      const branch = branches.at(before);
      if (branch) {
        branch.weight = comps.material[field];
        branch.amounts.adds = channelsOf(color);
      }
      return color;
    });
  }
  recorder.watch("schlick", (run: () => number) => {
    const reflectance = run();
    recorder.note("schlick", `reflectance = ${show(reflectance)}`);
    if (recorder.node) recorder.node.amounts.schlick = [reflectance];
    return reflectance;
  });
  recorder.watch("bouncedColor", (run: () => Color) => {
    const color = run();
    const count = recorder.node?.branches.length ?? 0;
    if (count > 1) recorder.note("bounces", `together add ${show(color)}`);
    return color;
  });
}

/** Only at the end is it known whether `schlick` had a say in what a branch added. */
export function noteContributions(root: RayNode, show: RayRecorder["show"]): void {
  // The loop also visits the branches that it adds to the list.
  const nodes = [root];
  for (const { amounts, branches } of nodes) {
    const [reflectance] = amounts.schlick ?? [];
    nodes.push(...branches);
    for (const branch of branches.filter((each) => each.amounts.adds)) {
      const fresnel = !amounts.schlick
        ? 1
        : branch.kind === "reflected"
          ? reflectance
          : 1 - reflectance;
      branch.weight *= fresnel;
      branch.amounts.adds = branch.amounts.adds?.map((channel) => channel * fresnel);
      branch.facts.push(["adds", `color(${branch.amounts.adds?.map(show).join(", ")})`]);
    }
  }
}

/** "smooth triangle" for a SmoothTriangle. */
export function kindOf(object: object): string {
  return object.constructor.name.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
}

function bouncedFrom(node: RayNode | undefined, { origin }: Ray): RayNode | undefined {
  return node?.hit && distanceBetween(node.hit.point, toTriple(origin)) < NEAR ? node : undefined;
}

/** For a ray that no watched function has cast, such as an illumination model's. */
function kindOfBounce({ hit }: RayNode, { direction }: Ray): RayKind {
  const along = (normal: Triple): number => toVector(normal).dot(toVector(toTriple(direction)));
  return !hit?.normal ? "scattered" : along(hit.normal) < 0 ? "refracted" : "reflected";
}

function indicesOf(comps: Computations): [number, number] | undefined {
  try {
    return comps.material.transparency > 0 ? [comps.n1, comps.n2] : undefined;
  } catch {
    return undefined; // They need chapter 11. If the tracer needs them too, it will say so.
  }
}
