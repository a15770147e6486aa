import { WatchSession } from "../progress/watch-session";
import { codeOf, watchFiles } from "../project/watcher";
import { currentWorkspace } from "../workspace/changes";

const [CTRL_C, CTRL_D] = ["\x03", "\x04"];

export async function watch(): Promise<void> {
  const project = currentWorkspace("watch");
  const session = new WatchSession(project);

  const watcher = await watchFiles(codeOf(project), () => void session.check());
  void session.check();

  await readKeys({ h: () => session.hint(), r: () => void session.render() });
  session.stop();
  await watcher.close();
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
