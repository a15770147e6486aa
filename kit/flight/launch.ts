// Works out from a scene's own camera how to fly through it.
import type { Camera } from "../../runtime/rendering/camera";
import { INTEGRATOR_NAMES, type IntegratorName } from "../../runtime/rendering/integrator-names";
import type { Scene } from "../../runtime/scenes/scene";
import { fitSize, type Size } from "../../runtime/support/size";
import type { Vector } from "../../src/math/tuple";
import { hitFinder } from "../pictures/views";
import type { TaskContext } from "../tasks/task";
import type { Launch } from "./messages";
import { toTriple, toVector, type Pose, type Triple } from "./pose";

type Tuples = typeof import("../../src/math/tuple");

const [LEAST_SIDE, MOST_SIDE] = [480, 1280];
const SURVEY = [0.2, 0.35, 0.5, 0.65, 0.8];
const USUAL_DISTANCE = 5;

const AXES: readonly Triple[] = [
  [0, 1, 0],
  [0, -1, 0],
  [0, 0, 1],
  [0, 0, -1],
  [1, 0, 0],
  [-1, 0, 0],
];

export function launchOf(scene: Scene, load: TaskContext["load"]): Launch {
  const { camera } = scene;
  const { point, vector } = load<Tuples>("src/math/tuple");
  const inWorld = (way: Triple): Vector =>
    toVector(toTriple(camera.inverse.timesTuple(vector(...way))));

  // A view transform may stretch the view. A pose has none, and a wider angle instead.
  const up = inWorld([0, 1, 0]);
  const home: Pose = {
    from: toTriple(camera.inverse.timesTuple(point(0, 0, 0))),
    ahead: toTriple(inWorld([0, 0, -1]).normalize()),
    up: toTriple(up.normalize()),
    fieldOfView: 2 * Math.atan(Math.tan(camera.fieldOfView / 2) * up.magnitude()),
  };
  const ownSize = { width: camera.hsize, height: camera.vsize };
  return {
    home,
    vertical: verticalOf(home, 1 / up.magnitude()),
    distance: distanceIn(scene, load),
    integrator: camera.integrator.name as IntegratorName,
    denoise: camera.options.denoise ?? false,
    ownSize,
    size: sizeFor(ownSize),
    settings: settingsOf(camera),
  };
}

/** The stretch is the cosine by which the scene's "up" leant on the line of sight, one way or the other. */
function verticalOf({ ahead, up }: Pose, stretch: number): Triple {
  const lean = Math.sqrt(Math.max(1 - stretch ** 2, 0));
  const likeness = (axis: Triple): number =>
    stretch * toVector(up).dot(toVector(axis)) +
    lean * Math.abs(toVector(ahead).dot(toVector(axis)));
  return AXES.reduce((best, axis) => (likeness(axis) > likeness(best) + 1e-6 ? axis : best));
}

/** Among the nearer hits, so that a far wall or a sky does not set the pace. */
function distanceIn(scene: Scene, load: TaskContext["load"]): number {
  const hitAt = hitFinder(scene, load);
  const { hsize, vsize } = scene.camera;
  const distances = SURVEY.flatMap((down) =>
    SURVEY.flatMap((across) => hitAt(across * hsize, down * vsize)?.t || []),
  ).sort((a, b) => a - b);
  return distances.at(distances.length / 4) ?? USUAL_DISTANCE;
}

function sizeFor(own: Size): Size {
  const side = Math.min(Math.max(own.width, own.height, LEAST_SIDE), MOST_SIDE);
  return fitSize(own, own.width >= own.height ? { width: side } : { height: side });
}

function settingsOf({ aperture, focalDistance, options, integrator }: Camera): Launch["settings"] {
  const dashed = (name: string): string => name.replace(/[A-Z]/g, "-$&").toLowerCase();
  const extras = Object.entries(integrator.options).flatMap(([name, value]) =>
    value === undefined ? [] : `${dashed(name)}: ${value}`,
  );
  // A project file's own integrator, or TinyRender's, has a name that a YAML file cannot use.
  const name = INTEGRATOR_NAMES.find((each) => each === integrator.name);
  const alone = name === "whitted" ? undefined : name;
  return {
    ...(aperture > 0 && { aperture, "focal-distance": Number(focalDistance.toPrecision(6)) }),
    integrator: name && extras.length > 0 ? `{ type: ${name}, ${extras.join(", ")} }` : alone,
    samples: options.samples,
    seed: options.seed,
    exposure: options.exposure,
    "tone-map": options.toneMap,
    gamut: options.gamut,
    denoise: options.denoise ? "true" : undefined,
  };
}
