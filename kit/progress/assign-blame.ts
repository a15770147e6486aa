import { createRequire } from "node:module";
import type { Build } from "../project/build";
import { isKit } from "../project/project";
import { unwrittenExercise } from "./errors";
import { firstFailure, type Outcome, type Progress } from "./progress";

type Blame = typeof import("../diagnosis/blame");

/** Fills in `blamed`, for the failure to work on or for the one that is given. */
export async function assignBlame(
  of: Progress | Outcome,
  build: Build,
  signal?: AbortSignal,
): Promise<void> {
  const outcome = "scenario" in of ? of : firstFailure(of)?.[1];
  if (!outcome?.failure || outcome.blamed || isKit(build.project)) return;
  if (unwrittenExercise(outcome.failure.error)) return;
  // Loaded only now, because it brings in the TypeScript compiler.
  const { blameFor } = createRequire(__filename)("../diagnosis/blame") as Blame;
  outcome.blamed = await blameFor(outcome, build, signal);
}
