// The program that each worker thread runs: take the next tile, draw it, post it, and repeat.
import { parentPort, workerData } from "node:worker_threads";
import { unpack, type Parcel } from "./parcel";
import { RenderError, type ErrorReport, type Pixel } from "./render-error";
import { drawTile, type Job, type Tile } from "./tiles";

export interface Orders {
  readonly job: Parcel;
  readonly tiles: readonly Tile[];
  /** The index of the next tile to draw, in memory that all the workers share. */
  readonly queue: Int32Array;
}

export type WorkerMessage =
  | { readonly index: number; readonly channels: Float64Array }
  | { readonly pixel: Pixel; readonly cause: ErrorReport };

const { job: parcel, tiles, queue } = workerData as Orders;
const job = unpack(parcel) as Job;
const takeTile = (): number => Atomics.add(queue, 0, 1);
const post = (message: WorkerMessage): void => parentPort?.postMessage(message);

try {
  for (let index = takeTile(); index < tiles.length; index = takeTile()) {
    post({ index, channels: drawTile(job, tiles[index]) });
  }
} catch (error) {
  if (!(error instanceof RenderError)) throw error;
  post({ pixel: error.pixel, cause: error.cause });
}
