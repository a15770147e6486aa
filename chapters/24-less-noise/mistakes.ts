import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "a firefly is clamped channel by channel",
    blame: "clampRadiance",
    edits: [
      [
        "paths/fireflies.ts",
        "radiance.times(limit / peak)",
        "new radiance.constructor(...[radiance.red, radiance.green, radiance.blue].map((c) => Math.min(c, limit)))",
      ],
    ],
  },
  {
    name: "the samples' deviation is taken for the mean's error",
    blame: "RunningStatistics.standardError",
    edits: [["paths/statistics.ts", "Math.max(variance, 0) / count", "Math.max(variance, 0)"]],
  },
  {
    name: "the denoiser mixes only what has next to the same light",
    blame: "lightWeight",
    edits: [["paths/denoise.ts", "NOISE_TOLERANCE * (a.variance + b.variance)", "a.variance * b.variance"]],
  },
];
