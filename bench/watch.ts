// Is the verdict on a saved file there before cucumber with ts-node has even started?
import { spawn, spawnSync } from "node:child_process";
import { on, once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { WebSocket } from "ws";
import { findChapter } from "../kit/project/chapters";
import { stepsOf } from "../kit/project/course-steps";
import { KIT, KIT_ROOT } from "../kit/project/project";
import { sourcesAfter } from "../kit/references/step-sources";
import { SOCKET_PATH, type Overview } from "../kit/studio/protocol";
import { createWorkspace } from "../kit/workspace/create";
import { inScratchFolder } from "./scratch";
import { median, seconds } from "./timing";

const ROUNDS = 5;
const CHAPTERS = [1, 11, 23];
const PAUSE_MS = 4000;
const BIN = join(KIT_ROOT, "bin", "rtc-kit.js");

/** A command that follows saves. */
interface Loop {
  /** Waits until it shows that this step of the chapter is the current one. */
  reach(step: number): Promise<void>;
  close(): Promise<unknown>;
}

export async function benchWatch(): Promise<void> {
  await inScratchFolder(async (folder) => {
    const cucumber = await emptyCucumberSeconds(join(folder, "empty"));
    console.log(
      `save to verdict (medians); an empty cucumber suite takes ${cucumber.toFixed(2)} s`,
    );
    const compared = (time: number): string =>
      `${time.toFixed(2)} s (${(time / cucumber).toFixed(2)} times)`;

    for (const chapter of CHAPTERS) {
      const root = join(folder, `chapter-${chapter}`);
      createWorkspace(root, chapter);
      for (const [name, start] of Object.entries({ watch: startWatch, studio: startStudio })) {
        const [fails, passes] = await saveToVerdictSeconds(
          root,
          chapter,
          await start(root, chapter),
        );
        console.log(
          `  ${name}, step ${chapter}.1: it is broken again ${compared(fails)}, ` +
            `the property runs and passes ${compared(passes)}`,
        );
      }
    }
  });
}

async function emptyCucumberSeconds(folder: string): Promise<number> {
  mkdirSync(folder);
  writeFileSync(join(folder, "steps.ts"), "export const nothing: number = 0;\n");
  writeFileSync(
    join(folder, "tsconfig.json"),
    '{ "compilerOptions": { "target": "es2022", "module": "node20", "rootDir": "." } }',
  );
  const args = [
    join(require.resolve("@cucumber/cucumber/package.json"), "..", "bin", "cucumber.js"),
    ...[
      "--require-module",
      require.resolve("ts-node/register/transpile-only"),
      "--require",
      "steps.ts",
    ],
  ];

  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    times.push(
      await seconds(() => {
        const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder });
        if (status !== 0) throw new Error(String(stderr));
      }),
    );
  }
  return median(times);
}

/** Goes back and forth between the stubs of a chapter's first step and its solution. */
async function saveToVerdictSeconds(root: string, chapter: number, loop: Loop): Promise<number[]> {
  const [step] = stepsOf(findChapter(KIT, `${chapter}`));
  const files = [...sourcesAfter(step)]
    .map(([name, solved]) => ({ file: join(root, "src", name), solved }))
    .map((each) => ({ ...each, stub: readFileSync(each.file, "utf8") }))
    .filter(({ stub, solved }) => stub !== solved);

  let saves = 0;
  const timeOf = async (text: "stub" | "solved"): Promise<number> => {
    await sleep(PAUSE_MS);
    return seconds(() => {
      // The code is new each time, so that no pass is remembered.
      for (const each of files)
        writeFileSync(each.file, `${each[text]}// ${++saves} ${Date.now()}\n`);
      return loop.reach(text === "stub" ? 1 : 2);
    });
  };

  await loop.reach(1);
  const [failing, passing]: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    passing.push(await timeOf("solved"));
    failing.push(await timeOf("stub"));
  }
  await loop.close();
  return [failing, passing].map(median);
}

function startWatch(cwd: string, chapter: number): Loop {
  const child = spawn(process.execPath, [BIN, "watch"], { cwd, stdio: ["pipe", "pipe", "ignore"] });
  const output = on(child.stdout, "data");
  return {
    async reach(step) {
      const heading = new RegExp(`^Step ${chapter}\\.${step}\\b.*: \\d+ of`, "m");
      while (!heading.test(String((await output.next()).value)));
    },
    close: () => (child.stdin.write("q"), once(child, "close")),
  };
}

async function startStudio(cwd: string, chapter: number): Promise<Loop> {
  const child = spawn(process.execPath, [BIN, "studio", "--no-open", "--port", "0"], { cwd });
  const { origin, host } = new URL(String(await once(child.stdout, "data")).trim());
  const socket = new WebSocket(`ws://${host}${SOCKET_PATH}`, { origin });
  const messages = on(socket, "message");
  await once(socket, "open");
  socket.send(JSON.stringify({ id: 1, start: { kind: "overview" } }));
  return {
    async reach(step) {
      for (;;) {
        const { event } = JSON.parse(String((await messages.next()).value[0])) as {
          event: Overview;
        };
        if (event.chapters[chapter - 1].steps[step - 1]?.state === "current") return;
      }
    },
    close: () => (socket.close(), child.kill("SIGINT"), once(child, "close")),
  };
}
