import { describe, it } from "node:test";
import { expect } from "chai";
import { panel, polar } from "../chapters/common/figures";
import { addGhost } from "../kit/figures/ghost";
import { handlesOf } from "../kit/figures/handles";
import { nearestOn, placeOn } from "../kit/figures/track";
import { figureNamed } from "./support/figures";
import { startStudio } from "./support/studio";
import { Workspace } from "./support/workspace";

const frame = { x: [0, 7.2], y: [0, 2] } as const;

describe("a figure's ghost", () => {
  const drawn = (x, text = "1.5", grey = 0.5) => {
    const view = panel(frame);
    view.line([0, 0], [7, 2]);
    view.point([x, 1]);
    view.label([5, 1], text);
    view.swatch([0, 0], [1, 1], { red: grey, green: grey, blue: grey });
    return view;
  };

  it("is not there for a difference in rounding", () => {
    expect(addGhost(drawn(1.00049, "1.5", 0.4999), drawn(1.00051, "1.5", 0.5001))).to.equal(false);
  });

  it("holds just the marks and labels that differ, and moves a label off the learner's", () => {
    const own = drawn(2, "1.6");
    expect(addGhost(own, drawn(1))).to.equal(true);
    expect(own.marks[0])
      .to.match(/class="ghost".*<circle cx="100"/)
      .and.not.include("<path");
    expect(own.labels[0].markup).to.match(/class="ghost".*translate\(0 19\).*>1\.5</);
  });

  it("is there for a colour, and a mark too many is a difference as well", () => {
    expect(addGhost(drawn(1, "1.5", 0.52), drawn(1))).to.equal(true);
    const own = drawn(1);
    own.point([3, 1]);
    expect(addGhost(own, drawn(1))).to.equal(true);
  });
});

it("a handle lies where its figure puts it, and a drag finds its parameters again", () => {
  const [left, right] = [0, 1].map(() => panel({ x: [-1.8, 1.8], y: [-1, 1], width: 0.5 }));
  right.handle(["radius", "angle"], (radius, angle) => polar(radius, angle));
  const parameters = { radius: { min: 0.5, max: 1 }, angle: { min: 0, max: Math.PI } };
  const [handle] = handlesOf({ parameters } as never, [left, right]);
  expect(placeOn(handle.track, [1, 0.5])).to.deep.equal([540, 0]);
  expect(nearestOn(handle, [540 - 53, 100 - 53])).to.deep.equal([0.5, 0.75]);
});

it("the studio draws a figure's latest values, by the reference until its exercise is written", async () => {
  const studio = await startStudio((await Workspace.from(1)).root);
  try {
    const job = await studio.start("figures");
    const figure = figureNamed("1/cross-product");
    await job.next(({ isReady }) => isReady);
    job.steer({ save: ".png" });
    for (let angle = 1; angle <= 200; angle++) job.steer({ figure, values: { angle } });
    job.steer({ figure, values: { angle: 1e9, other: 1 } });

    let count = 0;
    const last = await job.next(
      ({ drawing }) => ++count && drawing.values.angle === 360 && drawing,
    );
    expect(count).to.be.below(20);
    expect(last).to.deep.include({ author: "reference", values: { angle: 360 } });
    expect(last.exercises.map(({ name }) => name)).to.include("Tuple.cross");

    job.steer({ figure: "chapters/../kit/cli.ts", values: {} });
    expect((await job.end()).error).to.include("There is no figure");
  } finally {
    await studio.stop();
  }
});
