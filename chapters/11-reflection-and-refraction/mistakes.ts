import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "the solid that is left is taken to be the last one entered",
    step: 2,
    slug: "always-pop",
    edits: [["shading/containers.ts", "containers.splice(position, 1)", "containers.pop()"]],
  },
  {
    name: "the ratio of the indices is upside down",
    step: 3,
    slug: "ratio-inverted",
    blame: "refractedDirection",
    edits: [["shading/refraction.ts", "const ratio = n1 / n2", "const ratio = n2 / n1"]],
  },
  {
    name: "colorAt keeps the list to itself",
    step: 5,
    slug: "no-list",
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
    step: 5,
    slug: "once-per-light",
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
