// A rectangle of a picture with its layers.
import { work } from "../../src/bvh/work";
import type { Canvas } from "../../src/image/canvas";
import { WHITE, type Color } from "../../src/image/color";
import { estimatePixel } from "../../src/paths/estimate";
import { guidesAlong, NO_GUIDES, type Guides } from "../../src/paths/guides";
import { Integrator } from "../../src/paths/integrator";
import { Path } from "../../src/paths/path";
import { PathIntegrator } from "../../src/paths/path-integrator";
import type { Sampler } from "../../src/paths/sampling/sampler";
import { isFiniteColor } from "../../src/paths/statistics";
import { firstHit } from "../../src/reflectance/first-hit";
import type { World } from "../../src/scene/world";
import { prepareComputations } from "../../src/shading/computations";
import type { Ray } from "../../src/shapes/ray";
import type { Edges } from "../parallel/parts";
import type { Camera } from "./camera";
import { ContactSheet, type PanelPixel } from "./contact-sheet";
import { addGuides, addSample, blankCanvas } from "./layers";
import type { PixelOptions } from "./options";
import { withRequest } from "./pixel";

// Noise in the guides would stay in the picture, and their rays are cheap. So however few samples
// a pixel has, it gets the first count of these, or the second if it has an edge or a texture.
const [FEWEST_GUIDES, EDGE_GUIDES] = [16, 64];
const [SAME_ALBEDO, SAME_NORMAL] = [0.03, 0.3];

/** These show no material, so its texture must not be divided out of their pictures. */
const COLORLESS = ["normals", "ao", "ro"];

export function drawLayeredTile(
  camera: Camera,
  world: World,
  { left, top, right, bottom }: Edges,
  options: PixelOptions,
  at: { x: number; y: number },
): Canvas {
  const canvas = blankCanvas({ width: right - left, height: bottom - top }, true);
  const { layers = new Float64Array() } = canvas;
  let pixel = 0;
  for (at.y = top; at.y < bottom; at.y++) {
    for (at.x = left; at.x < right; at.x++, pixel++) {
      const own = camera instanceof ContactSheet ? camera.panelAt(at.x, at.y) : { camera, ...at };
      if (!own) continue;
      const color = drawPixel(own, world, options, layers, pixel);
      canvas.writePixel(at.x - left, at.y - top, color);
    }
  }
  return canvas;
}

function drawPixel(
  own: PanelPixel,
  world: World,
  options: PixelOptions,
  layers: Float64Array,
  pixel: number,
): Color {
  const integrator = options.integrator ?? own.camera.integrator;
  let end = 0;
  const color = withRequest(own, world, options, integrator, (request) =>
    estimatePixel({
      ...request,
      trace(index) {
        const sample = request.trace(index);
        if (isFiniteColor(sample)) addSample(layers, pixel, sample);
        end = index + 1;
        return sample;
      },
    }),
  );

  const guiding = new GuideIntegrator(integrator, (guides) => addGuides(layers, pixel, guides));
  const { samples } = work;
  withRequest(own, world, options, guiding, (request) => {
    const traceGuides = (first: number, last: number): void => {
      if (first < last)
        estimatePixel({ ...request, first, count: last - first, adaptive: undefined });
    };
    if (request.first === 0) {
      traceGuides(0, FEWEST_GUIDES);
      if (guiding.hasSeenEdge) traceGuides(FEWEST_GUIDES, EDGE_GUIDES);
    }
    traceGuides(Math.max(request.first, EDGE_GUIDES), end);
  });
  work.samples = samples;
  return color;
}

/** Reports the guides along each ray, for a picture by another integrator. */
class GuideIntegrator extends Integrator {
  readonly name = "guides";
  override readonly isLinear: boolean;
  hasSeenEdge = false;
  private first: Guides | undefined;

  constructor(
    private readonly inner: Integrator,
    private readonly report: (guides: Guides) => void,
  ) {
    super();
    this.isLinear = inner.isLinear;
  }

  colorAlong(world: World, ray: Ray, sampler: Sampler, depth?: number): Color {
    const { inner } = this;
    const guides =
      inner instanceof PathIntegrator
        ? guidesAlong(new Path(inner.contextIn(world), ray, sampler, depth))
        : guidesOfFirstHit(world, ray, COLORLESS.includes(inner.name));
    if (isFiniteColor(guides.albedo) && Number.isFinite(guides.normal.magnitude())) {
      this.hasSeenEdge ||= areUnlike(guides, (this.first ??= guides));
      this.report(guides);
    }
    return WHITE;
  }
}

function areUnlike(a: Guides, b: Guides): boolean {
  const { red, green, blue } = a.albedo.minus(b.albedo);
  const isSameAlbedo = Math.abs(red) + Math.abs(green) + Math.abs(blue) < SAME_ALBEDO;
  return !isSameAlbedo || a.normal.minus(b.normal).magnitude() > SAME_NORMAL;
}

function guidesOfFirstHit(world: World, ray: Ray, isColorless: boolean): Guides {
  const hit = firstHit(world, ray);
  if (!hit) return NO_GUIDES;
  const { material, object, overPoint, normalv } = prepareComputations(hit, ray);
  return { albedo: isColorless ? WHITE : material.colorAt(object, overPoint), normal: normalv };
}
