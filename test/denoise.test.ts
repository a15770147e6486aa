// The denoiser's plumbing, and resuming. Its arithmetic has scenarios, and its quality a deep test.
import { describe, it } from "node:test";
import { expect } from "chai";
import { differenceOf, traitsOf } from "../kit/parts/traits";
import { decodeBitmap } from "../runtime/formats/decode-bitmap";
import { Passes } from "../runtime/parallel/passes";
import { queueFor, takeTurn } from "../runtime/parallel/tiles";
import { ContactSheet } from "../runtime/rendering/contact-sheet";
import { blocksOf, copyOf, denoiseBlock } from "../runtime/rendering/denoised";
import { layersAt } from "../runtime/rendering/layers";
import { ReflectionOcclusionIntegrator } from "../runtime/tinyrender/integrators";
import * as rt from "../src";
import { expectClose } from "./support/close";

const sceneWith = (more, settings = "width: 36, height: 18") =>
  rt.parseScene(`
- { add: camera, ${settings}, field-of-view: 0.8, from: [0, 1, -5], to: [0, 1, 0], integrator: path, samples: 3, denoise: true }
- { add: sky, color: [0.5, 1, 2] }
${more}`);
const BALL = `
- { add: plane }
- { add: sphere, transform: [[translate, 0, 1, 0]], material: { color: [0.2, 0.4, 0.6], diffuse: 1, specular: 0 } }`;
const { camera, world } = sceneWith(BALL);
const denoised = rt.render(camera, world);
const noisy = rt.render(camera, world, { denoise: false, layers: true });

describe("denoising", () => {
  it("gives the same pixels on threads, in passes and in blocks", async () => {
    expect(denoised.channels).not.to.deep.equal(noisy.channels);
    const parallel = await rt.renderParallel(camera, world, { threads: 2 });
    expect(parallel.channels).to.deep.equal(denoised.channels);
    const draft = await rt.renderProgressively(camera, world, { samples: 3, threads: 1 });
    expectClose(draft.canvas.channels, denoised.channels);

    const [whole, pieced] = [{ left: 0, top: 0, right: 36, bottom: 18 }, copyOf(noisy)];
    for (const block of blocksOf(whole, 33)) denoiseBlock(noisy, whole, block, pieced);
    expect(pieced.channels).to.deep.equal(denoised.channels);
  });

  it("keeps to the panels that ask for it", () => {
    const { options } = camera;
    const sheet = new ContactSheet(74, 18, 0.8, 2, [{ ...options, denoise: false }, options]);
    const canvas = rt.render(sheet, world);
    for (let x = 0; x < 36; x++) {
      expect(canvas.pixelAt(x, 15)).to.deep.equal(noisy.pixelAt(x, 15));
      expect(canvas.pixelAt(38 + x, 15)).to.deep.equal(denoised.pixelAt(x, 15));
    }
  });

  it("leaves one sample of Whitted ray tracing alone", () => {
    const lit = sceneWith(`${BALL}\n- { add: light, at: [5, 9, -9] }`);
    const options = { integrator: new rt.WhittedIntegrator(), samples: 1 };
    const [one, other] = [true, false].map((denoise) =>
      rt.render(lit.camera, lit.world, { ...options, denoise }),
    );
    expect(one.channels).to.deep.equal(other.channels);
  });
});

describe("layers", () => {
  it("change no colour", () => {
    expect(noisy.channels).to.deep.equal(rt.render(camera, world, { denoise: false }).channels);
  });

  it("are those of what a mirror shows", () => {
    const scene = sceneWith(
      `- { add: cube, transform: [[scale, 9, 9, 1]], material: { color: [0, 0, 0], specular: 0, reflective: 0.5 } }
- { add: cube, transform: [[scale, 99, 99, 1], [translate, 0, 0, -9]], material: { color: [0.2, 0.4, 0.6], diffuse: 1, specular: 0 } }`,
      "width: 1, height: 1",
    );
    const { albedo, normal } = layersAt(
      rt.render(scene.camera, scene.world, { layers: true }).layers,
      0,
    );
    expectClose(albedo, [0.1, 0.2, 0.3]);
    expectClose(normal.normalize(), [0, 0, 1, 0]);
  });

  it("go into an OpenEXR file, beside a colour that still reads", () => {
    const bytes = Buffer.from(rt.canvasToExr(noisy));
    expect(decodeBitmap(bytes).toCanvas().pixelAt(18, 9).blue).to.equal(
      Math.fround(noisy.pixelAt(18, 9).blue),
    );
    expect(Buffer.from(rt.canvasToExr(denoised)).includes("albedo")).to.equal(false);

    // The reader takes the first layer that has colour, once the unnamed one has lost its names.
    const layerAt = (text, x, y) =>
      decodeBitmap(Buffer.from(text, "latin1")).toCanvas().pixelAt(x, y);
    const unnamed = bytes.toString("latin1").replace(/B(\0[^]{16})G(\0[^]{16})R/, "I$1J$2K");
    expectClose(layerAt(unnamed, 18, 9), [0.2, 0.4, 0.6]);
    expectClose(layerAt(unnamed, 0, 0), [0.5, 1, 1]);
    const normals = unnamed
      .replaceAll("albedo.", "albedo_")
      .replace(/normal\.X([^]*?)normal\.Y([^]*?)normal\.Z/, "normal.R$1normal.G$2normal.B");
    expectClose(layerAt(normals, 0, 17), [0, 1, 0]);
  });
});

describe("passes", () => {
  it("resume to the very pixels of an unbroken run, and leave the earlier draft alone", async () => {
    const run = (samples, resume?) =>
      rt.renderProgressively(camera, world, { samples, resume, threads: 1 });
    const first = await run(5);
    const before = first.noisy.channels.slice();
    const [resumed, unbroken] = [await run(12, first), await run(12)];
    expect(resumed.samples).to.equal(12);
    expect(resumed.canvas.channels).to.deep.equal(unbroken.canvas.channels);
    expect(first.noisy.channels).to.deep.equal(before);
  });

  it("count only once they are whole, in whatever order their tiles come", () => {
    const job = { camera, world, options: { samples: 3, denoise: false }, isInPasses: true };
    const turns = Array.from({ length: queueFor(job).count }, (_, step) => {
      const turn = takeTurn(job, { count: step + 1, next: Int32Array.of(step) });
      return { ...turn, channels: turn.channels.slice() };
    });
    const [forwards, backwards] = [new Passes(job), new Passes(job)];
    for (const turn of turns.slice(0, -1)) forwards.add(turn);
    expect(forwards.samples).to.equal(2);
    forwards.add(turns.at(-1));
    for (const turn of turns.reverse()) backwards.add(turn);
    expect(backwards.canvas.channels).to.deep.equal(forwards.canvas.channels);
  });
});

it("parts and checkpoints tell one of TinyRender's exponents from another", () => {
  const [one, other] = [5, 30].map((exponent) => {
    const options = { integrator: new ReflectionOcclusionIntegrator(exponent) };
    return traitsOf({ camera, world, options }, { name: "s", tracer: "" });
  });
  expect(differenceOf(one, other)).to.include('"exponent: 5", not "exponent: 30"');
});
