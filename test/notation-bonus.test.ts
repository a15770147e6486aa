// The ways in which readers' files for the bonus chapters use the notation, on cases of our own.
import { describe, it } from "node:test";
import { expect } from "chai";
import { errorFrom, runSteps } from "./support/steps";

const WHITE = "white ← color(1, 1, 1)";

describe("the bonus chapters' forms", () => {
  for (const [name, steps] of Object.entries({
    "a lamp's share, handed to lighting with a shape": [
      WHITE,
      "w ← default_world()",
      "light_position ← point(0, 9, 0)",
      "w.light ← point_light(light_position, white)",
      "shape ← the first object in w",
      "shape.material.specular ← 0",
      "point ← point(0, 1.001, 0)",
      "up ← vector(0, 1, 0)",
      "is_shadowed(w, light_position, point) is false",
      "intensity ← intensity_at(w.light, point, w) / 2",
      "lighting(shape.material, shape, w.light, point, up, up, intensity) = color(0.36, 0.45, 0.27)",
    ],
    "an area light with a sequence for its jitter": [
      WHITE,
      "light ← area_light(point(1, 1, 1), vector(3, 0, 0), 3, vector(0, 8, 0), 2, white)",
      "light.corner = point(1, 1, 1)",
      "light.usteps * light.vsteps = light.samples",
      "gen ← sequence(0.2, 0.25)",
      "next(gen) + next(gen) + next(gen) = 0.65",
      "light.jitter_by ← gen",
      "point_on_light(light, 2, 1) = point(3.25, 5.8, 1)",
    ],
    "a mapping as a value, and its result taken apart": [
      WHITE,
      "black ← color(0, 0, 0)",
      "(u, v) ← planar_map(point(1.4, 0, 2.7))",
      "checkers ← uv_checkers(3, 3, black, white)",
      "uv_pattern_at(checkers, u, v) = white",
      "pattern ← texture_map(checkers, spherical_map)",
      "pattern_at(pattern, point(0, 0, 1)) = black",
    ],
    "the faces of a cube": [
      "face ← face_from_point(point(0.2, -1, 0.3))",
      'face = "down"',
      "(u, v) ← cube_uv_down(point(0.2, -1, 0.3))",
      "u + v = 1.25",
    ],
    "a PPM file, good or bad": [
      ["ppm ← a file containing:", "P3\n# two pixels\n2 1\n8\n2 4\n\n6 8 8 8"],
      "canvas ← canvas_from_ppm(ppm)",
      "canvas.width = 2",
      "uv_pattern_at(uv_image(canvas), 0.3, 0) = color(0.25, 0.5, 0.75)",
      ["ppm ← a file containing:", "P9\n1 1\n8\n0 0 0"],
      "canvas_from_ppm(ppm) should fail",
    ],
  })) {
    it(name, () => expect(() => runSteps(steps)).not.to.throw());
  }

  it("name the mappings that there are", () => {
    const { message } = errorFrom(["texture_map(test_uv_pattern(), normalize)"]);
    expect(message).to.include("planar_map|cylindrical_map|spherical_map");
  });
});
