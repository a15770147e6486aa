import type { Build } from "../project/build";
import { describeTypeProblems } from "../project/problems";
import { isKit } from "../project/project";
import { runTask } from "../tasks/task";
import { task as typecheckTask } from "../tasks/typecheck";

/** A workspace's type errors in words, if it has any. */
export async function typeReport(build: Build, signal?: AbortSignal): Promise<string | undefined> {
  if (isKit(build.project)) return undefined;
  return describeTypeProblems(await runTask(typecheckTask, build, build.project, { signal }));
}
