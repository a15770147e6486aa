import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "a torus takes the direction for a unit vector",
    blame: "Torus.localIntersect",
    step: 2,
    slug: "unit-direction",
    edits: [["implicit/torus.ts", "(toNearest + root) / speed", "toNearest + root"]],
  },
  {
    name: "a capsule's fraction is not clamped",
    blame: "CapsuleField.distanceAt",
    step: 3,
    slug: "endless-capsule",
    edits: [
      [
        "implicit/primitives.ts",
        "segment.dot(segment), 0, 1)",
        "segment.dot(segment), -Infinity, Infinity)",
      ],
    ],
  },
  {
    name: "a march inside a solid goes by the least step",
    edits: [["implicit/march.ts", "Math.abs(distance)", "distance"]],
  },
  {
    name: "a difference forgets to negate",
    blame: "CombinedField.distanceAt",
    step: 5,
    slug: "not-negated",
    edits: [["implicit/combined.ts", "right : -right", "right : right"]],
  },
  {
    name: "trilinear mixes the layers the wrong way round",
    blame: "trilinear",
    step: 6,
    slug: "layers-swapped",
    edits: [
      ["implicit/voxels.ts", "alongX(j, c), alongX(j + 1, c)", "alongX(j + 1, c), alongX(j, c)"],
    ],
  },
];
