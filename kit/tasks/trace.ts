// The three ways to trace a scene: whole, in passes for a while, or one part of it.
import type { Work } from "../../src/bvh/work";
import type { Canvas } from "../../src/image/canvas";
import type { ThreadOptions } from "../../runtime/parallel/thread-pool";
import type { Part } from "../../runtime/parallel/parts";
import type { Job } from "../../runtime/parallel/plan";
import type { Checkpoint } from "../../runtime/parallel/progressive";
import type { Checkpointing } from "../parts/checkpoint";
import type { Tiles } from "../pictures/tiles";
import { cutTiles } from "./cut-tiles";
import type { TaskContext } from "./task";

type Parallel = typeof import("../../runtime/parallel/render-parallel");
type Progressive = typeof import("../../runtime/parallel/progressive");

export type Files = (string | Uint8Array)[];

export type DrawEvent =
  | { share: number }
  | { warning: string }
  | { draft: Files }
  | { checkpoint: Uint8Array }
  | { tiles: Tiles };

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
const ALMOST_DONE = 0.999;

// Saving a large picture, with its checkpoint and any denoising, must not take more than about a tenth of the time.
const DRAWING_PER_ENCODING = 10;

export async function trace(
  { camera, world, options }: Job,
  { threads, part, time, isLive }: TraceOptions,
  { load, emit, finish }: TaskContext<DrawEvent>,
  work: Work,
  encode: (canvas: Canvas) => Files,
  checkpointing?: Checkpointing,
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

  const resume = checkpointing?.resume;
  if (resume) emit({ warning: `Carrying on from ${samplesText(resume.samples)}.` });
  let saved = resume?.samples ?? 0;
  const saveCheckpoint = (draft: Checkpoint): void => {
    if (checkpointing && draft.samples > saved) emit({ checkpoint: checkpointing.encode(draft) });
    saved = draft.samples;
  };

  const start = performance.now();
  let draftDue = start + DRAFT_EVERY_MS;
  const { renderProgressively } = load<Progressive>("runtime/parallel/progressive");
  const last = await renderProgressively(camera, world, {
    ...options,
    ...threading,
    seconds: time,
    finish,
    resume,
    onDraft(draft) {
      const now = performance.now();
      const share = Math.max(
        (now - start) / 1000 / time,
        draft.samples / (options.samples ?? Infinity),
      );
      tellProgress(Math.min(share, ALMOST_DONE), 1);
      // The picture changes during the first pass, and then only at the end of each.
      if (now < draftDue || (saved > 0 && draft.samples === saved)) return;
      saveCheckpoint(draft);
      emit({ draft: encode(draft.canvas) });
      draftDue = now + Math.max(DRAFT_EVERY_MS, DRAWING_PER_ENCODING * (performance.now() - now));
    },
  });
  saveCheckpoint(last);
  const each = `Every pixel has ${samplesText(last.samples)}.`;
  emit({ warning: last.samples > 0 ? each : "Some pixels have no sample yet, and are black." });
  return last.canvas;
}

function samplesText(count: number): string {
  return `${count} sample${count === 1 ? "" : "s"}`;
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
