// The program of a flight's other threads. Each keeps its copy of the scene from shot to shot.
import { createRequire } from "node:module";
import { join } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import type { SharedJob } from "../../runtime/parallel/sharing";
import { reportOf, type ErrorReport } from "../../runtime/parallel/render-error";
import type { TileQueue, Turn } from "../../runtime/parallel/tiles";
import type { Scene } from "../../runtime/scenes/scene";
import { followLongLoops } from "../../runtime/support/long-loops";
import { jobOf, type Shot } from "./shot";

type Sharing = typeof import("../../runtime/parallel/sharing");
type Tiles = typeof import("../../runtime/parallel/tiles");

export interface Briefing {
  /** The folder of the project's JavaScript. */
  readonly code: string;
  readonly job: SharedJob;
}

export interface Assignment {
  readonly number: number;
  readonly shot: Shot;
  readonly queue: TileQueue;
}

export type Delivery =
  | { readonly number: number; readonly turn: Turn }
  | { readonly error: ErrorReport }
  | { readonly refusal: string };

const { code, job: shared } = workerData as Briefing;
const load = <Module>(path: string): Module => createRequire(__filename)(join(code, path));
const post = (delivery: Delivery): void => parentPort?.postMessage(delivery);

const { takeTurn, tilesLeftIn } = load<Tiles>("runtime/parallel/tiles");

followLongLoops();

// Assignments wait in the port until there is a listener.
load<Sharing>("runtime/parallel/sharing")
  .receive(shared)
  .then(
    (scene) => parentPort?.on("message", (assignment: Assignment) => draw(assignment, scene)),
    (error: unknown) => post({ refusal: reportOf(error).message }),
  );

function draw({ number, shot, queue }: Assignment, scene: Scene): void {
  try {
    const job = jobOf(shot, scene, load);
    while (tilesLeftIn(queue) > 0) {
      const turn = takeTurn(job, queue);
      post({ number, turn: { ...turn, channels: turn.channels.slice() } });
    }
  } catch (error) {
    post({ error: reportOf(error) });
  }
}
