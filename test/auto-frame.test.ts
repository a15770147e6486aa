import { describe, it } from "node:test";
import { expect } from "chai";
import * as rt from "../src";
import { loadAutoFramed } from "../runtime/scenes/auto-frame";
import { fileWith } from "./support/files";

describe("a model by itself", () => {
  // Its long arm points right and its short one up.
  const ELL = [
    [0, 0],
    [4, 0],
    [4, 1],
    [1, 1],
    [1, 2],
    [0, 2],
  ];
  const picture = (place, size = [40, 30], up?) => {
    const text = `${ELL.map((p) => `v ${place(...p).join(" ")}\n`).join("")}f 1 2 3 4 5 6`;
    const { camera, world } = loadAutoFramed(fileWith("m.obj", text), { up })(...size);
    const canvas = rt.render(camera, world);
    return Array.from({ length: size[1] }, (_, y) =>
      Array.from({ length: size[0] }, (_, x) => (canvas.pixelAt(x, y).red > 0.3 ? "#" : " ")).join(
        "",
      ),
    );
  };
  const plain = (x, y) => [x, y, 0];

  it("looks the same whatever its size, place and upward axis", () => {
    expect(picture((x, y) => [x * 1e-120, y * 1e-120, 0])).to.deep.equal(picture(plain));
    expect(picture((x, y) => [x * 1e120, y * 1e120, 0])).to.deep.equal(picture(plain));
    expect(picture((x, y) => [1e12 + x, y - 1e12, 1e12])).to.deep.equal(picture(plain));
    expect(picture((x, y) => [x, 0, y], undefined, "z")).to.deep.equal(picture(plain));
  });

  for (const size of [
    [40, 30],
    [90, 20],
    [30, 60],
  ]) {
    it(`fills a picture of ${size.join(" × ")} without touching its edge, and is not mirrored`, () => {
      const rows = picture(plain, size);
      const filled = rows.filter((row) => row.includes("#"));
      expect(
        rows[0] + rows.at(-1) + rows.map((row) => row[0] + row.at(-1)).join(""),
      ).not.to.include("#");
      expect(
        Math.max(filled.length / size[1], ...filled.map((row) => row.trim().length / size[0])),
      ).to.be.above(0.65);
      expect(filled[1].lastIndexOf("#")).to.be.below(size[0] / 2);
    });
  }
});
