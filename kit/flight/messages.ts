// What a flight and its pilot say to each other.
import type { Size } from "../../runtime/support/size";
import type { IntegratorName } from "../../runtime/rendering/integrator-names";
import type { Tiles } from "../pictures/tiles";
import type { Segment, Span } from "../rays/report";
import type { Pose, Triple } from "./pose";

/** What is known of a scene once it is read. */
export interface Launch {
  /** Where the scene has its camera. */
  readonly home: Pose;
  /** The axis that is upwards in this scene. */
  readonly vertical: Triple;
  /** How far away things are, on the whole. */
  readonly distance: number;
  readonly integrator: IntegratorName;
  readonly denoise: boolean;
  readonly ownSize: Size;
  /** That of a still picture in flight. */
  readonly size: Size;
  /** The rest of the camera, by the names that a scene file has for it. */
  readonly settings: Readonly<Record<string, string | number | undefined>>;
}

export const SAVE_FORMATS = [".png", ".ppm"] as const;
export type SaveFormat = (typeof SAVE_FORMATS)[number];

/** Rays that are drawn over the flight. With each frame, it tells what of them is behind something. */
export interface Overlay {
  /** Tells the answers about these from those about earlier ones. */
  readonly id: number;
  readonly segments: readonly Segment[];
}

export type FlightOrder =
  { readonly pose: Pose } | { readonly save: SaveFormat } | { readonly overlay: Overlay };

export interface Refinement {
  /** The fewest that any pixel has. */
  readonly samples: number;
  readonly wanted: number;
}

export type FlightEvent =
  | { readonly launch: Launch }
  /** A project file has given a finished canvas, so there is no flight. */
  | { readonly finished: Tiles }
  /** A small picture of the whole view. */
  | { readonly frame: Tiles; readonly pose: Pose }
  | { readonly hidden: { readonly id: number; readonly spans: readonly Span[][] } }
  | { readonly tiles: Tiles; readonly refinement: Refinement }
  | { readonly file: Uint8Array; readonly format: SaveFormat }
  | { readonly warning: string }
  /** How much of the picture is the work of the learner's code. */
  | { readonly credit: string }
  /** Only to show that it is alive, and to say how many seconds it may now be silent for. */
  | { readonly patience: number | undefined };
