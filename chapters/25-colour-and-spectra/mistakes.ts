import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "the Gaussians are as wide on both sides",
    blame: "matching",
    step: 1,
    slug: "even-bells",
    edits: [["spectra/matching.ts", "wavelength < mean ? below : above", "below"]],
  },
  {
    name: "the primaries are rows",
    blame: "rgbToXyz",
    step: 1,
    slug: "rows",
    edits: [["spectra/rgb-space.ts", "atUnitBrightness)).transpose()", "atUnitBrightness))"]],
  },
  {
    name: "the wavelengths' estimates are added, not averaged",
    blame: "Daylight.estimate",
    step: 4,
    slug: "no-mean",
    edits: [
      ["spectra/daylight.ts", "(LONGEST - SHORTEST) / wavelengths.length", "LONGEST - SHORTEST"],
    ],
  },
  {
    name: "red is bent more than blue",
    blame: "indexAt",
    step: 5,
    slug: "red-bent-more",
    edits: [["spectra/dispersion.ts", "return index + b *", "return index - b *"]],
  },
];
