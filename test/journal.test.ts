import fs from "node:fs";
import { join } from "node:path";
import { describe, it, mock } from "node:test";
import { expect } from "chai";
import { Changes } from "../kit/workspace/changes";
import { carryOut, closeJournal, openJournal, unfinishedUpdate } from "../kit/workspace/journal";
import { folderWith, writeFiles } from "./support/run";

const WRITES = ["writeFileSync", "renameSync", "rmSync", "rmdirSync", "mkdirSync", "chmodSync"];
const FILES = { "src/a/moved.ts": "mine", "src/b/c/given.ts": "given", "src/kept.ts": "old" };

/** As `update` does it. The plan depends on files that the update itself takes away. */
function update(root) {
  const earlier = unfinishedUpdate(root);
  if (earlier) carryOut(root, earlier);
  const changes = new Changes(root);
  if (!fs.existsSync(join(root, "done"))) {
    changes.plan("src/a/moved.ts", undefined);
    changes.plan("src/b/c/given.ts", undefined, true);
    changes.plan("src/new/moved.ts", fs.readFileSync(join(root, "src/a/moved.ts")));
    changes.plan("src/kept.ts", `${fs.readFileSync(join(root, "src/kept.ts"))} and new`);
    changes.plan("done", "yes");
  }
  carryOut(root, openJournal(root, changes.list(), { report: "", mustInstall: false }));
  closeJournal(root);
}

/** Lets the update write so many times, and no more. Tells whether it came to its end. */
function updateUntil(root, writes) {
  for (const name of WRITES) {
    const write = fs[name];
    mock.method(fs as never, name as never, (...args) => {
      if (writes-- <= 0) throw new Error("Interrupted");
      return write(...args);
    });
  }
  try {
    update(root);
    return true;
  } catch (error) {
    expect(error.message).to.equal("Interrupted");
    return false;
  } finally {
    mock.restoreAll();
  }
}

function contentsOf(root) {
  return fs
    .readdirSync(root, { recursive: true, encoding: "utf8" })
    .map((path) => {
      const name = path.replaceAll("\\", "/").replace(/(?<=backups\/)[^/]+/, "date");
      const isFile = fs.statSync(join(root, path)).isFile();
      return isFile ? `${name}: ${fs.readFileSync(join(root, path))}` : name;
    })
    .sort();
}

describe("an update's journal", () => {
  const whole = folderWith(FILES);
  update(whole);

  it("backs up what is the learner's, and takes empty folders away", () => {
    expect(contentsOf(whole).filter((line) => line.includes(":"))).to.deep.equal([
      ".rtc-kit/backups/date/src/a/moved.ts: mine",
      ".rtc-kit/backups/date/src/kept.ts: old",
      "done: yes",
      "src/kept.ts: old and new",
      "src/new/moved.ts: mine",
    ]);
    expect(fs.readdirSync(join(whole, "src"))).to.have.members(["kept.ts", "new"]);
  });

  it("gives the same result after an interruption between any two writes, or after two", () => {
    let writes = 0;
    for (let root = folderWith(FILES); !updateUntil(root, writes); root = folderWith(FILES)) {
      updateUntil(root, writes++ % 7);
      update(root);
      expect(contentsOf(root), `after ${writes} writes`).to.deep.equal(contentsOf(whole));
    }
    expect(writes).to.be.above(20);
  });

  it("loses no edit that is made before the second run", () => {
    let writes = 0;
    for (let root = folderWith(FILES); !updateUntil(root, writes++); root = folderWith(FILES)) {
      writeFiles(root, { "src/kept.ts": "edited", "src/a/moved.ts": "edited too" });
      update(root);
      expect(contentsOf(root).join("\n"))
        .to.match(/kept.ts: edited/)
        .and.to.match(/moved.ts: edited too/);
    }
  });
});
