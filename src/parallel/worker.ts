// The program that each worker thread runs: draw tiles from the queue, and post them.
import { parentPort, workerData } from "node:worker_threads";
import { unpack, type Parcel } from "./parcel";
import { RenderError, type ErrorReport, type Pixel } from "./render-error";
import { takeTurn, type DrawnTile, type Job, type TileQueue } from "./tiles";

export interface Orders {
  readonly job: Parcel;
  readonly queue: TileQueue;
}

export type WorkerMessage =
  { readonly drawn: readonly DrawnTile[] } | { readonly pixel: Pixel; readonly cause: ErrorReport };

const { job: parcel, queue } = workerData as Orders;
const job = unpack(parcel) as Job;
const post = (message: WorkerMessage): void => parentPort?.postMessage(message);

try {
  for (let drawn = takeTurn(job, queue); drawn.length > 0; drawn = takeTurn(job, queue)) {
    post({ drawn });
  }
} catch (error) {
  if (!(error instanceof RenderError)) throw error;
  post({ pixel: error.pixel, cause: error.cause });
}
