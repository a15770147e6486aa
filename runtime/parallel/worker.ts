// The program that each worker thread runs: draw tiles from the queue, and post them.
import { parentPort } from "node:worker_threads";
import { followLongLoops } from "../support/long-loops";
import { CannotShareError } from "./classes";
import { RenderError, type ErrorReport, type Pixel } from "./render-error";
import { receive, type SharedJob } from "./sharing";
import { takeTurn, tilesLeftIn, warmUp, type TileQueue, type Turn } from "./tiles";

export interface Orders {
  readonly job: SharedJob;
  readonly queue: TileQueue;
}

export type WorkerMessage =
  Turn | { readonly pixel: Pixel; readonly cause: ErrorReport } | { readonly refusal: string };

const post = (message: WorkerMessage): void => parentPort?.postMessage(message);

followLongLoops();
parentPort?.once("message", async ({ job: shared, queue }: Orders) => {
  try {
    const job = await receive(shared);
    warmUp(job);
    while (tilesLeftIn(queue) > 0) {
      // Posting a part of an array would copy the whole of it.
      const turn = takeTurn(job, queue);
      post({ ...turn, channels: turn.channels.slice() });
    }
  } catch (error) {
    if (error instanceof CannotShareError) return post({ refusal: error.message });
    if (!(error instanceof RenderError)) throw error;
    post({ pixel: error.pixel, cause: error.cause });
  }
});
