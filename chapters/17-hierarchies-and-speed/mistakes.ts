import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "a subgroup gets the group's transform too",
    step: 1,
    slug: "transformed-twice",
    edits: [
      ["bvh/divide.ts", "{ children: shapes }", "{ children: shapes, transform: group.transform }"],
    ],
  },
  {
    name: "dividing never ends on children in one place",
    edits: [["bvh/divide.ts", "half.length === count", "false"]],
  },
  {
    name: "a box that the ray starts in is passed over",
    blame: "BVH.traverse",
    edits: [["bvh/bvh.ts", "enterX > tMax", "enterX > tMax || enterX < tMin"]],
  },
  {
    name: "the near limit is always the minimum",
    step: 3,
    slug: "near-is-minimum",
    blame: "BVH.traverse",
    edits: [["bvh/bvh.ts", /invD[xyz] < 0/g, "false"]],
  },
  {
    name: "a mutable ray's direction is translated",
    step: 4,
    slug: "direction-translated",
    blame: "MutableRay.transform",
    edits: [["bvh/mutable-ray.ts", "m[10] * dz", "m[10] * dz + m[11]"]],
  },
  {
    name: "no edge function may be negative",
    step: 5,
    slug: "one-sided",
    edits: [["bvh/watertight.ts", "(edgeA > 0 || edgeB > 0 || edgeC > 0)", "true"]],
  },
  {
    name: "glass is shaded without what is behind the origin",
    step: 7,
    slug: "nothing-behind",
    blame: "hitsToShade",
    edits: [
      ["bvh/hits.ts", "remaining > 0 ? hitsUpTo(nearest, world, ray) : [nearest]", "[nearest]"],
    ],
  },
];
