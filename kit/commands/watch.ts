import { WatchSession } from "../progress/watch-session";
import { codeOf, watchFiles } from "../project/watcher";
import { picturesInProjects } from "../user-code/projects-folder";
import { Redrawer } from "../user-code/redrawer";
import { watchUserCode } from "../user-code/watcher";
import { currentWorkspace } from "../workspace/changes";

const [CTRL_C, CTRL_D] = ["\x03", "\x04"];

export async function watch(): Promise<void> {
  const project = currentWorkspace("watch");
  const session = new WatchSession(project);
  const redrawer = new Redrawer(project);

  // The progress comes first, because showing it clears the screen.
  let checks = 0;
  const onCode = async (changed: string[]): Promise<void> => {
    // A chapter's new files are no reason to check again, which would cut its picture short.
    if (session.opener.explains(changed)) return;
    const check = ++checks;
    redrawer.stop();
    await session.check();
    if (check === checks) await redrawer.afterSaveOfTracer();
  };
  const watchers = await Promise.all([
    watchFiles(codeOf(project), (changed) => void onCode(changed)),
    watchUserCode(
      project,
      () => picturesInProjects(project),
      (changed) => void redrawer.afterSaveOf(changed),
    ),
  ]);
  void session.check();

  await readKeys({ h: () => session.hint(), r: () => void session.render() });
  checks++;
  session.stop();
  redrawer.stop();
  await Promise.all(watchers.map((watcher) => watcher.close()));
}

/** Runs each key's action, until the user quits. */
function readKeys(actions: Record<string, () => void>): Promise<void> {
  const { stdin } = process;
  if (stdin.isTTY) stdin.setRawMode(true);
  return new Promise((quit) => {
    stdin.setEncoding("utf8").on("data", (keys: string) => {
      for (const key of keys.toLowerCase()) {
        if (!["q", CTRL_C, CTRL_D].includes(key)) {
          actions[key]?.();
          continue;
        }
        if (stdin.isTTY) stdin.setRawMode(false);
        stdin.destroy();
        return quit();
      }
    });
  });
}
