import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "a plane's t has the wrong sign",
    step: 1,
    slug: "wrong-sign",
    blame: "Plane.localIntersect",
    edits: [["shapes/plane.ts", "-origin.y / direction.y", "origin.y / direction.y"]],
  },
];
