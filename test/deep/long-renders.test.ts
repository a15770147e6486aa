// Parts, passes and OpenEXR.
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { expect } from "chai";
import * as rt from "../../src";
import { expectClose } from "../support/close";
import { BIN, folderWith, ROOT, rtcKit, startNode, until } from "../support/run";

const SCENE = `
- { add: camera, width: 50, height: 37, field-of-view: 1, from: [0, 2, -6], to: [0, 1, 0], integrator: path, samples: 6 }
- { add: sky, color: [0.2, 0.3, 4] }
- { add: plane }
- { add: sphere, transform: [[translate, 0, 1, 0]], material: { emission: [3, 1, 0] } }
- { add: obj, file: face.obj }
`;
const FILES = { "s.yml": SCENE, "face.obj": "v 1 0 0\nv 3 0 0\nv 2 2 0\nf 1 2 3\n" };

async function succeeds(args, cwd) {
  const result = await rtcKit(args, cwd);
  expect(result.code, result.stderr).to.equal(0);
  return result;
}

describe("render --part and merge", () => {
  const cwd = folderWith(FILES);
  const read = (file) => readFileSync(join(cwd, file));
  const part = (number) => join("out", `s-${number}-of-3.part`);
  before(async () => {
    const flags = ["render", "s.yml", "--exposure", "-1"];
    await Promise.all([
      ...["whole.png", "whole.exr"].map((file) => succeeds([...flags, "-o", file], cwd)),
      ...[1, 2].map((n) => succeeds([...flags, "--part", `${n}/3`, "--threads", `${n}`], cwd)),
      // As on another machine: from another folder, and with other line ends.
      succeeds(
        [...flags, "--part", "3/3", "-o", join(cwd, "third.part")],
        folderWith({ ...FILES, "s.yml": SCENE.replaceAll("\n", "\r\n") }),
      ),
    ]);
  });

  it("give exactly the files of a single run, from parts in any order and even twice", async () => {
    await succeeds(["merge", "third.part", part(2), part(1), part(2), "-o", "merged.exr"], cwd);
    expect(read("merged.exr").equals(read("whole.exr"))).to.equal(true);
    await succeeds(["merge", "out", "third.part"], cwd);
    expect(read("out/s.png").equals(read("whole.png"))).to.equal(true);
  });

  async function refusalOf(...files) {
    const { code, stderr } = await rtcKit(["merge", ...files, "-o", "no.png"], cwd);
    expect([code, existsSync(join(cwd, "no.png"))], stderr).to.deep.equal([2, false]);
    return stderr;
  }

  it("name the parts that are missing", async () => {
    expect(await refusalOf(part(1), "third.part")).to.include("Part 2 of 3 is missing");
    expect(await refusalOf(part(2))).to.include("Parts 1, 3 of 3 are missing");
  });

  for (const [cause, files, flags] of [
    ['its seed is "7", not "0"', {}, ["--seed", "7"]],
    ['its size is "60 × 44", not "50 × 37"', {}, ["--width", "60"]],
    ["its set of integrator settings is", {}, ["--split"]],
    [
      "it was drawn with another scene",
      { "face.obj": FILES["face.obj"].replace("2 2", "2 3") },
      [],
    ],
  ]) {
    it(`name a part that does not match: ${cause}`, async () => {
      const odd = join(folderWith(), "odd.part");
      const args = ["render", "s.yml", "--exposure", "-1", "--part", "3/3", "-o", odd, ...flags];
      await succeeds(args, folderWith({ ...FILES, ...files }));
      expect(await refusalOf(odd, part(1), part(2))).to.include(
        `odd.part (part 3) does not match ${part(1)}: ${cause}`,
      );
    });
  }

  it("are denoised by merge as a single run is, and give it their layers", async () => {
    const flags = ["render", "s.yml", "--denoise"];
    await Promise.all([
      succeeds([...flags, "--layers", "-o", "clean.exr"], cwd),
      ...[1, 2].map((n) => succeeds([...flags, "--part", `${n}/2`, "-o", `d${n}.part`], cwd)),
    ]);
    await succeeds(["merge", "d1.part", "d2.part", "--layers", "-o", "d.exr"], cwd);
    expect(read("d.exr").equals(read("clean.exr"))).to.equal(true);
    await succeeds(["merge", "d1.part", "d2.part", "--no-denoise", "-o", "d.exr"], cwd);
    expect(read("d.exr").equals(read("whole.exr"))).to.equal(true);
    expect(await refusalOf("out", "third.part", "--denoise")).to.include("cannot be denoised");
  });

  it("of the first release still merge", async () => {
    const folder = join(ROOT, "test", "fixtures", "parts-format-1");
    await succeeds(["merge", folder, "-o", "old.exr"], cwd);
    const [merged, wanted] = [join(cwd, "old.exr"), join(folder, "whole.exr")].map(rt.loadImage);
    expect(merged.channels).to.deep.equal(wanted.channels);
  });

  it("name a part that is damaged, or is none", async () => {
    const whole = read("third.part");
    const flipped = (at) =>
      Buffer.from(whole).fill(
        whole.at(at) ^ 1,
        (at + whole.length) % whole.length,
        ((at + whole.length) % whole.length) + 1,
      );
    for (const bytes of [whole.subarray(0, -9), flipped(-99), flipped(60)]) {
      writeFileSync(join(cwd, "bad.part"), bytes);
      expect(await refusalOf(part(1), part(2), "bad.part")).to.include(
        "bad.part: the part is damaged",
      );
    }
    expect(await refusalOf("whole.png")).to.include("whole.png: this is not a part");
  });

  it("cope with more parts than there are tiles", async () => {
    const flags = ["render", "s.yml", "--width", "9"];
    const small = folderWith(FILES);
    await Promise.all(
      [
        ["--part", "1/2"],
        ["--part", "2/2"],
        ["-o", "whole.png"],
      ].map((more) => succeeds([...flags, ...more], small)),
    );
    await succeeds(["merge", "out", "-o", "merged.png"], small);
    expect(
      readFileSync(join(small, "merged.png")).equals(readFileSync(join(small, "whole.png"))),
    ).to.equal(true);
  });

  const hasParallel = String(spawnSync("parallel", ["--version"]).stdout).startsWith(
    "GNU parallel",
  );
  it(
    "work under GNU parallel, by the manual's own lines",
    { skip: !hasParallel && "GNU parallel is not installed" },
    async () => {
      const manual = readFileSync(join(ROOT, "docs", "pictures.md"), "utf8");
      const [, script] = /```sh\n(mkdir .*\nparallel [^]*?)```/.exec(manual);
      const home = folderWith({ ...FILES, "scene.yml": SCENE });
      const env = {
        ...process.env,
        HOME: home,
        NODE_TEST_CONTEXT: undefined,
        NODE: process.execPath,
        BIN,
      };
      execFileSync(
        "sh",
        [
          "-ec",
          script
            .replace(/^(parallel .*?)rtc-kit/m, `$1'"$NODE" "$BIN"'`)
            .replace(/^rtc-kit/m, '"$NODE" "$BIN"'),
        ],
        { cwd: home, env, stdio: "pipe" },
      );
      await succeeds(["render", "scene.yml", "-o", "whole.png"], home);
      expect(
        readFileSync(join(home, "scene.png")).equals(readFileSync(join(home, "whole.png"))),
      ).to.equal(true);
    },
  );
});

describe("drawing in passes", () => {
  const { camera, world } = rt.loadScene(join(folderWith(FILES), "s.yml"));

  it("takes the very samples of a single run", async () => {
    const options = { integrator: new rt.PathIntegrator({ stratified: false }), samples: 41 };
    const seen = new Set();
    const draft = await rt.renderProgressively(camera, world, {
      ...options,
      threads: 2,
      onDraft: ({ samples }) => seen.add(samples),
    });
    expect(draft.samples).to.equal(41);
    expect(seen.size).to.be.above(1);
    expectClose(draft.canvas.channels, rt.render(camera, world, options).channels, 1e-12);
  });

  it("gives every pixel a sample, however short the time", async () => {
    const large = camera.resized({ width: 400 });
    const { canvas, samples } = await rt.renderProgressively(large, world, {
      seconds: 1e-9,
      threads: 1,
    });
    expect(samples).to.be.within(1, 65_535);
    expect(canvas.pixelAt(399, 0).blue).to.equal(4);
  });

  it(
    "rewrites the file as it goes, and keeps it on Ctrl-C",
    { skip: process.platform === "win32" },
    async () => {
      const cwd = folderWith(FILES);
      const file = join(cwd, "p.png");
      const { child, ended } = startNode(
        [BIN, "render", "s.yml", "--width", "200", "--time", "1h", "-o", "p.png"],
        cwd,
      );
      await until(() => existsSync(file));
      const [first, { ino }] = [readFileSync(file), statSync(file)];
      await until(() => statSync(file).ino !== ino);
      child.kill("SIGINT");

      const { code, stderr, stdout } = await ended;
      expect([code, stdout]).to.deep.equal([0, "p.png\n"]);
      expect(stderr).to.match(/Every pixel has \d+ samples?\./);
      expect(readFileSync(file).equals(first)).to.equal(false);
      expect(rt.loadImage(file).pixelAt(0, 0).blue).to.equal(1);
    },
  );
});

describe("render --resume", () => {
  const TEXTURED = `${SCENE}- { add: cube, material: { pattern: { type: map, mapping: planar, uv_pattern: { type: image, file: t.ppm } } }, transform: [[translate, -3, 1, 0]] }\n`;
  const files = { ...FILES, "s.yml": TEXTURED, "t.ppm": "P3 2 1 255 0 0 0 200 100 50\n" };
  const cwd = folderWith(files);
  const read = (file) => readFileSync(join(cwd, file));
  const render = (flags, folder = cwd) =>
    succeeds(["render", "s.yml", ...flags.split(" ")], folder);
  before(() => render("--time 1h --samples 5 -o five.png"));

  it("carries on after a kill, to the file of an unbroken run", async () => {
    const args = [
      BIN,
      "render",
      "s.yml",
      "--denoise",
      "--time",
      "1h",
      "--threads",
      "1",
      "-o",
      "p.exr",
    ];
    const { child, ended } = startNode(args, cwd);
    await until(() => existsSync(join(cwd, "p.checkpoint")));
    child.kill("SIGKILL");
    await ended;

    const { stderr } = await render("--denoise --time 0.01s --resume -o p.exr");
    const [, from, to] = /from (\d+) samples?\.[^]*has (\d+) samples/.exec(stderr).map(Number);
    expect(to).to.be.above(from);
    expect(stderr).to.include("To carry on from p.checkpoint, run the same command with --resume.");
    await render(`--denoise --time 1h --samples ${to} -o unbroken.exr`);
    expect(read("p.exr").equals(read("unbroken.exr"))).to.equal(true);
  });

  const whole = () => read("five.checkpoint");
  const another = 'x.checkpoint: this checkpoint of "s" does not match "s" as it is now';
  for (const [what, cause, changed, flags = [], contents = whole] of [
    [
      "another model",
      `${another}: it was drawn with another scene`,
      { "face.obj": FILES["face.obj"].replace("2 2", "2 3") },
    ],
    ["another texture", "another scene", { "t.ppm": files["t.ppm"].replace("200", "201") }],
    ["another seed", 'its seed is "0", not "7"', {}, ["--seed", "7"]],
    ["fewer samples", "has 5 samples already", {}, ["--samples", "4"]],
    ["denoising from now on", "begun without --denoise", {}, ["--denoise"]],
    ["damage", "x.checkpoint: the checkpoint is damaged", {}, [], () => whole().subarray(0, -9)],
  ]) {
    it(`refuses ${what}, and writes nothing`, async () => {
      const folder = folderWith({ ...files, ...changed });
      writeFileSync(join(folder, "x.checkpoint"), contents());
      const args = ["render", "s.yml", "--time", "1s", "--resume", "-o", "x.png", ...flags];
      const { code, stderr } = await rtcKit(args, folder);
      expect([code, existsSync(join(folder, "x.png"))], stderr).to.deep.equal([2, false]);
      expect(stderr).to.include(cause);
      expect(readFileSync(join(folder, "x.checkpoint")).equals(contents())).to.equal(true);
    });
  }

  it("keeps the earlier checkpoint when it is left out, and replaces no other file", async () => {
    copyFileSync(join(cwd, "five.checkpoint"), join(cwd, "again.checkpoint"));
    await render("--time 1h --samples 2 -o again.png");
    expect(read("again.old.checkpoint").equals(whole())).to.equal(true);

    writeFileSync(join(cwd, "mine.checkpoint"), "notes");
    const { code, stderr } = await rtcKit(
      ["render", "s.yml", "--time", "1s", "-o", "mine.png"],
      cwd,
    );
    expect([code, String(read("mine.checkpoint"))]).to.deep.equal([2, "notes"]);
    expect(stderr).to.include("mine.checkpoint: this is not a checkpoint");
  });
});

describe("picture files", () => {
  it("OpenEXR holds the light itself for three.js's reader, and PNG holds it exposed and in sRGB", async () => {
    const cwd = folderWith(FILES);
    await Promise.all(
      ["p.EXR", "p.png"].map((file) =>
        succeeds(["render", "s.yml", "--exposure", "1", "-o", file], cwd),
      ),
    );

    const { FloatType } = await import("three");
    const { EXRLoader } = await import("three/addons/loaders/EXRLoader.js");
    const bytes = new Uint8Array(readFileSync(join(cwd, "p.EXR")));
    const { width, height, data } = new EXRLoader().setDataType(FloatType).parse(bytes.buffer);
    expect([width, height]).to.deep.equal([50, 37]);

    // It gives four channels, and the lowest row first.
    const { camera, world } = rt.loadScene(join(cwd, "s.yml"));
    const wanted = [...rt.render(camera, world).channels];
    const found = wanted.map((_, at) => {
      const [x, y] = [Math.floor(at / 3) % width, Math.floor(at / 3 / width)];
      return data[4 * ((height - 1 - y) * width + x) + (at % 3)];
    });
    expect(found).to.deep.equal(wanted.map(Math.fround));
    expectClose(rt.loadImage(join(cwd, "p.png")).pixelAt(0, 0).times(255), [170, 203, 255]);
  });
});

describe("render refuses", () => {
  for (const [flags, message] of [
    ["--part 0/3", "K from 1 to N"],
    ["--part 1/2 -o p.png", "must end in .part"],
    ["--resume", "add --time"],
    ["--time 1s --checkpoint s.yml", "must end in .checkpoint"],
    ["--layers", "needs an OpenEXR file"],
    ["--denoise --width 6000", "can have 16,777,216 pixels"],
    ["--time soon", "such as 60s"],
    ["--time 1s --part 1/2", "cannot be used with"],
    ["--integrator paths", "whitted, normals, ao, direct, path, spectral"],
    ["--exposure bright", "a number from -100 to 100"],
    ["--adaptive 0", "above 0"],
  ]) {
    it(flags, async () => {
      const { code, stderr } = await rtcKit(
        ["render", "s.yml", ...flags.split(" ")],
        folderWith(FILES),
      );
      expect([code, stderr.includes(message)], stderr).to.deep.equal([2, true]);
    });
  }
});

it("render --pixel tells the story of a path", async () => {
  const { stdout } = await succeeds(["render", "s.yml", "--pixel", "25,18"], folderWith(FILES));
  expect(stdout).to.match(
    /sample +1 of 6[^]*hit +sphere[^]*emitted +adds color\(3, 1, 0\)[^]*bounce +weight/,
  );
});
