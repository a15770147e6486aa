import type { Canvas } from "../../src/image/canvas";
import { blankCanvas, unpackPixels, valuesPerPixel } from "../rendering/layers";
import { filmFor, needsLayers } from "../rendering/options";
import { areaOf, tileCount, type Edges } from "./parts";
import { sizeOf, stepOf, type Job } from "./plan";
import type { Turn } from "./tiles";

/**
 * The mean of a job's passes so far. Tiles come back in any order, so each waits until its pass is
 * whole. The pixels then depend on the number of samples alone, and not on threads or on pauses.
 */
export class Passes {
  readonly canvas: Canvas;
  /** How many every pixel has. */
  samples: number;
  private nextStep = 0;
  private readonly waiting = new Map<number, Float64Array>();
  /** The first step that has not come back. */
  private missingStep = 0;

  /** `canvas` has the samples before the job's `firstSample`, and is added to. */
  constructor(
    private readonly job: Job,
    canvas?: Canvas,
  ) {
    const { camera, options } = job;
    this.canvas = canvas ?? blankCanvas(sizeOf(camera), needsLayers(camera, options));
    this.canvas.film = filmFor(camera, options);
    this.samples = options.firstSample ?? 0;
  }

  /** Gives the tiles of the canvas that have changed. */
  add({ steps, channels }: Turn): Edges[] {
    const { canvas, job, waiting } = this;
    const tiles = tileCount(canvas);
    const changed = new Map<number, Edges>();

    let at = 0;
    for (const step of steps) {
      const { edges, options } = stepOf(job, step);
      const values = channels.slice(at, (at += valuesPerPixel(!!canvas.layers) * areaOf(edges)));
      waiting.set(step, values);
      // With no earlier pass to keep to, a tile may as well show at once.
      if (options.firstSample !== 0) continue;
      unpackPixels(canvas, edges, values, 0);
      changed.set(step, edges);
    }

    while (waiting.has(this.missingStep)) this.missingStep++;
    for (; this.nextStep < this.missingStep - (this.missingStep % tiles); this.nextStep++) {
      const { edges, options } = stepOf(job, this.nextStep);
      const { firstSample = 0, samples = 1 } = options;
      const values = waiting.get(this.nextStep);
      waiting.delete(this.nextStep);
      this.samples = firstSample + samples;
      if (!values || firstSample === 0) continue;
      unpackPixels(canvas, edges, values, 0, samples / this.samples);
      changed.set(this.nextStep % tiles, edges);
    }
    return [...changed.values()];
  }
}
