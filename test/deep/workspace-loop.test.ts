import { readdirSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { BIN, folderWith, rtcKit, startNode, until } from "../support/run";
import { Workspace, writeChapterOne } from "../support/workspace";

const TUPLE = "src/math/tuple.ts";
const NO_STACK_TRACE = /node_modules|node:internal|\.js:\d/;

describe("a workspace", { timeout: 600_000 }, () => {
  it("is refused in a folder that is not empty, and for a chapter that is not there", async () => {
    const cwd = folderWith({ "mine/notes.txt": "" });
    expect(await rtcKit(["new", "mine"], cwd)).to.include({
      code: 2,
      stderr: "mine is not empty. A workspace needs a new or empty folder.\n",
    });
    expect((await rtcKit(["new", "other", "--from", "0"], cwd)).code).to.equal(2);
    expect(readdirSync(cwd, { recursive: true })).to.have.length(2);
  });

  it("is needed by the commands that change code", async () => {
    for (const args of [["skip", "1"], ["reset", "point"], ["open", "2"], ["update"], ["watch"]]) {
      expect((await rtcKit(args)).stderr).to.include("works in a workspace");
    }
  });

  it("shows an unwritten exercise as next up, and gates the pictures", async () => {
    const ws = await Workspace.from(3);
    const { code, stdout } = await ws.run("status");
    expect(code).to.equal(0);
    expect(stdout).to.match(/✓ +2 +Canvas.*\n +▶ +3 +Matrices.*\n +· +4 /);
    expect(stdout).to.match(
      /Next up: .*\n.*\n +Write Matrix.identity +src.math.matrix.ts:\d+\n.*03-matrices.README.md/,
    );
    expect(stdout).not.to.match(/Error|✗/);

    const json = JSON.parse((await ws.run("status", "--json")).stdout);
    expect(json.current).to.equal(3);
    expect(json.chapters[2]).to.deep.equal({
      number: 3,
      title: "Matrices",
      state: "current",
      passed: 0,
      total: json.chapters[2].total,
      steps: json.chapters[2].steps,
    });

    const refusal = await ws.run("render", "4");
    expect(refusal.code).to.equal(1);
    expect(refusal.stderr)
      .to.include("Chapter 4 is not earned yet")
      .and.to.include("Matrix.identity");
    expect((await ws.run("render", "3", "--force")).stderr).to.include("is not written yet");
    expect((await ws.run("start")).code).to.equal(0);
    expect(readdirSync(`${ws.root}/out`)).to.deep.equal([
      "01-tuples.txt",
      "02-canvas.png",
      "02-canvas.ppm",
    ]);
  });

  it("shows one failure, and gives hints one at a time, the scenario's own first", async () => {
    const ws = await Workspace.from(11);
    ws.edit("src/patterns/checkers.ts", "=== 0 ? this.a : this.b", "=== 1 ? this.b : this.a");
    const { stdout } = await ws.run("status");
    expect(stdout.match(/✗/g)).to.have.length(1);
    expect(stdout).to.match(
      /expected +color\(0, 0.2, 0.6\)\n +got +color\(1, 0.8, 0.2\)\n.*\n +Look at CheckersPattern.colorAt +src.*checkers.ts:\d+/,
    );

    const first = (await ws.run("hint")).stdout;
    expect(first).to.include("Hint 1 of 3: Round down").and.not.to.include("Hint 2");
    expect((await ws.run("hint")).stdout)
      .to.include("Hint 2 of 3")
      .and.not.to.include("Hint 3");
    expect((await ws.run("hint", "shade_hit", "--all")).stdout).to.include(
      "rtc-kit solution shadeHit",
    );
    expect((await ws.run("hint", "plus")).stderr).to.include("could be Tuple.plus or Color.plus");
  });

  it("prints a solution with its helpers, but not what later chapters add", async () => {
    const ws = await Workspace.from(7);
    const { stdout } = await ws.run("solution", "shadeHit");
    expect(stdout)
      .to.include("of world.lights")
      .and.to.include("import { lighting }")
      .and.not.to.include("isShadowed");
    expect((await ws.run("solution", "refractiveIndices")).stdout).to.include(
      "function enterOrLeave",
    );
  });

  for (const [fault, code, wanted] of [
    [
      "a syntax error",
      "return tuple(x, y, z, 1;",
      /syntax error.*\n\n +src.math.tuple.ts:\d+:\d+\n +'\)' expected/,
    ],
    [
      "a runtime type error",
      "return (x as any).y.z;",
      /TypeError: Cannot read .*\n +at src.math.tuple.ts:\d+/,
    ],
    [
      "an endless loop",
      "const all = [];\nwhile (true) all.push([x]);",
      /Does it ever end\?\n +at src.math.tuple.ts:\d+/,
    ],
    [
      "a slow endless loop",
      "while (true) 'x'.repeat(1e6).split('');",
      /✗ A point keeps.*\n.*\n +Still running after 10 seconds/,
    ],
    [
      "a stack overflow",
      "return point(x, y, z);",
      /stack overflowed.*\n +at src.math.tuple.ts:\d+/,
    ],
    [
      "a console.log",
      "for (let i = 0; i < 1e4; i++) console.log('x is', x); return tuple(x, y, z, 1);",
      /printed .*\n +src.math.tuple.ts:\d+: x is 7\n/,
    ],
    ["a process.exit", "process.exit(0);", /called process.exit.*\n +at src.math.tuple.ts:\d+/],
    [
      "a crash",
      "process.kill(process.pid, 'SIGKILL');",
      /✗ A point keeps.*\n +The code ended its own process/,
    ],
    ["a thrown string", "throw 'oops';", /✗ A point keeps.*\n.*\n +oops/],
  ]) {
    it(`reports ${fault} plainly`, async () => {
      const ws = await Workspace.from(1);
      ws.solve(TUPLE, "point", code);
      const { stdout, stderr } = await ws.run("status");
      expect(stdout + stderr)
        .to.match(wanted)
        .and.not.to.match(NO_STACK_TRACE);
      expect((stdout + stderr).split("\n").length).to.be.below(60);
    });
  }

  it("reads source files in any encoding", async () => {
    const ws = await Workspace.from(2);
    ws.write(TUPLE, Buffer.from(`\uFEFF${ws.read(TUPLE).replaceAll("\n", "\r\n")}`, "utf16le"));
    expect(await ws.current()).to.equal(2);
  });

  it("can be watched: through a syntax error and an endless loop to a picture", async () => {
    const ws = await Workspace.from(1);
    const stub = ws.read(TUPLE);
    const { child, output, ended } = startNode([BIN, "watch"], ws.root);
    const after = async (action, text) => {
      const start = output.stdout.length;
      action();
      await until(() => output.stdout.slice(start).includes(text) || child.exitCode !== null);
      expect(output.stdout.slice(start), output.stderr).to.include(text);
    };

    try {
      await after(() => {}, "Write point");
      await after(() => child.stdin.write("h"), "Hint 1 of 2");
      await after(() => child.stdin.write("r"), "No picture is earned yet");
      await after(() => ws.solve(TUPLE, "point", "return (;"), "syntax error");
      await after(() => ws.edit(TUPLE, "return (;", "for (;;);"), "Does it ever end?");
      ws.write(TUPLE, stub);
      await after(() => writeChapterOne(ws), "01-tuples.txt");
      const lastScreen = output.stdout.slice(output.stdout.lastIndexOf("✓  1"));
      expect(lastScreen).to.match(
        /Chapter 2, .*, is open[^]*Write Canvas.pixelAt +src.image.canvas.ts/,
      );
      expect(output.stdout.match(/is open|Chapter 1 is passed!/g)).to.deep.equal([
        "is open",
        "Chapter 1 is passed!",
      ]);
      await after(() => child.stdin.write("r"), "01-tuples.txt");
    } finally {
      child.stdin.write("q");
    }
    expect((await ended).code).to.equal(0);
  });
});
