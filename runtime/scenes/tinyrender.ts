// The scenes of the TinyRender course: one OBJ file, a camera and a renderer, in TOML.
import { point, vector } from "../../src/math/tuple";
import { viewTransform } from "../../src/scene/view-transform";
import { World } from "../../src/scene/world";
import { checkClaimedSize } from "../formats/claimed-size";
import { warnerFor, type Warn } from "../formats/warnings";
import type { MeshReadOptions } from "../models/load-model";
import { Camera, type CameraOptions } from "../rendering/camera";
import type { IntegratorName } from "../rendering/integrator-names";
import { FormatError, readingAt } from "../support/format-error";
import { tinyMaterialOf } from "../tinyrender/material";
import { TinyRenderModel } from "../tinyrender/model";
import { RENDERER_KEYS, rendererOf } from "../tinyrender/renderer";
import { checkView } from "./camera";
import { SceneFiles } from "./files";
import { booleanOf, numberOf } from "./scalars";
import { Settings } from "./settings";
import { parseToml } from "./toml";
import { mappingOf, whichOf, type Mapping } from "./value";

const TABLES = {
  input: ["objfile"],
  camera: ["eye", "at", "up", "fov"],
  film: ["width", "height"],
  renderer: RENDERER_KEYS,
} as const;
type Table<Name extends keyof typeof TABLES> = Settings<(typeof TABLES)[Name][number]>;

const TABLE_NAMES = Object.keys(TABLES);
const NO_SETTINGS: Mapping = { kind: "mapping", line: 0, entries: new Map() };

const DEFAULTS = { width: 768, height: 576, fov: 30 };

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

    const files = new SceneFiles(file, [], { ...options, materialFromMtl: tinyMaterialOf });
    const mesh = tables.input.required("objfile", '"mesh/box.obj"', (name) =>
      files.mesh(name, false),
    );
    if (mesh.instances.length > 0) {
      throw tables.input.refusal("objfile", "has instanced meshes", "Export it as an OBJ file.");
    }
    const model = new TinyRenderModel(mesh);
    const camera = cameraOf(tables, rendererOf(tables.renderer, model, wanted));
    return { camera, world: new World({ objects: [model] }) };
  });
}

type Tables = { [Name in keyof typeof TABLES]: Table<Name> };

function tablesOf(root: Mapping, warn: Warn): Tables {
  const all = new Settings(root, "a TinyRender scene", TABLE_NAMES, warn);
  // Beside an unknown name, a missing table is more likely misspelt than left to its defaults.
  const isAllKnown = [...root.entries.values()].every(({ key }) => whichOf(key, TABLE_NAMES));
  const table = <Name extends keyof typeof TABLES>(name: Name): Table<Name> => {
    const mapping =
      all.optional(name, (value) => mappingOf(value, "a table", `[${name}]`)) ??
      (isAllKnown && (name === "film" || name === "renderer") && NO_SETTINGS);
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

function cameraOf({ camera, film }: Tables, options: CameraOptions): Camera {
  const width = film.optional("width", numberOf) ?? DEFAULTS.width;
  const height = film.optional("height", numberOf) ?? DEFAULTS.height;
  checkClaimedSize(width, height, film.placeOf("width"));
  const degrees = camera.optional("fov", numberOf) ?? DEFAULTS.fov;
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
