import { createRequire } from "node:module";
import type { Fog } from "../../src/paths/fog";
import type { Paint } from "../../src/patterns/pattern";
import { World } from "../../src/scene/world";
import type { PointLight } from "../../src/shading/point-light";
import { readBytes } from "../formats/disk";
import { decodeText } from "../formats/text";
import type { MeshReadOptions } from "../models/load-model";
import type { Camera } from "../rendering/camera";
import { followsPaths, type IntegratorName } from "../rendering/integrator-names";
import { FormatError, quoted, readingAt } from "../support/format-error";
import { cameraOf } from "./camera";
import { colorOf } from "./colors";
import { configurationName } from "./dialects";
import { fogOf } from "./fog";
import { lightOf } from "./lights";
import { MAX_MEGABYTES } from "./limits";
import { uvPatternOf } from "./maps";
import { materialOf } from "./materials";
import { patternOf } from "./patterns";
import { Reading, sortOf } from "./reading";
import { summaryOf, type ShapeFactory } from "./shape-factory";
import { identify, kindNames, OTHER_KINDS, shapeOf } from "./shapes";
import { skyOf } from "./sky";
import type * as TinyRender from "./tinyrender";
import { transformOf } from "./transforms";
import { misplaced, type Mapping, type Value } from "./value";
import { parseYaml } from "./yaml";

export interface Scene {
  readonly camera: Camera;
  readonly world: World;
}

export interface LoadOptions extends MeshReadOptions {
  /** Overrides the one that the file names. */
  integrator?: IntegratorName;
  /** Whether TinyRender's `realtime = true` is allowed. Default: false. */
  realtime?: boolean;
}

export interface SceneOptions extends LoadOptions {
  /** The file that the text is from: for messages, and to find models and images. Default: one in this folder. */
  file?: string;
}

const READERS = {
  shape: shapeOf,
  material: materialOf,
  pattern: patternOf,
  "UV pattern": uvPatternOf,
  transform: transformOf,
  colour: colorOf,
};

/** Reads a scene file, in YAML, JSON or TinyRender's TOML. Whatever is wrong with it is a FormatError. */
export function loadScene(file: string, options: LoadOptions = {}): Scene {
  const text = decodeText(readBytes(file, MAX_MEGABYTES));
  if (!/\.toml$/i.test(file)) return parseScene(text, { ...options, file });
  // Loaded lazily, because few scenes need it.
  const { parseTinyRender } = createRequire(__filename)("./tinyrender") as typeof TinyRender;
  return parseTinyRender(text, file, options);
}

/** Reads the text of a scene file in YAML or JSON. */
export function parseScene(
  text: string,
  { file, integrator, ...options }: SceneOptions = {},
): Scene {
  return readingAt({ file }, () => {
    const items = itemsOf(parseYaml(text));
    const reading = new Reading(items, file, options);

    // Unused definitions are checked too.
    for (const definition of reading.definitions.all) {
      reading.follow(definition.name, definition, (held) => READERS[sortOf(held)](held, reading));
    }
    return sceneOf(
      items.filter(({ entries }) => !entries.has("define")),
      reading,
      integrator,
    );
  });
}

function itemsOf(root: Value): Mapping[] {
  if (root.kind !== "list") throw misplaced(root, "the scene's list", "- add: camera");
  return root.items.map((item) => {
    if (item.kind === "mapping") return item;
    throw misplaced(item, "an item of the scene", "- add: sphere");
  });
}

function sceneOf(items: readonly Mapping[], reading: Reading, integrator?: IntegratorName): Scene {
  let cameraItem: Mapping | undefined;
  let sky: Paint | undefined;
  let fog: Fog | undefined;
  const lights: PointLight[] = [];
  const factories: ShapeFactory[] = [];
  let summary = summaryOf([], items[0]);

  for (const written of items) {
    if (isPassedOver(written, reading)) continue;
    const { item, kind: named } = identify(written, reading);
    const kind = OTHER_KINDS.find((each) => each === named);
    if ((kind === "camera" && cameraItem) || (kind === "sky" && sky) || (kind === "fog" && fog)) {
      throw new FormatError(`this is a second ${kind}`, "Take one of them out.", item);
    }
    if (kind === "camera") {
      cameraItem = item;
    } else if (kind === "sky") {
      sky = skyOf(item, reading);
    } else if (kind === "fog") {
      fog = fogOf(item, reading);
    } else if (kind) {
      lights.push(lightOf(kind, item, reading));
    } else {
      factories.push(shapeOf(item, reading));
      summary = summaryOf([summary, factories[factories.length - 1]], item);
    }
  }

  if (!cameraItem) throw new FormatError("the scene has no camera", 'Give it an "- add: camera".');
  const camera = cameraOf(cameraItem, reading, summary.moves, integrator);
  const { name } = camera.integrator;
  if (lights.length === 0) checkUnlit(name, summary.isEmissive || sky !== undefined, reading);
  if (fog) checkFog(name, fog, sky !== undefined, reading);
  if (factories.length === 0 && !sky)
    reading.warn("the scene has no shapes", "The picture will be black.");

  const objects = factories.map((factory) => factory.make(false));
  return { camera, world: new World({ objects, lights, sky, fog }) };
}

/** Settings for a reader's own renderer are of no use here, and no reason to refuse the scene. */
function isPassedOver(item: Mapping, reading: Reading): boolean {
  if (item.entries.has("add") || item.entries.has("type")) {
    const { word, kind } = identify(item, reading);
    if (kind || reading.definitions.find(word)) return false;
  }
  const name = configurationName(item, [...kindNames(), ...reading.definitions.names]);
  if (!name) return false;
  const advice = "It is passed over, as settings for another renderer.";
  reading.warn(`there is nothing called ${quoted(name.text)}`, advice, name);
  return true;
}

function checkUnlit(integrator: string, hasEmission: boolean, { warn }: Reading): void {
  const isWhitted = integrator === "whitted";
  const advice = "Give it one, such as: - { add: light, at: [-10, 10, -10], intensity: [1, 1, 1] }";
  if (!hasEmission && (isWhitted || followsPaths(integrator))) {
    throw new FormatError("the scene has no light", advice);
  }
  if (isWhitted) {
    warn(
      "the scene has no light, so only emissive surfaces and the sky will show",
      `${advice} Or try --integrator path.`,
    );
  }
}

function checkFog(integrator: string, fog: Fog, hasSky: boolean, { warn }: Reading): void {
  if (integrator === "whitted") {
    warn("Whitted ray tracing ignores fog", 'Give the camera "integrator: path".');
  } else if (followsPaths(integrator) && hasSky && fog.radius === Infinity) {
    warn("no light from the sky gets through a fog without end", 'Give the fog a "radius".');
  }
}
