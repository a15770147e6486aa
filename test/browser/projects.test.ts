import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { useStudio } from "../support/browser";
import { MANUAL, ownScene } from "../support/projects";
import { folderWith, until, writeFiles } from "../support/run";

const EXTENSIONS = MANUAL["projects/extensions.ts"].replaceAll("../src", "rtc-kit");

describe("projects in the studio", { timeout: 600_000 }, () => {
  const cwd = folderWith();
  const FILES = {
    "projects/flat.ts": `import { Canvas, color } from "rtc-kit";
      import { width } from "./parts/size";
      const canvas = new Canvas(width, 2);
      canvas.writePixel(0, 0, color(1, 0, 0));
      export default canvas;`,
    "projects/parts/size.ts": "export const width = 3;",
    "projects/own.ts": ownScene("1"),
    "projects/extensions.ts": EXTENSIONS,
    "projects/wheel.yml": MANUAL["projects/wheel.yml"],
  };
  const visit = useStudio(() => cwd);
  const { go, see, textOf, pixelOf } = visit;
  const choose = (name) => visit.page.getByRole("link", { name }).click();

  it("finds a new projects/, shows a canvas, and follows a save of what it imports", async () => {
    await go("scenes");
    await see(".chips a");
    writeFiles(cwd, FILES);
    await choose("projects/flat.ts");
    await see(".finished canvas[width='3']");
    expect(await textOf(".chips")).not.to.include("extensions.ts");
    expect(await pixelOf(".finished canvas", 0, 0)).to.deep.equal([255, 0, 0, 255]);
    expect(await visit.page.getByLabel("Tone map").isVisible()).to.equal(false);

    writeFiles(cwd, { "projects/parts/size.ts": "\nthrow new Error('Oh dear');" });
    await see(".problem", "size.ts:2");
    writeFiles(cwd, { "projects/parts/size.ts": "export const width = 4;" });
    await see(".finished canvas[width='4']");
  });

  it("flies through a scene with classes of its own", async () => {
    await choose("projects/own.ts");
    await see(".status", "Refining");
    expect(await visit.page.getByRole("combobox", { name: "Integrator" }).inputValue()).to.equal(
      "bright",
    );
    expect((await pixelOf(".screen canvas", 0, 0))[2]).to.equal(255);
    expect(await textOf(".flight"))
      .to.include("made")
      .and.not.include("one thread");
    if (availableParallelism() === 1) return;
    const marker = join(cwd, "worker-drew");
    await until(() => existsSync(marker));
    expect(existsSync(marker)).to.equal(true);
  });

  it("reads a scene file again when the extensions are saved", async () => {
    await choose("projects/wheel.yml");
    await see(".status", "Finished");
    writeFiles(cwd, { "projects/extensions.ts": EXTENSIONS.replace('"washer"', '"washers"') });
    await see(".problem", '"washers"');
  });
});
