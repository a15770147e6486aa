import { findExercise } from "../exercises/lookup";
import { assignBlame } from "../progress/assign-blame";
import { measure } from "../progress/measure";
import { nextHint, NOTHING_TO_HINT, topicOf } from "../progress/next-hint";
import { openReached } from "../progress/open-reached";
import { buildOf } from "../project/build";
import { projectAt } from "../project/project";
import { print } from "../terminal";

export async function hint(name: string | undefined, { all }: { all?: boolean }): Promise<void> {
  const project = projectAt();
  if (name) return print(nextHint(project, { exercise: findExercise(name).name }, all));

  const build = buildOf(project);
  const progress = await measure(build);
  await assignBlame(progress, build);
  const news = openReached(project, progress)?.news;
  if (news) print(`${news}\n`);
  const topic = topicOf(progress);
  print(topic ? nextHint(project, topic, all) : NOTHING_TO_HINT);
}
