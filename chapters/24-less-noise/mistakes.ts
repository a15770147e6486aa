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
    edits: [["paths/statistics.ts", "Math.max(variance, 0) / count", "Math.max(variance, 0)"]],
  },
  {
    name: "the denoiser does not multiply the albedo back",
    blame: "denoise",
    edits: [["paths/denoise.ts", "light.hadamard(guides.albedo.plus(ALBEDO_FLOOR))", "light"]],
  },
];
