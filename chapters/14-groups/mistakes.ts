import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "parents are applied in the wrong order",
    step: 5,
    slug: "wrong-order",
    blame: "Shape.normalToWorld",
    edits: [
      [
        "shapes/shape.ts",
        "if (this.parent) return this.parent.normalToWorld(normal);",
        "if (this.parent) { const n = this.inverseTranspose.timesTuple(this.parent.normalToWorld(localNormal)); return vector(n.x, n.y, n.z).normalize(); }",
      ],
    ],
  },
  {
    name: "a sign is wrong in the bounds",
    step: 3,
    slug: "lost-sign",
    blame: "Sphere.localBounds",
    edits: [["shapes/sphere.ts", "point(-1, -1, -1)", "point(1, -1, -1)"]],
  },
  {
    name: "Number.MIN_VALUE is taken for the lowest",
    step: 1,
    slug: "min-value",
    edits: [["shapes/bounding-box.ts", /-Infinity/g, "Number.MIN_VALUE"]],
  },
  {
    name: "infinite bounds give NaN",
    step: 5,
    slug: "nan",
    blame: "rangeOfRow",
    edits: [["shapes/bounding-box.ts", "if (factor === 0) continue;", ""]],
  },
  {
    name: "cached bounds outlive a new child",
    edits: [["shapes/group.ts", "this.adopt(child);", "child.parent = this;"]],
  },
  {
    name: "cached bounds outlive a move",
    edits: [
      [
        "shapes/composite.ts",
        "this.bounds.intersects",
        "(this.kept ??= this.localBounds()).intersects",
      ],
    ],
  },
  {
    name: "only two corners are transformed",
    step: 2,
    slug: "two-corners",
    blame: "BoundingBox.transform",
    edits: [
      [
        "shapes/bounding-box.ts",
        "if (isEmpty) return this;",
        "if (isEmpty) return this; if (Number.isFinite(this.min.x)) return BoundingBox.empty().plusPoint(matrix.timesTuple(this.min)).plusPoint(matrix.timesTuple(this.max));",
      ],
    ],
  },
];
