import { setImmediate as letOthersRun, setTimeout as sleep } from "node:timers/promises";
import type { Canvas } from "../../src/image/canvas";
import type { Size } from "../../runtime/support/size";
import type { Edges } from "../../runtime/parallel/parts";
import type { Job } from "../../runtime/parallel/plan";
import type { Turn } from "../../runtime/parallel/tiles";
import type { Scene } from "../../runtime/scenes/scene";
import { Sight } from "../rays/sight";
import { cutTiles } from "../tasks/cut-tiles";
import { encoderFor } from "../tasks/draw";
import type { TaskContext } from "../tasks/task";
import type { FlightEvent, FlightOrder, Overlay, SaveFormat } from "./messages";
import { Pace } from "./pace";
import type { Pose } from "./pose";
import { jobOf, type Shot } from "./shot";
import { StandingPool } from "./standing-pool";

type Canvases = typeof import("../../src/image/canvas");
type Plans = typeof import("../../runtime/parallel/plan");
type Denoised = typeof import("../../runtime/rendering/denoised");
type Passes = typeof import("../../runtime/parallel/passes");
type Options = typeof import("../../runtime/rendering/options");
type Tiles = typeof import("../../runtime/parallel/tiles");

const STILL_AFTER_MS = 80;
const SIGN_OF_LIFE_MS = 1000;

// A viewer who waits wants less noise than a scene settles for.
const TIMES_THE_USUAL_SAMPLES = 16;

// A still view is denoised each time that its samples have grown by this factor. That goes by small
// blocks, between which a new pose is heard.
const GROWTH = 4;
const BLOCK_SIDE = 192;

// How many points of each ray of the overlay are tried for whether they are in sight.
const [STEPS_IN_MOTION, STEPS_AT_REST] = [6, 40];

/** Draws each new pose small and at once, and then better and better for as long as it stays. */
export class Flight {
  private readonly pool: StandingPool;
  private readonly pace: Pace;
  private pose: Pose | undefined;
  private moved = new AbortController();
  /** The whole view at full size, once there is one. */
  private still: Canvas | undefined;
  /** The pose of the last frame. */
  private shown: Pose | undefined;
  private overlay: Overlay | undefined;
  private sight: Sight | undefined;
  private readonly toSave: SaveFormat[] = [];

  constructor(
    private readonly scene: Scene,
    private readonly size: Size,
    private readonly context: TaskContext<FlightEvent>,
  ) {
    this.pool = new StandingPool(scene, context, (warning) => context.emit({ warning }));
    this.pace = new Pace(size);
  }

  obey(order: FlightOrder): void {
    if ("save" in order) {
      this.toSave.push(order.save);
      return this.saveIfAble();
    }
    if ("overlay" in order) {
      this.overlay = order.overlay;
      return this.tellHidden(STEPS_AT_REST);
    }
    this.pose = order.pose;
    this.still = undefined;
    this.moved.abort();
  }

  async run(): Promise<never> {
    for (;;) {
      const { pose } = this;
      const { signal } = (this.moved = new AbortController());
      const staysFor = (ms: number): Promise<boolean> =>
        sleep(ms, true, { signal }).catch(() => false);

      if (pose) await this.sketch(pose);
      if (pose && (await staysFor(STILL_AFTER_MS))) {
        this.tellHidden(STEPS_AT_REST);
        await this.refine(pose, signal);
      }
      while (await staysFor(SIGN_OF_LIFE_MS)) this.context.emit({ patience: undefined });
    }
  }

  /** A later pose does not cut it short, or a moving camera would never finish a frame. */
  private async sketch(pose: Pose): Promise<void> {
    const { load, emit } = this.context;
    const start = performance.now();
    const shot = { pose, size: this.pace.size, samples: 1 };
    const job = jobOf(shot, this.scene, load);
    const canvas = this.canvasFor(job);
    const { pasteTurn } = load<Tiles>("runtime/parallel/tiles");
    await this.pool.draw(shot, job, (turn) => pasteTurn(canvas, job, turn));
    this.shown = pose;
    this.tellHidden(STEPS_IN_MOTION);
    emit({ frame: cutTiles(load, canvas), pose });
    this.pace.took(performance.now() - start);
  }

  private tellHidden(steps: number): void {
    const { overlay, shown, context } = this;
    if (!shown || !overlay?.segments.length) return;
    const sight = (this.sight ??= new Sight(this.scene.world, context.load));
    const spans = overlay.segments.map((each) => sight.hiddenSpans(shown.from, each, steps));
    context.emit({ hidden: { id: overlay.id, spans } });
  }

  private async refine(pose: Pose, stop: AbortSignal): Promise<void> {
    const { samples, integrator, options } = this.scene.camera;
    if (integrator.name !== "whitted" || options.denoise) {
      const most = Math.max(samples, TIMES_THE_USUAL_SAMPLES * integrator.usualSamples);
      const shot = { pose, size: this.size, samples: most, isInPasses: true };
      if (options.denoise) return this.drawDenoised(shot, stop);
      return void (await this.drawInPasses(shot, most, stop));
    }

    // Passes need chapter 23, and Whitted ray tracing must do without.
    await this.drawWhole({ pose, size: this.size, samples: 1 }, stop);
    if (samples > 1 && !stop.aborted)
      await this.drawWhole({ pose, size: this.size, samples }, stop);
  }

  private async drawWhole(shot: Shot, stop: AbortSignal): Promise<void> {
    const job = jobOf(shot, this.scene, this.context.load);
    const { pasteTurn } = this.context.load<Tiles>("runtime/parallel/tiles");
    const { stepOf } = this.context.load<Plans>("runtime/parallel/plan");
    const canvas = this.still ?? this.canvasFor(job);
    const before = this.still ? 1 : 0;
    let pixelsLeft = canvas.width * canvas.height;
    const keep = (turn: Turn): void => {
      pixelsLeft -= pasteTurn(canvas, job, turn);
      const edges = turn.steps.map((step) => stepOf(job, step).edges);
      this.show(canvas, edges, pixelsLeft === 0 ? shot.samples : before, shot.samples);
    };
    await this.pool.draw(shot, job, keep, stop);
  }

  /** Adds to `earlier` if there is one, and then goes on showing the denoised picture instead. */
  private async drawInPasses(
    shot: Shot,
    wanted: number,
    stop: AbortSignal,
    earlier?: Canvas,
  ): Promise<Canvas> {
    const job = jobOf(shot, this.scene, this.context.load);
    const passes = new (this.context.load<Passes>("runtime/parallel/passes").Passes)(job, earlier);
    const keep = (turn: Turn): void => {
      const changed = passes.add(turn);
      if (earlier) this.show(this.still ?? earlier, [], shot.firstSample ?? 0, wanted);
      else this.show(passes.canvas, changed, passes.samples, wanted);
    };
    await this.pool.draw(shot, job, keep, stop);
    return passes.canvas;
  }

  private async drawDenoised(shot: Shot, stop: AbortSignal): Promise<void> {
    const { blocksOf, copyOf, denoiseBlock } = this.context.load<Denoised>(
      "runtime/rendering/denoised",
    );
    const whole = { left: 0, top: 0, right: this.size.width, bottom: this.size.height };
    let noisy: Canvas | undefined;
    for (let firstSample = 0; firstSample < shot.samples && !stop.aborted;) {
      const samples = Math.min(GROWTH * Math.max(firstSample, 1), shot.samples);
      noisy = await this.drawInPasses({ ...shot, firstSample, samples }, shot.samples, stop, noisy);

      const result = copyOf(this.still ?? noisy);
      for (const block of blocksOf(whole, BLOCK_SIDE)) {
        if (stop.aborted) return;
        denoiseBlock(noisy, whole, block, result);
        const isLast = block.right === whole.right && block.bottom === whole.bottom;
        this.show(result, [block], isLast ? samples : firstSample || samples, shot.samples);
        await letOthersRun();
      }
      firstSample = samples;
    }
  }

  private show(canvas: Canvas, edges: Edges[], samples: number, most: number): void {
    const { load, emit } = this.context;
    const wanted = Math.max(most, this.scene.camera.samples);
    emit({ tiles: cutTiles(load, canvas, edges), refinement: { samples, wanted } });
    if (samples > 0) this.still = canvas;
    this.saveIfAble();
  }

  private saveIfAble(): void {
    if (!this.still) return;
    for (const format of this.toSave.splice(0)) {
      const [contents] = encoderFor({ extensions: [format] }, this.context)(this.still);
      this.context.emit({ file: Buffer.from(contents), format });
    }
  }

  private canvasFor({ camera, options }: Job): Canvas {
    const { load } = this.context;
    const canvas = new (load<Canvases>("src/image/canvas").Canvas)(camera.hsize, camera.vsize);
    canvas.film = load<Options>("runtime/rendering/options").filmFor(camera, options);
    return canvas;
  }
}
