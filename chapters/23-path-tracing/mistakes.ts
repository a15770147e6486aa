import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "directions are uniform, but counted as cosine-weighted",
    blame: "sampleCosineHemisphere",
    edits: [["paths/sampling/warps.ts", "atHeight(Math.sqrt(1 - u), v)", "atHeight(1 - u, v)"]],
  },
  {
    name: "an emitter that a BSDF sample hits gets no MIS weight",
    blame: "addEmission",
    edits: [["paths/path-tracer.ts", "emission, grey(misWeight)", "emission, grey(1)"]],
  },
  {
    name: "one emitter is picked, and does not stand for the rest",
    edits: [["paths/path-tracer.ts", "emitter, 1 / all.length)", "emitter, 1)"]],
  },
  {
    name: "those that survive the roulette do not make up for the rest",
    blame: "russianRoulette",
    edits: [["paths/path-tracer.ts", "path.attenuate(grey(1 / probability));", ""]],
  },
  {
    name: "a sample that is not a number goes into the mean",
    edits: [["paths/estimate.ts", "if (isFiniteColor(sample))", "if (sample)"]],
  },
];
