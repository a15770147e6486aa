import { describe, it } from "node:test";
import { expect } from "chai";
import { useStudio } from "../support/browser";
import { until } from "../support/run";
import { startStudio } from "../support/studio";
import { Workspace, writeChapterOne } from "../support/workspace";

const TUPLE = "src/math/tuple.ts";
const MARKUP = "<img src=x><b>bold</b>";

describe("a new learner in the studio", { timeout: 600_000 }, () => {
  let ws;
  const visit = useStudio(async () => (ws = await Workspace.from(1)).root);
  const { go, see, textOf } = visit;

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
    const cards = await visit.page.locator(".card").allInnerTexts();
    expect(cards.map((text) => text.replace(/\s+/g, " "))).to.deep.equal(
      chapters.map(
        (row) =>
          `${row.number} ${row.number} ${row.title} ${words[row.state]} ${row.passed} of ${row.total}`,
      ),
    );
  });

  it("sees a lesson's figures, unfolds an answer, and follows links to a step and a term", async () => {
    const { page } = visit;
    await go("chapters/6");
    await page.getByRole("link", { name: "step 5.3" }).click();
    await page.waitForFunction(() => {
      const heading = document.querySelector('[data-anchor^="step-53"]');
      return heading && Math.abs(heading.getBoundingClientRect().top) < 50;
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
    await see(".news", "color.ts");
    expect(ws.has("src/image/color.ts")).to.equal(true);
    expect(await visit.page.locator(".problem").count()).to.equal(0);
    await go("");
    await see(".card.passed .text-picture", "The ball flew");
    await until(() => ws.has("out/01-tuples.txt"));
    expect(ws.read("out/01-tuples.txt")).to.equal(ws.read("chapters/01-tuples/reference.txt"));

    await ws.run("skip", "2");
    await see('.card.passed img[src^="/pictures/2/earned"]');
    await see(".card.current", "Matrices");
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
    await ws.run("skip", "3");
    visit.studio = await startStudio(ws.root, ["--port", visit.studio.port]);
    await see(".card.current", "Transformations");
  });
});
