import { createRequire } from "node:module";
import { join } from "node:path";
import { it } from "node:test";
import { expect } from "chai";
import { stageAt } from "../../kit/exercises/stage";
import { buildWith } from "../support/tracer";

it("a tracer from before chapter 14 draws an eye in tinted glass as if the glass were clear", () => {
  const rt = createRequire(join(buildWith(stageAt(12)).code, "index.js"))("./src");
  const material = { transparency: 0.5, absorption: rt.WHITE };
  const glowing = { transform: rt.scaling(2, 2, 2), material: { emission: rt.WHITE } };
  const world = new rt.World({ objects: [new rt.Sphere({ material }), new rt.Sphere(glowing)] });
  expect(rt.render(new rt.Camera(1, 1, 1), world).pixelAt(0, 0).red).to.equal(0.5);
});
