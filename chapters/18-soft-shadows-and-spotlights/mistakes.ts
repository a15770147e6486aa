import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "one random number serves for both u and v",
    step: 2,
    slug: "one-number",
    blame: "AreaLight.pointOnLight",
    edits: [
      [
        "soft-lights/area-light.ts",
        "u + this.jitterBy.next()); const alongV = this.vvec.times(v + this.jitterBy.next());",
        "u + (this.last = this.jitterBy.next()));\nconst alongV = this.vvec.times(v + this.last);",
      ],
    ],
  },
  {
    name: "a spotlight's beam depends on the distance",
    step: 1,
    slug: "not-normalised",
    blame: "SpotLight.falloffAt",
    edits: [
      [
        "soft-lights/spot-light.ts",
        "point.minus(this.position).normalize()",
        "point.minus(this.position)",
      ],
    ],
  },
  {
    name: "the ambient term is added for every cell",
    step: 4,
    slug: "ambient-per-cell",
    blame: "areaLighting",
    edits: [
      ["soft-lights/soft-lighting.ts", "material.ambient +", "material.ambient * light.samples +"],
    ],
  },
];
