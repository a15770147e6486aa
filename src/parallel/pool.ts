import { extname, join } from "node:path";
import { Worker } from "node:worker_threads";
import { CannotShareError } from "./classes";
import { pack } from "./parcel";
import { RenderError, reportOf } from "./render-error";
import type { Job, Tile } from "./tiles";
import type { Orders, WorkerMessage } from "./worker";

export interface PoolOptions {
  readonly threads: number;
  readonly signal?: AbortSignal;
  readonly onTile: (tile: Tile, channels: Float64Array) => void;
}

/** Draws the tiles on worker threads. However it ends, no thread is left running. */
export async function drawOnWorkers(
  job: Job,
  tiles: readonly Tile[],
  { threads, signal, onTile }: PoolOptions,
): Promise<void> {
  const queue = new Int32Array(new SharedArrayBuffer(4));
  const orders: Orders = { job: pack(job), tiles, queue };
  const workers: Worker[] = [];
  const listening = new AbortController();

  try {
    await new Promise<void>((resolve, reject) => {
      let tilesLeft = tiles.length;
      let workersLeft = threads;
      const receive = (message: WorkerMessage): void => {
        if ("cause" in message) throw new RenderError(message.pixel, message.cause);
        onTile(tiles[message.index], message.channels);
        if (--tilesLeft === 0) resolve();
      };

      signal?.addEventListener("abort", () => reject(signal.reason), { signal: listening.signal });
      while (workers.length < threads) {
        const worker = startWorker(orders);
        workers.push(worker);
        worker.on("error", (error) => reject(explained(error)));
        worker.on("exit", () => {
          if (--workersLeft === 0) reject(new Error("The workers stopped with tiles left to draw"));
        });
        worker.on("message", (message: WorkerMessage) => {
          try {
            if (!listening.signal.aborted) receive(message);
          } catch (error) {
            listening.abort();
            reject(error);
          }
        });
      }
    });
  } finally {
    listening.abort();
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

function startWorker(orders: Orders): Worker {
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
