// How a job gets to another thread: as a copy, or else by running the code that made its scene.
import { createRequire } from "node:module";
import { totalmem } from "node:os";
import type { World } from "../../src/scene/world";
import { CannotShareError } from "./classes";
import type { Job, Step } from "./plan";
import { deserialise, serialise, TooLargeError, type Serialised } from "./serialise";

/** A module whose `rebuild(input)` resolves to the same scene, or throws a CannotShareError. */
export interface Rebuild {
  readonly module: string;
  readonly input: unknown;
}

/** The code that made a scene. The command knows it, and a program that calls the library does not. */
export interface SceneSource {
  rebuild?(): Rebuild;
  /** Is called before each tile, on every thread that has run the code. */
  beginStep(step: Step): void;
}

export type SharedJob =
  | { readonly copy: Serialised }
  | { readonly rebuild: Rebuild; readonly settings: Omit<Job, "camera" | "world"> };

// Rebuilt as objects, a copy takes up to this many times the memory.
const GROWTH = 3;

export const sceneSources = new WeakMap<World, SceneSource>();

/** A copy is best, since it shares meshes and images. Throws a CannotShareError if neither will do. */
export function share(job: Job): SharedJob {
  try {
    return { copy: serialise(job) };
  } catch (error) {
    const source = sceneSources.get(job.world);
    // A scene that is too large to copy is too large to make again.
    if (!source?.rebuild || !(error instanceof CannotShareError) || error instanceof TooLargeError)
      throw error;

    const { part, isInPasses, options } = job;
    const settings = { part, isInPasses, options: { ...options, integrator: undefined } };
    return { rebuild: source.rebuild(), settings };
  }
}

/** How many workers can have the job at once, in half of the machine's memory. */
export function copiesThatFit(shared: SharedJob): number {
  if (!("copy" in shared)) return Infinity;
  const { fields, decimals } = shared.copy;
  const bytes = [...fields, ...decimals].reduce((sum, block) => sum + block.byteLength, 0);
  return Math.floor(totalmem() / 2 / (GROWTH * bytes));
}

export async function receive(shared: SharedJob): Promise<Job> {
  if ("copy" in shared) return deserialise(shared.copy) as Job;

  const { module, input } = shared.rebuild;
  const { rebuild } = createRequire(__filename)(module) as {
    rebuild(input: unknown): Promise<Job>;
  };
  const { camera, world, options } = await rebuild(input);
  const { settings } = shared;
  return {
    ...settings,
    camera,
    world,
    options: { ...settings.options, integrator: options.integrator },
  };
}
