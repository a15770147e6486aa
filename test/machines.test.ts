import fs from "node:fs";
import { createServer } from "node:http";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { afterEach, describe, it, mock } from "node:test";
import { expect } from "chai";
import { writeResult } from "../kit/pictures/output";
import { writeCached } from "../kit/project/cache";
import { filesIn } from "../kit/project/files";
import { kitPackage } from "../kit/project/project";
import { watchFiles } from "../kit/project/watcher";
import { resolveImport } from "../kit/user-code/imports";
import { expandWildcards } from "../kit/wildcards";
import { Changes } from "../kit/workspace/changes";
import { carryOut, openJournal } from "../kit/workspace/journal";
import { packageManagerOf } from "../kit/workspace/package";
import { writeAtomically } from "../runtime/formats/atomic-write";
import { BIN, folderWith, node, npm, ROOT, rtcKit, until } from "./support/run";
import { Workspace } from "./support/workspace";

const read = (...path) => fs.readFileSync(join(...path), "utf8");
const link = (target, path) => fs.symlinkSync(target, path, "junction");

/** Makes the renames for which `fails` is true end with this code. Pauses take no time. */
function failRenames(code, fails) {
  const rename = fs.renameSync;
  mock.method(Atomics, "wait", () => "timed-out");
  mock.method(fs, "renameSync", (from, to) => {
    if (fails(from, to)) throw Object.assign(new Error(code), { code, syscall: "rename" });
    rename(from, to);
  });
}

function update(root, files) {
  const changes = new Changes(root);
  for (const [path, text] of Object.entries<string>(files)) changes.plan(path, text, true);
  carryOut(root, openJournal(root, changes.list(), { report: "", mustInstall: false }));
}

afterEach(() => mock.restoreAll());

describe("the version of Node", () => {
  const as = (version, file) => {
    const pretend = `Object.defineProperty(process.versions, "node", { value: "${version}" })`;
    return node(["-e", `${pretend}; require(${JSON.stringify(file)})`], ROOT);
  };

  it("is refused in one line by the command and by cucumber's settings", async () => {
    for (const [version, file] of [
      ["20.18.3", BIN],
      ["21.7.3", BIN],
      ["22.11.0", BIN],
      ["23.11.0", join(ROOT, "cucumber.js")],
    ]) {
      const stderr = `rtc-kit needs Node ^20.19 || ^22.12 || >=24, and this is ${version}.\n`;
      expect(await as(version, file)).to.include({ code: 2, stdout: "", stderr });
    }
  });

  it("is accepted from the first that works in each line", async () => {
    for (const version of ["20.19.0", "22.12.0", "24.0.0", "27.1.0"])
      expect(await as(version, join(ROOT, "bin", "check-node.js"))).to.include({ code: 0 });
  });
});

describe("links", () => {
  it("are followed, unless they are broken or lead back up", { timeout: 120_000 }, async (test) => {
    const home = folderWith({ "w/src/a.ts": "", "w/other.ts": "", "x/b.ts": "", "y/c.ts": "" });
    link(join(home, "x"), join(home, "w/src/math"));
    link(join(home, "y"), join(home, "x/next"));
    link(join(home, "x"), join(home, "y/back"));
    link(join(home, "w/src"), join(home, "w/src/self"));
    link(join(home, "w"), join(home, "w/src/up"));
    link(join(home, "gone"), join(home, "w/src/broken.ts"));
    expect(filesIn(join(home, "w/src"))).to.deep.equal(["a.ts", "math/b.ts", "math/next/c.ts"]);

    const changed = [];
    const watched = { folders: [join(home, "w/src")], files: /\.ts$/ };
    const watcher = await watchFiles(watched, (files) => changed.push(...files));
    test.after(() => watcher.close());
    for (const file of ["w/other.ts", "y/c.ts"]) fs.writeFileSync(join(home, file), "saved");
    await until(() => changed.length > 0);
    expect([...new Set(changed)]).to.deep.equal([join(home, "w/src/math/next/c.ts")]);
  });

  it("leave a project file's imports leading to the workspace's tracer", () => {
    const home = folderWith({ "w/src/index.ts": "", "art/a.ts": "", "art/b.ts": "" });
    link(join(home, "art"), join(home, "w/projects"));
    link(join(home, "w"), join(home, "alias"));
    const project = { root: join(home, "alias"), course: join(home, "alias") };
    const from = (specifier) => resolveImport(specifier, join(home, "art/a.ts"), project);
    expect(from("../src")).to.deep.equal({ built: "src" });
    expect(from("./b")).to.deep.equal({ file: join(home, "art/b.ts") });
  });

  it("outlast an update, even if they lead to another disk", () => {
    const home = folderWith({ "w/src/a.ts": "", "x/b.ts": "old", "y/c.ts": "" });
    link(join(home, "x"), join(home, "w/src/math"));
    link(join(home, "y"), join(home, "w/src/rendering"));
    const isOnX = (path) => path.startsWith(join(home, "x"));
    failRenames("EXDEV", (from, to) => isOnX(from) !== isOnX(to));
    update(join(home, "w"), { "src/math/b.ts": "new", "src/rendering/c.ts": undefined });
    expect(read(home, "x/b.ts")).to.equal("new");
    expect(fs.readdirSync(join(home, "w/src/rendering"))).to.deep.equal([]);
  });
});

describe("writing a file", () => {
  it("outlasts a lock", () => {
    for (const code of ["EPERM", "EBUSY", "EACCES"]) {
      const folder = folderWith({ a: "old", b: "old" });
      let renames = 0;
      failRenames(code, () => ++renames % 3 !== 0);
      writeAtomically(join(folder, "a"), "new");
      update(folder, { b: "new" });
      expect([read(folder, "a"), read(folder, "b")]).to.deep.equal(["new", "new"]);
      mock.restoreAll();
    }
  });

  it("gives a picture another name if the lock stays", () => {
    const folder = folderWith({ "a.png": "old", "a-2.png": "older" });
    failRenames("EPERM", (_, to) => to.endsWith("a.png"));
    const told = mock.method(process.stderr, "write", () => true);
    expect(writeResult(join(folder, "a.png"), "new")).to.equal(join(folder, "a-3.png"));
    expect(process.exitCode).to.equal(1);
    process.exitCode = undefined;
    expect(told.mock.calls[0].arguments[0]).to.match(/a\.png.*another program.*a-3\.png/);
    const texts = fs.readdirSync(folder).map((name) => read(folder, name));
    expect(texts).to.have.members(["old", "older", "new"]);
  });

  it("leaves an unchanged cache file alone", () => {
    const file = join(folderWith({ a: "same" }), "a");
    failRenames("EPERM", () => true);
    writeCached(file, "same");
    expect(() => writeCached(file, "other")).to.throw("EPERM");
  });

  it("works with the longest name, and keeps the file's mode", () => {
    const file = join(folderWith(), `${"a".repeat(251)}.png`);
    fs.writeFileSync(file, "old", { mode: 0o600 });
    const { mode } = fs.statSync(file);
    writeAtomically(file, "new");
    expect([read(file), fs.statSync(file).mode]).to.deep.equal(["new", mode]);
  });
});

describe("wildcards that the shell has left", () => {
  const folder = join(
    folderWith({ "a [1]/bo/x": "", "a [1]/al/x": "", "a [1]/.git/x": "" }),
    "a [1]",
  );

  it("are expanded in order, with either slash", async () => {
    const [al, bo] = ["al", "bo"].map((name) => join(folder, name));
    const paths = await expandWildcards([`${folder}/*`, `${folder}\\b?`, "plain"]);
    expect(paths).to.deep.equal([al, bo, bo, "plain"]);
  });

  it("must match something", async () => {
    for (const command of ["grade", "merge"]) {
      const result = await rtcKit([command, "nobody/*"], folder);
      expect(result).to.include({ code: 2, stderr: "Nothing matches nobody/*.\n" });
    }
  });
});

describe("a workspace's packages", { timeout: 120_000 }, () => {
  const made = Workspace.from(1);

  it("are installed by its own package manager", () => {
    const of = (...signs) =>
      packageManagerOf(
        folderWith(Object.fromEntries(["package.json", ...signs].map((path) => [path, "{}"]))),
      );
    expect(of()).to.equal("npm");
    expect(of("package-lock.json", "pnpm-lock.yaml")).to.equal("pnpm");
    expect(of("package-lock.json", "node_modules/.yarn-integrity")).to.equal("yarn");
    expect(of("yarn.lock", "node_modules/.package-lock.json")).to.equal("npm");
    const declared = folderWith({ "package.json": '\ufeff{ "packageManager": "yarn@4.9.1" }' });
    expect(packageManagerOf(declared)).to.equal("yarn");
  });

  it("include all that the given code imports, since pnpm lets it see no others", async () => {
    const { dependencies } = JSON.parse((await made).read("package.json"));
    const imported = ["runtime", "step_definitions", "chapters"]
      .flatMap((folder) =>
        filesIn(join(ROOT, folder), ".ts").map((file) => read(ROOT, folder, file)),
      )
      .flatMap((text) => [...text.matchAll(/(?:from |\w\()"((?:@[\w-]+\/)?\w[\w:.-]*)/g)])
      .map(([, name]) => name)
      .filter((name) => name in kitPackage().dependencies);
    expect(dependencies).to.include.keys(imported);
  });

  it("are not looked for on the registry by npx in a fresh clone", async (test) => {
    const asked = [];
    const registry = createServer(({ url }, response) => {
      asked.push(url);
      response.writeHead(404).end();
    }).listen(0, "127.0.0.1");
    test.after(() => registry.close());
    await once(registry, "listening");

    const { port } = registry.address() as AddressInfo;
    const flags = [
      `--registry=http://127.0.0.1:${port}`,
      "--noproxy=127.0.0.1",
      "--no-update-notifier",
    ];
    const npx = (folder) => npm(["exec", ...flags, "--", "not-installed"], folder);
    await npx(join((await made).root, "src"));
    expect(asked).to.deep.equal([]);
    await npx(folderWith({ "package.json": "{}" }));
    expect(asked).to.include("/not-installed");
  });
});
