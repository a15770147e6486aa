import type { WebSocket } from "ws";
import { JOBS } from "./jobs";
import type { Job } from "./jobs/job";
import { messageOf } from "./message-of";
import { parseOrder } from "./orders";
import { BYTES, type Kind, type Notice, type Requests, type Steering } from "./protocol";
import type { Studio } from "./studio";

const NOT_UNDERSTOOD = 1007;

interface Running {
  readonly kind: Kind;
  readonly stopping: AbortController;
  steer?: (order: Steering) => void;
}

/** Runs the jobs that one page asks for: one of each kind at a time, and none once it is gone. */
export function serveJobs(socket: WebSocket, studio: Studio): void {
  const running = new Map<number, Running>();

  const start = async (id: number, request: Requests[Kind] & { kind: Kind }): Promise<void> => {
    const { kind } = request;
    running.get(id)?.stopping.abort();
    for (const other of running.values()) if (other.kind === kind) other.stopping.abort();
    const job: Running = { kind, stopping: new AbortController() };
    running.set(id, job);

    const { signal } = job.stopping;
    try {
      await (JOBS[kind] as Job<Kind>)(request, {
        studio,
        signal,
        emit: (event) => void (signal.aborted || send(socket, { id, event })),
        onSteer: (steer) => void (job.steer = steer),
      });
      send(socket, { id, ended: {} });
    } catch (error) {
      if (!signal.aborted) send(socket, { id, ended: { error: messageOf(error) } });
    } finally {
      if (running.get(id) === job) running.delete(id);
    }
  };

  socket.on("message", (data) => {
    const order = parseOrder(String(data));
    if (!order) socket.close(NOT_UNDERSTOOD, "That is not an order that the studio knows.");
    else if ("start" in order) void start(order.id, order.start);
    else if ("steer" in order) steer(running.get(order.id), order.steer);
    else running.get(order.id)?.stopping.abort();
  });
  socket.on("error", () => socket.terminate());
  socket.on("close", () => running.forEach(({ stopping }) => stopping.abort()));
}

/** An order that is meant for another kind of job is dropped. */
function steer(job: Running | undefined, order: Steering): void {
  if ((job?.kind === "figures") === "figure" in order) job?.steer?.(order);
}

function send(socket: WebSocket, notice: Notice): void {
  // `this[key]` is the value before any toJSON, which a Buffer has.
  const text = JSON.stringify(notice, function (this: Record<string, unknown>, key, value) {
    const original = this[key];
    if (!(original instanceof Uint8Array)) return value;
    socket.send(original);
    return BYTES;
  });
  socket.send(text);
}
