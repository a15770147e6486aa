import { describe, it } from "node:test";
import { expect } from "chai";
import { useStudio } from "../support/browser";
import { Workspace } from "../support/workspace";

const FILE = "src/shading/reflect.ts";
const FIGURE = 'figure[data-figure$="/reflection.svg"]';
const MARKUP = "<img src=x><b>bold</b>";

describe("a lesson's live figures", { timeout: 600_000 }, () => {
  let ws, stub;
  const visit = useStudio(async () => {
    ws = await Workspace.from(7);
    stub = ws.read(FILE).replace(/return incoming.*/, "BODY");
    ws.write(
      FILE,
      `import { notWritten } from "../not-written";\n${stub.replace("BODY", 'return notWritten("reflect", 6);')}`,
    );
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
    await visit.go("chapters/6");
    await see(`${FIGURE} figcaption`, "The reference draws this until you write reflect.");
    await see(
      'figure[data-figure$="/sphere-normals.svg"]',
      "Computed by your Sphere.localNormalAt",
    );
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
        expect(await angle(), selector).to.be.above(55);
        expect(await part("[role=slider]").getAttribute("aria-valuenow")).to.equal(
          `${await angle()}`,
        );
        await redrawnBy(() => part("button").click());
        expect(await angle()).to.equal(55);
      }
    }
  });

  it("show a mistake against the reference's ghost on a save, as does the failing scenario", async () => {
    await redrawnBy(() => part("input").fill("70"));
    save("return incoming.minus(normal.times(incoming.dot(normal)));");
    await see(`${FIGURE} figcaption`, /Computed by your reflect .* ghost/);
    expect(await part("svg > g:has(.ghost)").isVisible()).to.equal(true);
    expect(await angle()).to.equal(70);
    await redrawnBy(() => part('button:text("Reference alone")').click());
    expect(await visit.page.locator(`${FIGURE} .ghost`).count()).to.equal(0);
    await part('button:text("Reference alone")').click();
    await see(".next .failure-picture svg", /expected.*got/s);
    await visit.expectAccessible();
  });

  it("draw the counterexample of a property that fails", async () => {
    save(
      "const r = incoming.minus(normal.times(2 * incoming.dot(normal))); return incoming.dot(normal) > 0 && incoming.magnitude() > 50 ? incoming : r;",
    );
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
      expect(await part(".problem pre").innerText()).to.match(/at src.shading.reflect.ts:\d+/);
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
    ws.write(FILE, stub.replace("BODY", "return incoming;") + forgery);
    await see(`${FIGURE} svg`, "forged");
    expect(await part("svg").evaluate((node) => node.outerHTML)).to.equal(
      '<svg width="720" height="90" role="img"><text y="20">&lt;b&gt;forged</text></svg>',
    );
  });
});
