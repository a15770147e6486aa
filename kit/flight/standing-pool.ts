import { join } from "node:path";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Job } from "../../runtime/parallel/plan";
import type { Turn } from "../../runtime/parallel/tiles";
import type { Scene } from "../../runtime/scenes/scene";
import type { TaskContext } from "../tasks/task";
import type { Shot } from "./shot";
import type { Assignment, Briefing, Delivery } from "./worker";

type Classes = typeof import("../../runtime/parallel/classes");
type Sharing = typeof import("../../runtime/parallel/sharing");
type Threads = typeof import("../../runtime/parallel/threads");
type Tiles = typeof import("../../runtime/parallel/tiles");

/**
 * Threads that stay for a whole flight. `renderParallel` starts its own for each picture, which
 * takes longer than several frames do. The tiles are drawn by the same code.
 */
export class StandingPool {
  private readonly workers: Worker[] = [];
  private shots = 0;
  private hasWarned = false;
  private onTurn: ((turn: Turn) => void) | undefined;

  constructor(
    scene: Scene,
    private readonly context: Pick<TaskContext, "code" | "load">,
    private readonly warn: (message: string) => void,
  ) {
    const { code, load } = context;
    const threads = load<Threads>("runtime/parallel/threads").usualThreads();
    if (threads === 1) return;
    try {
      const job = load<Sharing>("runtime/parallel/sharing").share({ ...scene, options: {} });
      while (this.workers.length < threads - 1) this.hire({ code, job });
    } catch (error) {
      if (!(error instanceof load<Classes>("runtime/parallel/classes").CannotShareError))
        throw error;
      warn(`Drawing on one thread, because ${error.message}.`);
    }
  }

  /** Hands `keep` whatever is drawn of `job`, which is that of `shot`, until all is or until `stop`. */
  async draw(shot: Shot, job: Job, keep: (turn: Turn) => void, stop?: AbortSignal): Promise<void> {
    const { queueFor, takeTurn, tilesLeftIn } = this.context.load<Tiles>("runtime/parallel/tiles");
    const queue = queueFor(job);
    const assignment: Assignment = { number: ++this.shots, shot, queue };
    for (const worker of this.workers) worker.postMessage(assignment);

    const ended = new Promise<void>((resolve) => {
      let stepsLeft = queue.count;
      const end = (): void => {
        Atomics.store(queue.next, 0, queue.count);
        stop?.removeEventListener("abort", end);
        this.onTurn = undefined;
        resolve();
      };
      stop?.addEventListener("abort", end);
      this.onTurn = (turn) => {
        if (turn.steps.length > 0) keep(turn);
        if ((stepsLeft -= turn.steps.length) === 0) end();
      };
    });
    while (tilesLeftIn(queue) > 0) {
      this.onTurn?.(takeTurn(job, queue));
      await letOthersRun();
    }
    await ended;
  }

  /** An error on another thread is thrown on this one, where it ends the task. */
  private hire(briefing: Briefing): void {
    const worker = new Worker(join(__dirname, "worker.js"), { workerData: briefing });
    this.workers.push(worker);
    worker.on("message", (delivery: Delivery) => {
      if ("error" in delivery) throw Object.assign(new Error(), delivery.error);
      if ("refusal" in delivery) {
        if (!this.hasWarned) this.warn(`Drawing on one thread, because ${delivery.refusal}.`);
        this.hasWarned = true;
      } else if (delivery.number === this.shots) this.onTurn?.(delivery.turn);
    });
  }
}
