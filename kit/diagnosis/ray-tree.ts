// Watches the tracer's own functions at work on one pixel.
import type { Color } from "../../src/image/color";
import type { PointLight } from "../../src/shading/point-light";
import type { Ray } from "../../src/shapes/ray";
import type { Point } from "../../src/math/tuple";
import type { Computations } from "../../src/shading/computations";
import type { RayNode } from "./ray-node";
import type { Slot } from "./slots";

export const WATCHED = [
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
] as const;

type Watched = (typeof WATCHED)[number];

/** Runs `trace`, and gives the tree of the rays that it casts for its first sample. */
export function watchRays(
  slots: Partial<Record<Watched, Slot>>,
  show: (value: unknown) => string,
  trace: () => unknown,
): RayNode | undefined {
  const top: RayNode = { kind: "", facts: [], branches: [] };
  let node = top;
  let nextKind = "camera";
  let canBounce = true;

  const watch = <Args extends unknown[], Result>(
    name: Watched,
    spy: (run: () => Result, ...args: Args) => Result,
  ): void => {
    const slot = slots[name];
    slot?.set((...args) => spy(() => slot.original(...args) as Result, ...(args as Args)));
  };
  const note = (label: string, value: string): void => void node.facts.push([label, value]);
  // An area light has many cells, each with a shadow test and perhaps a call of `lighting`.
  const unwatched = <Result>(run: () => Result): Result => {
    const before = node.facts.length;
    const result = run();
    node.facts.length = before;
    return result;
  };

  watch("colorAt", (run: () => Color, _world: unknown, ray: Ray, remaining?: number) => {
    const parent = node;
    canBounce = remaining !== 0;
    parent.branches.push((node = { kind: nextKind, facts: [["ray", show(ray)]], branches: [] }));
    // An illumination model casts its rays by no function that is watched.
    nextKind = "bounced";
    const color = run();
    if (node.facts.length === 1) note("hit", "nothing");
    note("sees", show(color));
    node = parent;
    return color;
  });
  watch("prepareComputations", (run: () => Computations) => {
    const comps = run();
    node.facts.push(...factsOfHit(comps, show, canBounce));
    return comps;
  });
  watch("isShadowed", (run: () => boolean, _world: unknown, target: Point) => {
    const isShadowed = run();
    note("shadow", `the ray to ${show(target)} is ${isShadowed ? "blocked" : "clear"}`);
    return isShadowed;
  });
  watch("intensityAt", (run: () => number, light: PointLight) => {
    const visibility = unwatched(run);
    note("shadow", `the light at ${show(light.position)} has a visibility of ${show(visibility)}`);
    return visibility;
  });
  for (const name of ["lighting", "areaLighting"] as const) {
    watch(name, (run: () => Color, _material: unknown, _object: unknown, light: PointLight) => {
      const color = unwatched(run);
      note("light", `at ${show(light.position)} adds ${show(color)}`);
      return color;
    });
  }
  watch("directLighting", (run: () => Color) => {
    const color = run();
    note("lights", `together add ${show(color)}`);
    return color;
  });

  const given = new Map<RayNode, Color>();
  const reflectances = new Map<RayNode, number>();
  watch("schlick", (run: () => number) => {
    const reflectance = run();
    reflectances.set(node, reflectance);
    note("schlick", `reflectance = ${show(reflectance)}`);
    return reflectance;
  });
  for (const [name, kind] of [
    ["reflectedColor", "reflected"],
    ["refractedColor", "refracted"],
  ] as const) {
    watch(name, (run: () => Color) => {
      const before = node.branches.length;
      nextKind = kind;
      const color = run();
      nextKind = "bounced";
      if (before < node.branches.length) given.set(node.branches[before], color);
      return color;
    });
  }
  watch("bouncedColor", (run: () => Color) => {
    const color = run();
    if (node.branches.length > 1) note("bounces", `together add ${show(color)}`);
    return color;
  });

  // Only at the end is it known whether `schlick` had a say in what a branch added.
  const noteContributions = (parent: RayNode): void => {
    const reflectance = reflectances.get(parent);
    for (const branch of parent.branches) {
      const weight =
        reflectance === undefined ? 1 : branch.kind === "reflected" ? reflectance : 1 - reflectance;
      const color = given.get(branch);
      if (color) branch.facts.push(["adds", show(color.times(weight))]);
      noteContributions(branch);
    }
  };

  const color = trace();
  noteContributions(top);
  const [first, ...others] = top.branches;
  if (others.length > 0) {
    first.facts.unshift(["sample", `1 of ${others.length + 1}, whose average is ${show(color)}`]);
  }
  return first;
}

/** The indices of refraction are known only where a ray may go through. */
export function factsOfHit(
  comps: Computations,
  show: (value: unknown) => string,
  canBounce = true,
): RayNode["facts"] {
  const { object, t, inside, point, normalv } = comps;
  const facts: RayNode["facts"] = [
    ["hit", `${show(object)} at t = ${show(t)}, from ${inside ? "inside" : "outside"}`],
    ["point", show(point)],
    ["normal", show(normalv)],
  ];
  if (canBounce && object.material.transparency > 0)
    facts.push(["indices", `n1 = ${show(comps.n1)}, n2 = ${show(comps.n2)}`]);
  return facts;
}
