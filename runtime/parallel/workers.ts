import type { Worker } from "node:worker_threads";
import { CannotShareError } from "./classes";
import type { Job } from "./plan";
import { RenderError, reportOf } from "./render-error";
import { copiesThatFit, share } from "./sharing";
import { takeWorker } from "./threads";
import type { TileQueue, Turn } from "./tiles";
import type { Orders, WorkerMessage } from "./worker";

export interface PoolOptions {
  readonly workers: number;
  /** Says that no more tiles are wanted. */
  readonly stop: AbortSignal;
  readonly onTurn: (turn: Turn) => void;
}

/** Draws tiles from the queue on worker threads. However it ends, no thread is left running. */
export async function drawOnWorkers(
  job: Job,
  queue: TileQueue,
  { workers: wanted, stop, onTurn }: PoolOptions,
): Promise<void> {
  const orders: Orders = { job: share(job), queue };
  const workers = Math.min(wanted, copiesThatFit(orders.job));
  if (workers === 0) throw new CannotShareError("the memory has no room for a copy of the scene");
  const started: Worker[] = [];
  let refusal: string | undefined;

  try {
    try {
      while (started.length < workers) started.push(takeWorker());
      for (const worker of started) worker.postMessage(orders);
    } catch (error) {
      throw explained(error);
    }
    await new Promise<void>((resolve, reject) => {
      let running = workers;
      stop.addEventListener("abort", () => resolve());
      for (const worker of started) {
        worker.on("error", (error) => reject(explained(error)));
        worker.on("exit", () => {
          if (--running === 0) resolve();
        });
        worker.on("message", (message: WorkerMessage) => {
          if ("cause" in message) reject(new RenderError(message.pixel, message.cause));
          else if ("refusal" in message) refusal ??= message.refusal;
          else onTurn(message);
        });
      }
    });
    // Only now, because another worker may have been in the middle of a tile.
    if (refusal) throw new CannotShareError(refusal);
  } finally {
    await Promise.all(started.map((worker) => worker.terminate()));
  }
}

/** Workers report errors in tracing by message, so any other error is one of starting up. */
function explained(error: unknown): unknown {
  if ((error as { code?: string }).code === "ERR_WORKER_OUT_OF_MEMORY") return error;
  const [cause] = reportOf(error).message.split("\n");
  return new CannotShareError(`a worker could not start (${cause})`);
}
