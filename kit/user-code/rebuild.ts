// Code cannot be copied to a worker. So a worker runs the user's files itself, and makes its own scene.
import { createRequire } from "node:module";
import { join } from "node:path";
import type { ScenePicture } from "../../chapters/common/picture";
import type { Job, Step } from "../../runtime/parallel/plan";
import { reportOf } from "../../runtime/parallel/render-error";
import { hashOf } from "../../src/soft-lights/random";
import { fingerprintOf } from "../parts/fingerprint";
import { loadPicture, userCodeOf } from "../tasks/load-picture";
import { sceneJobOf, type JobInput } from "../tasks/scene-job";
import type { TaskContext } from "../tasks/task";
import { shortPath } from "../terminal";
import { withoutConsole } from "./console";
import { seedMathRandom } from "./seeded-random";
import type { Compiled } from "./user-modules";

type Classes = typeof import("../../runtime/parallel/classes");
type Pixels = typeof import("../../runtime/rendering/pixel");
type Sharing = typeof import("../../runtime/parallel/sharing");
type Tiles = typeof import("../../runtime/parallel/tiles");

type Load = TaskContext["load"];

interface RebuildInput {
  readonly code: string;
  readonly input: JobInput;
  readonly compiled: Compiled;
  /** What the worker's scene must come to. */
  readonly expected: { readonly fields: string; readonly pixels: string };
}

const PROBES_ON_A_SIDE = 12;

/** Lets workers make the job's scene, if it comes from a user's code. Call it before any ray is cast. */
export function allowRebuilding(
  job: Job,
  input: JobInput,
  compiled: Compiled,
  { code, load }: Pick<TaskContext, "code" | "load">,
): void {
  if (!userCodeOf(input.source)) return;
  const fields = fingerprintOf(job);
  load<Sharing>("runtime/parallel/sharing").sceneSources.set(job.world, {
    beginStep: seedStep,
    rebuild() {
      const expected = { fields, pixels: trialPixels(job, load) };
      return {
        module: __filename,
        input: { code, input, compiled, expected } satisfies RebuildInput,
      };
    },
  });
}

/** Runs on a worker. What the files print or warn of has been shown already. */
export function rebuild({ code, input, compiled, expected }: RebuildInput): Promise<Job> {
  const load: Load = (path) => createRequire(__filename)(join(code, path));
  const { CannotShareError } = load<Classes>("runtime/parallel/classes");
  const file = shortPath(userCodeOf(input.source)?.file ?? "");

  return withoutConsole(async () => {
    try {
      const options = { ...input, compiled, onWarning: () => {} };
      const picture = await loadPicture(input.source, { code, load }, options);
      const job = sceneJobOf(picture as ScenePicture, input, load);
      if (fingerprintOf(job) === expected.fields) {
        const source = { beginStep: seedStep };
        load<Sharing>("runtime/parallel/sharing").sceneSources.set(job.world, source);
        load<Tiles>("runtime/parallel/tiles").prepareJob(job);
        if (trialPixels(job, load) === expected.pixels) return job;
      }
    } catch (error) {
      const [cause] = reportOf(error).message.split("\n");
      throw new CannotShareError(`${file} fails on another thread (${cause})`);
    }
    throw new CannotShareError(`${file} makes a different scene each time that it runs`);
  });
}

/** A tile is the same on any thread, even if the user's code calls `Math.random` for every ray. */
function seedStep({ edges, options: { seed = 0, firstSample = 0 } }: Step): void {
  seedMathRandom(hashOf(hashOf(seed, edges.left, edges.top), firstSample, 0));
}

/** A fingerprint of some pixels. They show what fields do not: closures, #fields and Maps. */
function trialPixels({ camera, world, options }: Job, load: Load): string {
  const { pixelColor } = load<Pixels>("runtime/rendering/pixel");
  const placeOf = (index: number, side: number): number =>
    Math.floor(((index + 0.5) * side) / PROBES_ON_A_SIDE);

  seedMathRandom(0);
  const colors = Array.from({ length: PROBES_ON_A_SIDE ** 2 }, (_, index) => {
    const x = placeOf(index % PROBES_ON_A_SIDE, camera.hsize);
    const y = placeOf(Math.floor(index / PROBES_ON_A_SIDE), camera.vsize);
    try {
      return pixelColor(camera, world, x, y, { ...options, samples: 1 });
    } catch {
      // The picture itself will report it, with its pixel.
      return undefined;
    }
  });
  return fingerprintOf(colors);
}
