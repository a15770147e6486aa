// A rectangle of a picture with its layers. The colours are those that it has without them.
import type { Canvas } from "../../src/image/canvas";
import { WHITE, type Color } from "../../src/image/color";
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
import { ContactSheet } from "./contact-sheet";
import { addSample, blankCanvas } from "./layers";
import type { PixelOptions } from "./options";
import { estimatedColor } from "./pixel";

type OnSample = (color: Color, guides: Guides) => void;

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
  const onSample: OnSample = (color, guides) => {
    const pixel = (at.y - top) * canvas.width + at.x - left;
    if (canvas.layers) addSample(canvas.layers, pixel, color, guides);
  };
  for (at.y = top; at.y < bottom; at.y++) {
    for (at.x = left; at.x < right; at.x++) {
      const own = camera instanceof ContactSheet ? camera.panelAt(at.x, at.y) : { camera, ...at };
      if (!own) continue;
      const guided = new GuidedIntegrator(options.integrator ?? own.camera.integrator, onSample);
      const color = estimatedColor(own.camera, world, own.x, own.y, options, guided);
      canvas.writePixel(at.x - left, at.y - top, color);
    }
  }
  return canvas;
}

/** Gives another integrator's colours, and reports each with the guides along the same ray. */
class GuidedIntegrator extends Integrator {
  readonly name = "guided";
  override readonly isLinear: boolean;
  override readonly centersOneSample: boolean;

  constructor(
    private readonly inner: Integrator,
    private readonly onSample: OnSample,
  ) {
    super(inner.options);
    this.isLinear = inner.isLinear;
    this.centersOneSample = inner.centersOneSample ?? inner.name === "whitted";
  }

  colorAlong(world: World, ray: Ray, sampler: Sampler, depth?: number): Color {
    const { inner } = this;
    const color = inner.colorAlong(world, ray, sampler, depth);
    if (!isFiniteColor(color)) return color;

    const guides =
      inner instanceof PathIntegrator
        ? guidesAlong(new Path(inner.contextIn(world), ray, sampler, depth))
        : guidesOfFirstHit(world, ray, COLORLESS.includes(inner.name));
    const isFinite = isFiniteColor(guides.albedo) && Number.isFinite(guides.normal.magnitude());
    this.onSample(color, isFinite ? guides : NO_GUIDES);
    return color;
  }
}

function guidesOfFirstHit(world: World, ray: Ray, isColorless: boolean): Guides {
  const hit = firstHit(world, ray);
  if (!hit) return NO_GUIDES;
  const { material, object, overPoint, normalv } = prepareComputations(hit, ray);
  return { albedo: isColorless ? WHITE : material.colorAt(object, overPoint), normal: normalv };
}
