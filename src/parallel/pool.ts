import { extname, join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import { CannotShareError } from "./classes";
import { pack } from "./parcel";
import { RenderError, reportOf } from "./render-error";
import type { DrawnTile, Job, TileQueue } from "./tiles";
import type { Orders, WorkerMessage } from "./worker";

export interface PoolOptions {
  readonly workers: number;
  /** Says that no more tiles are wanted. */
  readonly stop: AbortSignal;
  readonly onTile: (drawn: DrawnTile) => void;
}

/** Draws tiles from the queue on worker threads. However it ends, no thread is left running. */
export async function drawOnWorkers(
  job: Job,
  queue: TileQueue,
  { workers, stop, onTile }: PoolOptions,
): Promise<void> {
  const orders: Orders = { job: pack(job), queue };
  const started: Worker[] = [];

  try {
    await new Promise<void>((resolve, reject) => {
      let running = workers;
      stop.addEventListener("abort", () => resolve());
      while (started.length < workers) {
        const worker = startWorker(orders);
        started.push(worker);
        worker.on("error", (error) => reject(explained(error)));
        worker.on("exit", () => {
          if (--running === 0) resolve();
        });
        worker.on("message", (message: WorkerMessage) => {
          if ("cause" in message) reject(new RenderError(message.pixel, message.cause));
          else for (const drawn of message.drawn) onTile(drawn);
        });
      }
    });
  } finally {
    await Promise.all(started.map((worker) => worker.terminate()));
  }
}

function startWorker(orders: Orders): Worker {
  // Tracing makes short-lived objects by the million. With V8's small nursery a worker stops to
  // sweep them every few milliseconds. The flag affects only threads that start later.
  setFlagsFromString("--min-semi-space-size=16");

  // The caller's own Node options are left out: ts-node alone would add half a second.
  const extension = extname(__filename);
  const execArgv = process.sourceMapsEnabled ? ["--enable-source-maps"] : [];
  if (extension === ".ts") execArgv.push("--require", "ts-node/register/transpile-only");
  try {
    return new Worker(join(__dirname, `worker${extension}`), { workerData: orders, execArgv });
  } catch (error) {
    throw explained(error);
  }
}

/** Workers report errors in tracing by message, so any other error is one of starting up. */
function explained(error: unknown): unknown {
  if ((error as { code?: string }).code === "ERR_WORKER_OUT_OF_MEMORY") return error;
  const [cause] = reportOf(error).message.split("\n");
  return new CannotShareError(`a worker could not start (${cause})`);
}
