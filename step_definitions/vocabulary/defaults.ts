// The settings that the given classes choose when they are made without them.
import { WHITE } from "../../src/image/color";
import { BoxField, SphereField, TorusField } from "../../src/implicit/primitives";
import { VolumeField } from "../../src/implicit/volume-field";
import { Voxels } from "../../src/implicit/voxels";
import { LensCamera } from "../../src/lens/lens-camera";
import { Motion } from "../../src/lens/motion";
import { Moving } from "../../src/lens/moving";
import { translation } from "../../src/math/transformations";
import { point, vector } from "../../src/math/tuple";
import { BSDFSample } from "../../src/paths/bsdfs/bsdf";
import { LightSample } from "../../src/paths/emitters/emitter";
import { Fog } from "../../src/paths/fog";
import { Group } from "../../src/shapes/group";
import { Sphere } from "../../src/shapes/sphere";
import { AreaLight } from "../../src/soft-lights/area-light";
import { SpotLight } from "../../src/soft-lights/spot-light";
import { Bitmap } from "../../src/textures/bitmap";
import { ModelMap } from "../../src/textures/model-map";
import { NoisePattern, PerturbedPattern } from "../../src/textures/noise-patterns";
import { UvImage } from "../../src/textures/uv-image";
import { oneOf, takes, type Functions } from "../notation/signatures";

function only<T>(object: T, ...keys: (keyof T)[]): object {
  return Object.fromEntries(keys.map((key) => [key, object[key]]));
}

const spot = (angle?: number): SpotLight =>
  new SpotLight(point(0, 1, 0), point(0, 0, 0), WHITE, { angle });
const panel = (usteps?: number): AreaLight =>
  new AreaLight(point(0, 0, 0), vector(1, 0, 0), vector(0, 1, 0), WHITE, { usteps });
const image = (): UvImage => new UvImage(new Bitmap(1, 1, new Uint8Array(3), 255));
const noise = (): NoisePattern => new NoisePattern(WHITE, WHITE);
const moved = (): Sphere => new Sphere({ transform: translation(1, 2, 3) });

// Where one default follows from another setting, that one is given too.
const DEFAULTS = {
  group: () => ({ isSolid: new Group()["isSolid"] }),
  spotlight: () => only(spot(), "angle", "innerAngle"),
  "spotlight of angle 1": () => only(spot(1), "innerAngle"),
  "area light of 2 usteps": () => only(panel(2), "usteps", "vsteps"),
  image: () => only(image(), "filter", "tiled"),
  "model map": () => only(new ModelMap(image()), "tint"),
  noise: () => only(noise(), "octaves"),
  "perturbed pattern": () => only(new PerturbedPattern(noise()), "amount", "frequency", "octaves"),
  "lens camera": () => only(new LensCamera(1, 1, 1), "aperture", "focalDistance"),
  motion: () => only(new Motion(), "travel", "spin", "axis", "center"),
  "moving shape at (1, 2, 3)": () => only(new Moving(moved()).motion, "center"),
  "sphere field": () => only(new SphereField(), "radius", "detail"),
  "box field": () => only(new BoxField(), "reach", "rounding"),
  "torus field": () => only(new TorusField(), "majorRadius", "minorRadius"),
  "torus field of radius 2": () => only(new TorusField(2), "minorRadius"),
  volume: () => only(new VolumeField(new Voxels(1, 1, 1)), "level"),
  fog: () => only(new Fog(1), "color", "radius"),
  "BSDF sample": () => only(new BSDFSample(vector(0, 1, 0), WHITE, 1), "isTransmission"),
  "light sample of pdf 4": () => only(new LightSample(vector(0, 1, 0), 4), "distance", "weight"),
};

const NAME = oneOf(Object.keys(DEFAULTS) as (keyof typeof DEFAULTS)[]);

export const DEFAULT_FUNCTIONS: Functions = {
  defaults_of: takes([NAME], (name) => DEFAULTS[name]()),
};
