import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, afterEach, before } from "node:test";
import axe from "axe-core";
import { expect } from "chai";
import { chromium, type Page } from "playwright-core";
import { startStudio } from "./studio";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function chromiumPath() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.CHROMIUM ?? paths.find(existsSync);
  if (!found)
    throw new Error("These tests need Chromium: put it on the PATH, or name it in CHROMIUM.");
  return found;
}

/** Runs in the page. A formula's hundreds of spans are slow to check, and hidden from screen readers. */
async function violations(runOnly) {
  const { violations } = await (globalThis as unknown as { axe: typeof axe }).axe.run(
    { exclude: [".katex-html", ".text-picture pre"] },
    { runOnly, resultTypes: ["violations"], preload: false },
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/**
 * A studio in the folder that `makeFolder` gives, and a page on it, for the tests of one suite.
 * Each of them also fails if the page has had an error, or has asked any other host for anything.
 */
export function useStudio(makeFolder) {
  const faults = [];
  let browser;
  const visit = {
    studio: undefined,
    page: undefined as Page,
    go: (place) => visit.page.goto(`${visit.studio.origin}/#/${place}`),
    see: (selector, hasText?) => visit.page.locator(selector, { hasText }).first().waitFor(),
    press: (name) => visit.page.getByRole("button", { name }).click(),
    textOf: (selector) => visit.page.locator(selector).first().innerText(),
    /** Runs axe on the page as it is, and then on its colours in the dark theme. */
    async expectAccessible() {
      await visit.page.evaluate(axe.source);
      for (const colorScheme of ["dark", "light"] as const) {
        await visit.page.emulateMedia({ colorScheme });
        const runOnly = colorScheme === "dark" ? ["color-contrast"] : undefined;
        const found = await visit.page.evaluate(violations, runOnly);
        expect(found, `what axe finds in the ${colorScheme} theme`).to.deep.equal([]);
      }
    },
    /** The red, green, blue and alpha of a canvas's pixel. */
    pixelOf: (selector, x, y) =>
      visit.page
        .locator(selector)
        .evaluate(
          (canvas, at) => [...canvas.getContext("2d").getImageData(...at, 1, 1).data],
          [x, y],
        ),
  };

  before(async () => {
    browser = await chromium.launch({ executablePath: chromiumPath(), args: QUIET });
    visit.studio = await startStudio(await makeFolder());
    const permissions = ["clipboard-read", "clipboard-write"];
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, permissions });
    page.setDefaultTimeout(120_000);
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("console", (message) => {
      const isStudioDown = /^WebSocket|ERR_CONNECTION_REFUSED/.test(message.text());
      if (message.type() === "error" && !isStudioDown) faults.push(message.text());
    });
    page.on("request", (request) => {
      if (new URL(request.url()).origin !== visit.studio.origin) faults.push(request.url());
    });
    visit.page = page;
  });
  afterEach(() => void expect(faults.splice(0)).to.deep.equal([]));
  after(() => Promise.all([browser?.close(), visit.studio?.stop()]));
  return visit;
}
