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
  const count = (selector) => visit.page.locator(selector).count();
  const boxOf = (selector) => visit.page.locator(selector).first().boundingBox();
  const openTab = (name) => visit.page.locator(".tabs").getByRole("link", { name }).click();
  const lineOf = (selector) => visit.page.locator(`${selector} .reach`).first().getAttribute("d");

  /** Clicks the middle of a pixel of chapter 11's picture. */
  async function click(figure, x, y) {
    const box = await boxOf(`${figure} .picker`);
    await visit.page.mouse.click(box.x + (box.width * x) / 800, box.y + (box.height * y) / 450);
  }
  async function drag({ x, y, width, height }, by) {
    await visit.page.mouse.move(x + width / 2, y + height / 2);
    await visit.page.mouse.down();
    await visit.page.mouse.move(x + width / 2 + by, y + height / 2, { steps: 2 });
    await visit.page.mouse.up();
  }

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
    await visit.page.setViewportSize({ width: 1366, height: 650 });
    await click(".yours", 400, 250);
    await see(".row.refracted");
    await see(".finding", "the same as the reference's");
    const [, x, y] = /(\d+), (\d+)/.exec(await textOf(".rays h2"));
    expect([Number(x), Number(y)]).to.satisfy(
      ([across, down]) => Math.hypot(across - 400, down - 250) < 8,
    );

    const { stdout } = await ws.run("render", "11", "--pixel", `${x},${y}`);
    const values = await visit.page.locator(".rays dd").allTextContents();
    expect(values).to.have.length(stdout.split("\n").filter((line) => /\(|=/.test(line)).length);
    for (const value of values) expect(stdout).to.include(value);
    const shown = await visit.page.locator(".tree").textContent();
    for (const part of ["at t = ", "normal", "n1 = 1, n2 = 1.5", "is blocked", "is clear", "adds"])
      expect(shown).to.include(part);
  });

  it("draws them over the picture, lit with their lines in the tree", async () => {
    for (const kind of ["camera", "reflected", "refracted", "shadow", "normal"])
      expect(await count(`.yours .stroke.${kind}`), kind).to.be.above(0);
    // The camera ray ends at the pixel.
    const [end, ring] = [await boxOf(".yours .stroke.camera .mark"), await boxOf(".yours .ring")];
    expect(end.x + end.width / 2).to.be.closeTo(ring.x + ring.width / 2, 1);
    expect(end.y + end.height / 2).to.be.closeTo(ring.y + ring.height / 2, 1);

    await visit.page.locator(".row.refracted summary").first().hover();
    await see('.yours .stroke.lit[data-id="camera/refracted"] .mark');
    await visit.page
      .locator('.yours .reflected[data-id="camera/reflected"]')
      .dispatchEvent("pointerenter");
    await see('.row.lit[data-id="camera/reflected"]');
    await visit.page
      .locator('.yours .reflected[data-id="camera/reflected"]')
      .dispatchEvent("pointerleave");
  });

  it("plays them bounce by bounce", async () => {
    await visit.page.getByLabel("How many bounces").fill("0");
    expect(await count(".yours .stroke.refracted")).to.equal(0);
    await visit.page.getByLabel("How many bounces").fill("4");
    await press("Play");
    await see(".bounces", "Bounce 5 of 5");
    await visit.page.locator(".yours .picker").focus();
  });

  it("lets the keyboard choose a pixel", async () => {
    const [, x, y] = /(\d+), (\d+)/.exec(await textOf(".rays h2")).map(Number);
    for (const key of ["Shift+ArrowLeft", "ArrowDown", "Enter"])
      await visit.page.keyboard.press(key);
    await see(".rays h2", `pixel ${x - 20}, ${y + 1}`);
  });

  it("redraws on a save, and shows how large each error is", async () => {
    ws.edit(REFLECT, "2 * ", "1.5 * ");
    await see(".verdict.wrong");

    await visit.page.getByLabel("Difference").check();
    await see(".error-scale", /largest error is \d\d\d/);
    const tints = await visit.page.locator(".differing canvas").evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(150, 200, 100, 1);
      return new Set(new Uint32Array(data.buffer)).size;
    });
    expect(tints).to.be.above(10);
    expect((await pixelOf(".differing canvas", 5, 5))[0]).to.be.below(80);

    await visit.page.getByLabel("Slider").check();
    const divider = visit.page.getByRole("slider", { name: "How much of your picture" });
    const picked = await textOf(".rays h2");
    await drag(await divider.boundingBox(), 100);
    expect(Number(await divider.getAttribute("aria-valuenow"))).to.be.above(55);
    expect(await textOf(".rays h2")).to.equal(picked);
    const onTop = () => visit.page.evaluate(() => document.elementFromPoint(700, 550).tagName);
    await divider.press("Home");
    expect(await onTop()).to.equal("IMG");
    await divider.press("End");
    expect(await onTop()).to.equal("CANVAS");
    await visit.page.getByLabel("Side by side").check();
  });

  it("marks the first difference from the reference's rays, and names the function", async () => {
    await click(".yours", 200, 200);
    await see('.rays[aria-busy="false"] h2', /pixel (199|200),/);
    await see(".finding", /reflected ray is [\d.]+° off[^]*reflect\s*src.shading.reflect.ts:\d+/);
    await see(".yours .first-difference", "reflect");
    const endOf = async (selector) => Number(/L([\d.]+)/.exec(await lineOf(selector))[1]);
    const right = await endOf(".reference .reflected");
    expect(await endOf(".yours .reflected.ghost")).to.be.closeTo(right, 1);

    const [, x, y] = /(\d+), (\d+)/.exec(await textOf(".rays h2")).map(Number);
    const own = (await pixelOf(".yours .picker > canvas", x, y)).slice(0, 3).join(", ");
    expect(await textOf(".loupe")).to.match(
      new RegExp(`Yours\\s*${own}\\s*Reference\\s*\\d+, [^]*is off by`),
    );
    for (const selector of [".finding", ".row.marked", ".player"]) {
      const { y: top, height } = await boxOf(selector);
      expect(top + height, selector).to.be.below(650);
    }
    await visit.expectAccessible();

    await click(".reference", 200, 200);
    await see(".rays h2", "The reference's rays");
    await click(".yours", 200, 200);
  });

  it("looks at them from the side, and keeps them and the camera from tab to tab", async () => {
    await press("Look from the side");
    await see(".flown .names", "reference");
    // From the camera these two are one line, since the eye is in their plane.
    expect(await lineOf(".flown .reflected.ghost")).not.to.equal(
      await lineOf(".flown .reflected:not(.ghost)"),
    );
    const before = await lineOf(".flown .stroke.camera");
    await drag(await boxOf(".flown"), -250);
    await visit.page
      .locator(`.flown .camera .reach:not([d="${before}"])`)
      .waitFor({ state: "attached" });
    // From behind the mirror ball.
    await visit.page
      .locator('.flown .camera .line.behind:not([d=""])')
      .waitFor({ state: "attached" });
    await press("Back to the picture");

    await openTab("Fly through");
    await see(".blamed", "reflect");
    await see(".flown .first-difference");
    await press("Look from the side");
    const camera = await textOf(".yaml");
    await openTab("Picture");
    await see(".yours .first-difference");
    await openTab("Fly through");
    await see(".flown .first-difference");
    expect(await textOf(".yaml")).to.equal(camera);
    await press("Back to the start");
    await openTab("Picture");
  });

  it("diagnoses, and forgets the diagnosis on a save", async () => {
    await press("Diagnose");
    await see(".culprit", /reflect\s*src.shading.reflect.ts:\d+/);
    expect((await boxOf(".culprit")).y).to.be.below(400);
    ws.edit(REFLECT, "1.5 * ", "2 * ");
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
        ["for (;;);", /endless loop[^]*src.shapes.plane.ts:\d+/],
      ]) {
        await see(done);
        ws.write(PLANE, right.replace(/localIntersect\(.*\{/, `$& ${code}`));
        await see(".problem pre", wanted);
        ws.write(PLANE, right);
      }
      await see(done);
    });
  }

  it("shows a syntax error once", async () => {
    const right = ws.read(PLANE);
    await go("chapters/9/picture");
    ws.write(PLANE, `${right}\n)`);
    await see(".problem", "syntax error");
    await visit.page.getByText("Drawing…").waitFor({ state: "hidden" });
    expect(await count(".problem")).to.equal(1);
    ws.write(PLANE, right);
  });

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
