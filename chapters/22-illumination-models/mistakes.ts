import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "the direction to the light is not normalised",
    blame: "directLighting",
    step: 1,
    slug: "not-normalised",
    edits: [
      ["reflectance/model-shading.ts", "minus(comps.point).normalize()", "minus(comps.point)"],
    ],
  },
  {
    name: "Fresnel's amplitudes are not squared",
    blame: "dielectricFresnel",
    step: 4,
    slug: "not-squared",
    edits: [
      ["reflectance/fresnel.ts", "(n1 * cos + n2 * cosOut)) ** 2", "(n1 * cos + n2 * cosOut))"],
    ],
  },
  {
    name: "Blinn's highlight is divided by the light's cosine",
    blame: "BlinnModel.lit",
    step: 5,
    slug: "wrong-cosine",
    edits: [["reflectance/local-models.ts", "/ normalv.dot(eyev)", "/ normalv.dot(lightv)"]],
  },
  {
    name: "glass absorbs in proportion to its thickness",
    blame: "transmittance",
    step: 8,
    slug: "linear",
    edits: [
      [
        "reflectance/absorption.ts",
        "Math.exp(-rate * distance)",
        "Math.max(1 - rate * distance, 0)",
      ],
    ],
  },
];
