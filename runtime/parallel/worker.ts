// The program that each worker thread runs: draw tiles from the queue, and post them.
import { parentPort } from "node:worker_threads";
import type { Job } from "./plan";
import { RenderError, type ErrorReport, type Pixel } from "./render-error";
import { deserialise, type Serialised } from "./serialise";
import { takeTurn, tilesLeftIn, warmUp, type TileQueue, type Turn } from "./tiles";

export interface Orders {
  readonly job: Serialised;
  readonly queue: TileQueue;
}

export type WorkerMessage = Turn | { readonly pixel: Pixel; readonly cause: ErrorReport };

const post = (message: WorkerMessage): void => parentPort?.postMessage(message);

parentPort?.once("message", ({ job: parcel, queue }: Orders) => {
  const job = deserialise(parcel) as Job;
  try {
    warmUp(job);
    while (tilesLeftIn(queue) > 0) {
      // Posting a part of an array would copy the whole of it.
      const turn = takeTurn(job, queue);
      post({ ...turn, channels: turn.channels.slice() });
    }
  } catch (error) {
    if (!(error instanceof RenderError)) throw error;
    post({ pixel: error.pixel, cause: error.cause });
  }
});
