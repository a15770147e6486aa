// Watches the tracer's own functions at work on one pixel.
import type { Color } from "../../src/image/color";
import type { PointLight } from "../../src/lights/point-light";
import type { Ray } from "../../src/math/ray";
import type { Computations } from "../../src/rendering/computations";
import type { Slot } from "./slots";

/** One ray and all that came of it. The values are written in the scenarios' notation. */
export interface RayNode {
  readonly kind: string;
  readonly facts: [label: string, value: string][];
  readonly branches: RayNode[];
}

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
  let shadow = "";
  let canBounce = true;

  const watch = <Args extends unknown[], Result>(
    name: Watched,
    spy: (run: () => Result, ...args: Args) => Result,
  ): void => {
    const slot = slots[name];
    slot?.set((...args) => spy(() => slot.original(...args) as Result, ...(args as Args)));
  };
  const note = (label: string, value: string): void => void node.facts.push([label, value]);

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
  watch("isShadowed", (run: () => boolean) => {
    const isShadowed = run();
    shadow = isShadowed ? " is blocked and" : "";
    return isShadowed;
  });
  watch("intensityAt", (run: () => number) => {
    const share = run();
    shadow = ` gets a share of ${show(share)} here and`;
    return share;
  });
  for (const name of ["lighting", "areaLighting"] as const) {
    watch(name, (run: () => Color, _material: unknown, _object: unknown, light: PointLight) => {
      // A learner's areaLighting may well call lighting for each cell.
      const [before, seen] = [node.facts.length, shadow];
      const color = run();
      node.facts.length = before;
      note("lamp", `at ${show(light.position)}${seen} adds ${show(color)}`);
      shadow = "";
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

export function describeRays({ kind, facts, branches }: RayNode): string {
  const own = facts.map(
    ([label, value]) => `${branches.length > 0 ? "│" : " "} ${label.padEnd(8)}${value}`,
  );
  const below = branches.flatMap((branch, index) => {
    const [joint, rail] = index < branches.length - 1 ? ["├─ ", "│  "] : ["└─ ", "   "];
    return describeRays(branch)
      .split("\n")
      .map((line, row) => (row === 0 ? joint : rail) + line);
  });
  return [`${kind} ray`, ...own, ...below].join("\n");
}
