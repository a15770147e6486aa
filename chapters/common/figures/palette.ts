import type { Color } from "../../../src/image/color";
import { decimal } from "./numbers";

/** Each colour means the same in every figure. All but the last two are dark enough for text. */
const HUES = {
  ink: "#232838",
  /** Axes, construction lines and remarks. */
  guide: "#6d7180",
  /** A ray from the camera, and the direction to the eye. */
  ray: "#d1432a",
  /** A reflected, refracted or scattered ray. */
  bounce: "#8a3fa6",
  normal: "#0b7f6f",
  /** Lights, shadow rays and the direction to a light. */
  light: "#ad6f00",
  surface: "#2b5ca8",
  /** Glass, water and fog. */
  glass: "#1a7fb8",
  wrong: "#c2185b",
  /** The x, y and z axes, and the three channels. */
  red: "#cf3434",
  green: "#2b8433",
  blue: "#2a62d0",
  grid: "#e5dfd2",
  /** A figure brings its own background, and so reads alike on light and dark pages. */
  paper: "#fcfaf5",
};

export type Hue = keyof typeof HUES;

/** A colour of the palette, or one that the tracer has worked out. */
export type Paint = Hue | Pick<Color, "red" | "green" | "blue">;

export function hexOf(paint: Paint): string {
  if (typeof paint === "string") return HUES[paint];
  const bytes = [paint.red, paint.green, paint.blue].map((channel) =>
    Number(decimal(255 * Math.min(Math.max(channel, 0), 1), 0)),
  );
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}
