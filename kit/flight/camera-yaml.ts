import type { Launch } from "./messages";
import { rightOf, toTriple, toVector, type Pose, type Triple } from "./pose";

// Beyond this, "up" and the line of sight are so nearly one that rounding would turn the picture.
const LEAST_STRETCH = 0.1;
const LEVEL = 1e-6;

/** An item for a scene file, which gives the very view that `pose` does. */
export function cameraYaml(pose: Pose, { ownSize, vertical, distance, settings }: Launch): string {
  // `viewTransform` widens the view when "up" leans on the line of sight, so narrow it to match.
  const axis = toVector(vertical);
  const stretch = toVector(pose.up).dot(axis);
  const isLevel = Math.abs(rightOf(pose).dot(axis)) < LEVEL && stretch > LEAST_STRETCH;
  const half = Math.tan(pose.fieldOfView / 2) * (isLevel ? stretch : 1);

  const digits = Math.min(Math.max(4 - Math.floor(Math.log10(distance)), 0), 20);
  const to = toVector(pose.from).plus(toVector(pose.ahead).times(distance));
  const lines = Object.entries({
    ...ownSize,
    "field-of-view": Number((2 * Math.atan(half)).toPrecision(6)),
    from: listOf(pose.from, digits),
    to: listOf(toTriple(to), digits),
    up: listOf(isLevel ? vertical : pose.up, 5),
    ...settings,
  }).flatMap(([key, value]) => (value === undefined ? [] : `  ${key}: ${value}\n`));
  return `- add: camera\n${lines.join("")}`;
}

function listOf(triple: Triple, digits: number): string {
  return `[${triple.map((part) => Number(part.toFixed(digits))).join(", ")}]`;
}
