import type { Canvas } from "../../src/image/canvas";
import { forEachPixelOf, type Part } from "../../runtime/parallel/parts";
import type { Job } from "../../runtime/parallel/plan";
import { fingerprintOf } from "./fingerprint";
import { BYTES_PER_PIXEL, encodePart, pixelCountOf } from "./part-file";

/** Call this before any ray is cast, while the world is still as it was read. */
export function partEncoderFor(
  { camera, world, options }: Job,
  part: Part,
  { name, tracer }: { name: string; tracer: string },
): (canvas: Canvas) => Uint8Array[] {
  const integrator = options.integrator ?? camera.integrator;
  const traits = {
    size: `${camera.hsize} × ${camera.vsize}`,
    "number of parts": String(part.of),
    integrator: integrator.name,
    "count of samples": String(options.samples ?? camera.samplesWith(integrator)),
    seed: String(options.seed ?? camera.seed),
    depth: String(options.depth ?? integrator.options.depth ?? "the usual"),
    "set of integrator settings": JSON.stringify(
      integrator.options,
      Object.keys(integrator.options).sort(),
    ),
    scene: fingerprintOf([
      world,
      camera.transform,
      camera.fieldOfView,
      camera.aperture,
      camera.focalDistance,
    ]),
    tracer,
  };

  return (canvas) => {
    const { width, height, film } = canvas;
    const pixels = Buffer.alloc(BYTES_PER_PIXEL * pixelCountOf({ part, width, height }));
    let at = 0;
    forEachPixelOf(part, canvas, (x, y) => {
      const { red, green, blue } = canvas.pixelAt(x, y);
      for (const channel of [red, green, blue]) at = pixels.writeDoubleLE(channel, at);
    });
    const exposure = `${film?.exposure ?? 0}, ${film?.gamut ?? "clamp"}${film?.toneMap ? `, ${film.toneMap}` : ""}`;
    const all = { ...traits, "exposure and gamut": exposure };
    return [encodePart({ name, width, height, part, film, traits: all }, pixels)];
  };
}
