import type { Color } from "../../src/image/color";
import type { World } from "../../src/scene/world";
import type { TaskContext } from "../tasks/task";
import { WATCHED_ON_PATHS, watchPaths } from "./path-story";
import type { RayNode } from "./ray-node";
import { channelsOf, RayRecorder } from "./ray-recorder";
import { noteContributions, WATCHED, watchRays } from "./ray-tree";
import { slotOf } from "./slots";

type Show = typeof import("../../step_definitions/notation/show");

export const ALL_WATCHED = [...WATCHED, ...WATCHED_ON_PATHS];

/** The file in src/ of each function to watch. */
export type WatchedFiles = Record<string, string | undefined>;

export interface Recording {
  /** The first ray of each of the pixel's samples. */
  readonly samples: readonly RayNode[];
  readonly world?: World;
  readonly color?: Color;
  /** What the tracer threw. The rays are those that it had cast by then. */
  readonly failure?: { readonly error: unknown };
}

/** Runs `trace` with whichever functions are in place, and gives the rays that it casts. */
export function recordRays(
  trace: () => Color,
  files: WatchedFiles,
  { code, load }: Pick<TaskContext, "code" | "load">,
): Recording {
  const { show } = load<Show>("step_definitions/notation/show");
  const recorder = new RayRecorder((name) => {
    const file = files[name];
    return file ? slotOf(code, file, name) : undefined;
  }, show);
  const searches = watchRays(recorder);
  const endPaths = watchPaths(recorder);

  let outcome: Pick<Recording, "color" | "failure">;
  try {
    outcome = { color: trace() };
    endPaths();
  } catch (error) {
    outcome = { failure: { error } };
  } finally {
    recorder.stop();
  }

  const { roots, world } = recorder;
  const samples = roots.every((root) => searches.has(root))
    ? roots
    : roots.filter((root) => !searches.has(root));
  const { color } = outcome;
  for (const [index, root] of samples.entries()) {
    noteContributions(root, show);
    if (color && samples.length > 1) {
      const which = `${index + 1} of ${samples.length}, whose average is ${show(color)}`;
      root.facts.unshift(["sample", which]);
    } else if (color && !root.amounts.sees) {
      root.facts.push(["sees", show(color)]);
      root.amounts.sees = channelsOf(color);
    }
  }
  return { samples, world, ...outcome };
}

/** Whether a sample's colour is not a number. */
export function isSpoilt({ amounts: { sees = [] } }: RayNode): boolean {
  return !sees.every(Number.isFinite);
}
