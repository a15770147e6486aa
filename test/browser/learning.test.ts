import { realpathSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { useStudio } from "../support/browser";
import { folderWith, until } from "../support/run";
import { startStudio } from "../support/studio";
import { Workspace, writeChapterOne } from "../support/workspace";

const TUPLE = "src/math/tuple.ts";
const MARKUP = "<img src=x><b>bold</b>";

describe("a new learner in the studio", { timeout: 600_000 }, () => {
  let ws;
  const visit = useStudio(async () => {
    ws = new Workspace(join(realpathSync(folderWith()), "Zoë's rays #1"));
    renameSync((await Workspace.from(1)).root, ws.root);
    return ws.root;
  });
  const { go, see, textOf } = visit;
  const count = (selector) => visit.page.locator(selector).count();
  const hrefOf = (selector, hasText) =>
    visit.page.locator(selector, { hasText }).first().getAttribute("href");
  const openTab = (name) => visit.page.locator(".tabs").getByRole("link", { name }).click();

  /** Presses Tab until the focus is on something that says this. */
  async function tabTo(text) {
    for (let presses = 0; presses < 40; presses++) {
      await visit.page.keyboard.press("Tab");
      const [focused = ""] = await visit.page.locator(":focus").allInnerTexts();
      if (focused.includes(text)) return;
    }
    throw new Error(`The keyboard never came to "${text}".`);
  }

  it("sees every chapter with its state and count, as status has them", async () => {
    await go("");
    await see(".pulse", "scenarios pass");
    const { chapters } = JSON.parse((await ws.run("status", "--json")).stdout);
    const words = { current: "Current", locked: "To come" };
    const cards = (await visit.page.locator(".card").allInnerTexts()).map((text) =>
      text.replace(/^[^]*units\.\s+/, ""),
    );
    expect(cards.map((text) => text.replace(/\s+/g, " "))).to.deep.equal(
      chapters.map(
        (row) => `${row.number} ${row.title} ${words[row.state]} ${row.passed} of ${row.total}`,
      ),
    );
  });

  it("is told how to work, and sees the pictures to be earned, dimmed", async () => {
    expect(await visit.page.locator(".how-to-work li:visible").count()).to.equal(3);
    expect(await count('.dimmed img[src*="reference"], .dimmed .text-picture')).to.equal(25);
    await visit.expectAccessible();
  });

  it("sees a lesson's figures, unfolds an answer, and follows links to a step and a term", async () => {
    const { page } = visit;
    await go("chapters/6");
    await page.getByRole("link", { name: "step 5.3" }).click();
    await page.waitForFunction(() => {
      const heading = document.querySelector('[data-anchor^="step-53"]');
      return heading && Math.abs(heading.getBoundingClientRect().top) < 80;
    });
    const widths = await page
      .locator(".lesson img")
      .evaluateAll((images: HTMLImageElement[]) => images.map((image) => image.naturalWidth));
    expect(widths).not.to.include(0);
    await see(".lesson figure svg");
    expect(await textOf(".lesson")).not.to.match(/<!--|←|the algebra agrees/);

    await page.locator(".lesson summary").first().click();
    await see(".lesson details p", "the algebra agrees");
    await page.getByRole("link", { name: "The glossary" }).click();
    await see(".lesson strong", "discriminant");
    await visit.expectAccessible();
    await go("");
    await see(".card");
  });

  it("reaches the lesson, the next step and its hints by keyboard alone", async () => {
    await tabTo("Begin with Tuples");
    await visit.page.keyboard.press("Enter");
    await see(".lesson .katex");
    expect(await textOf(".steps .current")).to.match(/Step 1\.1: [^]*\bpoint\b/);
    const line =
      ws
        .read(TUPLE)
        .split("\n")
        .findIndex((text) => text.includes("export function point")) + 1;
    expect(await textOf(".exercise")).to.match(
      new RegExp(`Write point\\s+src.math.tuple.ts:${line}\\b`),
    );
    expect(await visit.page.locator(".hints li").count()).to.equal(0);

    await tabTo("Show hint 1");
    await visit.page.keyboard.press("Enter");
    await see(".hints li");
    const hints = await visit.page.locator(".hints li").allInnerTexts();
    expect(hints).to.have.length(1);
    expect((await ws.run("hint")).stdout).to.include(hints[0]);

    const fonts = () =>
      [...document.fonts].some((font) => font.family === "KaTeX_Math" && font.status === "loaded");
    await visit.page.waitForFunction(fonts);
  });

  it("has links that open the chosen editor at each place", async () => {
    const line = ws.read(TUPLE).split("export function point")[0].split("\n").length;
    const path = pathToFileURL(join(ws.root, TUPLE)).pathname;
    for (const where of [".exercise", ".steps p", ".lesson td"])
      expect(await hrefOf(`${where} a`, "point")).to.equal(`vscode://file${path}:${line}:1`);
    expect(await hrefOf(".lesson p a", TUPLE)).to.equal(`vscode://file${path}:1:1`);
    expect(await hrefOf(".next a", ".feature")).to.match(/1-points-and-vectors\.feature:\d+:1$/);

    const choice = visit.page.getByRole("combobox", { name: "Editor" });
    await choice.selectOption("None of these");
    await visit.page.locator(".to-editor").last().waitFor({ state: "detached" });
    await choice.selectOption("Zed");
    await visit.page.reload();
    await see(`.lesson a[href="zed://file${path}:${line}:1"]`);
  });

  it("finds hints, answers and the place in the lesson as they were, after another tab", async () => {
    const { page } = visit;
    await see(".hints li");
    await page.locator(".lesson summary").first().click();
    const top = await page.evaluate(() => scrollY);
    expect(top).to.be.above(1000);
    await openTab("Picture");
    await see(".comparison");
    await openTab("Lesson");
    await see(".lesson details[open]");
    await page.waitForFunction((top) => scrollY === top, top);
    expect(await count(".hints li")).to.equal(1);
  });

  it("sees a syntax error once, on every tab, however far the lesson is scrolled", async () => {
    const stub = ws.read(TUPLE);
    ws.solve(TUPLE, "point", "return (x;");
    await see(".alarms a", "tuple.ts:");
    const { y, height } = await visit.page.locator(".alarms").boundingBox();
    expect([y, y + height].every((edge) => edge >= 0 && edge <= 901)).to.equal(true);
    expect(await textOf("aside")).not.to.match(/next up/i);

    await openTab("Picture");
    await see(".comparison");
    await visit.page.locator(".verdict", { hasText: "Drawing…" }).waitFor({ state: "detached" });
    expect((await textOf("main")).match(/syntax error/g)).to.have.length(1);
    await visit.expectAccessible();
    await openTab("Lesson");
    ws.write(TUPLE, stub);
  });

  it("sees scenarios tick off, and the failing one with its keywords", async () => {
    const stub = ws.read(TUPLE);
    ws.solve(TUPLE, "point", "return tuple(x, y, z, 1);");
    ws.solve(TUPLE, "vector", "return tuple(x, y, y, 0);");
    await see(".next.failing", "A vector keeps");
    const ticks = await visit.page.locator(".ticks summary .tick").allInnerTexts();
    expect(ticks.join("")).to.match(/^✓✗·+$/);
    expect(await textOf(".scenario")).to.match(/^Given\s+v ← .*\s+Then\s+v = /);
    await visit.expectAccessible();
    ws.write(TUPLE, stub);
  });

  it("is shown each kind of mistake as text, on saving it", async () => {
    const stub = ws.read(TUPLE);
    for (const [code, title, wanted] of [
      ["return tuple(x, y, z, 7);", "What went wrong", "got"],
      [`console.log("${MARKUP}"); return tuple(0, 0, 0, 0);`, "Your code printed", MARKUP],
      [`throw new Error("${MARKUP}");`, "What went wrong", MARKUP],
      [`return ("${MARKUP}";`, "The scenarios cannot run", MARKUP],
      ["for (;;);", "What went wrong", "Does it ever end?"],
    ]) {
      ws.write(TUPLE, stub.replace('return notWritten("point", 1);', code));
      await see(`.problem:has(strong:text("${title}")) pre`, wanted);
      expect(await visit.page.locator(".problem img, .problem b").count()).to.equal(0);
    }
    ws.write(TUPLE, stub);
  });

  it("passes the chapter, and finds its picture in the gallery and in out/", async () => {
    writeChapterOne(ws);
    await see(".done", "go on to chapter 2");
    await see(".news a", "color.ts");
    await see(".done .revealed", "The ball flew");
    expect(ws.has("src/image/color.ts")).to.equal(true);
    expect(await visit.page.locator(".problem").count()).to.equal(0);
    await go("");
    await see(".card.passed .text-picture", "The ball flew");
    await until(() => ws.has("out/01-tuples.txt"));
    expect(ws.read("out/01-tuples.txt")).to.equal(ws.read("chapters/01-tuples/reference.txt"));

    await ws.run("skip", "2");
    await see('.card.passed img[src^="/pictures/2/earned"]');
    await see(".card.current", "Matrices");
    await go("chapters/3");
    await see(".scenario td");
  });

  it("finds a begun project in the gallery, and the other starters dimmed", async () => {
    await go("projects");
    await see(".project .dimmed img");
    ws.write("projects/01-projectile.ts", `export default "${MARKUP}";`);
    await see(".large .text-picture", MARKUP);

    const canvas = 'import { Canvas } from "../src";\nexport default new Canvas(3, 2);';
    ws.write("projects/my idéa.ts", canvas);
    await visit.page.waitForFunction(
      () => document.querySelector<HTMLImageElement>(".large img")?.naturalWidth === 3,
    );
    ws.write("projects/my idéa.ts", `${canvas}\nthrow new Error("Oh dear");`);
    expect(await hrefOf(".project .problem a", ":3")).to.match(/my%20id%C3%A9a\.ts:3:1$/);
    expect(ws.has("out/my idéa.png")).to.equal(false);
    await visit.expectAccessible();
    await go("");
  });

  it("gets light or dark from the system, or by the switch", async () => {
    const lightness = () =>
      visit.page.evaluate(() => parseInt(getComputedStyle(document.body).backgroundColor.slice(4)));
    expect(await lightness()).to.be.above(200);
    await visit.page.emulateMedia({ colorScheme: "dark" });
    expect(await lightness()).to.be.below(50);
    await visit.press("Switch between light and dark");
    await visit.page.reload();
    await see(".card");
    expect(await lightness()).to.be.above(200);
  });

  it("is told when the studio stops, and goes on when it is back", async () => {
    await visit.studio.stop();
    await see(".problem", "The studio has stopped");
    const asking = visit.page.waitForEvent("requestfailed");
    await visit.page.evaluate(() => {
      document.body.append(
        Object.assign(new Image(), { id: "late", src: "/assets/icon.svg?late" }),
      );
    });
    await asking;
    await ws.run("skip", "3");
    visit.studio = await startStudio(ws.root, ["--port", visit.studio.port]);
    await see(".card.current", "Transformations");
    await visit.page.locator("#late").evaluate((image) => image.decode());
  });
});
