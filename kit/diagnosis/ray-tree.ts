// Watches the tracer's own functions at work on one pixel.
import type { Color } from "../../src/image/color";
import type { PointLight } from "../../src/lights/point-light";
import type { Ray } from "../../src/math/ray";
import type { Point } from "../../src/math/tuple";
import type { Computations } from "../../src/rendering/computations";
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
    const color = run();
    if (node.facts.length === 1) note("hit", "nothing");
    note("sees", show(color));
    node = parent;
    return color;
  });
  watch("prepareComputations", (run: () => Computations) => {
    const comps = run();
    note(
      "hit",
      `${show(comps.object)} at t = ${show(comps.t)}, from ${comps.inside ? "inside" : "outside"}`,
    );
    note("point", show(comps.point));
    note("normal", show(comps.normalv));
    if (canBounce && comps.object.material.transparency > 0)
      note("indices", `n1 = ${show(comps.n1)}, n2 = ${show(comps.n2)}`);
    return comps;
  });
  watch("isShadowed", (run: () => boolean, _world: unknown, lamp: Point) => {
    const isShadowed = run();
    note("shadow", `the way to ${show(lamp)} is ${isShadowed ? "blocked" : "clear"}`);
    return isShadowed;
  });
  watch("intensityAt", (run: () => number) => {
    const share = unwatched(run);
    note("shadow", `a share of ${show(share)} of the lamp's light arrives`);
    return share;
  });
  for (const name of ["lighting", "areaLighting"] as const) {
    watch(name, (run: () => Color, _material: unknown, _object: unknown, light: PointLight) => {
      const color = unwatched(run);
      note("lamp", `at ${show(light.position)} adds ${show(color)}`);
      return color;
    });
  }
  watch("schlick", (run: () => number) => {
    const share = run();
    note("schlick", `reflects a share of ${show(share)}`);
    return share;
  });
  for (const [name, kind] of [
    ["reflectedColor", "reflected"],
    ["refractedColor", "refracted"],
  ] as const) {
    watch(name, (run: () => Color) => {
      const before = node.branches.length;
      nextKind = kind;
      const color = run();
      node.branches[before]?.facts.push(["gives", show(color)]);
      return color;
    });
  }

  const color = trace();
  const [first, ...others] = top.branches;
  if (others.length > 0) {
    first.facts.unshift(["sample", `1 of ${others.length + 1}, whose average is ${show(color)}`]);
  }
  return first;
}
