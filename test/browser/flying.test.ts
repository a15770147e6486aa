import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { parse } from "yaml";
import { compareImages } from "../../kit/pictures/check-chapter";
import { loadImage, parseScene, render } from "../../src";
import { useStudio } from "../support/browser";
import { folderWith, until, writeFiles } from "../support/run";
import { sceneText } from "../support/studio";

const NAME = "<b>my & scene #1.yml";

describe("flying in the studio", { timeout: 600_000 }, () => {
  const cwd = folderWith({ [NAME]: sceneText() });
  const visit = useStudio(() => cwd);
  const { go, see, press, textOf, pixelOf } = visit;
  const camera = async () => parse(await textOf(".yaml"))[0];

  async function eventually(condition) {
    let isSo = false;
    const asking = setInterval(async () => (isSo ||= await condition()), 100);
    await until(() => isSo);
    clearInterval(asking);
    expect(isSo, String(condition)).to.equal(true);
  }
  async function hold(key, condition) {
    await visit.page.keyboard.down(key);
    await eventually(async () => condition(await camera()));
    await visit.page.keyboard.up(key);
  }

  it("starts from the scene's own camera", async () => {
    await go("scenes");
    await visit.page.getByRole("link", { name: NAME }).click();
    await see("h1", NAME);
    await see(".status", "Finished");
    expect(await camera()).to.deep.include({ from: [1, 3, -6], "field-of-view": 1 });
  });

  it("shows where the camera is before the picture has caught up", async () => {
    const shown = await visit.page.locator(".yaml").evaluate(async (yaml) => {
      for (const type of ["keydown", "keyup"])
        yaml.dispatchEvent(new KeyboardEvent(type, { code: "KeyQ", bubbles: true }));
      // The page may redraw in this time, but no message from the studio can arrive.
      await Promise.resolve();
      return yaml.textContent;
    });
    expect(parse(shown)[0].from[1]).to.be.below(3);
  });

  it("moves by WASD, and looks by the mouse and the arrows", async () => {
    await hold("w", ({ from }) => from[2] > -5.7);
    await hold("a", ({ from }) => from[0] < 0.5);
    await hold("e", ({ from }) => from[1] > 3.1);
    const before = await camera();

    await visit.page.locator(".screen").hover();
    await visit.page.mouse.down();
    await visit.page.mouse.move(700, 450, { steps: 4 });
    await visit.page.mouse.up();
    await eventually(async () => (await camera()).to[0] > before.to[0] + 0.5);
    await hold("ArrowLeft", ({ to }) => to[0] < before.to[0] + 0.3);
    expect((await camera()).from).to.deep.equal(before.from);
    expect(await visit.page.locator(".rays").count()).to.equal(0);
  });

  it("copies a camera that draws the picture that it saves", async () => {
    await press("Copy as YAML");
    await see(".copy", "Copied");
    const scene = parseScene(
      sceneText(undefined, await visit.page.evaluate(() => navigator.clipboard.readText())),
    );
    const wanted = render(scene.camera, scene.world);

    for (const format of ["PNG", "PPM"]) {
      const [download] = await Promise.all([
        visit.page.waitForEvent("download"),
        press(`Save ${format}`),
      ]);
      expect(download.suggestedFilename()).to.match(new RegExp(`\\.${format}$`, "i"));
      expect(compareImages(loadImage(await download.path()), wanted)).to.include({ isMatch: true });
    }
  });

  it("redraws a saved file from where it is, and outlives a mistake in it", async () => {
    await press("Back to the start");
    await visit.page.keyboard.press("s");
    await eventually(async () => (await pixelOf("canvas", 240, 120))[0] > 150);
    const before = await camera();
    expect(before.from[2]).to.be.below(-6);

    writeFiles(cwd, { [NAME]: sceneText("[1, 2]") });
    await see(".problem", `${NAME}:4`);
    writeFiles(cwd, { [NAME]: sceneText("[0, 1, 0]") });
    await eventually(async () => (await pixelOf("canvas", 240, 120))[1] > 150);
    expect(await camera()).to.deep.equal(before);

    writeFiles(cwd, { [NAME]: sceneText().replace("[1, 3, -6]", "[0, 1, -9]") });
    await eventually(async () => (await camera()).from[2] === -9);
  });

  it("changes integrator, refines, and tells of a pixel's path", async () => {
    await visit.page.getByLabel("Integrator").selectOption("path");
    await see(".status", /Refining: \d\d+ of 1024 samples/);
    expect(await camera()).to.include({ integrator: "path" });
    await visit.page.locator(".screen").press("Enter");
    await see(".rays", /hit\s*sphere.* at t = 8\.05[^]*bounce[^]*is clear/);
    await see(".samples", /Sample \d+ of 64/);
    expect(await visit.page.locator(".stroke.scattered").count()).to.be.above(0);
    await visit.expectAccessible();
  });

  it("changes the tone map, and gives it in the camera's YAML", async () => {
    await visit.page.getByLabel("Tone map").selectOption("filmic");
    await eventually(async () => (await camera())["tone-map"] === "filmic");
  });

  it("lists a new file, lets go of a deleted one, and flies through a chapter", async () => {
    writeFiles(cwd, { "new.yml": sceneText() });
    await see(".chips a", "new.yml");
    writeFiles(cwd, { [NAME]: sceneText("[1, 2]") });
    await see(".problem", `${NAME}:4`);
    rmSync(join(cwd, NAME));
    await see("[role=status]", `There is no ${NAME}.`);
    expect(await visit.page.locator(".problem").count()).to.equal(0);

    await go("chapters/24/fly");
    await see(".status", /Refining: [1-9]/);
  });
});
