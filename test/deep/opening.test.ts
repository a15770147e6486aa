import { mkdirSync, renameSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { referenceTracer } from "../../kit/exercises/catalog";
import { parseSource } from "../../kit/exercises/declarations";
import { importsOf } from "../../kit/exercises/names";
import { fileAt, openedSources, openingChapterOf, stageAt } from "../../kit/exercises/stage";
import { tracerFingerprintOf } from "../../kit/parts/fingerprint";
import { check } from "../../kit/project/checker";
import { filesIn } from "../../kit/project/files";
import { OVERLAY } from "../../kit/project/overlay";
import { compile } from "../../kit/project/transpile";
import { TEXTURE_EXERCISES } from "../../kit/tasks/load-picture";
import { folderWith, rtcKit, snapshotOf, writeFiles } from "../support/run";
import { CHAPTERS } from "../support/tracer";
import { Workspace, writeChapterOne } from "../support/workspace";

const { sources, exercises } = referenceTracer();
const LAST_OF_THE_BOOK = 16;
const TUPLE = "src/math/tuple.ts";

describe("the files of each stage", () => {
  it("are at most 5 at chapter 1, and at most 30 at chapter 8", () => {
    expect(openedSources(1).size).to.be.within(2, 5);
    expect(openedSources(8).size).to.be.within(10, 30);
  });

  it("all open with some chapter, but for the index", () => {
    const never = [...sources.keys()].filter((file) => openingChapterOf(file) > CHAPTERS.length);
    expect(never, 'these need a @chapter tag, or "// Given in chapter N"').to.deep.equal([
      "index.ts",
    ]);
  });

  it("say nothing of the later chapters until the book is done", () => {
    const isLater = (chapter) => Number(chapter) > LAST_OF_THE_BOOK;
    const leaks = new Set();
    const early = [...sources].filter(([file]) => !isLater(openingChapterOf(file)));
    for (const [file, whole] of early) {
      for (const from of [1, LAST_OF_THE_BOOK + 1]) {
        const text = fileAt(from, file, whole, LAST_OF_THE_BOOK);
        for (const [phrase] of text.matchAll(/chapters?[\s*/]+\d+((, | and | to | or )\d+)*/gi)) {
          if (phrase.match(/\d+/g).some(isLater)) leaks.add(`${file}: ${phrase}`);
        }
        for (const { from: specifier } of importsOf(parseSource(file, text))) {
          const target = `${posix.join(posix.dirname(file), specifier)}.ts`;
          if (sources.has(target) && isLater(openingChapterOf(target)))
            leaks.add(`${file}: imports ${target}`);
        }
      }
    }
    expect([...leaks]).to.deep.equal([]);
  });

  it("show the TODOs of open chapters only, and not the imports of the others", () => {
    const text = `import { early } from "./early";
import { late } from "./late";

/** @chapter 2 */
export function f(): void {
  early();

  // #region chapter 9: call late
  late();
  // #endregion
}
`;
    expect(fileAt(3, "f.ts", text))
      .to.include("{\n  early();\n}")
      .and.not.to.match(/late|TODO/);
    expect(fileAt(2, "f.ts", text)).not.to.match(/late|early|TODO/);
    for (const from of [2, 9])
      expect(fileAt(from, "f.ts", text, 9)).to.include("// TODO in chapter 9: call late");
    expect(fileAt(10, "f.ts", text)).to.include("import { late }");
    expect([...stageAt(1).values()].join()).not.to.include("TODO");
  });
});

describe("the record of what is unwritten", () => {
  it("comes from the calls that would run, and not from the text", () => {
    const { unwritten } = compile(
      "f.ts",
      `function a() { console.log(1); return notWritten('a', 3) }
       const b = () => notWritten(\n"b",\n4);
       class C { get d() { return notWritten("C.d", 5); } }
       function e() { /* return notWritten("e", 6); */ return 'notWritten("e", 6)'; }
       function f() { return 1; return notWritten("f", 7); }`,
    );
    expect(unwritten.map(({ name, chapter }) => name + chapter)).to.deep.equal([
      "a3",
      "b4",
      "C.d5",
    ]);
  });

  it("is asked only about exercises that exist", () => {
    expect(exercises.map(({ name }) => name)).to.include.members(TEXTURE_EXERCISES);
  });
});

// Each of these goes on from where the one before left the workspace.
describe("a growing workspace", { timeout: 600_000 }, () => {
  let ws;
  before(async () => (ws = await Workspace.from(1)));
  const filesOf = (folder) => filesIn(join(ws.root, folder));
  const fingerprint = () => tracerFingerprintOf({ root: ws.root, course: ws.root }, []);

  function expectEachFileOnce() {
    const all = [...filesOf("src"), ...filesOf(`${OVERLAY}/src`)];
    expect(all.sort()).to.deep.equal([...stageAt(1).keys()].sort());
  }

  it("starts with chapter 1's files, and the rest out of sight", () => {
    expect(filesOf("src")).to.have.members([...openedSources(1).keys()]);
    expect(ws.has("runtime")).to.equal(false);
    expect(ws.has("step_definitions/notation")).to.equal(false);
    expectEachFileOnce();
  });

  it("asks first for point, because no given file calls an exercise as it loads", async () => {
    expect((await ws.run("status")).stdout).to.match(/Write point +src.math.tuple.ts/);
  });

  it("is not written to by status --json or grade, with no overlay, cache or chapter 2", async () => {
    writeChapterOne(ws);
    rmSync(join(ws.root, OVERLAY), { recursive: true });
    const untouched = snapshotOf(ws.root);
    const { current, chapters } = JSON.parse((await ws.run("status", "--json")).stdout);
    expect([current, chapters.length]).to.deep.equal([2, CHAPTERS.length]);

    const cwd = folderWith();
    expect((await rtcKit(["grade", ws.root, "--up-to", "2"], cwd)).stdout).to.include(
      "Canvas.pixelAt (chapter 2) is not written yet",
    );
    expect(snapshotOf(ws.root)).to.deep.equal(untouched);
  });

  it("opens the next chapter when one passes, and says so once", async () => {
    const [mine, tracer] = [ws.read(TUPLE), fingerprint()];
    const { stdout } = await ws.run("status");
    expect(stdout).to.match(/Chapter 2, .*, is open.\n +New files:\n[^]* src.image.color.ts\n/);
    expect(stdout).to.match(/Write Canvas.pixelAt +src.image.canvas.ts:\d+/);
    expect(stdout.match(/^ {2}[✓▶·] +\d+ /gm)).to.have.length(4);
    expect(ws.read(TUPLE)).to.equal(mine);
    expect(fingerprint()).to.equal(tracer);
    expectEachFileOnce();

    const again = (await ws.run("status", "--all")).stdout;
    expect(again).not.to.include("is open");
    expect(again.match(/^ {2}[✓▶·] +\d+ /gm)).to.have.length(CHAPTERS.length);
  });

  it("leaves a stale cache as it is under status --json, and does not trust it", async () => {
    const [mine, tracer] = [ws.read(TUPLE), fingerprint()];
    ws.edit(TUPLE, "tuple(x, y, z, 1)", "tuple(x, y, z, 2)");
    const untouched = snapshotOf(ws.root);
    expect(await ws.current()).to.equal(1);
    expect(snapshotOf(ws.root)).to.deep.equal(untouched);
    expect(fingerprint()).not.to.equal(tracer);
    ws.write(TUPLE, mine);
  });

  it("advises imports from its own files and runtime/support, but from no unopened file", () => {
    const file = join(ws.root, "src", "math", "mine.ts");
    ws.write("src/math/mine.ts", "export const all = [Canvas, FormatError, Sphere];\n");
    const messages = check({ root: ws.root, course: ws.root }, [file]).map((p) => p.message);
    rmSync(file);
    expect(messages).to.deep.equal([
      `Cannot find name 'Canvas'. Add: import { Canvas } from "../image/canvas";`,
      `Cannot find name 'FormatError'. Add: import { FormatError } from "../../runtime/support/format-error";`,
      "Cannot find name 'Sphere'.",
    ]);
  });

  it("says where an unopened exercise is, and does not bring it", async () => {
    const { code, stderr } = await ws.run("reset", "reflect");
    expect(code).to.equal(2);
    expect(stderr).to.include("comes with chapter 6. To have it now: npx rtc-kit open 6");
    expect(ws.has("src/shading")).to.equal(false);
  });

  it("opens ahead round a file of the learner's, and gives the kit's once that is moved", async () => {
    const [path, mine] = ["src/shapes/shape.ts", "export const mine = 1;\n"];
    writeFiles(ws.root, { [path]: mine });
    expect((await ws.run("status")).stdout).to.match(/Your src.shapes.shape.ts hides a file/);

    const { stdout } = await ws.run("open", "8");
    expect(stdout).to.match(/^Chapters 3 to 8 are open/);
    expect(stdout).to.match(/now grow:[^]* shadeHit +src.*ts:\d+\n +chapter 8: /);
    expect(stdout).to.match(/kept as yours.*open 8\n +src.shapes.shape.ts\n$/);
    expect(ws.read(path)).to.equal(mine);
    expectEachFileOnce();

    renameSync(join(ws.root, path), join(ws.root, "mine.ts"));
    expect((await ws.run("open", "8")).stdout).to.match(/New files:\n +src.shapes.shape.ts\n$/);
    expect(ws.read(path)).to.equal(openedSources(1, 8).get("shapes/shape.ts"));
  });

  it("backs up what was changed in the overlay before it undoes that", async () => {
    const path = `${OVERLAY}/src/shapes/cube.ts`;
    const generated = ws.read(path);
    ws.write(path, `${generated}// mine\n`);
    expect((await ws.run("overlay")).stderr).to.include("is generated");
    expect(ws.read(path)).to.equal(generated);
    expect(ws.backupsOf("cube.ts")).to.deep.equal([`${generated}// mine\n`]);
  });

  it("asks for an update if it is of format 1", async () => {
    ws.edit(".rtc-kit/workspace.json", '"format": 2', '"format": 1');
    mkdirSync(join(ws.root, "notes"));
    const { code, stderr } = await rtcKit(["status"], join(ws.root, "notes"));
    expect(code).to.equal(2);
    expect(stderr).to.match(/made by an older rtc-kit.*\n.* update\n$/);
  });
});
