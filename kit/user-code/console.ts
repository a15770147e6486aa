import { Console } from "node:console";
import { Writable } from "node:stream";
import { format } from "node:util";
import { shortPath } from "../terminal";

const METHODS = ["log", "info", "warn", "error", "debug"] as const;

// More than the command shows. Finding the caller is slow, and a loop may print for every ray.
const MOST_LINES = 300;

/** From now on, each line that is printed begins with the file and line that printed it. */
export function labelConsole(): void {
  const { log } = console;
  let count = 0;
  const print = (...args: unknown[]): void => {
    if (++count > MOST_LINES) return;
    const caller = new Error().stack?.split("\n")[2] ?? "";
    const [, file, line] = /^\s*at (?:.*? \((?=.*\)$))?(.+):(\d+):\d+\)?$/.exec(caller) ?? [];
    log(file ? `${shortPath(file)}:${line}: ${format(...args)}` : format(...args));
  };
  for (const name of METHODS) console[name] = print;
}

/** Drops whatever `work` prints. */
export async function withoutConsole<Result>(work: () => Promise<Result>): Promise<Result> {
  const original = console;
  globalThis.console = new Console(new Writable({ write: (_chunk, _encoding, done) => done() }));
  try {
    return await work();
  } finally {
    globalThis.console = original;
  }
}
