import { execFileSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { OVERLAY } from "../../kit/project/overlay";
import { CUCUMBER, folderWith, node, npm, rtcKit, succeeds, writeFiles } from "../support/run";
import { CHAPTERS } from "../support/tracer";
import { Workspace } from "../support/workspace";

const TSC = join("node_modules", "typescript", "bin", "tsc");
const TS_NODE = join("node_modules", "ts-node", "dist", "bin.js");
const AUTHOR = ["-c", "user.name=A Learner", "-c", "user.email=learner@example.com"];

const git = (cwd, ...args) => execFileSync("git", args, { cwd, encoding: "utf8", stdio: "pipe" });

describe("a git clone of a workspace", { timeout: 900_000 }, () => {
  const home = folderWith();
  const ws = new Workspace(join(home, "clone"));
  const inClone = (...args) => node(args, ws.root);

  before(async () => {
    await succeeds(rtcKit(["new", "first", "--from", "7", "--no-install"], home));
    const first = join(home, "first");
    writeFiles(first, {
      "projects/length.ts": `import { vector } from "../src";\nconsole.log(vector(3, 4, 0).magnitude());\n`,
      "projects/draw.ts": `import { Camera, renderParallel, Sphere, World } from "../src";
const world = new World({ objects: [new Sphere()] });
renderParallel(new Camera(64, 64, 1), world, { threads: 2 }).then(({ width }) => console.log(width));\n`,
    });
    git(first, "add", ".");
    git(first, ...AUTHOR, "commit", "--no-gpg-sign", "-m", "Begin");
    git(home, "clone", "first", "clone");
    expect(ws.has(OVERLAY)).to.equal(false);
    await succeeds(npm(["install", "--prefer-offline", "--no-audit"], ws.root));
  });

  it("type-checks straight after npm install", async () => {
    expect(await succeeds(inClone(TSC))).to.equal("");
  });

  it("runs ts-node and cucumber even without the overlay", async () => {
    rmSync(join(ws.root, OVERLAY), { recursive: true });
    expect(await succeeds(inClone(TS_NODE, "projects/length.ts"))).to.equal("5\n");

    rmSync(join(ws.root, OVERLAY), { recursive: true });
    expect((await inClone(CUCUMBER)).stdout).to.match(/✓ +6 [^]*▶ +7 [^]*Write \w+ +src.*ts:\d+/);
    expect(git(ws.root, "status", "--porcelain")).to.equal("?? package-lock.json\n");
  });

  it("gives stack traces that lead to the learner's lines", async () => {
    const [file, written] = ["src/math/tuple.ts", ws.read("src/math/tuple.ts")];
    ws.edit(file, /(?<= magnitude\(.*\{)/, ' throw new Error("mine");');
    const line =
      ws
        .read(file)
        .split("\n")
        .findIndex((text) => text.includes('"mine"')) + 1;
    const { stderr } = await inClone(TS_NODE, "projects/length.ts");
    ws.write(file, written);
    expect(stderr).to.include(`${join(ws.root, file)}:${line}:`);
  });

  it("opens the next chapter from cucumber, and says how earlier functions grow", async () => {
    const manifest = ws.read(".rtc-kit/workspace.json");
    await succeeds(ws.run("skip", "7"));
    ws.write(".rtc-kit/workspace.json", manifest);

    const { stdout } = await inClone(CUCUMBER);
    expect(stdout).to.match(/Chapter 8, Shadows, is open[^]*now grow:[^]* shadeHit +src.*ts:\d+\n/);

    const shadowed = `const ray = new Ray(point, lightPosition.minus(point));
      return intersectWorld(world, ray).some((x) => x.t >= 0 && x.t < 1 && x.object.castsShadow);`;
    ws.solve("src/scene/world.ts", "isShadowed", shadowed);
    ws.edit("src/scene/world.ts", /import (type )?\{ (type )?Ray \}/, "import { Ray }");
    expect((await ws.run("status")).stdout).to.match(
      /Extend lighting: .* src.shading.lighting.ts:\d+/,
    );
  });

  it("draws on several threads from ts-node", async () => {
    expect(await inClone(TS_NODE, "projects/draw.ts")).to.include({ stdout: "64\n", stderr: "" });
  });

  it("type-checks with the book open, and with everything", async () => {
    for (const chapter of [16, CHAPTERS.length]) {
      await succeeds(ws.run("open", `${chapter}`));
      expect(await succeeds(inClone(TSC))).to.equal("");
    }
  });

  it("is not what new makes inside another repository", async () => {
    const { stdout } = await rtcKit(["new", "inner", "--no-install"], ws.root);
    expect(stdout).to.include("is ready").and.not.to.include("git");
    expect(existsSync(join(ws.root, "inner", ".git"))).to.equal(false);
  });
});
