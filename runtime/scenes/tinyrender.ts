// The scenes of the TinyRender course: one OBJ file, a camera and a renderer, in TOML.
import { MAX_SAMPLES } from "../../src/lens/samples";
import { scaling } from "../../src/math/transformations";
import { point, vector } from "../../src/math/tuple";
import { isEmissive } from "../../src/paths/emitters/emitters";
import { viewTransform } from "../../src/scene/view-transform";
import { World } from "../../src/scene/world";
import { warnerFor, type Warn } from "../formats/warnings";
import { Model } from "../meshes/model";
import type { MeshReadOptions } from "../models/load-model";
import { Camera, type CameraOptions } from "../rendering/camera";
import { followsPaths, type IntegratorName } from "../rendering/integrator-names";
import { integratorNamed } from "../rendering/integrators";
import { FormatError, quoted, readingAt } from "../support/format-error";
import { checkView, sizeIn } from "./camera";
import { SceneFiles } from "./files";
import { MAX_DEPTH } from "./limits";
import { wholeFrom } from "./ranges";
import { booleanOf, numberOf } from "./scalars";
import { Settings } from "./settings";
import { parseToml } from "./toml";
import { mappingOf, whichOf, type Mapping, type Value } from "./value";

const TABLES = {
  input: ["objfile"],
  camera: ["eye", "at", "up", "fov"],
  film: ["width", "height"],
  renderer: ["realtime", "type", "spp", "max-depth"],
} as const;
type Table<Name extends keyof typeof TABLES> = Settings<(typeof TABLES)[Name][number]>;

const TYPES = { normal: "normals", ao: "ao", direct: "direct", path: "path" } as const;
const TYPE_NAMES = Object.keys(TYPES) as (keyof typeof TYPES)[];

const CLAY = { diffuse: 0.7, specular: 0 };

interface TinyRenderOptions extends MeshReadOptions {
  integrator?: IntegratorName;
  realtime?: boolean;
}

export function parseTinyRender(
  text: string,
  file: string,
  { integrator: wanted, realtime, ...options }: TinyRenderOptions,
): { camera: Camera; world: World } {
  return readingAt({ file }, () => {
    const warn = warnerFor(file, options);
    const tables = tablesOf(parseToml(text), warn);
    if (tables.renderer.optional("realtime", booleanOf) && !realtime) {
      const advice = "Open it in rtc-kit studio to move through it. For a picture, make it false.";
      throw tables.renderer.refusal("realtime", "scenes cannot be drawn to a file", advice);
    }
    const camera = cameraOf(tables, rendererOf(tables.renderer, wanted));

    const files = new SceneFiles(file, [], options);
    const mesh = tables.input.required("objfile", '"mesh/box.obj"', (name) =>
      files.mesh(name, false),
    );
    const model = new Model(mesh, { transform: scaling(1, 1, -1), material: CLAY });
    if (followsPaths(camera.integrator.name) && !isEmissive(model)) {
      throw new FormatError("the scene has no light", 'Give one of its materials a "Ke" line.');
    }
    return { camera, world: new World({ objects: [model] }) };
  });
}

type Tables = { [Name in keyof typeof TABLES]: Table<Name> };

function tablesOf(root: Mapping, warn: Warn): Tables {
  const all = new Settings(root, "a TinyRender scene", Object.keys(TABLES), warn);
  const table = <Name extends keyof typeof TABLES>(name: Name): Table<Name> => {
    const mapping = all.optional(name, (value) => mappingOf(value, "a table", `[${name}]`));
    if (mapping) return new Settings(mapping, `[${name}]`, TABLES[name], warn, " = ");
    throw new FormatError(
      `there is no [${name}] table`,
      `Its settings are ${TABLES[name].join(", ")}.`,
    );
  };
  return {
    renderer: table("renderer"),
    input: table("input"),
    camera: table("camera"),
    film: table("film"),
  };
}

function rendererOf(renderer: Table<"renderer">, wanted?: IntegratorName): CameraOptions {
  // TinyRender writes -1 for a path with no limit.
  const depth = renderer.number("max-depth", wholeFrom(-1, MAX_DEPTH)) ?? -1;
  const name = wanted ?? renderer.required("type", '"path"', typeOf);
  return {
    integrator: integratorNamed(name, { depth: depth < 0 ? undefined : depth }),
    samples: renderer.number("spp", wholeFrom(1, MAX_SAMPLES)),
  };
}

function typeOf(value: Value): IntegratorName {
  const type = whichOf(value, TYPE_NAMES);
  if (type) return TYPES[type];
  const reason = `the renderer ${value.kind === "text" ? quoted(value.text) : "here"} is not one that the kit has`;
  throw new FormatError(reason, `Its types are ${TYPE_NAMES.join(", ")}.`, value);
}

function cameraOf({ camera, film }: Tables, options: CameraOptions): Camera {
  const { width, height } = sizeIn(film);
  const degrees = camera.required("fov", "30.0", numberOf);
  if (!(degrees > 0 && degrees < 180)) {
    throw camera.refusal("fov", `cannot be ${degrees}`, "It is in degrees, between 0 and 180.");
  }

  // Its world is right-handed, so like the model these are mirrored in z.
  const mirrored = ([x, y, z]: readonly number[]): [number, number, number] => [x, y, -z];
  const eye = point(...mirrored(camera.triple("eye", "[0.0, 1.0, 4.0]")));
  const at = point(...mirrored(camera.triple("at", "[0.0, 1.0, 0.0]")));
  const up = vector(...mirrored(camera.optionalTriple("up") ?? [0, 1, 0]));
  const sight = at.minus(eye);
  checkView(camera, sight, up, "eye", "at");

  // Its field of view is vertical, and ours spans the longer side. Its view is never stretched.
  const half = Math.tan((degrees * Math.PI) / 360) * Math.max(width / height, 1);
  const transform = viewTransform(eye, at, sight.cross(up).cross(sight));
  return new Camera(width, height, 2 * Math.atan(half), { ...options, transform });
}
