// What the page and the server say to each other. The page starts jobs, and hears their events.
import type { IntegratorName } from "../../runtime/rendering/integrator-names";
import type { ToneMap } from "../../runtime/support/tone-maps";
import type { Pixel } from "../../runtime/parallel/render-error";
import type { Culprit } from "../diagnosis/culprit";
import type { Drawing, FigureCard, FigureOrder } from "../figures/live";
import type { FlightEvent, FlightOrder } from "../flight/messages";
import type { Pose } from "../flight/pose";
import type { Tiles } from "../pictures/tiles";
import type { Pointer } from "../progress/pointer";
import type { RayReport } from "../rays/report";
import type { Places } from "./editors";

export const SOCKET_PATH = "/jobs";

/** A chapter's number, or the name of one of the overview's scenes. */
export type Target = number | string;

export interface Requests {
  overview: Record<never, never>;
  chapter: { chapter: number };
  glossary: Record<never, never>;
  figures: Record<never, never>;
  failurePicture: { chapter: number };
  hints: { chapter: number; count: number };
  places: { chapter?: number };
  projects: Record<never, never>;
  picture: { chapter: number; step?: number };
  diagnose: { chapter: number; step?: number };
  pixel: { target: Target; step?: number; pixel: Pixel; view?: View; sample?: number };
  flight: {
    target: Target;
    step?: number;
    /** Makes it the backdrop for the rays of this pixel of a chapter's or a step's picture. */
    backdropFor?: Pixel;
    integrator?: IntegratorName;
    toneMap?: ToneMap;
    denoise?: boolean;
  };
}

export interface Events {
  overview: Overview;
  chapter: { lesson: string; figures: readonly FigureCard[]; failing?: FailingScenario };
  glossary: { glossary: string };
  figures: { isReady: true } | { drawing: Drawing };
  failurePicture: { svg?: string };
  hints: { hints: string[] };
  places: Places;
  projects: { cards: readonly ProjectCard[] };
  picture: { tiles: Tiles } | { text: string } | { warning: string } | { verdict: PictureVerdict };
  diagnose: { summary: string } | { culprits: readonly Culprit[]; conclusion: string };
  pixel: { report: RayReport };
  flight: FlightEvent | { printed: string };
}

export type Kind = keyof Requests;

/** What the page can tell a job while it runs. */
export type Steering<K extends Kind = Kind> = K extends "figures" ? FigureOrder : FlightOrder;

/** What a flight shows. */
export interface View {
  pose: Pose;
  width: number;
  height: number;
  integrator?: IntegratorName;
  toneMap?: ToneMap;
}

export interface Overview {
  readonly name: string;
  /** Whether it is the finished tracer, and no workspace. */
  readonly isKit: boolean;
  readonly chapters: readonly ChapterCard[];
  /** The scenarios that belong to no chapter, and a report of those that fail. */
  readonly others: { passed: number; total: number; failures: string };
  readonly scenes: readonly string[];
  readonly isChecking: boolean;
  /** Why no scenario can run. The chapters are then as they last were. */
  readonly trouble?: string;
  readonly typeErrors?: string;
  /** What came with the chapter that has just opened. */
  readonly news?: string;
  /** Each of these goes up when what it names has changed. */
  readonly versions: { code: number; progress: number; scenes: Record<string, number> };
}

/** What the page knows of a chapter or a step. */
interface Card {
  readonly number: number;
  readonly title: string;
  readonly state: "passed" | "current" | "locked";
  readonly passed: number;
  readonly total: number;
  /** Missing for a step that has no picture of its own. */
  readonly reference?: Exhibit;
  readonly earned?: Exhibit;
  /** Why there is no picture although it has passed, or how that differs from the reference. */
  readonly flaw?: string;
}

export interface StepCard extends Card {
  readonly exercises: readonly string[];
  /** Of its heading in the lesson. */
  readonly anchor: string;
  /** Only the current step has them. */
  readonly ticks?: readonly Tick[];
}

/** How one scenario stands. It waits if it was skipped, or came to an unwritten function. */
export interface Tick {
  readonly name: string;
  readonly place: string;
  readonly state: "passed" | "failed" | "waiting";
}

export interface ChapterCard extends Card {
  readonly reference: Exhibit;
  readonly steps: readonly StepCard[];
}

export interface ProjectCard {
  /** Such as "projects/04-clock.ts". */
  readonly name: string;
  /** Whose project it is, if any's. */
  readonly chapter?: number;
  readonly isBegun: boolean;
  /** The last that it drew, or until it is begun, that of the example solution. */
  readonly picture?: Exhibit;
  readonly isDrawing?: boolean;
  readonly error?: string;
}

export type Exhibit = { readonly url: string } | { readonly text: string };

export interface FailingScenario {
  readonly name: string;
  readonly place: string;
  readonly lines: readonly ScenarioLine[];
  /** Missing if all that is wrong is an unwritten function. */
  readonly error?: string;
  readonly printed?: string;
  readonly exercises: readonly Pointer[];
  readonly hintCount: number;
  /** Is the same for any two failures that have the same hints. */
  readonly hintsId: string;
}

export interface ScenarioLine {
  readonly keyword: string;
  readonly text: string;
  readonly table?: readonly (readonly string[])[];
  readonly docString?: string;
  readonly isFailing: boolean;
}

export interface PictureVerdict {
  readonly isMatch: boolean;
  readonly summary: string;
}

/** The last thing that the server says of a job is `ended`, with an error if it failed. */
export type Notice =
  { id: number; event: Events[Kind] } | { id: number; ended: { error?: string } };

/** Bytes go ahead in a message of their own, and this marks their place in the JSON that follows. */
export const BYTES = { isBytes: true };
