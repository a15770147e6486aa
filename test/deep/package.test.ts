import { cpSync, existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { loadImage } from "../../src";
import { ownScene } from "../support/projects";
import { CUCUMBER, folderWith, node, npm, ROOT, succeeds, writeFiles } from "../support/run";
import { startStudio } from "../support/studio";
import { Workspace, writeChapterOne } from "../support/workspace";

const TSC = join(ROOT, "node_modules", "typescript", "bin", "tsc");
const TUPLE = "src/math/tuple.ts";

describe("from a packed tarball", { timeout: 900_000 }, () => {
  const user = folderWith({ "package.json": "{}" });

  let tarball;

  before(async () => {
    const packed = await succeeds(npm(["pack", "--json", "--pack-destination", user], ROOT));
    tarball = JSON.parse(packed)[0].filename;
    await succeeds(npm(["install", "--no-audit", `./${tarball}`], user));
  });

  // Every workspace carries a copy.
  it("is under 15 MB", () => expect(statSync(join(user, tarball)).size).to.be.below(15e6));

  it("the README's hello world draws its picture", async () => {
    const [, program] = /```js\n([^]*?)```/.exec(readFileSync(join(ROOT, "README.md"), "utf8"));
    writeFiles(user, { "hello.mjs": program });
    expect(await node(["hello.mjs"], user)).to.include({ code: 0, stderr: "" });
    const { red, blue } = loadImage(join(user, "hello.png")).pixelAt(320, 170);
    expect(red).to.be.above(2 * blue);
  });

  it("the manual's example reads a scene and a model", async () => {
    const [, program] = /```js\n([^]*?)```/.exec(
      readFileSync(join(ROOT, "docs", "library.md"), "utf8"),
    );
    cpSync(join(user, "node_modules", "rtc-kit", "scenes"), join(user, "scenes"), {
      recursive: true,
    });
    writeFiles(user, { "read.mjs": `import * as rt from "rtc-kit";\n${program}` });
    expect(await node(["read.mjs"], user)).to.include({ code: 0, stderr: "" });
    expect(loadImage(join(user, "small.ppm"))).to.include({ width: 200, height: 113 });
  });

  it("the command draws a project file that imports the library, on all cores", async () => {
    const files = { "package.json": '{ "type": "module" }', "mine.ts": ownScene("1"), gate: "" };
    const folder = join(user, "art");
    writeFiles(folder, files);
    const bin = join(user, "node_modules", "rtc-kit", "bin", "rtc-kit.js");
    await succeeds(node([bin, "render", "mine.ts", "--threads", "2"], folder));
    expect(loadImage(join(folder, "out", "mine.png"))).to.include({ width: 160, height: 128 });
    expect(existsSync(join(folder, "worker-drew"))).to.equal(true);
  });

  it("the library has types for ESM and CommonJS", async () => {
    const use =
      "const p: Point = point(1, 2, 3);\n// @ts-expect-error\np.plus(p);\nconsole.log(p.z);";
    const program = `import { point, type Point } from "rtc-kit";\n${use}`;
    writeFiles(user, { "a.mts": program, "b.cts": program });
    await succeeds(node([TSC, "--strict", "--module", "node20", "a.mts", "b.cts"], user));
    for (const file of ["a.mjs", "b.cjs"])
      expect(await succeeds(node([file], user))).to.equal("3\n");
  });

  it("the studio has its page, its packages and its lessons", async (test) => {
    const bin = join(user, "node_modules", "rtc-kit", "bin", "rtc-kit.js");
    const studio = await startStudio(user, ["--port", "0"], bin);
    test.after(studio.stop);
    const page = String((await studio.get("/")).body);
    const paths = [...page.matchAll(/(?:href|src)="(.*?)"/g)].map(([, path]) => path);
    expect(paths).to.include("/page/kit/studio/page/main");
    for (const path of [...paths, "/preact/hooks", "/katex/fonts/KaTeX_Main-Regular.woff2"])
      expect((await studio.get(path)).status, path).to.equal(200);

    const job = await studio.start("chapter", { chapter: 6 });
    expect(await job.next(({ lesson }) => lesson)).to.include("katex");
    job.stop();
  });

  it("a learner makes a workspace, fails, writes chapter 1, passes, and goes on in a clone", async () => {
    await succeeds(npm(["exec", "--no", "--", "rtc-kit", "new", "my tracer"], user));
    const ws = new Workspace(join(user, "my tracer"));
    await succeeds(npm(["run", "typecheck"], ws.root));
    const cucumber = () => node([CUCUMBER], ws.root);

    const first = await cucumber();
    expect(first.code).to.equal(1);
    expect(first.stdout).to.match(
      /▶ +1 +Tuples +0 of[^]*Next up[^]*Write point +src.math.tuple.ts:\d+/,
    );

    const stub = ws.read(TUPLE);
    for (const [code, wanted] of [
      ["return (;", /^\nThere is a syntax error.*\n\n +src.math.tuple.ts:\d+/],
      [
        "console.log('hello'); for (;;);",
        /Does it ever end\?\n +at src.math.tuple.ts:\d+\n +Your code printed\n.*tuple.ts:\d+: hello/,
      ],
      [
        "return tuple(x, y, z, +equal(x, x));",
        /1 type error:\n\n +src.math.tuple.ts:\d+:\d+\n.*Add: import { equal } from ".\/epsilon";/,
      ],
      [
        'return new Ray(1 as string); }\nimport type { Ray } from "../shapes/ray";\n{',
        /type errors:\n\n.*\n +'Ray' is imported only as a type. Take the word "type" out/,
      ],
    ]) {
      ws.solve(TUPLE, "point", code);
      expect((await cucumber()).stdout).to.match(wanted);
      ws.write(TUPLE, stub);
    }

    writeChapterOne(ws);
    expect((await cucumber()).stdout)
      .to.match(/✓ +1 +Tuples[^]*Write Canvas.pixelAt/)
      .and.not.to.include("type error");

    // Only what would be committed is taken along, and the kit that made it is gone.
    const clone = new Workspace(folderWith());
    cpSync(ws.root, clone.root, {
      recursive: true,
      filter: (path) => !/[\\/](node_modules|cache|overlay)$/.test(path),
    });
    rmSync(user, { recursive: true });
    expect(await succeeds(npm(["start"], clone.root))).to.include("Write Canvas.pixelAt");
    expect(clone.read("out/01-tuples.txt")).to.equal(
      clone.read("chapters/01-tuples/reference.txt"),
    );
    expect(await succeeds(npm(["exec", "--no", "--", "rtc-kit", "update"], clone.root))).to.match(
      /^Nothing is new/,
    );
  });
});
