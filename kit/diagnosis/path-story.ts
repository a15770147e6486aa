// Watches the paths of one pixel, as `ray-tree.ts` does the rays of Whitted ray tracing.
import type { Color } from "../../src/image/color";
import type { Point } from "../../src/math/tuple";
import type { BSDFSample } from "../../src/paths/bsdfs/bsdf";
import type { Emitter } from "../../src/paths/emitters/emitter";
import type { Path, PathVertex } from "../../src/paths/path";
import { toTriple } from "../flight/pose";
import type { RayKind, RayNode } from "./ray-node";
import { channelsOf, type RayRecorder } from "./ray-recorder";

export const WATCHED_ON_PATHS = ["nextVertex", "estimateDirect", "Path.advance"];

/** Gives a function to call once the pixel is traced, which notes what each path came to. */
export function watchPaths(recorder: RayRecorder): () => void {
  const { show } = recorder;
  const roots = new Map<Path, RayNode>();
  // A path that is split comes back to its first vertex, as a new object with the same point.
  const nodesAt = new Map<Point, RayNode>();
  let bounce: { from?: RayNode; kind: RayKind; weight: number } | undefined;

  const noteGain = (path: Path, label: "emitted" | "light", before: Color): void => {
    const gain = path.radiance.minus(before);
    if (gain.red + gain.green + gain.blue === 0) return;
    recorder.note(label, `adds ${show(gain)}`);
    recorder.add(label, channelsOf(gain));
  };

  recorder.watch("nextVertex", (run: () => PathVertex | undefined, path: Path) => {
    const last = roots.has(path) ? bounce : undefined;
    const node = recorder.begin(last?.kind ?? "camera", path.ray, last?.from);
    Object.assign(node, { isOnPath: true, weight: last?.weight ?? 1 });
    if (!roots.has(path)) roots.set(path, node);

    const before = path.radiance;
    const vertex = run();
    if (vertex) nodesAt.set(vertex.point, node);
    if (vertex && !vertex.comps) {
      if (node.hit) node.facts.pop();
      node.hit = { object: "fog", point: toTriple(vertex.point) };
      recorder.note("hit", `fog at ${show(vertex.point)}`);
    }
    if (!node.hit) recorder.note("hit", "nothing");
    noteGain(path, "emitted", before);
    return vertex;
  });

  type Run = (...args: unknown[]) => void;
  recorder.watch(
    "estimateDirect",
    (run: Run, path: Path, vertex: PathVertex, emitter: Emitter, probability: number) => {
      const { shadows = [] } = (recorder.node = nodesAt.get(vertex.point) ?? recorder.node) ?? {};
      const watched: Emitter["incidentLight"] = (world, point, sample) => {
        const count = shadows.length;
        const incident = recorder.inBrief(() => emitter.incidentLight(world, point, sample));
        // It takes the place of any that `isShadowed` has cast for the emitter.
        shadows.splice(count, Infinity, {
          origin: toTriple(point),
          direction: toTriple(sample.direction),
          length: incident?.distance ?? sample.distance,
          isBlocked: !incident,
        });
        const outcome = incident ? "clear" : "blocked";
        recorder.note("shadow", `the ray along ${show(sample.direction)} is ${outcome}`);
        return incident;
      };
      const before = path.radiance;
      run(path, vertex, Object.create(emitter, { incidentLight: { value: watched } }), probability);
      noteGain(path, "light", before);
    },
  );

  recorder.watch("Path.advance", (run: Run, { point }: PathVertex, sample: BSDFSample) => {
    const { weight, pdf, isTransmission } = sample;
    const from = (recorder.node = nodesAt.get(point) ?? recorder.node);
    const kind = isTransmission ? "refracted" : pdf === Infinity ? "reflected" : "scattered";
    bounce = { from, kind, weight: Math.max(...channelsOf(weight)) };
    recorder.note("bounce", `weight ${show(weight)}, pdf ${show(pdf)}`);
    recorder.add("bounce", channelsOf(weight));
    run();
  });

  return () => {
    for (const [{ radiance }, root] of roots) {
      root.facts.push(["sees", show(radiance)]);
      root.amounts.sees = channelsOf(radiance);
    }
  };
}
