import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { loadImage } from "../src";
import { MANUAL, ownScene } from "./support/projects";
import { folderWith, rtcKit } from "./support/run";

const installed = (files) =>
  Object.fromEntries(
    Object.entries<string>(files).map(([name, text]) => [
      name,
      text.replaceAll("../src", "rtc-kit"),
    ]),
  );

async function drawn(cwd, file, ...flags) {
  const result = await rtcKit(["render", file, "-o", "drawn.ppm", ...flags], cwd);
  expect(result.code, result.stderr).to.equal(0);
  return { ...result, ppm: readFileSync(join(cwd, "drawn.ppm"), "utf8") };
}

describe("a project file", { timeout: 600_000 }, () => {
  it("draws each example of the manual, with the same random numbers for the same seed", async () => {
    const cwd = folderWith(installed(MANUAL));
    const stars = async (...flags) => (await drawn(cwd, "projects/night.ts", ...flags)).ppm;
    expect(await stars("--seed", "7")).not.to.equal(await stars());
    const compared = await rtcKit(["compare", "drawn.ppm", "projects/night.ts"], cwd);
    expect(compared.stdout).to.include("(0 of 16000)");

    const marbles = await drawn(cwd, "projects/marbles.ts", "--width", "40");
    expect(marbles.ppm).to.match(/^P3\n40 30\n[^]* 2\d\d /);

    await drawn(cwd, "projects/wheel.yml", "--width", "40");
    const wheel = loadImage(join(cwd, "drawn.ppm"));
    expect(wheel.pixelAt(20, 15).red, "the hole").to.equal(0);
    expect(wheel.pixelAt(28, 15).red, "the ring").to.be.above(0.5);
  });

  it("imports helpers, JSON and packages, in a folder of ES modules", async () => {
    const cwd = folderWith({
      "package.json": '{ "type": "module" }',
      "node_modules/tint/package.json": '{ "type": "module", "exports": "./main.js" }',
      "node_modules/tint/main.js": "export const green = 1;",
      "lib/size.json": '{ "side": 2 }',
      "lib/paint.ts": Buffer.from("\ufeffexport const red: number = 0.2;\r\n", "utf16le"),
      "mine.ts": `import { basename } from "node:path";
        import { Canvas, color } from "rtc-kit";
        import { green } from "tint";
        import { red } from "./lib/paint.js";
        import size from "./lib/size.json" with { type: "json" };
        export default async () => {
          const canvas = new Canvas(size.side, 1);
          rows: for (const x of [0, 1]) for (;;) {
            canvas.writePixel(x, 0, color(red, green, x));
            continue rows;
          }
          console.log(basename(import.meta.filename));
          return canvas;
        };`,
    });
    const { ppm, stderr } = await drawn(cwd, "mine.ts");
    expect(ppm).to.equal("P3\n2 1\n255\n51 255 0 51 255 255\n");
    expect(stderr).to.equal("mine.ts:12: mine.ts\n");
  });

  it("is drawn by workers too, with classes of its own, and gives the same pixels", async () => {
    const cwd = folderWith({ "mine.ts": ownScene("Math.random()"), gate: "" });
    const shared = await drawn(cwd, "mine.ts", "--threads", "2", "--width", "176");
    expect(shared.stderr).to.match(/^mine\.ts:\d+: made\n$/);
    expect(existsSync(join(cwd, "worker-drew"))).to.equal(true);
    expect(existsSync(join(cwd, "worker-compiled"))).to.equal(false);
    expect((await drawn(cwd, "mine.ts", "--threads", "1", "--width", "176")).ppm).to.equal(
      shared.ppm,
    );
  });

  it("is drawn on one thread if a worker's scene is different, even just in a closure", async () => {
    const cwd = folderWith({ "mine.ts": ownScene("isMainThread ? 1 : 0.5"), gate: "" });
    const { stderr } = await drawn(cwd, "mine.ts", "--threads", "3");
    expect(stderr.match(/one thread, because mine\.ts makes a different scene/g)).to.have.length(1);
    expect(existsSync(join(cwd, "worker-drew"))).to.equal(false);
  });

  const CANVAS = 'import { Canvas } from "rtc-kit";\nexport default new Canvas(1, 1);';
  for (const [what, text, flags, code, message] of [
    ["a syntax error", "\nconst a = ;", [], 1, /syntax error[^]*mine\.ts:2:11/],
    ["a missing import", '\nimport "./gone";', [], 1, /no file "\.\/gone".*\n +at mine\.ts:2/],
    ["a wrong export", "\nexport default () => 3;", [], 2, /^mine\.ts:2: .* returns 3\./],
    [
      "a promise that is never kept",
      "export default new Promise(() => {});",
      [],
      1,
      /never settles/,
    ],
    ["a flag for scenes", CANVAS, ["--samples", "4"], 2, /^--samples needs .* finished Canvas/],
  ]) {
    it(`explains ${what}`, async () => {
      const result = await rtcKit(["render", "mine.ts", ...flags], folderWith({ "mine.ts": text }));
      expect(result.stderr).to.match(message);
      expect(result).to.include({ code, stdout: "" });
    });
  }
});
