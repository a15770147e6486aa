import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { Canvas, canvasToPng, canvasToPpm, color, loadImage } from "../src";
import { BIN, folderWith, ROOT, rtcKit, startNode, until } from "./support/run";

describe("rtc-kit", { timeout: 300_000 }, () => {
  it("has --help and --version", async () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    expect(await rtcKit(["--version"])).to.include({ code: 0, stdout: `${version}\n` });
    expect((await rtcKit(["render", "--help"])).stdout).to.include("--threads");
  });

  it("writes the same picture as PNG and PPM, keeps the proportions and shows no bar in a pipe", async () => {
    const cwd = folderWith();
    const result = await rtcKit(["render", "Planes", "--width", "64"], cwd);
    const files = ["png", "ppm"].map((extension) => join("out", `09-planes.${extension}`));
    expect(result).to.include({ code: 0, stdout: `${files.join("\n")}\n`, stderr: "" });
    const [png, ppm] = files.map((file) => loadImage(join(cwd, file)));
    expect(png).to.include({ width: 64, height: 36 }).and.to.deep.equal(ppm);
  });

  it("draws all chapters", async () => {
    const cwd = folderWith();
    expect((await rtcKit(["render", "all", "--width", "16", "--height", "20"], cwd)).code).to.equal(
      0,
    );
    const chapters = readdirSync(join(ROOT, "features"));
    expect(readdirSync(join(cwd, "out"))).to.have.length(2 * chapters.length - 1);
  });

  it("lets --depth change the picture, and not --threads", async () => {
    const cwd = folderWith();
    const draw = async (...flags) => {
      await rtcKit(["render", "11", "--force", "--width", "200", "-o", "a.PPM", ...flags], cwd);
      return readFileSync(join(cwd, "a.PPM"), "utf8");
    };
    const plain = await draw("--threads", "1");
    expect((await draw("--threads", "3")) === plain).to.equal(true);
    expect((await draw("--depth", "0")) === plain).to.equal(false);
  });

  it("counts the same rays on any number of threads, and draws the same by brute force", async () => {
    const cwd = folderWith();
    const draw = async (...flags) => {
      const args = ["render", "16", "--width", "240", "--stats", "--force", "-o", "a.ppm"];
      const { stdout } = await rtcKit([...args, ...flags], cwd);
      expect(stdout).to.match(/^Tracing +[\d.]+ s +\d+%$/m);
      const counts = stdout.match(/^(Rays|Shadow rays|Box tests|Shape tests) +[\d,]+/gm);
      return { counts, picture: readFileSync(join(cwd, "a.ppm"), "utf8") };
    };
    const one = await draw("--threads", "1", "--no-brute-force");
    expect(one.counts).to.have.length(4);
    expect(Number(one.counts[0].replace(/\D/g, ""))).to.be.within(240 * 135, 6 * 240 * 135);
    expect((await draw("--threads", "3", "--no-brute-force")).counts).to.deep.equal(one.counts);

    for (const flags of [[], ["--brute-force"]]) {
      const bruteForce = await draw(...flags);
      expect(bruteForce.counts).to.equal(null);
      expect(bruteForce.picture === one.picture).to.equal(true);
    }
  });

  for (const [args, message] of [
    ["render 99", 'There is no chapter "99"'],
    ["render cubs", 'Did you mean "cubes"?'],
    ["render 7 --width 0", "from 1 to 16384"],
    ["render 7 --height 1e9", "from 1 to 16384"],
    ["render 7 --width 16000", "the limit is"],
    ["render 7 --width 9000 --height 9000", "the limit is"],
    ["render 7 --threads many", "whole number"],
    ["render 7 -o a.gif", "must end in .png or .ppm"],
    ["render 1 -o a.png", "must end in .txt"],
    ["render 7 -o missing/a.png", "no such file or folder"],
    ["render 7 -o file.txt/a.png", "not a folder"],
    ["render 7 -o folder.png", "it is a folder"],
    ["render all -o a.png", "cannot be used with all"],
    ["render", "missing required argument"],
    ["compare missing.png file.txt", "missing.png: there is no such file"],
    [
      "compare file.txt file.txt",
      "file.txt: this is not a PNG, JPEG, TGA, Radiance or OpenEXR file, nor a PPM file",
    ],
    ["paint", "unknown command 'paint'\n"],
    ["stauts", 'Did you mean "status"?'],
    ["render 7 --widht=3", 'Did you mean "--width"?'],
    ["render smart", "They run from 1 to 25.\n"],
  ]) {
    it(`refuses "${args}" in one line`, async () => {
      const cwd = folderWith({ "file.txt": "words", "folder.png/x": "" });
      const { code, stdout, stderr } = await rtcKit(args.split(" "), cwd);
      expect({ code, stdout }).to.deep.equal({ code: 2, stdout: "" });
      expect(stderr)
        .to.include(message)
        .and.to.match(/^.+\n$/);
    });
  }

  it("leaves an old file whole, and no other, when it is interrupted", async () => {
    const cwd = folderWith({ "a.ppm": "old" });
    const { child, ended } = startNode(
      [BIN, "render", "4", "--force", "--width", "4000", "-o", "a.ppm"],
      cwd,
    );
    let hasEnded = false;
    void ended.then(() => (hasEnded = true));
    await until(() => hasEnded || readdirSync(cwd).length > 1);
    child.kill("SIGINT");
    await ended;

    // If the signal came too late, the new file is there instead, and it must be whole too.
    expect(readdirSync(cwd)).to.deep.equal(["a.ppm"]);
    const text = readFileSync(join(cwd, "a.ppm"), "utf8");
    if (text !== "old") expect(loadImage(join(cwd, "a.ppm")).height).to.equal(2250);
  });

  describe("compare", () => {
    const spotted = (spots, grey) => {
      const canvas = new Canvas(100, 20);
      for (let x = 0; x < spots; x++) canvas.writePixel(x, 0, color(0, grey, 0));
      return canvas;
    };
    const compare = (canvas, cwd = folderWith()) =>
      rtcKit(
        [
          "compare",
          join(folderWith({ "a.ppm": canvasToPpm(canvas) }), "a.ppm"),
          join(folderWith({ "b.png": canvasToPng(spotted(0, 0)) }), "b.png"),
        ],
        cwd,
      );

    it("forgives a small error everywhere, and a large one in a thousandth of the pixels", async () => {
      expect((await compare(spotted(100, 5 / 255))).stdout).to.match(/^Match: 0% /);
      expect((await compare(spotted(2, 1))).code).to.equal(0);
    });

    it("gives the share and a difference image for anything more", async () => {
      const cwd = folderWith();
      const { code, stdout } = await compare(spotted(3, 6 / 255), cwd);
      expect(code).to.equal(1);
      expect(stdout).to.include("No match: 0.15% of the pixels differ (3 of 2000)");
      const image = loadImage(join(cwd, "out", "a-difference.png"));
      expect([2, 3].map((x) => image.pixelAt(x, 0).red)).to.deep.equal([1, 0]);
    });

    it("says when the sizes differ", async () => {
      expect(await compare(new Canvas(3, 4))).to.include({
        code: 1,
        stdout: "No match: the sizes differ: 3 × 4 and 100 × 20.\n",
      });
    });

    it("checks a chapter against its reference", async () => {
      expect((await rtcKit(["compare", "05"])).stdout).to.match(/^Match/);
    });
  });
});
