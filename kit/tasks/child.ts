// The program that a task's process runs.
import { createRequire } from "node:module";
import { join } from "node:path";
import { reportOf } from "../../runtime/parallel/render-error";
import { reportLongLoops } from "../../runtime/support/long-loops";
import { cacheCompiler } from "../project/compiler-cache";
import { optimiseLater } from "../short-runs";
import { FINISH, type Reply, type Request, type Task } from "./task";

const load = createRequire(__filename);
optimiseLater();
cacheCompiler();
reportLongLoops();

function finish(reply: Reply): void {
  // What the code has printed must get out before the process ends.
  process.send?.(reply, () => process.stdout.write("", () => process.exit()));
}

// Ctrl-C reaches this process too, but what becomes of it is for the command to say.
process.on("SIGINT", () => {});
process.on("disconnect", () => process.exit());
process.on("uncaughtException", (error) => finish({ error: reportOf(error) }));
process.on("unhandledRejection", (reason) => finish({ error: reportOf(reason) }));

process.once("message", async ({ file, code, input }: Request) => {
  const finishing = new AbortController();
  process.on("message", (message) => message === FINISH && finishing.abort());

  const { task } = load(file) as { task: Task<unknown, unknown, unknown> };
  const output = await task.run(input, {
    code,
    load: (path) => load(join(code, path)),
    emit: (event) => process.send?.({ event } satisfies Reply),
    finish: finishing.signal,
    onOrder: (listener) => void process.on("message", listener as (order: unknown) => void),
  });
  finish({ output });
});

for (const module of process.argv.splice(2)) load(module);
