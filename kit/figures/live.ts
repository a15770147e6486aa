// What the studio's page, its server and the figures' task say to each other.
import type { Parameter } from "../../chapters/common/figures/figure";
import type { Handle } from "./track";

/** The values of a figure's parameters, by name. */
export type Values = Readonly<Record<string, number>>;

export interface ExerciseName {
  readonly name: string;
  /** Relative to src/. */
  readonly file: string;
  readonly chapter: number;
}

export interface FigureCard {
  /** The path of its SVG file from the course's root. */
  readonly figure: string;
  readonly alt: string;
  readonly parameters: Readonly<Record<string, Parameter>>;
}

/** Asks for a drawing. Parameters that are left out have their usual values. */
export interface FigureOrder {
  readonly figure: string;
  readonly values: Values;
}

export interface Drawing extends FigureOrder {
  /** It comes from a process that runs the learner's code, so it cannot be trusted. */
  readonly svg: string;
  /** The reference's drawing by itself, if `svg` differs from that. */
  readonly referenceSvg?: string;
  readonly handles: readonly Handle[];
  /** Whose code drew it. "kit" is the finished tracer, outside any workspace. */
  readonly author: "learner" | "kit" | "reference";
  /** Those that it called, its own chapter's first. If the reference drew it, the unwritten ones. */
  readonly exercises: readonly ExerciseName[];
  /** What went wrong in the author's code, and where. */
  readonly fault?: string;
}
