// Surfaces whose shading normal is not their geometric normal.
import { describe, it } from "node:test";
import { expect } from "chai";
import { integratorNamed } from "../runtime/rendering/integrators";
import * as rt from "../src";
import { expectClose } from "./support/close";
import { fileWith } from "./support/files";
import { grey, matte, summaryOf } from "./support/light";

const { point, vector } = rt;

/** The corners of the 120 triangles of a unit ball, as vectors. Every other one is wound backwards. */
const FACES = Array.from({ length: 72 }, (_, cell) => {
  const [ring, segment] = [Math.floor(cell / 12), cell % 12];
  const [a, b, c, d] = [0, 1, 3, 2].map((i) => {
    const [down, round] = [ring + (i >> 1), (segment + (i & 1)) % 12].map((n) => (n * Math.PI) / 6);
    return vector(
      Math.sin(down) * Math.cos(round),
      Math.cos(down),
      Math.sin(down) * Math.sin(round),
    );
  });
  return [...(ring > 0 ? [[a, b, c]] : []), ...(ring < 5 ? [[a, d, c]] : [])];
}).flat();

const smooth = (normals) =>
  new rt.SmoothTriangle(...normals.map(({ x, y, z }) => point(x, y, z)), ...normals);
const OBJ = FACES.flatMap((face) => [
  ...face.map(({ x, y, z }) => `v ${x} ${y} ${z}\nvn ${x} ${y} ${z}`),
  "f -3//-3 -2//-2 -1//-1",
]).join("\n");
const transform = rt.scaling(1, 0.9, -1).rotateX(0.3);
const bump = () => new rt.BumpMap(new rt.GradientPattern(rt.BLACK, rt.WHITE), { depth: 0.8 });

const BALLS = {
  "smooth triangles": (material) =>
    new rt.Group({ children: FACES.map(smooth), isSolid: true, material, transform }),
  "a mesh": (material) => rt.loadModel(fileWith("ball.obj", OBJ), { material, transform }),
  "a bumpy mesh": (material) => BALLS["a mesh"]({ ...material, bump: bump() }),
  "a bumpy sphere": (material) => new rt.Sphere({ material: { ...material, bump: bump() } }),
};

/** Parallel rays, crowded towards the outline. */
const RAYS = Array.from({ length: 200 }, (_, i) => {
  const radius = 0.999 - (i / 200) ** 3;
  return new rt.Ray(point(radius * Math.cos(i), 0.9 * radius * Math.sin(i), -5), vector(0, 0, 1));
});
const raysOn = (world) => RAYS.filter((ray) => rt.nearestHit(world, ray));

for (const [name, ballOf] of Object.entries(BALLS)) {
  describe(`a ball of ${name}`, () => {
    const underSky = (material) => new rt.World({ objects: [ballOf(material)], sky: rt.WHITE });
    function expectEverywhere(world, integrator, wanted) {
      expect(raysOn(world).length).to.be.above(100);
      for (const ray of raysOn(world)) {
        expectClose(summaryOf(world, ray, 8, integratorNamed(integrator)).mean, grey(wanted));
      }
    }

    it("shows its albedo under a white sky, and does not occlude itself", () => {
      const world = underSky(matte(grey(0.8)));
      for (const each of ["direct", "path", "spectral"]) expectEverywhere(world, each, 0.8);
      expectEverywhere(world, "ao", 1);
    });

    it("mirrors the sky up to its outline", () => {
      const world = underSky({ reflective: 0.8, diffuse: 0, specular: 0 });
      for (const each of ["whitted", "path"]) expectEverywhere(world, each, 0.8);
    });

    it("lets no light out or in", () => {
      const shape = ballOf({ ambient: 0, reflective: 0.3 });
      const lights = [new rt.PointLight(point(0.1, 0.2, 0), rt.WHITE)];
      for (const each of ["whitted", "path"]) {
        expectEverywhere(new rt.World({ objects: [shape], lights }), each, 0);
      }
      const world = new rt.World({ objects: [shape], sky: rt.WHITE });
      const within = new rt.Ray(point(0.8, 0, 0), vector(0, 0.6, 0.8));
      expectClose(summaryOf(world, within, 300).mean, rt.BLACK);
    });

    it("is seen from outside, by a normal that faces the eye", () => {
      const world = underSky({});
      for (const ray of raysOn(world)) {
        const comps = rt.prepareComputations(rt.nearestHit(world, ray), ray);
        const { inside, normalv, eyev, point, overPoint, underPoint, object } = comps;
        expect(inside).to.equal(false);
        expect(normalv.dot(eyev)).to.be.above(0);
        const face = object.normalAt(point);
        const offset = face.times(Math.sign(face.dot(eyev)) * rt.EPSILON);
        expectClose(overPoint, point.plus(offset), 1e-12);
        expectClose(underPoint, point.minus(offset), 1e-12);
      }
    });
  });
}

it("a ball of smooth glass neither gains nor loses light", () => {
  const objects = [BALLS["a mesh"]({ transparency: 1, refractiveIndex: 1.5 })];
  const world = new rt.World({ objects, sky: rt.WHITE });
  const options = { transform: rt.translation(0, 0, -5), integrator: new rt.PathIntegrator() };
  const { channels } = rt.render(new rt.Camera(24, 24, 0.4, options), world, { samples: 16 });
  expect(channels.reduce((sum, each) => sum + each) / channels.length).to.be.closeTo(1, 0.005);
});

it("a shading normal that lies in the face is left as it is", () => {
  const corners = [point(0, 2, 0), point(-2, 0, 0), point(2, 0, 0)];
  const ray = new rt.Ray(point(0, 1, -3), vector(0, 0, 1));
  for (const each of [corners, [...corners].reverse()]) {
    const shape = new rt.SmoothTriangle(...each, ...each.map(() => vector(0.6, 0.8, 0)));
    const comps = rt.prepareComputations(shape.intersect(ray)[0], ray);
    expectClose(comps.normalv, vector(0.6, 0.8, 0));
    expect(comps.overPoint.z).to.be.below(0);
  }
});
