import { spawnSync, type SpawnSyncReturns } from "node:child_process";

/** Makes `root` a git repository, unless git is missing or it is in one. Tells whether it did. */
export function initRepository(root: string): boolean {
  const git = (...args: string[]): SpawnSyncReturns<string> =>
    spawnSync("git", args, { cwd: root, encoding: "utf8", env: { ...process.env, LC_ALL: "C" } });

  // The exit code is the same for a repository that belongs to another user.
  const isInNone = git("rev-parse", "--git-dir").stderr?.includes("not a git repository");
  return isInNone && git("init", "--quiet").status === 0;
}
