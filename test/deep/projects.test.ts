import { rmSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { loadImage } from "../../src";
import { MANUAL, ownScene } from "../support/projects";
import { BIN, rtcKit, startNode, until, writeFiles } from "../support/run";
import { Workspace, writeChapterOne } from "../support/workspace";

const STARTER = "projects/02-firework.ts";

describe("projects in a workspace", { timeout: 600_000 }, () => {
  let ws;
  before(async () => (ws = await Workspace.from(3)));

  it("draw a canvas once chapter 2 is written, also from another folder", async () => {
    const { code, stderr } = await rtcKit(["render", join(ws.root, STARTER)]);
    expect(code, stderr).to.equal(0);
    expect(stderr).to.include("Your tracer drew this");
    expect(loadImage(join(ws.root, "out", "02-firework.png")).pixelAt(200, 109).red).to.equal(1);
  });

  it("are told at which line they went wrong, and do not stop status", async () => {
    for (const [text, message] of [
      [
        'import { scaling } from "../src";\nscaling(1, 2, 3);',
        "scaling (chapter 4) is not written yet",
      ],
      ['\nimport "rtc-kit";', 'import your own: "../src"'],
      ["let y = 1;\nwhile (y > 0) y++;", "Does it ever end?"],
      ["\nconst = 1;", "syntax error"],
    ]) {
      ws.write("projects/bad.ts", text);
      const { code, stderr } = await ws.run("render", "projects/bad.ts");
      expect(stderr)
        .to.include(message)
        .and.match(/projects.bad\.ts:2/);
      expect(code).to.equal(1);
    }
    expect(await ws.current()).to.equal(3);
  });

  it("are redrawn by watch, after a save of their own, of an import, or in src/", async () => {
    const { child, output, ended } = startNode([BIN, "watch"], ws.root);
    const after = async (action, text) => {
      const start = output.stdout.length;
      action();
      await until(() => output.stdout.slice(start).includes(text) || child.exitCode !== null);
      expect(output.stdout.slice(start), output.stderr).to.include(text);
    };
    const width = () => loadImage(join(ws.root, "out", "mine.png")).width;
    const mine = `import { Canvas } from "../src/image/canvas";
      import { side } from "../art/size";
      export default new Canvas(side, side);`;

    try {
      await after(() => {}, "Watching for changes");
      const files = { "art/size.ts": "export const side = 2;", "projects/mine.ts": mine };
      await after(() => writeFiles(ws.root, files), "mine.ppm");
      expect(width()).to.equal(2);
      await after(() => ws.write("art/size.ts", "export const side = ;"), "syntax error");
      await after(() => ws.write("art/size.ts", "export const side = 3;"), "mine.ppm");
      expect(width()).to.equal(3);
      await after(() => ws.edit("src/image/canvas.ts", /$/, "\n"), "mine.ppm");
      expect(output.stdout).not.to.include("firework.png");
    } finally {
      child.stdin.write("q");
    }
    expect((await ended).code).to.equal(0);
  });

  it("are left alone by update, which brings back no starter", async () => {
    ws.write(STARTER, "// Mine");
    expect((await ws.run("update", "--no-install")).code).to.equal(0);
    expect(ws.read(STARTER)).to.equal("// Mine");
    rmSync(join(ws.root, "projects"), { recursive: true });
    await ws.run("update", "--no-install");
    expect(ws.has("projects")).to.equal(false);
  });

  it("run the manual's examples, and use every core, with a tracer that ends at chapter 10", async () => {
    const later = await Workspace.from(11);
    writeFiles(later.root, { ...MANUAL, "projects/own.ts": ownScene("1", "../src"), gate: "" });
    for (const args of [
      ["projects/marbles.ts", "--pixel", "200,150"],
      ["projects/wheel.yml", "--threads", "2"],
    ]) {
      const { code, stderr } = await later.run("render", ...args);
      expect(code, stderr).to.equal(0);
      expect(stderr).not.to.include("one thread");
    }
    later.edit("projects/own.ts", ", { integrator: new Bright() }", "");
    const { code, stderr } = await later.run("render", "projects/own.ts", "--threads", "2");
    expect(code, stderr).to.equal(0);
    expect(later.has("worker-drew")).to.equal(true);
  });
});

// Each of these goes on from where the one before left the workspace.
describe("the chapters' projects", { timeout: 600_000 }, () => {
  const [FIRST, PICTURE] = ["projects/01-projectile.ts", "chapters/01-tuples/picture.ts"];
  let ws;
  before(async () => (ws = await Workspace.from(1)));
  const start = async () => {
    const { code, stdout, stderr } = await ws.run("start");
    expect(code, stderr).to.equal(0);
    return stdout + stderr;
  };

  it("come as their chapter opens, over no file, and are pointed to once when it passes", async () => {
    expect(ws.read(FIRST)).to.include('from "../src";');
    expect([STARTER, "chapters/01-tuples/project/solution.ts"].some(ws.has)).to.equal(false);
    ws.write(STARTER, "export default 'Mine';");
    ws.edit(FIRST, "plot(position);", "// Soon\nplot(\n  position\n)");
    writeChapterOne(ws);

    expect((await ws.run("status")).stdout).to.match(
      /chapter 1's project is in projects.01-projectile\.ts/,
    );
    expect(await start()).to.include("Drawing 1 project:");
    expect(ws.read("out/02-firework.txt")).to.equal("Mine\n");
  });

  it("are drawn once begun, unless they are unchanged, and a broken one stops no other", async () => {
    ws.write(FIRST, (await ws.run("solution", "project", "1")).stdout);
    ws.write("projects/00-bad.ts", "export default oops;");
    expect(await start())
      .to.match(/00-bad\.ts could not be drawn.*oops/)
      .and.include("02-firework.txt (unchanged)")
      .and.not.include("project is in");
    expect(ws.read("out/01-projectile.txt")).to.equal(
      ws.read("chapters/01-tuples/project/solution.txt"),
    );
  });

  it("can be reset, and otherwise stay deleted", async () => {
    await ws.run("reset", FIRST);
    expect(ws.read(FIRST)).to.include("Your loop goes here");
    expect(ws.backupsOf(FIRST)[0]).to.include("one way to do it");
    rmSync(join(ws.root, FIRST));
    await ws.run("open", "4");
    expect([FIRST, "projects/04-clock.ts"].map(ws.has)).to.deep.equal([false, true]);
  });

  it("an edited picture is named as such, and a syntax error in it stops no scenario", async () => {
    ws.edit(PICTURE, "-0.02", "-0.0033");
    for (const command of ["compare", "diagnose"])
      expect((await ws.run(command, "1")).stdout).to.include(`npx rtc-kit reset ${PICTURE}`);
    ws.write(PICTURE, "const = 1;");
    expect(await start())
      .to.match(/picture\.ts:1:7/)
      .and.include("Chapter 2, ")
      .and.include("02-firework.txt");
    await ws.run("reset", PICTURE);
    expect((await ws.run("compare", "1")).code).to.equal(0);
  });
});
