import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "colorAt keeps the list to itself",
    blame: "colorAt",
    edits: [["scene/color-at.ts", "(nearest, ray, xs)", "(nearest, ray)"]],
  },
  {
    name: "negative t is dropped",
    blame: "intersectWorld",
    edits: [
      ["scene/world.ts", "intersect(ray)) xs.push(x)", "intersect(ray)) if (x.t > 0) xs.push(x)"],
    ],
  },
  {
    name: "negative t is sorted last",
    blame: "intersections",
    edits: [
      ["shapes/intersections.ts", "a.t - b.t", "Number(a.t < 0) - Number(b.t < 0) || a.t - b.t"],
    ],
  },
  {
    name: "bounces are added once for each light",
    blame: "shadeHit",
    edits: [
      [
        "scene/color-at.ts",
        "shade = shade.plus(bouncedColor(",
        "for (const _ of world.lights) shade = shade.plus(bouncedColor(",
      ],
    ],
  },
  {
    name: "containers are compared by value",
    edits: [
      [
        "shading/containers.ts",
        "entered.solid === solid",
        "entered.transform.equals(surface.transform)",
      ],
    ],
  },
  {
    name: "the hit is taken to be hit(xs)",
    edits: [
      [
        "shading/containers.ts",
        "const containers: Shape[] = [];",
        "const containers: Shape[] = []; hit = xs.find((x) => x.t >= 0) ?? hit;",
      ],
    ],
  },
  {
    name: "reflection uses up no bounce",
    blame: "reflectedColor",
    edits: [
      ["scene/color-at.ts", "remaining - 1).times(reflective)", "remaining).times(reflective)"],
    ],
  },
  {
    name: "refraction uses up no bounce",
    blame: "refractedColor",
    edits: [
      ["scene/color-at.ts", "remaining - 1).times(transparency)", "remaining).times(transparency)"],
    ],
  },
];
