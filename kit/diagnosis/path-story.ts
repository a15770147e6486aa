// Watches the paths of one pixel, as `ray-tree.ts` does the rays of Whitted ray tracing.
import type { Color } from "../../src/image/color";
import type { Path, PathVertex } from "../../src/paths/path";
import type { Emitter } from "../../src/paths/emitters/emitter";
import type { BSDFSample } from "../../src/paths/bsdfs/bsdf";
import type { RayNode } from "./ray-node";
import { factsOfHit } from "./ray-tree";
import type { Slot } from "./slots";

export const WATCHED_ON_PATHS = ["nextVertex", "estimateDirect", "Path.advance"] as const;

/** Runs `trace`, and tells of its first sample that is not a number, or else of its first. */
export function watchPaths(
  slots: Partial<Record<(typeof WATCHED_ON_PATHS)[number], Slot>>,
  show: (value: unknown) => string,
  trace: () => unknown,
): RayNode {
  const stories = new Map<Path, RayNode["facts"]>();
  const note = (path: Path, label: string, value: string): void => {
    if (!stories.has(path)) stories.set(path, []);
    stories.get(path)?.push([label, value]);
  };
  const noteGain = (path: Path, label: string, before: Color): void => {
    const gain = path.radiance.minus(before);
    if (gain.red + gain.green + gain.blue !== 0) note(path, label, `adds ${show(gain)}`);
  };

  const { nextVertex, estimateDirect, "Path.advance": advance } = slots;
  nextVertex?.set((...args) => {
    const path = args[0] as Path;
    const before = path.radiance;
    note(path, "ray", show(path.ray));
    const vertex = nextVertex.original(path) as PathVertex | undefined;
    if (vertex?.comps) stories.get(path)?.push(...factsOfHit(vertex.comps, show));
    else if (vertex) note(path, "hit", `fog at ${show(vertex.point)}`);
    noteGain(path, "emitted", before);
    return vertex;
  });
  estimateDirect?.set((...args) => {
    const [path, vertex, emitter, probability] = args as [Path, PathVertex, Emitter, number];
    const watched: Emitter["incidentLight"] = (world, point, sample) => {
      const incident = emitter.incidentLight(world, point, sample);
      note(
        path,
        "shadow",
        `the ray along ${show(sample.direction)} is ${incident ? "clear" : "blocked"}`,
      );
      return incident;
    };
    const before = path.radiance;
    estimateDirect.original(
      path,
      vertex,
      Object.create(emitter, { incidentLight: { value: watched } }),
      probability,
    );
    noteGain(path, "light", before);
  });
  advance?.set(function (...args) {
    const { weight, pdf } = args[1] as BSDFSample;
    note(this as Path, "bounce", `weight ${show(weight)}, pdf ${show(pdf)}`);
    return advance.original.apply(this, args);
  });

  const mean = show(trace());
  const paths = [...stories.keys()];
  if (paths.length === 0) return { kind: "camera", facts: [["sees", mean]], branches: [] };

  const isBad = ({ radiance }: Path): boolean =>
    !Number.isFinite(radiance.red + radiance.green + radiance.blue);
  const path = paths.find(isBad) ?? paths[0];
  const which = `${paths.indexOf(path) + 1} of ${paths.length}, whose average is ${mean}`;
  const facts: RayNode["facts"] = [["sample", which], ...(stories.get(path) ?? [])];
  return { kind: "camera", facts: [...facts, ["sees", show(path.radiance)]], branches: [] };
}
