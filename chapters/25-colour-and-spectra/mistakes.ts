import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "the Gaussians are as wide on both sides",
    blame: "matching",
    edits: [["spectra/matching.ts", "wavelength < mean ? below : above", "below"]],
  },
  {
    name: "red is bent more than blue",
    blame: "indexAt",
    edits: [["spectra/dispersion.ts", "return index + b *", "return index - b *"]],
  },
];
