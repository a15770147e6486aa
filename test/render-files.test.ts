import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { canvasToPpm, loadImage, parseScene, render } from "../src";
import { binaryStl } from "./support/files";
import { folderWith, ROOT, rtcKit } from "./support/run";
import { CAMERA, LIGHT } from "./support/scenes";
import { Workspace } from "./support/workspace";

const SCENE = `${CAMERA}${LIGHT}- { add: sphere, material: { color: [1, 0.5, 0] } }\n`;
const ppmOf = (text, size = {}) => {
  const { camera, world } = parseScene(text);
  return canvasToPpm(render(camera.resized(size), world));
};

describe("rtc-kit with files", { timeout: 600_000 }, () => {
  it("draws a scene into out/, keeps its proportions, and tells its warnings", async () => {
    const cwd = folderWith({ "ma scène.YML": `${SCENE}- { add: group, childern: [] }` });
    const { code, stderr } = await rtcKit(["render", "ma scène.YML", "--width", "300"], cwd);
    expect(code).to.equal(0);
    expect(stderr).to.equal(
      'ma scène.YML:4: warning: a group has no setting "childern". Did you mean "children"?\n',
    );
    expect(readdirSync(join(cwd, "out"))).to.deep.equal(["ma scène.png", "ma scène.ppm"]);
    expect(readFileSync(join(cwd, "out", "ma scène.ppm"), "utf8")).to.equal(
      ppmOf(SCENE, { width: 300, height: 200 }),
    );
  });

  it("draws a model by itself, writes P6 on request, and looks into a pixel", async () => {
    const cwd = folderWith({
      "a.STL": binaryStl([[-9, 0, -9, 9, 0, -9, 0, 0, 9]]),
      "s.yml": SCENE,
    });
    expect(
      await rtcKit(["render", "a.STL", "--height", "30", "--p6", "-o", "a.ppm"], cwd),
    ).to.include({ code: 0, stderr: "" });
    expect(readFileSync(join(cwd, "a.ppm"), "latin1")).to.match(/^P6\n40 30\n255\n[^]{3600}$/);
    expect(loadImage(join(cwd, "a.ppm")).pixelAt(20, 15).red).to.be.above(0.5);
    expect((await rtcKit(["render", "s.yml", "--pixel", "12,8"], cwd)).stdout).to.match(
      /hit +sphere/,
    );
  });

  for (const [args, message] of [
    ["bad.yml", 'bad.yml:4: there is nothing called "cub"'],
    ["dark.yml", "dark.yml: the scene has no light"],
    ["model.yml", "bad.obj:2: there is no vertex 2"],
    ["empty.obj", "empty.obj: the model has no faces"],
    ["gone.yml", "gone.yml: there is no such file"],
    ["folder.yml", "not an ordinary file"],
    ["bunny.fbx", "must end in one of .yml"],
    ["s.yml --up z", "--up is for a model"],
    ["s.yml --p6", "must end in .ppm"],
    ["s.yml --width 16000", "the limit is"],
  ]) {
    it(`refuses ${args} in one line, and leaves the old picture`, async () => {
      const cwd = folderWith({
        "s.yml": SCENE,
        "bad.yml": `${SCENE}- add: cub`,
        "dark.yml": SCENE.replace(LIGHT, ""),
        "model.yml": `${SCENE}- { add: obj, file: bad.obj }`,
        "bad.obj": "v 0 0 0\nf 1 2 3",
        "empty.obj": "",
        "folder.yml/a": "",
        "a.png": "old",
      });
      const { code, stderr } = await rtcKit(["render", ...args.split(" "), "-o", "a.png"], cwd);
      expect(code).to.equal(2);
      expect(stderr)
        .to.include(message)
        .and.to.match(/^.*\n$/);
      expect(readFileSync(join(cwd, "a.png"), "utf8")).to.equal("old");
    });
  }

  it("checks another tracer's picture against a scene or a chapter", async () => {
    const cwd = folderWith({
      "s.yml": SCENE,
      "right.ppm": ppmOf(SCENE, { width: 60 }),
      "wrong.ppm": ppmOf(SCENE.replace("0.5", "0.6"), { width: 60 }),
      "4.png": readFileSync(join(ROOT, "chapters", "04-transformations", "reference.png")),
    });
    for (const [args, code] of [
      ["right.ppm s.yml", 0],
      ["s.yml wrong.ppm", 1],
      ["4 4.png", 0],
      ["4.png 3", 1],
      ["s.yml 3", 2],
    ]) {
      expect((await rtcKit(["compare", ...args.split(" ")], cwd)).code, args).to.equal(code);
    }
  });

  it("draws with the learner's tracer, as far as that is written", async () => {
    const ws = await Workspace.from(8);
    ws.write("s.yml", SCENE);
    ws.edit("src/shading/lighting.ts", "const { ambient,", "const ambient = 0.5; const {");
    const { code, stderr } = await ws.run("render", "s.yml");
    expect(code).to.equal(0);
    expect(stderr).to.include("needs chapter 8 or a later one is left out");
    expect(ws.read("out/s.ppm")).to.equal(ppmOf(SCENE.replace("color:", "ambient: 0.5, color:")));

    const unwritten = await ws.run("render", "scenes/models/star.obj");
    expect(unwritten.code).to.equal(1);
    expect(unwritten.stderr).to.include("BoundingBox.intersects (chapter 14) is not written yet");
    expect(unwritten.stderr).to.include("npx rtc-kit open 14");
  });

  it("opens models with the learner's chapter 15", async () => {
    const ws = await Workspace.from(16);
    const args = ["render", join(ws.root, "scenes", "stars.yml"), "--width", "200", "-o"];
    expect((await ws.run(...args, "mine.ppm")).code).to.equal(0);
    await rtcKit([...args, join(ws.root, "kit.ppm")]);
    expect(ws.read("mine.ppm")).to.equal(ws.read("kit.ppm"));
  });

  it("draws with the learner's localIntersect until chapter 17 is written", async () => {
    const ws = await Workspace.from(17);
    ws.edit("src/shapes/triangle.ts", "const fromP1 =", 'throw new Error("mine"); const fromP1 =');
    const args = ["render", "scenes/stars.yml", "--width", "40", "--force"];
    expect((await ws.run(...args)).stderr).to.include("mine");
  });
});
