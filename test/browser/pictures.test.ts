import { describe, it } from "node:test";
import { expect } from "chai";
import { useStudio } from "../support/browser";
import { writeFiles } from "../support/run";
import { Workspace } from "../support/workspace";

const REFLECT = "src/shading/reflect.ts";
const PLANE = "src/shapes/plane.ts";

describe("a picture in the studio", { timeout: 900_000 }, () => {
  let ws;
  const visit = useStudio(async () => (ws = await Workspace.from(12)).root);
  const { go, see, press, textOf, pixelOf } = visit;

  it("fills in tile by tile, and matches the reference", async () => {
    await go("chapters/11");
    await visit.page.evaluate(() => {
      // Notes the size of each tile, and whether the verdict was in by then.
      const put = CanvasRenderingContext2D.prototype.putImageData;
      window.tiles = [];
      CanvasRenderingContext2D.prototype.putImageData = function (tile, ...at) {
        window.tiles.push([
          tile.width * tile.height,
          Boolean(document.querySelector(".verdict.right")),
        ]);
        put.call(this, tile, ...at);
      };
    });
    await visit.page.getByRole("link", { name: "Picture", exact: true }).click();
    await see(".verdict.right", "0% of the pixels differ");
    const tiles = await visit.page.evaluate(() => window.tiles);
    expect(tiles.filter(([pixels, isDone]) => pixels <= 256 && !isDone)).to.have.length(50 * 29);
    expect((await pixelOf(".yours canvas", 799, 449))[3]).to.equal(255);
  });

  it("shows the rays of a clicked pixel as render --pixel does", async () => {
    await visit.page.locator(".yours .picker").click({ position: { x: 300, y: 188 } });
    await see(".branch.refracted");
    const [, x, y] = /(\d+), (\d+)/.exec(await textOf(".rays h2"));
    expect([Number(x), Number(y)]).to.satisfy(
      ([across, down]) => Math.hypot(across - 400, down - 250) < 8,
    );

    const { stdout } = await ws.run("render", "11", "--pixel", `${x},${y}`);
    const values = await visit.page.locator(".rays dd").allTextContents();
    expect(values).to.have.length(stdout.split("\n").filter((line) => /\(|=/.test(line)).length);
    for (const value of values) expect(stdout).to.include(value);
    const shown = await textOf(".rays");
    for (const part of ["at t = ", "normal", "n1 = 1, n2 = 1.5", "is blocked", "is clear", "adds"])
      expect(shown).to.include(part);
  });

  it("lets the keyboard choose a pixel", async () => {
    const [, x, y] = /(\d+), (\d+)/.exec(await textOf(".rays h2")).map(Number);
    for (const key of ["Shift+ArrowLeft", "ArrowDown", "Enter"])
      await visit.page.keyboard.press(key);
    await see(".rays h2", `pixel ${x - 20}, ${y + 1}`);
  });

  it("redraws on a save, shows the difference, and names the function to blame", async () => {
    const right = ws.read(REFLECT);
    ws.edit(REFLECT, "2 * ", "1.5 * ");
    await see(".verdict.wrong");

    await visit.page.getByLabel("Difference").check();
    expect(await pixelOf(".differing canvas", 200, 200)).to.deep.equal([255, 26, 51, 255]);
    expect((await pixelOf(".differing canvas", 5, 5))[0]).to.be.below(120);

    await visit.page.getByLabel("Slider").check();
    await visit.page.getByRole("slider").press("Home");
    const onTop = () => visit.page.evaluate(() => document.elementFromPoint(640, 450).tagName);
    expect(await onTop()).to.equal("IMG");
    await visit.page.getByRole("slider").press("End");
    expect(await onTop()).to.equal("CANVAS");

    await press("Diagnose");
    await see(".culprit", /reflect\s*src.shading.reflect.ts:\d+/);
    ws.write(REFLECT, right);
    await see(".verdict.right");
    expect(await visit.page.locator(".diagnosis").count()).to.equal(0);
  });

  for (const [place, done] of [
    ["picture", ".verdict.right"],
    ["fly", ".status:text('Finished')"],
  ]) {
    it(`shows an error or an endless loop, and recovers on the next save: ${place}`, async () => {
      const right = ws.read(PLANE);
      await go(`chapters/9/${place}`);
      for (const [code, wanted] of [
        ['throw new Error("<b>no</b>");', /<b>no<\/b>[^]*src.shapes.plane.ts:\d+/],
        ["for (;;);", /endless loop/],
      ]) {
        await see(done);
        ws.write(PLANE, right.replace(/localIntersect\(.*\{/, `$& ${code}`));
        await see(".problem pre", wanted);
        ws.write(PLANE, right);
      }
      await see(done);
    });
  }

  it("flags a wrong picture in the gallery, and leaves the learner's own in out/ alone", async () => {
    const program = "chapters/03-matrices/picture.ts";
    const right = ws.read(program);
    writeFiles(ws.root, { "out/03-matrices.png": "my own" });
    ws.write(
      program,
      `${right}\nObject.assign(picture, { painter: () => () => ({ red: 1, green: 0, blue: 0 }) });`,
    );
    await go("chapters/3/picture");
    await see(".verdict.wrong");
    await go("");
    await see(".card:has(.flawed)", "Matrices");

    ws.write(program, right);
    await visit.page.locator(".flawed").first().waitFor({ state: "detached" });
    expect(ws.read("out/03-matrices.png")).to.equal("my own");
  });

  it("says which function an unwritten chapter is waiting for", async () => {
    await go("chapters/12/picture");
    await see(".problem", "(chapter 12) is not written yet");
  });
});
