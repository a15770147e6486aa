import type { Mistake } from "../common/mistake";

export const mistakes: Mistake[] = [
  {
    name: "a split path does not go back to its bookmark",
    step: 5,
    slug: "no-bookmark",
    edits: [["paths/path-tracer.ts", "goBack();", ""]],
  },
  {
    name: "a firefly is clamped channel by channel",
    blame: "clampRadiance",
    isBlamedInStep: true,
    step: 6,
    slug: "white-fireflies",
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
    step: 8,
    slug: "no-albedo",
    edits: [["paths/denoise.ts", "light.hadamard(guides.albedo.plus(ALBEDO_FLOOR))", "light"]],
  },
];
