// What a render in passes leaves behind, and takes up again.
import type { Job } from "../../runtime/parallel/plan";
import type { Checkpoint } from "../../runtime/parallel/progressive";
import { needsLayers } from "../../runtime/rendering/options";
import { FormatError, quoted } from "../../runtime/support/format-error";
import { MAX_SAMPLES } from "../../src/lens/samples";
import type { TaskContext } from "../tasks/task";
import { encodePixelFile, readPixelFile } from "./part-file";
import { differenceOf, traitsOf, type Origin } from "./traits";

type Layers = typeof import("../../runtime/rendering/layers");

const WHOLE = { number: 1, of: 1 };
const AFRESH = "or leave out --resume to start afresh.";

export interface Checkpointing {
  readonly resume?: Checkpoint;
  encode(checkpoint: Checkpoint): Uint8Array;
}

/** Call this before any ray is cast. Throws a FormatError if `resumeFrom` is not of this job. */
export function checkpointingFor(
  job: Job,
  origin: Origin,
  resumeFrom: string | undefined,
  load: TaskContext["load"],
): Checkpointing {
  const traits = traitsOf(job, origin);
  const encode = ({ noisy, samples }: Checkpoint): Uint8Array =>
    encodePixelFile("checkpoint", { name: origin.name, part: WHOLE, traits, samples }, noisy);
  if (resumeFrom === undefined) return { encode };

  const refusal = (reason: string, advice: string): FormatError =>
    new FormatError(reason, `${advice}, ${AFRESH}`, { file: resumeFrom });
  const { header, hasLayers, pasteInto } = readPixelFile("checkpoint", resumeFrom);
  const { name, samples = 0 } = header;
  const difference = differenceOf(header.traits, traits);
  if (difference) {
    const reason = `this checkpoint of ${quoted(name)} does not match ${quoted(origin.name)} as it is now: ${difference}`;
    throw refusal(reason, "Go back to the files and flags that it was begun with");
  }
  const { samples: most = MAX_SAMPLES } = job.options;
  if (samples > most) {
    throw refusal(`this checkpoint has ${samples} samples already`, "Ask for as many or more");
  }
  if (!hasLayers && needsLayers(job.camera, { ...job.options, samples: most })) {
    const reason =
      "this checkpoint was begun without --denoise or --layers, so it has no albedo or normals";
    throw refusal(reason, "Carry on without denoising or layers");
  }

  const noisy = load<Layers>("runtime/rendering/layers").blankCanvas(header, hasLayers);
  pasteInto(noisy);
  return { encode, resume: { noisy, samples } };
}
