import { Canvas } from "../../src/image/canvas";
import { color } from "../../src/image/color";
import { MAX_SAMPLES } from "../../src/lens/samples";
import type { Camera as PinholeCamera } from "../../src/scene/camera";
import type { World } from "../../src/scene/world";
import { mix } from "../../src/textures/color-math";
import { fullCameraOf } from "../rendering/camera";
import { filmFor, type RenderOptions } from "../rendering/options";
import { forEachPixelIn, tileCount } from "./parts";
import { stepOf, type Job } from "./plan";
import { runJob, type ThreadOptions } from "./thread-pool";
import type { Turn } from "./tiles";

/** A picture that is still getting better. */
export interface Draft {
  readonly canvas: Canvas;
  /** The fewest samples that any pixel has. */
  readonly samples: number;
}

/** `samples` is the most to take. Default: 65,536. */
export interface ProgressiveOptions extends RenderOptions, ThreadOptions {
  /** How long to go on. However short this is, every pixel gets a sample. Default: no limit. */
  seconds?: number;
  /** Ends the work at once, and keeps what there is. */
  finish?: AbortSignal;
  /** Hears of the picture each time that it has changed. It is the same canvas every time. */
  onDraft?: (draft: Draft) => void;
}

/** Goes over the whole picture again and again, on all cores, with a few more samples each time. */
export async function renderProgressively(
  anyCamera: PinholeCamera,
  world: World,
  progressiveOptions: ProgressiveOptions = {},
): Promise<Draft> {
  const { threads, onWork, onWarning, signal, ...rest } = progressiveOptions;
  const { seconds = Infinity, finish, onDraft, samples = MAX_SAMPLES, ...options } = rest;
  if (!(seconds > 0)) throw new RangeError(`seconds is above 0, not ${seconds}`);

  const camera = fullCameraOf(anyCamera);
  const job = { camera, world, options: { ...options, samples }, isInPasses: true };
  const draft = new Average(job);
  const end = performance.now() + 1000 * seconds;
  await runJob(job, { threads, onWork, onWarning, signal }, (turn) => {
    draft.add(turn);
    onDraft?.(draft);
    return finish?.aborted || (performance.now() >= end && draft.samples > 0) ? "enough" : "more";
  });
  return draft;
}

/** The mean of the passes so far. Tiles come back in any order, so each has its own count. */
export class Average implements Draft {
  readonly canvas: Canvas;
  private readonly counts: Int32Array;

  constructor(private readonly job: Job) {
    this.canvas = new Canvas(job.camera.hsize, job.camera.vsize);
    this.canvas.film = filmFor(job.camera, job.options);
    this.counts = new Int32Array(tileCount(this.canvas));
  }

  get samples(): number {
    return this.counts.reduce((least, count) => Math.min(least, count));
  }

  add({ steps, channels }: Turn): void {
    const { canvas, counts } = this;
    let at = 0;
    for (const step of steps) {
      const { edges, options } = stepOf(this.job, step);
      const { samples = 1 } = options;
      const share = samples / (counts[step % counts.length] += samples);
      forEachPixelIn(edges, (x, y) => {
        const pass = color(channels[at++], channels[at++], channels[at++]);
        canvas.writePixel(x, y, mix(canvas.pixelAt(x, y), pass, share));
      });
    }
  }
}
