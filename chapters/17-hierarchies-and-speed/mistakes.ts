import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "a subgroup gets the group's transform too",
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
    name: "a mutable ray's direction is translated",
    blame: "MutableRay.transform",
    edits: [["bvh/mutable-ray.ts", "m[10] * dz", "m[10] * dz + m[11]"]],
  },
  {
    name: "glass is shaded without what is behind the origin",
    blame: "hitsToShade",
    edits: [
      ["bvh/hits.ts", "remaining > 0 ? hitsUpTo(nearest, world, ray) : [nearest]", "[nearest]"],
    ],
  },
];
