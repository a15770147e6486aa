import type { Canvas } from "../../src/image/canvas";
import { MAX_SAMPLES } from "../../src/lens/samples";
import type { Camera as PinholeCamera } from "../../src/scene/camera";
import type { World } from "../../src/scene/world";
import { fullCameraOf } from "../rendering/camera";
import { copyOf, finished, panelsOf } from "../rendering/denoised";
import { checkLayers, needsLayers, type RenderOptions } from "../rendering/options";
import { Passes } from "./passes";
import type { Job } from "./plan";
import { runJob, type ThreadOptions } from "./thread-pool";

/** All that it takes to carry on with a picture. */
export interface Checkpoint {
  /** The picture before any denoising. */
  readonly noisy: Canvas;
  /** How many every pixel has. */
  readonly samples: number;
}

/** A picture that is still getting better. */
export interface Draft extends Checkpoint {
  /** If it is to be denoised, that is done when this is read. */
  readonly canvas: Canvas;
}

/** `samples` is the most to take, with those that are resumed. Default: 65,536. */
export interface ProgressiveOptions extends RenderOptions, ThreadOptions {
  /** How long to go on. However short this is, every pixel gets a sample. Default: no limit. */
  seconds?: number;
  /** Ends the work at once, and keeps the passes that are whole. */
  finish?: AbortSignal;
  /** Hears of the picture so far, many times a second. It is the same draft every time. */
  onDraft?: (draft: Draft) => void;
  /** Carries on from an earlier draft of the same scene, with the same settings. */
  resume?: Checkpoint;
}

/** Goes over the whole picture again and again, on all cores, with a few more samples each time. */
export async function renderProgressively(
  anyCamera: PinholeCamera,
  world: World,
  progressiveOptions: ProgressiveOptions = {},
): Promise<Draft> {
  const { threads, onWork, onWarning, signal, resume, ...rest } = progressiveOptions;
  const { seconds = Infinity, finish, onDraft, samples = MAX_SAMPLES, ...options } = rest;
  if (!(seconds > 0)) throw new RangeError(`seconds is above 0, not ${seconds}`);

  const camera = fullCameraOf(anyCamera);
  checkLayers(camera, options);
  // Layers that were begun are kept up, so that a later run can still denoise.
  const layers = needsLayers(camera, { ...options, samples }) || !!resume?.noisy.layers;
  const firstSample = resume?.samples;
  const job = {
    camera,
    world,
    options: { ...options, samples, firstSample, layers },
    isInPasses: true,
  };
  const passes = new Passes(job, resume && canvasToResume(resume, job));
  const draft = draftOf(passes, (noisy) =>
    finished(noisy, panelsOf(camera, job.options), options.layers),
  );

  const end = performance.now() + 1000 * seconds;
  await runJob(job, { threads, onWork, onWarning, signal }, (turn) => {
    passes.add(turn);
    onDraft?.(draft);
    // Each run adds a pass at least, or a row of short ones would never get anywhere.
    const isTimeUp = performance.now() >= end && passes.samples > (firstSample ?? 0);
    return finish?.aborted || isTimeUp ? "enough" : "more";
  });
  return draft;
}

function draftOf(passes: Passes, finish: (noisy: Canvas) => Canvas): Draft {
  let latest: { samples: number; canvas: Canvas } | undefined;
  return {
    noisy: passes.canvas,
    get samples(): number {
      return passes.samples;
    },
    get canvas(): Canvas {
      const { samples, canvas } = passes;
      if (samples === 0) return canvas;
      if (latest?.samples !== samples) latest = { samples, canvas: finish(canvas) };
      return latest.canvas;
    },
  };
}

/** A copy, so that the earlier draft stays as it is. */
function canvasToResume({ noisy, samples }: Checkpoint, { camera, options }: Job): Canvas {
  if (noisy.width !== camera.hsize || noisy.height !== camera.vsize) {
    throw new RangeError(
      `The draft to resume is ${noisy.width} × ${noisy.height}, unlike the camera`,
    );
  }
  if (samples > (options.samples ?? MAX_SAMPLES)) {
    throw new RangeError(
      `The draft to resume has ${samples} samples, not ${options.samples} or fewer`,
    );
  }
  if (options.layers && !noisy.layers) {
    throw new RangeError("The draft to resume was drawn without denoise or layers");
  }
  return Object.assign(copyOf(noisy), { layers: noisy.layers?.slice() });
}
