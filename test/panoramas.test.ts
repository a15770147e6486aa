import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import * as rt from "../src";
import { deserialise, serialise } from "../runtime/parallel/serialise";
import { compareBitmaps } from "../kit/pictures/compare-bitmaps";
import { decodeBitmap } from "../runtime/formats/decode-bitmap";
import { expectClose } from "./support/close";
import { hdrOf, tgaOf } from "./support/files";
import { folderWith, rtcKit, succeeds } from "./support/run";

const exrOf = (...rgb) => rt.canvasToExr(rt.Bitmap.build(1, 1, () => rt.color(...rgb)).toCanvas());
const greyPpm = (level) => Buffer.from(`P3 1 1 255 ${level} ${level} ${level}`);

// Red counts the columns from the left, and green the rows from the top.
const GRID = [10, 20].flatMap((row) => [1, 2, 3, 4].flatMap((column) => [column, row, 0, 136]));
const CAMERA =
  "add: camera, width: 3, height: 3, field-of-view: 0.1, from: [0, 0, -5], to: [0, 0, 0]";
const folder = folderWith({
  "grid.hdr": hdrOf("-Y 2 +X 4", GRID),
  "even.exr": exrOf(8, 4, -1),
  "grey.tga": tgaOf({ type: 3, depth: 8 }, [128, 128]),
  "sky.yml": `[{ ${CAMERA}, integrator: path, samples: 1 }, { add: sky, file: grid.hdr }]`,
});

function sceneWith(sky, { integrator = "path", more = "", onWarning = () => {} } = {}) {
  const text = `[{ ${CAMERA} }, { add: sky, ${sky} }, ${more}]`;
  return rt.parseScene(text, { file: join(folder, "a.yml"), integrator, onWarning });
}
const seen = ({ world }, ...direction) => rt.skyColor(world.sky, rt.vector(...direction));

describe("a sky from a file", () => {
  it("has its middle towards +z, and joins its sides but not its poles", () => {
    const scene = sceneWith("file: grid.hdr");
    expectClose(seen(scene, 0, 0, 1), [2.5, 15, 0]);
    expectClose(seen(scene, 1, 0, 0), [3.5, 15, 0]);
    expectClose(seen(scene, 0, 0, -1), [2.5, 15, 0]);
    expectClose([seen(scene, 0, 1, 0).green, seen(scene, 0, -1, 0).green], [10, 20]);
  });

  it("is upright and not mirrored for the camera", () => {
    const { camera, world } = sceneWith("file: grid.hdr", { integrator: "whitted" });
    const picture = rt.render(camera, world);
    expect(picture.pixelAt(2, 1).red).to.be.above(picture.pixelAt(0, 1).red);
    expect(picture.pixelAt(1, 2).green).to.be.above(picture.pixelAt(1, 0).green);
  });

  it("takes turn and strength, also on another thread", () => {
    const scene = sceneWith("file: grid.hdr, turn: PI/2, strength: 2");
    expectClose(seen(deserialise(serialise(scene)), 1, 0, 0), [5, 30, 0]);
    expectClose(seen(scene, 0, 0, 1), [3, 30, 0]);
    expectClose(seen(sceneWith("color: [1, 0.5, 0], strength: 3"), 0, 0, 1), [3, 1.5, 0]);
  });

  it("lights a ball with its whole range, and with no negative light", () => {
    const more = "{ add: sphere, material: { color: [0.5, 0.5, 0.5], diffuse: 1, specular: 0 } }";
    const { camera, world } = sceneWith("file: even.exr", { more });
    expectClose(rt.render(camera, world, { samples: 4 }).pixelAt(1, 1), [4, 2, 0]);
  });

  it("is decoded from sRGB for paths, if it is not high-range", () => {
    const redBy = (integrator) => {
      const { camera, world } = sceneWith("file: grey.tga", { integrator });
      return rt.render(camera, world, { samples: 1 }).pixelAt(1, 1).red;
    };
    expectClose(["path", "whitted"].map(redBy), [0.215861, 128 / 255]);
  });

  it("says what is wrong", () => {
    expect(() => sceneWith("file: none.exr")).to.throw('there is no file "none.exr"');
    expect(() => sceneWith("turn: 1")).to.throw('a sky needs "color", "pattern" or "file"');
    expect(() => sceneWith("file: grid.hdr, strength: -1")).to.throw('"strength" cannot be -1');
    const warnings = [];
    sceneWith("file: grid.hdr, turn: 90, color: [1, 1, 1]", {
      onWarning: (text) => warnings.push(text),
    });
    expect(warnings.join()).to.include("write 90*PI/180").and.include('ignores "color"');
  });
});

describe("comparing a high-range picture", () => {
  const matches = (a, b) => compareBitmaps(decodeBitmap(a), decodeBitmap(b)).isMatch;

  it("with another sees differences above white and in the dark", () => {
    expect(matches(exrOf(100, 0.5, 0), exrOf(101, 0.505, -0.001))).to.equal(true);
    expect(matches(exrOf(100, 0, 0), exrOf(110, 0, 0))).to.equal(false);
    expect(matches(exrOf(0, 0.001, 0), exrOf(0, 0.01, 0))).to.equal(false);
  });

  it("with an ordinary one takes its values as they are, or encoded as sRGB", () => {
    const half = exrOf(0.5, 0.5, 0.5);
    expect([128, 160, 188].map((level) => matches(half, greyPpm(level)))).to.deep.equal([
      true,
      false,
      true,
    ]);
    expect(matches(greyPpm(188), half)).to.equal(true);
  });

  it("with a scene draws the scene's whole range", async () => {
    const { camera, world } = rt.loadScene(join(folder, "sky.yml"));
    await rt.saveImage(rt.render(camera, world), join(folder, "sky.exr"));
    expect(await succeeds(rtcKit(["compare", "sky.exr", "sky.yml"], folder))).to.match(
      /^Match: 0%.*\)\.\n$/,
    );
  });
});
