import { findExercise } from "../exercises/lookup";
import { measure } from "../progress/measure";
import { nextHint, NOTHING_TO_HINT, topicOf } from "../progress/next-hint";
import { buildOf } from "../project/build";
import { projectAt } from "../project/project";
import { print } from "../terminal";

export async function hint(name: string | undefined, { all }: { all?: boolean }): Promise<void> {
  const project = projectAt();
  const topic = name
    ? { exercise: findExercise(name).name }
    : topicOf(await measure(buildOf(project)));
  print(topic ? nextHint(project, topic, all) : NOTHING_TO_HINT);
}
