import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "a cone's angle is uniform, and not its height",
    step: 2,
    slug: "even-angles",
    blame: "sampleUniformCone",
    edits: [
      [
        "paths/sampling/warps.ts",
        "1 - u * (1 - cosThetaMax)",
        "Math.cos(u * Math.acos(cosThetaMax))",
      ],
    ],
  },
  {
    name: "a matte surface's eval lacks its π",
    step: 4,
    slug: "no-pi",
    blame: "Matte.eval",
    edits: [
      [
        "paths/bsdfs/matte.ts",
        "times(this.pdf(lightv))",
        "times(Math.max(this.normalv.dot(lightv), 0))",
      ],
    ],
  },
  {
    name: "directions are uniform, but counted as cosine-weighted",
    step: 3,
    slug: "uniform",
    blame: "sampleCosineHemisphere",
    edits: [["paths/sampling/warps.ts", "atHeight(Math.sqrt(1 - u), v)", "atHeight(1 - u, v)"]],
  },
  {
    name: "an emitter that a BSDF sample hits gets no MIS weight",
    step: 10,
    slug: "counted-twice",
    blame: "addEmission",
    edits: [["paths/path-tracer.ts", "emission, grey(misWeight)", "emission, grey(1)"]],
  },
  {
    name: "one emitter is picked, and does not stand for the rest",
    step: 7,
    slug: "one-for-one",
    edits: [["paths/path-tracer.ts", "emitter, 1 / all.length)", "emitter, 1)"]],
  },
  {
    name: "those that survive the roulette do not make up for the rest",
    step: 6,
    slug: "no-division",
    blame: "russianRoulette",
    edits: [["paths/path-tracer.ts", "path.attenuate(grey(1 / probability));", ""]],
  },
  {
    name: "a sample that is not a number goes into the mean",
    edits: [["paths/estimate.ts", "if (isFiniteColor(sample))", "if (sample)"]],
  },
];
