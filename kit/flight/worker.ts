// The program of a flight's other threads. Each keeps its copy of the scene from shot to shot.
import { createRequire } from "node:module";
import { join } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import type { Serialised } from "../../runtime/parallel/serialise";
import { reportOf, type ErrorReport } from "../../runtime/parallel/render-error";
import type { TileQueue, Turn } from "../../runtime/parallel/tiles";
import type { Scene } from "../../runtime/scenes/scene";
import { jobOf, type Shot } from "./shot";

type Parcels = typeof import("../../runtime/parallel/serialise");
type Tiles = typeof import("../../runtime/parallel/tiles");

export interface Briefing {
  /** The folder of the project's JavaScript. */
  readonly code: string;
  readonly parcel: Serialised;
}

export interface Assignment {
  readonly number: number;
  readonly shot: Shot;
  readonly queue: TileQueue;
}

export type Delivery =
  { readonly number: number; readonly turn: Turn } | { readonly error: ErrorReport };

const { code, parcel } = workerData as Briefing;
const load = <Module>(path: string): Module => createRequire(__filename)(join(code, path));
const post = (delivery: Delivery): void => parentPort?.postMessage(delivery);

const scene = load<Parcels>("runtime/parallel/serialise").deserialise(parcel) as Scene;
const { takeTurn, tilesLeftIn } = load<Tiles>("runtime/parallel/tiles");

parentPort?.on("message", ({ number, shot, queue }: Assignment) => {
  try {
    const job = jobOf(shot, scene, load);
    while (tilesLeftIn(queue) > 0) {
      const turn = takeTurn(job, queue);
      post({ number, turn: { ...turn, channels: turn.channels.slice() } });
    }
  } catch (error) {
    post({ error: reportOf(error) });
  }
});
