import { once } from "node:events";
import { join } from "node:path";
import { watch as watchFiles } from "chokidar";
import { WatchSession } from "../progress/watch-session";
import { tell } from "../terminal";
import { currentWorkspace } from "../workspace/changes";

const WATCHED = ["src", "features", "step_definitions", "chapters"];

// Editors save in several steps, and chokidar drops those that follow a change within 50 ms.
const SETTLE_MS = 60;
const [CTRL_C, CTRL_D] = ["\x03", "\x04"];

export async function watch(): Promise<void> {
  const project = currentWorkspace("watch");
  const session = new WatchSession(project);

  let settling: NodeJS.Timeout | undefined;
  const folders = WATCHED.map((folder) => join(project.root, folder));
  const watcher = watchFiles(folders, { ignoreInitial: true })
    .on("error", (error) => tell(`Some changes may go unseen: ${String(error)}`))
    .on("all", (_, file) => {
      if (!/\.(ts|js|json|feature)$/i.test(file)) return;
      clearTimeout(settling);
      settling = setTimeout(() => void session.check(), SETTLE_MS);
    });
  await once(watcher, "ready");
  void session.check();

  await readKeys({ h: () => session.hint(), r: () => void session.render() });
  clearTimeout(settling);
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
