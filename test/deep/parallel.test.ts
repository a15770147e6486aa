import { join } from "node:path";
import { describe, it } from "node:test";
import { setFlagsFromString } from "node:v8";
import { expect } from "chai";
// The built library, because that is what users run, and its workers start without ts-node.
import { picture as groups } from "../../chapters/14-groups/picture";
import { picture as knots } from "../../chapters/15-triangles/picture";
import { picture as carvings } from "../../chapters/16-csg/picture";
import { picture as shadows } from "../../chapters/18-soft-shadows-and-spotlights/picture";
import { picture as textures } from "../../chapters/19-textures/picture";
import { picture as blurs } from "../../chapters/20-lens-and-shutter/picture";
import { picture as fields } from "../../chapters/21-shapes-without-a-formula/picture";
import { deserialise, serialise } from "../../runtime/parallel/serialise";
import { pasteTurn, queueFor } from "../../runtime/parallel/tiles";
import { drawOnWorkers } from "../../runtime/parallel/workers";
import { node, ROOT } from "../support/run";
import * as rt from "../../src";

// Just large enough for workers to start at once, and not a whole number of tiles.
const [WIDTH, HEIGHT] = [171, 97];

function simpleScene(shape = new rt.Sphere()) {
  const transform = rt.viewTransform(rt.point(0, 0, -5), rt.point(0, 0, 0), rt.vector(0, 1, 0));
  const lights = [new rt.PointLight(rt.point(-5, 5, -5), rt.WHITE)];
  return {
    camera: new rt.Camera(WIDTH, HEIGHT, 1, { transform }),
    world: new rt.World({ objects: [shape], lights }),
  };
}

async function drawBothWays({ camera, world }, options = {}) {
  const warnings = [];
  const parallel = await rt.renderParallel(camera, world, {
    threads: 2,
    onWarning: (w) => warnings.push(w),
    ...options,
  });
  const plain = rt.render(camera, world, options);
  expectSame(parallel, plain);
  if (warnings.length === 0) expectSame(await onWorkersAlone({ camera, world }, options), plain);
  return warnings;
}

function expectSame(...canvases) {
  const [a, b] = canvases.map((canvas) => Buffer.from(canvas.channels.buffer));
  expect(a.equals(b), "the pixels are identical").to.equal(true);
}

/** In renderParallel, the caller's thread may well finish a small picture before a worker joins. */
async function onWorkersAlone({ camera, world }, { depth, samples, seed } = {}) {
  const canvas = new rt.Canvas(camera.hsize, camera.vsize);
  const job = { camera, world, options: { depth, samples, seed } };
  await drawOnWorkers(job, queueFor(job), {
    workers: 2,
    stop: new AbortController().signal,
    onTurn: (turn) => pasteTurn(canvas, job, turn),
  });
  return canvas;
}

const rejection = (promise) =>
  promise.then(
    () => expect.fail("It did not fail"),
    (error) => error,
  );

describe("renderParallel", { timeout: 120_000 }, () => {
  for (const [name, picture, threads] of [
    ["groups", groups, 1],
    ["meshes", knots, 2],
    ["CSG and glass", carvings, 5],
    ["jittered shadows", shadows, 3],
    ["textures", textures, 2],
    ["blur from a lens and from motion", blurs, 3],
    ["tori, fields and a volume", fields, 4],
  ]) {
    it(`draws ${name} as render does, on ${threads} threads`, async () => {
      expect(await drawBothWays(picture.build(WIDTH, HEIGHT), { threads, depth: 3 })).to.deep.equal(
        [],
      );
    });
  }

  it("takes the samples and the seed to the workers", async () => {
    const scene = rt.loadScene(join(ROOT, "scenes", "crates.yml"));
    const small = { ...scene, camera: scene.camera.resized({ width: WIDTH }) };
    expect(await drawBothWays(small, { samples: 2, seed: 9, depth: 1 })).to.deep.equal([]);
  });

  it("shares images and voxels, and does not copy them", () => {
    for (const name of ["crates.yml", "workshop.yml"]) {
      const { values } = serialise(rt.loadScene(join(ROOT, "scenes", name)));
      const large = values.filter(
        (value) => ArrayBuffer.isView(value) && value.byteLength > 100_000,
      );
      expect(large, name).to.have.length(1);
      expect(large[0].buffer).to.be.instanceOf(SharedArrayBuffer);
    }
  });

  it("rebuilds an object with many fields as one that V8 reads quickly", () => {
    setFlagsFromString("--allow-natives-syntax");
    const isFast = new Function("object", "return %HasFastProperties(object)");
    const material = new rt.Material({ ambient: 0.3 });
    const [, copy] = deserialise(serialise([new rt.Material({ ambient: 1 }), material]));
    expect(copy).to.be.instanceOf(rt.Material).and.to.deep.equal(material);
    expect(isFast(copy)).to.equal(true);
  });

  it("takes plain objects, shared materials and deep nesting to the workers", async () => {
    let shape: rt.Shape = new rt.Sphere();
    for (let i = 0; i < 300; i++) shape = new rt.Group({ children: [shape] });
    const scene = simpleScene(shape);
    scene.world.lights.push({ position: rt.point(5, 0, -5), intensity: rt.color(0, 0, 1) });
    expect(await drawBothWays(scene)).to.deep.equal([]);
  });

  it("draws a class of the user's on one thread, and says why", async () => {
    class Dots extends rt.Pattern {
      colorAt({ x }) {
        return rt.color(Math.abs(x), 0, 0);
      }
    }
    const warnings = await drawBothWays(
      simpleScene(new rt.Sphere({ material: { pattern: new Dots() } })),
    );
    expect(warnings).to.deep.equal([
      "Drawing on one thread, because the class Dots is not one of the tracer's own.",
    ]);
  });

  it("draws a closure on one thread", async () => {
    const ball = Object.assign(new rt.Sphere(), { localNormalAt: () => rt.vector(0, 1, -1) });
    expect((await drawBothWays(simpleScene(ball)))[0]).to.include('"localNormalAt" is code');
  });

  it("copies a world of more than a million objects", () => {
    const rows = Array.from({ length: 1100 }, () => Array.from({ length: 1000 }, () => ({})));
    const copy = deserialise(serialise(rows));
    expect(new Set(copy.flat()).size).to.equal(1_100_000);
  });

  it("copies every kind of number and value exactly", () => {
    const numbers = [0, -0, -1, 0.1, NaN, -Infinity, 2 ** 28 - 1, 2 ** 28, -(2 ** 28) - 1, 2 ** 53];
    const long = Array.from({ length: 40_000 }, (_, i) => i / 7);
    const sent = { numbers, long, mixed: [...numbers, "0", null, undefined, true, 1n] };
    expect(deserialise(structuredClone(serialise(sent)))).to.deep.equal(sent);
  });

  it("draws a patched method on one thread", async (t) => {
    const original = rt.Sphere.prototype.localNormalAt;
    t.after(() => (rt.Sphere.prototype.localNormalAt = original));
    rt.Sphere.prototype.localNormalAt = () => rt.vector(0, 1, -1);
    expect((await drawBothWays(simpleScene()))[0]).to.include(
      "Sphere.localNormalAt has been replaced",
    );
  });

  it("starts no thread for a tiny picture", async () => {
    let started = 0;
    const count = () => started++;
    process.on("worker", count);
    await rt.renderParallel(new rt.Camera(16, 9, 1), simpleScene().world, { threads: 4 });
    expect(started).to.equal(0);
    await rt.renderParallel(simpleScene().camera, simpleScene().world, { threads: 3 });
    expect(started, "the caller's thread is the third").to.equal(2);
    process.off("worker", count);
  });

  for (const [where, draw] of [
    ["on one thread", ({ camera, world }) => rt.renderParallel(camera, world, { threads: 1 })],
    ["on two threads", ({ camera, world }) => rt.renderParallel(camera, world, { threads: 2 })],
    ["from a worker", onWorkersAlone],
  ]) {
    it(`hands back an error with its pixel and stack, ${where}`, async () => {
      const { camera, world } = simpleScene();
      world.objects[0].material.color = null;
      const error = await rejection(draw({ camera, world }));
      expect(error).to.be.instanceOf(rt.RenderError);
      expect(error.stack).to.match(/at lighting .*lighting\.[jt]s/);
      expect(() => rt.colorAt(world, camera.rayForPixel(error.pixel.x, error.pixel.y))).to.throw(
        error.cause.message,
      );
    });
  }

  for (const threads of [1, 2]) {
    it(`reports progress up to the last pixel, on ${threads}`, async () => {
      const reports = [];
      await drawBothWays(simpleScene(), {
        threads,
        onProgress: (...report) => reports.push(report),
      });
      expect(reports.every(([drawn], i) => drawn > (reports[i - 1]?.[0] ?? 0))).to.equal(true);
      expect(reports.at(-1)).to.deep.equal([WIDTH * HEIGHT, WIDTH * HEIGHT]);
    });

    it(`stops when it is aborted, on ${threads}`, async () => {
      const { camera, world } = carvings.build(4000, 2000);
      const controller = new AbortController();
      const onProgress = () => setImmediate(() => controller.abort("enough"));
      const drawing = rt.renderParallel(camera, world, {
        threads,
        onProgress,
        signal: controller.signal,
      });
      expect(await rejection(drawing)).to.equal("enough");
    });
  }

  it("hands back an error from the progress callback", async () => {
    const { camera, world } = simpleScene();
    const onProgress = () => expect.fail("mine");
    expect(
      (await rejection(rt.renderParallel(camera, world, { threads: 2, onProgress }))).message,
    ).to.equal("mine");
  });

  it("refuses a senseless number of threads", async () => {
    const { camera, world } = simpleScene();
    for (const threads of [0, 1.5, NaN, 1e6]) {
      expect(await rejection(rt.renderParallel(camera, world, { threads }))).to.be.instanceOf(
        RangeError,
      );
    }
  });

  it("works straight from the TypeScript source, and lets the process end", async () => {
    const from = (file) => `require(${JSON.stringify(join(ROOT, file))})`;
    const program = `const rt = ${from("src/index")};
      const job = { camera: new rt.Camera(16, 9, 1), world: new rt.World(), options: {} };
      ${from("runtime/parallel/workers")}.drawOnWorkers(job, ${from("runtime/parallel/tiles")}.queueFor(job), {
        workers: 1, stop: new AbortController().signal, onTurn: ({ channels }) => console.log(channels.length / 3),
      });`;
    const result = await node(["--require", "ts-node/register", "-e", program], ROOT);
    expect(result).to.include({ code: 0, stdout: "144\n", stderr: "" });
  });
});
