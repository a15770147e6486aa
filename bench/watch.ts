// Is the verdict on a saved file there before cucumber with ts-node has even started?
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { KIT_ROOT } from "../kit/project/project";
import { createWorkspace } from "../kit/workspace/create";
import { inScratchFolder } from "./scratch";
import { median, seconds } from "./timing";

const ROUNDS = 5;

export async function benchWatch(): Promise<void> {
  await inScratchFolder(async (folder) => {
    const cucumber = await emptyCucumberSeconds(join(folder, "empty"));
    const verdict = await saveToVerdictSeconds(join(folder, "workspace"));
    console.log("watch, in a workspace at chapter 11");
    console.log(
      `  save to verdict ${verdict.toFixed(2)} s, empty cucumber suite ${cucumber.toFixed(2)} s`,
    );
    console.log(`  the verdict takes ${(verdict / cucumber).toFixed(2)} times as long (medians)`);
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

async function saveToVerdictSeconds(root: string): Promise<number> {
  createWorkspace(root, 11);
  const file = join(root, "src", "shading", "computations.ts");
  const stub = readFileSync(file, "utf8");

  const watch = spawn(process.execPath, [join(KIT_ROOT, "bin", "rtc-kit.js"), "watch"], {
    cwd: root,
  });
  const shown = async (text: string): Promise<void> => {
    for (let output = ""; !output.includes(text);)
      output += String(await once(watch.stdout, "data"));
  };

  await shown("Next up");
  const times: number[] = [];
  for (let round = 1; round <= ROUNDS; round++) {
    await sleep(2000);
    // Each save gives another wrong answer, which the verdict must show.
    const attempt = stub.replace(
      'notWritten("Computations.reflectv", 11)',
      `this.normalv.times(${round})`,
    );
    const start = (): Promise<void> => (
      writeFileSync(file, attempt),
      shown(`vector(0, ${round}, 0)`)
    );
    times.push(await seconds(start));
  }
  watch.stdin.write("q");
  await once(watch, "close");
  return median(times);
}
