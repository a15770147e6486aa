import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  unlinkSync,
} from "node:fs";
import { delimiter, join } from "node:path";
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { filesIn } from "../../kit/project/files";
import { finished, halfDone } from "../fixtures/old-learners";
import { makeOwn, oldWorkspace, reformat, typeErrors } from "../support/format-1";
import { CUCUMBER, folderWith, node, ROOT, rtcKit, snapshotOf, writeFiles } from "../support/run";
import { Workspace } from "../support/workspace";

const LONG = { timeout: 900_000 };

async function updated(ws) {
  const { code, stdout, stderr } = await ws.run("update", "--no-install");
  expect(code, stderr).to.equal(0);
  return stdout.replaceAll("\\", "/");
}

/** Every file and folder, but for what can be made again. The backups' date is left out. */
function contentsOf({ root }) {
  const paths = readdirSync(root, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => !/^(\.git$|\.git\/|\.rtc-kit\/cache|node_modules)/.test(path));
  return Object.fromEntries(
    paths.map((path) => [
      path.replace(/(?<=backups\/)[^/]+/, "date"),
      statSync(join(root, path)).isFile() ? readFileSync(join(root, path), "latin1") : "a folder",
    ]),
  );
}

const differences = (a, b) => Object.keys({ ...a, ...b }).filter((path) => a[path] !== b[path]);
const sourcesOf = (ws) => filesIn(join(ws.root, "src")).map((file) => ws.read(`src/${file}`));

function copyOf({ root }) {
  const copy = new Workspace(folderWith());
  cpSync(root, copy.root, { recursive: true });
  return copy;
}

async function printedBy(ws, script) {
  const { stdout, stderr } = await node(["-r", "ts-node/register", script], ws.root);
  expect(stderr).to.equal("");
  return stdout;
}

describe("an untouched format-1 workspace", LONG, () => {
  it("becomes a new one, however it was formatted or linked", async () => {
    const [ws, fresh] = [oldWorkspace("untouched"), await Workspace.from(1)];
    await reformat(ws, ["math/tuple.ts", "rendering/shading.ts", "scenes/yaml.ts"]);
    const elsewhere = folderWith({ "other/a.ts": 'import "./b";\nconst a = (;\n' });
    renameSync(join(ws.root, "src", "math"), join(elsewhere, "math"));
    const links = {
      "src/math": join(elsewhere, "math"),
      other: join(elsewhere, "other"),
      "src/alias": join(ws.root, "src", "shapes"),
    };
    for (const [path, target] of Object.entries(links))
      symlinkSync(target, join(ws.root, path), "junction");
    expect(await updated(ws)).not.to.match(/Not carried|by hand|Your own code/);
    for (const path of Object.keys(links)) unlinkSync(join(ws.root, path));
    renameSync(join(elsewhere, "math"), join(ws.root, "src", "math"));

    ws.write("src/math/tuple.ts", ws.read("src/math/tuple.ts").replaceAll("\r\n", "\n"));
    const others = differences(contentsOf(ws), contentsOf(fresh));
    expect(others.filter((path) => !path.includes("backups"))).to.have.members([
      ".npmrc",
      "package.json",
    ]);
    expect(await updated(ws)).to.match(/^Nothing is new/);
  });

  it("is left as it is if a file has a syntax error", async () => {
    const ws = oldWorkspace("untouched");
    writeFiles(ws.root, { "mine/a.ts": 'import "../src/math/ray";\n\nconst a = (;\n' });
    const before = snapshotOf(ws.root);
    const { code, stderr } = await ws.run("update", "--no-install");
    expect(code).to.equal(1);
    expect(stderr).to.match(/syntax error, so nothing was changed[^]*mine.a.ts:3:12/);
    expect(snapshotOf(ws.root)).to.deep.equal(before);
  });
});

describe("a half-done format-1 workspace", LONG, () => {
  let old, ws, report, result;
  before(async () => {
    old = oldWorkspace("from 8, skip 12");
    halfDone(old);
    ws = copyOf(old);
    report = await updated(ws);
    result = contentsOf(ws);
  });

  it("keeps the learner's bodies, helpers and comments, in their style", () => {
    for (const [file, ...parts] of [
      ["math/tuple.ts", "// Ada's tuples", "const ONE", "// Pythagoras", "/** Saves a root. */"],
      [
        "math/tuple.ts",
        "(a: number, b: number, c: number): Point => tuple(a, b, c, ONE); // a place",
      ],
      ["math/tuple.ts", "// The end of chapter 1"],
      ["math/epsilon.ts", "EPSILON = 2e-5"],
      ["shapes/ray.ts", "// Page 58 has a figure."],
      [
        "shading/reflect.ts",
        "// Angle in, angle out.",
        "return v.minus(n.times(twice(v.dot(n))))\n",
      ],
      ["shading/material.ts", "label: string;", 'this.label = options.label ?? "plain";'],
      ["scene/world.ts", "// Is anything in the way?", "new Beam(", "xs.hit("],
      ["shapes/plane.ts", '// the easy half\r\n    return notWritten("Plane.localIntersect", 9);'],
      ["paths/bsdfs/matte.ts", 'console.log("here");\n    return notWritten("Matte.pdf", 23);'],
    ]) {
      for (const part of parts) expect(ws.read(`src/${file}`), file).to.include(part);
    }
    expect(sourcesOf(ws).join()).not.to.include("TODO in chapter");
  });

  it("holds the open chapters, the work ahead and the learner's files, and no plumbing", () => {
    const folders = readdirSync(join(ws.root, "src"));
    expect(folders).to.include.members(["soft-lights", "mine"]).and.not.to.include("patterns");
    expect(folders).not.to.include("parallel");
    expect(ws.read("src/shapes/cube.ts")).not.to.include('notWritten("Cube.localIntersect"');
    expect(filesIn(join(ws.root, "src", "rendering"))).to.deep.equal(["notes.txt"]);
    expect(readdirSync(join(ws.root, "step_definitions"))).to.deep.equal(["my-steps.ts"]);
    for (const file of ["features/mine.feature", "scenes/mine.yaml", "README.md"])
      expect(ws.read(file)).to.equal(old.read(file));
  });

  it("keeps the learner's settings", () => {
    expect(ws.read(".gitignore")).to.include("*.ppm").and.to.include(".rtc-kit/overlay/");
    expect(ws.read("tsconfig.json")).to.include("true, // mine").and.to.include('"pictures"]');
    expect(ws.read("cucumber.js")).to.include("failFast: true").and.not.to.include("steps.ts");
    expect(JSON.parse(ws.read("package.json")).scripts).to.have.property("ball");
  });

  it("lists and backs up what it cannot carry over", () => {
    const lost = report.split("Not carried over")[1].split("\n\n")[0].split("\n").slice(1);
    const files = lost.map((line) => line.trim().split(":")[0]);
    expect(files).to.have.members([
      "step_definitions/vocabulary/math.ts",
      "src/formats/png.ts",
      "src/rendering/camera.ts",
      "src/index.ts",
    ]);
    for (const file of [...files, "src/math/tuple.ts", "pictures/ball.ts", "src/scene/world.ts"])
      expect(ws.backupsOf(file), file).to.deep.equal([old.read(file)]);
    expect(report).to.include("src/scene/world.ts is now src/scene/my-world.ts");
    expect(report).not.to.include("type errors");
  });

  it("type-checks, stands at the same chapter and draws the same pictures", async () => {
    expect(await typeErrors(ws)).to.equal("");
    const cucumber = await node([CUCUMBER, "features/08-shadows"], ws.root);
    expect(cucumber.code, cucumber.stdout + cucumber.stderr).to.equal(0);
    expect(await ws.current()).to.equal(9);
    expect((await ws.run("compare", "8")).code).to.equal(0);
    // As the kit of format 1 printed it.
    expect(await printedBy(ws, "pictures/ball.ts")).to.equal(
      "my world .png ball P3\n4 3\n255\n0 0 0 231 231 231 159 159 159 0 0 0\n" +
        "206 206 206 177 177 177 111 111 111 26 26 26\n0 0 0 91 91 91 26 26 26 0 0 0\n\n",
    );
  });

  it("opens a later chapter around the file that was begun ahead", async () => {
    const { stdout } = await ws.run("open", "18");
    expect(stdout).not.to.include("In the way");
    expect(ws.read("src/soft-lights/smoothstep.ts")).to.include("a guess, for later");
  });

  it("ends up the same after an update that was killed, or whose install failed", async (test) => {
    if (process.platform === "win32") return test.skip("The stand-in for npm is a shell script.");
    const tools = folderWith({
      // Stops the process dead when it has deleted some of the old files, and not yet the rest.
      "kill.js": `const fs = require("node:fs"), { rmSync } = fs;
        let count = 0;
        fs.rmSync = (file, ...rest) => {
          if (file.endsWith(".ts") && ++count === 50) process.kill(process.pid, "SIGKILL");
          rmSync(file, ...rest);
        };`,
      npm: `#!/bin/sh
        if [ -e tried ]; then ls -A node_modules > installed; exit 0; fi
        mkdir -p node_modules/rtc-kit node_modules/.rtc-kit-a1B2c3D4 node_modules/yaml tried; exit 1`,
    });
    chmodSync(join(tools, "npm"), 0o755);
    const { PATH } = process.env;
    process.env.PATH = tools + delimiter + PATH;
    test.after(() => (process.env.PATH = PATH));

    const again = copyOf(old);
    const args = ["-r", join(tools, "kill.js"), join(ROOT, "bin", "rtc-kit.js"), "update"];
    expect((await node(args, again.root)).signal).to.equal("SIGKILL");
    expect((await again.run("update")).stderr).to.include("npm failed");
    const { code, stdout } = await again.run("update");
    expect(code).to.equal(0);
    expect(again.read("installed")).to.equal("yaml\n");
    expect(existsSync(join(again.root, ".rtc-kit", "update"))).to.equal(false);
    expect(stdout).to.include("Not carried over");

    for (const name of ["tried", "installed"]) rmSync(join(again.root, name), { recursive: true });
    expect(differences(contentsOf(again), result)).to.deep.equal([]);
  });

  it("is graded from its src/ alone, with its own files in the messages", async () => {
    const out = folderWith();
    const [ada, bob] = ["ada", "bob"].map((name) => new Workspace(join(out, name)));
    for (const { root } of [ada, bob])
      cpSync(join(old.root, "src"), join(root, "src"), { recursive: true });
    const world = "src/rendering/world.ts";
    ada.edit(world, "const way =", 'if (point.x === 0) throw new Error("Oops");\n  const way =');
    const line = ada.read(world).split("Oops")[0].split("\n").length;
    bob.edit(world, "const way =", "const way = = ");

    const before = snapshotOf(ada.root);
    const { stdout } = await rtcKit(["grade", "ada", "bob", "--up-to", "8", "--out", "."], out);
    expect(stdout)
      .to.match(/ada +[67]\b/)
      .and.to.match(/Syntax error at bob.src.rendering.world.ts:\d+/);
    const xml = readFileSync(join(out, "grades.xml"), "utf8").replaceAll("\\", "/");
    expect(xml).to.include(`at ada/${world}:${line}`);
    expect(snapshotOf(ada.root)).to.deep.equal(before);
  });
});

describe("a solved and reformatted format-1 workspace", LONG, () => {
  let ws, report, count;
  before(async () => {
    ws = oldWorkspace("solved");
    finished(ws);
    count = makeOwn(ws);
    await reformat(ws);
    report = await updated(ws);
  });

  it("has every one of its bodies carried over, and nothing lost", () => {
    expect(count).to.equal(283);
    expect(
      new Set(
        sourcesOf(ws)
          .join()
          .match(/void 'mine \d+'/g),
      ).size,
    ).to.equal(count);
    expect(report).not.to.match(/Not carried|type errors/);
    expect(report).to.include("quickColorAt is no longer an exercise");
    expect(report).to.include("Your Matte.pdf is now Matte.pdf2");
    expect(report).to.match(/script.js:\d+: "stopAt" has no type here/);
    expect(ws.read("src/paths/path-tracer.ts")).to.include("// Done at last.\r\n");
  });

  it("type-checks, passes all 25 chapters and draws their pictures", async () => {
    expect(await typeErrors(ws)).to.equal("");
    // Plain `status` would go on to draw the last chapter's pictures.
    const { chapters } = JSON.parse((await ws.run("status", "--json")).stdout);
    expect(chapters.map(({ state }) => state)).to.deep.equal(Array(25).fill("passed"));
    for (const chapter of ["11", "18"]) expect((await ws.run("compare", chapter)).code).to.equal(0);
  });

  it("has no import cycle that breaks a file which is loaded first", async () => {
    const script = `for (const file of process.argv.slice(1)) {
      for (const key in require.cache) if (!key.includes("node_modules")) delete require.cache[key];
      require("./" + file);
    }`;
    const build = join(ws.root, ".rtc-kit", "cache", "build");
    const files = filesIn(build, ".js").filter((file) => /^(src|runtime\/rendering)\//.test(file));
    expect(files).to.have.length.above(100);
    expect(await node(["-e", script, ...files], build)).to.include({ code: 0, stderr: "" });
  });

  it("has own files that print what they did in format 1", async () => {
    expect(await printedBy(ws, "mine/lens.ts")).to.equal(
      "4 0.5463024898437905 2.1081759902028656\n0.208664138\n",
    );
    expect(await printedBy(ws, "mine/names.ts")).to.equal(
      "0.15915494309189535 0.3183098861837907 false 0.3183098861837907 a file type 7\n" +
        "1 4 undefined -1 false true\n5 function 6 0.3183098861837907 false\n",
    );
    expect(await printedBy(ws, "script.js")).to.equal("3 function function\ntrue\n");
    expect(ws.read("mine/names.ts")).to.include("override eval(").and.to.include("surface.pdf(up)");
    expect(ws.read("step_definitions/helpers.ts")).to.include("sampleUniformDisc({");
    expect(ws.read("out/bundle.js")).to.include("src/math/ray");
  });
});
