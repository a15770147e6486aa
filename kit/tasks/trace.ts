// The three ways to trace a scene: whole, in passes for a while, or one part of it.
import type { Work } from "../../src/bvh/work";
import type { Canvas } from "../../src/image/canvas";
import type { ThreadOptions } from "../../runtime/parallel/thread-pool";
import type { Part } from "../../runtime/parallel/parts";
import type { Job } from "../../runtime/parallel/plan";
import type { Tiles } from "../pictures/tiles";
import { cutTiles } from "./cut-tiles";
import type { TaskContext } from "./task";

type Parallel = typeof import("../../runtime/parallel/render-parallel");
type Progressive = typeof import("../../runtime/parallel/progressive");

export type Files = (string | Uint8Array)[];

export type DrawEvent =
  { share: number } | { warning: string } | { draft: Files } | { tiles: Tiles };

export interface TraceOptions {
  readonly threads?: number;
  readonly part?: Part;
  /** In seconds. */
  readonly time?: number;
  /** Tells of the pixels as they are drawn. */
  readonly isLive?: boolean;
}

const REPORT_EVERY_MS = 100;
const DRAFT_EVERY_MS = 1000;

// Encoding a large picture must not take more than about a tenth of the time.
const DRAWING_PER_ENCODING = 10;

export async function trace(
  { camera, world, options }: Job,
  { threads, part, time, isLive }: TraceOptions,
  { load, emit, finish }: TaskContext<DrawEvent>,
  work: Work,
  encode: (canvas: Canvas) => Files,
): Promise<Canvas> {
  const tellProgress = progressTeller(emit);
  const threading: ThreadOptions = {
    threads,
    onWork: (more) => work.add(more),
    onWarning: (warning) => emit({ warning }),
  };
  if (time === undefined) {
    const { renderParallel } = load<Parallel>("runtime/parallel/render-parallel");
    return renderParallel(camera, world, {
      ...options,
      ...threading,
      part,
      onProgress: tellProgress,
      onTiles: (edges, canvas) => isLive && emit({ tiles: cutTiles(load, canvas, edges) }),
    });
  }

  const start = performance.now();
  let draftDue = start + DRAFT_EVERY_MS;
  const { renderProgressively } = load<Progressive>("runtime/parallel/progressive");
  const { canvas, samples } = await renderProgressively(camera, world, {
    ...options,
    ...threading,
    seconds: time,
    finish,
    onDraft(draft) {
      const now = performance.now();
      tellProgress(Math.min(now - start, 1000 * time - 1), 1000 * time);
      if (now < draftDue) return;
      emit({ draft: encode(draft.canvas) });
      draftDue = now + Math.max(DRAFT_EVERY_MS, DRAWING_PER_ENCODING * (performance.now() - now));
    },
  });
  const each = `Every pixel has at least ${samples} sample${samples === 1 ? "" : "s"}.`;
  emit({ warning: samples > 0 ? each : "Some pixels have no sample yet, and are black." });
  return canvas;
}

export function progressTeller(
  emit: (event: DrawEvent) => void,
): (done: number, total: number) => void {
  let toldAt = performance.now();
  return (done, total) => {
    if (done < total && performance.now() < toldAt + REPORT_EVERY_MS) return;
    toldAt = performance.now();
    emit({ share: done / total });
  };
}
