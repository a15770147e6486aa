// What version 0.1.0 was released with must keep working.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import * as rt from "../src";
import { defineProgram } from "../kit/program";
import { FUNCTIONS } from "../step_definitions/vocabulary";
import { deprecatedFunction } from "../step_definitions/vocabulary/deprecated";
import { apiOf } from "./support/api";
import { node, ROOT } from "./support/run";
import { runSteps } from "./support/steps";

const released = JSON.parse(readFileSync(join(ROOT, "test", "fixtures", "released.json"), "utf8"));
const words = (text) => text.split(" ").filter(Boolean);

const ray = new rt.Ray(rt.point(0, 0, -5), rt.vector(0, 0, 1));
const light = new rt.PointLight(rt.point(0, 0, -10), rt.WHITE);
const camera = new rt.Camera(1, 1, 0.01, {
  transform: rt.viewTransform(ray.origin, rt.point(0, 0, 0), rt.vector(0, 1, 0)),
});

describe("the released library", () => {
  it("has every export, with every member, in its published types", () => {
    const api = apiOf(join(ROOT, "dist", "src", "index.d.ts"));
    for (const [name, members] of Object.entries(released.types)) {
      expect(api, name).to.have.property(name);
      expect(api[name], name).to.include.members(words(members));
    }
  });

  it("has every export and every method when it runs", () => {
    for (const [name, methods] of Object.entries(released.values)) {
      expect(rt[name], name).not.to.equal(undefined);
      for (const method of words(methods))
        expect(method in rt[name].prototype, `${name}.${method}`).to.equal(true);
    }
  });

  it("calls a subclass's search, which can use the old names and its parent's search", () => {
    class Shell extends rt.Sphere {
      search(probe, query) {
        const { origin, direction } = this.localProbe(probe).toRay();
        if (query.from === 0 && query.to > 1)
          query.offer((-2 - origin.z) / direction.z, this, 0, 0);
        super.search(probe, query);
      }
    }
    const world = new rt.World({ objects: [new Shell({ transform: rt.translation(0, 0, 1) })] });
    expect(rt.nearestHit(world, ray).t).to.equal(4);
    expect(rt.nearestHit(world, new rt.Ray(rt.point(0, 0, -0.5), ray.direction)).t).to.equal(0.5);

    class Further extends Shell {
      localIntersect() {
        return [new rt.Intersection(4.5, this)];
      }
    }
    expect(rt.nearestHit(new rt.World({ objects: [new Further()] }), ray).t).to.equal(4.5);
  });

  it("calls overrides of a spotlight's shareAt and a fog's clearness", () => {
    class Dim extends rt.SpotLight {
      shareAt(point) {
        return super.shareAt(point) / 2;
      }
    }
    const objects = [new rt.Sphere({ material: { ambient: 0, diffuse: 1, specular: 0 } })];
    const dim = new rt.World({
      objects,
      lights: [new Dim(light.position, rt.point(0, 0, 0), rt.WHITE)],
    });
    expect(rt.colorAt(dim, ray).red).to.be.closeTo(0.5, 1e-9);

    class Thick extends rt.Fog {
      clearness() {
        return 0.25;
      }
      dropletAt() {
        return undefined;
      }
    }
    const foggy = new rt.World({ objects, lights: [light] });
    foggy.fog = new Thick(100);
    const options = { integrator: new rt.DirectIntegrator(), samples: 1 };
    expect(rt.render(camera, foggy, options).pixelAt(0, 0).red).to.be.closeTo(0.25, 0.01);
  });

  it("keeps the defaults of the fields that later chapters add", () => {
    expect(new rt.Material()).to.include({
      metal: false,
      attenuation: "torrance-sparrow",
      diffuse: 0.9,
    });
    expect(new rt.Material({ metal: true }).diffuse).to.equal(0.1);
    expect(new rt.World().bruteForce).to.equal(false);
    expect(camera).to.include({ aperture: 0, focalDistance: 1, samples: 1, seed: 0 });
    expect(rt.FOR).to.include({ whichLamp: rt.FOR.whichLight, onLamp: rt.FOR.onLight });
  });
});

it("the notation has every released function, and the renamed properties", () => {
  const known = (name) => FUNCTIONS.has(name) || deprecatedFunction(name, FUNCTIONS);
  expect(words(released.steps).filter((name) => !known(name))).to.deep.equal([]);
  runSteps([
    "q ← nearest_query()",
    "offer(q, 3, sphere())",
    "q.to = 3",
    "b ← sample_of(sharp(vector(0, 1, 0), color(1, 1, 1), true), uv(0, 0))",
    "b.density = infinity",
    "b.goes_through is true",
    "quick_color_at(default_world(), ray(point(0, 0, -5), vector(0, 1, 0))) = color(0, 0, 0)",
  ]);
});

it("the command has every released flag", () => {
  const { commands } = defineProgram();
  for (const [name, flags] of Object.entries(released.flags)) {
    const { options } = commands.find((command) => command.name() === name);
    expect(
      options.map(({ long }) => long),
      name,
    ).to.include.members(words(flags));
  }
});

describe("a render leaves nothing behind", () => {
  it("in the jitter of a later ray, or in the warnings of a later render", () => {
    const edges = [rt.vector(4, 0, 0), rt.vector(0, 4, 0)];
    const soft = new rt.AreaLight(rt.point(-2, -2, -4), ...edges, rt.WHITE, { jitter: true });
    const world = new rt.World({ objects: [new rt.Sphere()], lights: [soft] });
    const before = rt.colorAt(world, ray);
    for (const samples of [1, 4]) {
      rt.render(camera, world, { seed: 7, samples });
      expect(rt.colorAt(world, ray)).to.deep.equal(before);
    }

    class Broken extends rt.Integrator {
      name = "broken";
      colorAlong(_world, _ray, { index }) {
        if (index === 1) throw new Error("broken");
        return rt.color(NaN, 0, 0);
      }
    }
    expect(() => rt.render(camera, world, { integrator: new Broken() })).to.throw("broken");
    const warnings = [];
    rt.render(camera, world, { onWarning: (warning) => warnings.push(warning) });
    expect(warnings).to.deep.equal([]);
  });

  it("in V8's flags", async () => {
    // The tag is a hash of V8's version and its flags, whichever thread has set them.
    const script = `
      const rt = require("./dist/src");
      const { cachedDataVersionTag: tag } = require("node:v8");
      const before = tag();
      const world = new rt.World({ objects: [new rt.Sphere()] });
      rt.renderParallel(new rt.Camera(300, 300, 1), world, { threads: 2 }).then(() => {
        const after = tag();
        require("node:v8").setFlagsFromString("--max-inlined-bytecode-size=160");
        console.log(before === after, before === tag());
      });`;
    expect((await node(["-e", script], ROOT)).stdout).to.equal("true false\n");
  });
});
