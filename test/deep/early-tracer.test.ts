import { createRequire } from "node:module";
import { join } from "node:path";
import { it } from "node:test";
import { expect } from "chai";
import { stageAt } from "../../kit/exercises/stage";
import { buildWith } from "../support/tracer";

it("a tracer from before chapter 14 draws an eye in tinted glass as if the glass were clear", () => {
  const load = createRequire(join(buildWith(stageAt(12)).code, "index.js"));
  const { render } = load("./runtime/rendering/render");
  const files = [
    "image/color",
    "math/transformations",
    "shapes/sphere",
    "scene/world",
    "scene/camera",
  ];
  const rt = Object.assign({}, ...files.map((file) => load(`./src/${file}`)));
  const material = { transparency: 0.5, absorption: rt.WHITE };
  const glowing = { transform: rt.scaling(2, 2, 2), material: { emission: rt.WHITE } };
  const world = new rt.World({ objects: [new rt.Sphere({ material }), new rt.Sphere(glowing)] });
  expect(render(new rt.Camera(1, 1, 1), world).pixelAt(0, 0).red).to.equal(0.5);
});
