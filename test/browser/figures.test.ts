import { describe, it } from "node:test";
import { expect } from "chai";
import { useStudio } from "../support/browser";
import { Workspace, writeChapterOne } from "../support/workspace";

const FILE = "src/math/tuple.ts";
const FIGURE = 'figure[data-figure$="/cross-product.svg"]';
const CROSS = "vector(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x)";
const MARKUP = "<img src=x><b>bold</b>";

describe("a lesson's live figures", { timeout: 600_000 }, () => {
  let ws, stub;
  const visit = useStudio(async () => {
    ws = await Workspace.from(1);
    writeChapterOne(ws);
    stub = ws.read(FILE).replace(/return vector\(a\.y \* b\.z.*/, "BODY");
    ws.write(FILE, stub.replace("BODY", 'return notWritten("Tuple.cross", 1);'));
    return ws.root;
  });
  const { see } = visit;
  const save = (body) => ws.write(FILE, stub.replace("BODY", body));
  const part = (selector) => visit.page.locator(`${FIGURE} ${selector}`).first();
  const angle = async () => Number(await part("input").inputValue());

  /** Waits for another drawing. */
  async function redrawnBy(action) {
    const before = await part("svg").innerHTML();
    await action();
    const isNew = ([figure, old]) => document.querySelector(`${figure} svg`).innerHTML !== old;
    await visit.page.waitForFunction(isNew, [FIGURE, before]);
  }

  async function middleOf(selector) {
    await part(selector).scrollIntoViewIfNeeded();
    const { x, y, width, height } = await part(selector).boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  it("are the reference's until the exercise is written, and say so", async () => {
    await visit.go("chapters/1");
    await see(`${FIGURE} figcaption`, "The reference draws this until you write Tuple.cross.");
    await see('figure[data-figure$="/dot-product.svg"]', /Computed by your .*Tuple.dot/);
    expect(await visit.page.locator(".ghost").count()).to.equal(0);
  });

  it("move by mouse, touch and arrow keys, on the slider and on the drawing", async () => {
    const { page } = visit;
    const touchscreen = await page.context().newCDPSession(page);
    const byMouse = async ({ x, y }, by) => {
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + by, y, { steps: 3 });
      await page.mouse.up();
    };
    const byTouch = async ({ x, y }, by) => {
      const touch = (type, ...touchPoints) =>
        touchscreen.send("Input.dispatchTouchEvent", { type, touchPoints });
      await touch("touchStart", { x, y });
      for (const along of [0.5, 1]) await touch("touchMove", { x: x + along * by, y });
      await touch("touchEnd");
    };

    for (const [selector, by] of [
      ["input", 40],
      ["[role=slider]", -40],
    ] as const) {
      for (const action of [
        async () => byMouse(await middleOf(selector), by),
        async () => byTouch(await middleOf(selector), by),
        () => part(selector).press("ArrowRight"),
      ]) {
        await redrawnBy(action);
        expect(await angle(), selector).not.to.equal(75);
        expect(await part("[role=slider]").getAttribute("aria-valuenow")).to.equal(
          `${await angle()}`,
        );
        await redrawnBy(() => part("button").click());
        expect(await angle()).to.equal(75);
      }
    }
  });

  it("show a mistake against the reference's ghost on a save, as does the failing scenario", async () => {
    await redrawnBy(() => part("input").fill("100"));
    save(`return ${CROSS}.negate();`);
    await see(`${FIGURE} figcaption`, /Computed by your .*Tuple.cross.* ghost/);
    expect(await part("svg > g:has(.ghost)").isVisible()).to.equal(true);
    expect(await angle()).to.equal(100);
    await redrawnBy(() => part('button:text("Reference alone")').click());
    expect(await visit.page.locator(`${FIGURE} .ghost`).count()).to.equal(0);
    await part('button:text("Reference alone")').click();
    await see(".next .failure-picture svg", /expected.*got/s);
  });

  it("draw the counterexample of a property that fails", async () => {
    save(`return ${CROSS}.times(a.magnitude() > 50 ? -1 : 1);`);
    await see(".next .problem", "Not for these");
    await see(".next .failure-picture svg", /expected.*got/s);
  });

  it("show an error as text, with its place", async () => {
    for (const [body, wanted] of [
      [`throw new Error("${MARKUP}");`, MARKUP],
      ["return (;", "syntax error"],
    ]) {
      save(body);
      await see(`${FIGURE} .problem pre`, wanted);
      expect(await part(".problem pre").innerText()).to.match(/at src.math.tuple.ts:\d+/);
      await see(`${FIGURE} .problem a.to-editor`);
      expect(await visit.page.locator(`${FIGURE} :is(img, b)`).count()).to.equal(0);
    }
  });

  it("take nothing but shapes and text from the process that runs the code", async () => {
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" width="720" height="90" onload="f()"><script>f()</script>' +
      '<a href="/x"><text>link</text></a><image href="/x"/><foreignObject><b>bold</b></foreignObject>' +
      '<text y="20" fill="url(/x)" style="color: red" onclick="f()">&#60;b&#62;forged</text></svg>';
    const forgery = `const send = process.send.bind(process);
      process.send = (reply, ...rest) =>
        send(reply.event?.svg ? { event: { ...reply.event, svg: '${svg}' } } : reply, ...rest);`;
    ws.write(FILE, stub.replace("BODY", "return a;") + forgery);
    await see(`${FIGURE} svg`, "forged");
    expect(await part("svg").evaluate((node) => node.outerHTML)).to.equal(
      '<svg width="720" height="90" role="img"><text y="20">&lt;b&gt;forged</text></svg>',
    );
  });
});
