import { availableParallelism } from "node:os";
import { extname, join } from "node:path";
import { Worker } from "node:worker_threads";

export const MAX_THREADS = 256;

const waiting = new Set<Worker>();

export function usualThreads(): number {
  return Math.min(availableParallelism(), MAX_THREADS);
}

/** Starts workers for the next picture, so that they are ready by the time that its scene is. */
export function startWorkersAhead(threads = usualThreads()): void {
  // The caller's own thread is one of them.
  while (waiting.size < threads - 1) {
    const worker = startWorker();
    waiting.add(worker);
    worker.unref();
    // If it cannot start, neither will the one in its place, and that one will say why.
    worker.on("error", () => waiting.delete(worker));
  }
}

/** A worker that is waiting for its orders. */
export function takeWorker(): Worker {
  const [worker = startWorker()] = waiting;
  waiting.delete(worker);
  worker.ref();
  return worker;
}

function startWorker(): Worker {
  // The caller's own Node options are left out: ts-node alone would add half a second.
  const extension = extname(__filename);
  const execArgv = process.sourceMapsEnabled ? ["--enable-source-maps"] : [];
  if (extension === ".ts") execArgv.push("--require", "ts-node/register/transpile-only");
  return new Worker(join(__dirname, `worker${extension}`), { execArgv });
}
