import { before, describe, it } from "node:test";
import { expect } from "chai";
import { projectAt } from "../../kit/project/project";
import { project } from "../../kit/rays/projection";
import type { RayReport } from "../../kit/rays/report";
import { pixel } from "../../kit/studio/jobs/rays";
import { Studio } from "../../kit/studio/studio";
import { writeFiles } from "../support/run";
import { sceneText } from "../support/studio";
import { Workspace } from "../support/workspace";

const at = (target, x, y, step?) => ({ target, step, pixel: { x, y } });

describe("a pixel's rays beside the reference's", { timeout: 600_000 }, () => {
  let ws;
  before(async () => {
    ws = await Workspace.from(24);
    writeFiles(ws.root, { "scenes/two.yml": sceneText() });
  });

  /** With each of the edits made in src/. */
  async function reportOn(request, ...edits): Promise<RayReport> {
    const texts = edits.map(([file]) => ws.read(`src/${file}`));
    for (const [file, old, replacement] of edits) ws.edit(`src/${file}`, old, replacement);
    let report;
    const studio = new Studio(projectAt(ws.root), []);
    const emit = (event) => ({ report } = event);
    try {
      await pixel(request, { studio, signal: new AbortController().signal, emit, onSteer() {} });
    } finally {
      edits.forEach(([file], index) => ws.write(`src/${file}`, texts[index]));
    }
    return report;
  }

  for (const [name, request, edit, id, aspect] of [
    [
      "refractedDirection",
      at(11, 200, 130, 3),
      ["shading/refraction.ts", "ratio = n1 / n2", "ratio = n2 / n1"],
      "camera/refracted",
      "presence",
    ],
    [
      "prepareComputations",
      at(11, 560, 240),
      ["shading/computations.ts", "point.plus(comps.geometricNormal.times(EPSILON))", "point"],
      "camera/shadow",
      "shadow",
    ],
    [
      "Shape.normalToWorld",
      at("scenes/two.yml", 240, 100),
      ["shapes/shape.ts", "vector(x, y, z).normalize()", "vector(x, y / 2, z).normalize()"],
      "camera",
      "normal",
    ],
    [
      "viewTransform",
      at(11, 560, 200),
      ["scene/view-transform.ts", "forward.cross(up.normalize())", "up.normalize().cross(forward)"],
      "camera",
      "direction",
    ],
    [
      "reflectedColor",
      at(11, 200, 200),
      ["scene/color-at.ts", ".times(reflective)", ".times(reflective / 2)"],
      "camera/reflected",
      "adds",
    ],
  ] as [string, object, string[], string, string][]) {
    it(`finds a mistake in ${name}`, async () => {
      const { difference, culprit } = await reportOn(request, edit);
      expect(difference).to.include({ id, aspect });
      expect(culprit.name).to.equal(name);
      expect(culprit.place).to.include(edit[0].split("/")[1]);
    });
  }

  it("finds where a path turns the wrong way", async () => {
    const edit = [
      "paths/path-tracer.ts",
      "sample(path.square(FOR.direction))",
      "sample(path.square(FOR.onLight))",
    ];
    const { difference, culprit, samples } = await reportOn(at(23, 240, 250), edit);
    expect(difference).to.include({ id: "camera/0", aspect: "direction" });
    expect([culprit.name, samples > 1]).to.deep.equal(["scatter", true]);
  });

  it("finds nothing in a tracer that is right in its own way", async () => {
    const { difference, yours, reference } = await reportOn(
      at(11, 470, 290),
      [
        "shading/computations.ts",
        "plus(comps.geometricNormal.times(EPSILON))",
        "plus(comps.geometricNormal.times(1e-4))",
      ],
      ["scene/color-at.ts", "!needsShadowRay(comps, light) || ", ""],
    );
    expect(difference).to.equal(undefined);
    expect(yours.rows.length).to.be.above(reference.rows.length);
  });

  it("keeps the rays that were cast before an error", async () => {
    const edit = [
      "shading/reflect.ts",
      "return incoming",
      'throw new Error("no"); return incoming',
    ];
    const { error, yours, reference } = await reportOn(at(11, 200, 200), edit);
    expect(error).to.match(/^no\n.*reflect\.ts:\d+/);
    expect(yours.rows[0].outcome).to.equal("hits sphere");
    expect(reference.rows.map(({ id }) => id)).to.include("camera/reflected");
  });

  it("puts the camera ray's hit at its pixel, in one panel of several", async () => {
    const { yours, strokes, side } = await reportOn(at(11, 265, 130, 3));
    const [x, y, w] = project(yours.projection, strokes[0].to);
    expect(x / w).to.be.closeTo(265.5, 0.01);
    expect(y / w).to.be.closeTo(130.5, 0.01);
    expect(Math.abs(side.pose.ahead[0])).to.be.above(0.7);
  });
});
