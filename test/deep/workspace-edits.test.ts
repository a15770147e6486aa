import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { format } from "prettier";
import { fingerprintOf } from "../../kit/exercises/fingerprint";
import { graftOf } from "../../kit/exercises/transplant";
import { noteDrawn } from "../../kit/pictures/earned";
import { stepsOf } from "../../kit/project/course-steps";
import { filesIn } from "../../kit/project/files";
import { courseFiles } from "../../kit/workspace/course-files";
import { withoutStricterScenarios } from "../../kit/workspace/stricter-scenarios";
import { hashOfFile } from "../../kit/workspace/manifest";
import { kitPackage, projectAt } from "../../kit/project/project";
import { transpile } from "../../kit/project/transpile";
import { folderWith, node, ROOT, succeeds, writeFiles } from "../support/run";
import { CHAPTERS } from "../support/tracer";
import { Workspace } from "../support/workspace";

const SHADING = "src/scene/color-at.ts";
const PPM = "src/image/ppm.ts";

async function reformatEverything(ws) {
  const style = {
    parser: "typescript",
    semi: false,
    singleQuote: true,
    useTabs: true,
    printWidth: 60,
    endOfLine: "crlf",
  };
  for (const file of filesIn(join(ws.root, "src")))
    ws.write(`src/${file}`, await format(ws.read(`src/${file}`), style));
}

/** Another kit: a copy of this one, to be changed. */
function copyOfKit() {
  const root = folderWith();
  for (const entry of ["package.json", ...kitPackage().files.filter((each) => each[0] !== "!")])
    cpSync(join(ROOT, entry), join(root, entry), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(root, "node_modules"), "junction");
  return new Workspace(root);
}

describe("skip and reset", { timeout: 600_000 }, () => {
  it("can skip every chapter in turn, in reformatted files that keep their line ends", async () => {
    const ws = await Workspace.from(1);
    await reformatEverything(ws);
    // Each skip would run the properties again, and the ladder has tried them at every stage.
    for (const [path, text] of withoutStricterScenarios(courseFiles(), Infinity)) {
      if (path.endsWith(".feature")) ws.write(path, text);
    }
    for (const { number } of CHAPTERS) {
      if (number === 7) await reformatEverything(ws);
      const { code, stdout } = await ws.run("skip", `${number}`);
      expect(code).to.equal(0);
      expect(stdout).not.to.include("by hand");
      if (number < CHAPTERS.length) expect(stdout).to.include(`Chapter ${number + 1}, `);
    }
    expect(await ws.current()).to.equal(null);
    expect(ws.read(SHADING)).not.to.match(/notWritten|[^\r]\n/);
  });

  it("works round the learner's own code, helpers, names and moves", async () => {
    const ws = await Workspace.from(2);
    const mine = "// mine\nfunction wrapped(gift: string) { return gift; }\nconst toByte = 7;\n";
    ws.write(PPM, ws.read(PPM).replace("(canvas: Canvas)", "(picture: Canvas)") + mine);
    ws.solve(
      "src/image/color.ts",
      "Color.plus",
      "return color(this.red + other.red, this.green + other.green, this.blue + other.blue);",
    );
    ws.edit(
      "src/image/color.ts",
      /export function toByte[^]*/,
      'export { toByte } from "./bytes";\n',
    );
    ws.write(
      "src/image/bytes.ts",
      'import { notWritten } from "../not-written";\nexport const toByte = (c: number): number => notWritten("toByte", 2);\n',
    );
    const before = ws.read(PPM);

    const { stdout } = await ws.run("skip", "canvas");
    expect(stdout)
      .to.match(/left alone:\n +Color.plus/)
      .and.to.match(/toByte +src.image.bytes.ts/);
    expect(stdout).to.match(/as they were are in .rtc-kit.backups/);
    expect(ws.read(PPM)).to.include(mine);
    expect(ws.read("src/image/color.ts")).to.include("return color(this.red + other.red");
    expect(ws.backupsOf(PPM)).to.deep.equal([before]);
    expect(await ws.current()).to.equal(3);
  });

  it("finds a moved function that is exported by a list", async () => {
    const ws = await Workspace.from(7);
    ws.write(
      "src/shading/mirror.ts",
      `${ws.read("src/shading/reflect.ts").replace("export ", "")}export { reflect };\n`,
    );
    ws.write("src/shading/reflect.ts", 'export { reflect } from "./mirror";\n');
    expect((await ws.run("reset", "reflect")).stdout).to.match(/src.shading.mirror.ts:\d+/);
    expect((await ws.run("status")).stdout)
      .to.include("Write reflect")
      .and.not.to.include("type error");
    expect(ws.read("src/shading/reflect.ts")).to.equal('export { reflect } from "./mirror";\n');
  });

  it("lists what must be merged by hand, and leaves it alone", async () => {
    const ws = await Workspace.from(8);
    ws.edit(SHADING, /\bshade\b/g, "total");
    const before = ws.read(SHADING);
    const { stdout } = await ws.run("skip", "8");
    expect(stdout).to.match(
      /by hand.*\n +shadeHit +src.scene.color-at.ts:\d+\n +const inShadow = isShadowed\(.*\n.*\n {4}const visibility.*\n {4}shade =/,
    );
    expect(ws.read(SHADING)).to.equal(before);
  });

  it("resets one function, with a backup each time", async () => {
    const ws = await Workspace.from(8);
    const before = ws.read(SHADING);
    expect((await ws.run("reset", "shade_hit")).stdout).to.match(
      /shadeHit is a stub again: src.scene.color-at.ts:\d+/,
    );
    await ws.run("reset", "colorAt");
    expect(ws.backupsOf(SHADING)).to.have.length(2).and.to.include(before);
    expect((await ws.run("status")).stdout).to.include("Write shadeHit");
    await ws.run("skip", "7");
    expect(await ws.current()).to.equal(8);
  });

  it("restores a function that was deleted, but touches no file that does not parse", async () => {
    const ws = await Workspace.from(7);
    ws.edit("src/shapes/ray.ts", /position\(t[^]*?\n {2}}/, "");
    await ws.run("reset", "Ray.position");
    expect((await ws.run("status")).stdout).to.include("Write Ray.position");

    ws.edit(
      "src/shapes/ray.ts",
      "transform(matrix: Matrix): Ray {",
      "transform(matrix: Matrix): Ray { {",
    );
    const broken = ws.read("src/shapes/ray.ts");
    expect((await ws.run("reset", "Ray.transform")).stderr).to.include("syntax error");
    expect(ws.read("src/shapes/ray.ts")).to.equal(broken);
  });
});

describe("update", { timeout: 600_000 }, () => {
  it("changes nothing when nothing is new", async () => {
    const ws = await Workspace.from(4);
    await reformatEverything(ws);
    ws.edit("features/09-planes/1-planes.feature", /$/, "# my note\n");
    expect((await ws.run("update", "--no-install")).stdout).to.match(/^Nothing is new/);
    expect(ws.has(".rtc-kit/backups")).to.equal(false);
  });

  it("brings in a newer kit's chapter, stubs and given code, and loses nothing", async () => {
    const ws = await Workspace.from(CHAPTERS.length);
    await ws.run("skip", `${CHAPTERS.length}`);
    // Otherwise `status` would go on to draw them.
    for (const owner of [CHAPTERS.at(-1), ...stepsOf(CHAPTERS.at(-1))])
      noteDrawn(projectAt(ws.root), owner);
    await reformatEverything(ws);
    ws.edit(
      "src/shapes/ray.ts",
      "this.origin.plus(this.direction.times(t))",
      "/* mine */ this.origin.minus(this.direction.times(-t))",
    );
    ws.edit("src/image/canvas.ts", "x >= 0", "0 <= x");
    ws.edit("chapters/01-tuples/README.md", /$/, "My notes\n");
    ws.edit("package.json", '"dependencies": {', '"dependencies": { "mine": "1.0.0",');
    ws.write("features/mine.feature", "Feature: Mine\n");

    const next = CHAPTERS.length + 1;
    const kit = copyOfKit();
    kit.edit("package.json", /(?<="version": ")[^"]+/, "99.0.0");
    kit.edit(
      "src/shapes/ray.ts",
      /}\n$/,
      `\n  /** @chapter ${next} */\n  reversed(): Ray {\n    return new Ray(this.origin, secret(this.direction));\n  }\n}\n\nfunction secret(v: Vector): Vector {\n  return v.negate();\n}\n`,
    );
    kit.edit("runtime/support/size.ts", "16_384", "20_000");
    kit.edit("src/image/canvas.ts", "y >= 0", "y > -1");
    kit.edit("chapters/01-tuples/README.md", /$/, "Newer\n");
    const vocabulary = "step_definitions/vocabulary/math";
    kit.edit(`${vocabulary}.ts`, "sqrt:", "reversed: takes([a.RAY], (r) => r.reversed()), sqrt:");
    writeFiles(kit.root, {
      [`dist/${vocabulary}.js`]: transpile("math.ts", kit.read(`${vocabulary}.ts`)),
      "src/math/extra.ts": `/** @chapter ${next} */\nexport function extra(): number {\n  return 42;\n}\n`,
      [`chapters/${next}-more/README.md`]: `# Chapter ${next}: More\n`,
      [`features/${next}-more/1.feature`]: `@chapter-${next}\nFeature: More\nScenario: Back\nThen reversed(ray(point(0, 0, 0), vector(1, 0, 0))).direction.x = -1\n`,
    });
    await succeeds(node([join("dist", "kit", "make-stubs.js")], kit.root));

    const { code, stdout } = await ws.run("update", kit.root, "--no-install");
    expect(code).to.equal(0);
    expect(stdout).to.match(
      /canvas.ts:\d+: Canvas.contains has changed in the kit, and yours was left alone/,
    );
    expect(ws.read("src/shapes/ray.ts")).to.include("/* mine */").and.not.to.include("secret");
    expect(ws.has("src/math/extra.ts")).to.equal(false);
    expect(ws.read(".rtc-kit/overlay/runtime/support/size.ts")).to.include("20_000");
    expect(ws.read("src/image/canvas.ts")).to.include("0 <= x");
    expect(ws.read("chapters/01-tuples/README.md")).to.include("Newer");
    expect(ws.backupsOf("chapters/01-tuples/README.md")[0]).to.include("My notes");
    expect(ws.has("features/mine.feature")).to.equal(true);
    expect((await node([join(kit.root, "bin", "rtc-kit.js"), "status"], ws.root)).stdout).to.match(
      new RegExp(`Chapter ${next}, More: 0 of 1[^]*Write Ray.reversed`),
    );
    expect(ws.read("src/math/extra.ts")).to.include('notWritten("extra"');

    const { dependencies } = JSON.parse(ws.read("package.json"));
    expect(dependencies).to.include({ mine: "1.0.0" });
    expect(
      filesIn(join(ws.root, ".rtc-kit"), ".tgz").map((file) => `file:.rtc-kit/${file}`),
    ).to.deep.equal([dependencies["rtc-kit"]]);
    expect((await ws.run("update")).stderr).to.include("already has 99.0.0");
  });

  it("solves an exercise that is new in a finished chapter, and no other", async () => {
    const ws = await Workspace.from(1);
    await ws.run("skip", "1");
    // As an older kit might have had it: two exercises are missing, and one was given code.
    const manifest = JSON.parse(ws.read(".rtc-kit/workspace.json"));
    for (const [file, name] of [
      ["math/tuple.ts", "Tuple.cross"],
      ["image/color.ts", "Color.hadamard"],
    ]) {
      const { node } = graftOf({ file, text: ws.read(`src/${file}`) }, name).declaration;
      ws.edit(`src/${file}`, node.getText(), "");
      manifest.files[`src/${file}`] = "older";
      manifest.declarations[`${file}#${name}`] = undefined;
    }
    const epsilon = { file: "math/epsilon.ts", text: ws.read("src/math/epsilon.ts") };
    manifest.files["src/math/epsilon.ts"] = hashOfFile(epsilon.file, epsilon.text);
    manifest.declarations["math/epsilon.ts#equal"] = fingerprintOf(
      graftOf(epsilon, "equal").declaration.node,
    );
    ws.write(".rtc-kit/workspace.json", JSON.stringify(manifest));

    expect((await ws.run("update", "--no-install")).code).to.equal(0);
    expect(await ws.current()).to.equal(2);
    expect(ws.read("src/image/color.ts")).to.include('notWritten("Color.hadamard"');
    expect((await ws.run("update", "--no-install")).stdout).to.match(/^Nothing is new/);
  });

  it("puts a finished chapter's new regions into the learner's own bodies", async () => {
    const ws = await Workspace.from(25);
    // As the learner might have had it before the sky was sampled.
    const [file, manifest] = [
      "paths/path-tracer.ts",
      JSON.parse(ws.read(".rtc-kit/workspace.json")),
    ];
    for (const name of ["sampleSky", "addSampledSky"]) {
      const { node } = graftOf({ file, text: ws.read(`src/${file}`) }, name).declaration;
      ws.edit(`src/${file}`, node.getFullText(), "");
      ws.edit(`src/${file}`, new RegExp(`if .* ${name}\\(.*`), `void "before ${name}";`);
      manifest.declarations[`${file}#${name}`] = undefined;
    }
    manifest.files[`src/${file}`] = "older";
    ws.write(".rtc-kit/workspace.json", JSON.stringify(manifest));

    expect((await ws.run("update", "--no-install")).stdout).not.to.include("by hand");
    expect(await ws.current()).to.equal(25);
    expect(ws.read(`src/${file}`).match(/void "before/g)).to.have.length(2);
    expect(ws.backupsOf(`src/${file}`)).to.have.length(1);
    expect((await ws.run("update", "--no-install")).stdout).to.match(/^Nothing is new/);
  });

  it("takes away a file that the kit no longer has, unless the learner has changed it", async () => {
    const ws = await Workspace.from(1);
    const manifest = JSON.parse(ws.read(".rtc-kit/workspace.json"));
    for (const file of ["src/old.ts", "src/worked-on.ts"]) {
      ws.write(file, "export {};\n");
      manifest.files[file] = hashOfFile(file, ws.read(file));
    }
    ws.write(".rtc-kit/workspace.json", JSON.stringify(manifest));
    ws.edit("src/worked-on.ts", /$/, "// mine\n");

    const { stdout } = await ws.run("update", "--no-install");
    expect(stdout).to.include("src/worked-on.ts: the kit no longer uses it");
    expect(ws.read("src/worked-on.ts")).to.include("// mine");
    expect(ws.has("src/old.ts")).to.equal(false);
    expect(ws.backupsOf("src/old.ts")).to.have.length(1);
  });

  it("keeps the open chapters, and a file that this kit would open later", async () => {
    const ws = await Workspace.from(1);
    await ws.run("open", "3");
    ws.edit(".rtc-kit/workspace.json", '"opened": 3', '"opened": 2');
    expect((await ws.run("update", "--no-install")).stdout).to.match(/^Nothing is new.*\n$/);
    expect(ws.has("src/math/matrix.ts")).to.equal(true);
    expect(ws.has("src/shapes")).to.equal(false);
    expect((await ws.run("open", "2")).stdout).to.equal("Chapter 2 is open already.\n");
  });

  it("says what is wrong with a damaged manifest", async () => {
    const ws = await Workspace.from(1);
    ws.write(".rtc-kit/workspace.json", readFileSync(join(ROOT, "LICENSE")));
    expect((await ws.run("update")).stderr).to.match(
      /^.rtc-kit.workspace.json is not valid JSON.*\n$/,
    );
  });
});
