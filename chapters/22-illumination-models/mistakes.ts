import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "Fresnel's amplitudes are not squared",
    blame: "dielectricFresnel",
    edits: [
      ["reflectance/fresnel.ts", "(n1 * cos + n2 * cosOut)) ** 2", "(n1 * cos + n2 * cosOut))"],
    ],
  },
  {
    name: "Blinn's highlight is divided by the light's cosine",
    blame: "BlinnModel.lit",
    edits: [["reflectance/local-models.ts", "/ normalv.dot(eyev)", "/ normalv.dot(lightv)"]],
  },
];
