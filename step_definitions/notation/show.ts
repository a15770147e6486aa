import { Color } from "../../src/image/color";
import { BoundingBox } from "../../src/shapes/bounding-box";
import { Matrix } from "../../src/math/matrix";
import { Ray } from "../../src/shapes/ray";
import { Tuple } from "../../src/math/tuple";
import { Intersection } from "../../src/shapes/shape";
import { adopt, isOwn, ownFields } from "./own-values";

const LONGEST_LIST = 8;
const LONGEST_TEXT = 80;

/** Other objects are too large to write out, and show only their kind. */
const TELLING_FIELDS: Partial<Record<string, string[]>> = {
  point_light: ["position", "intensity"],
  area_light: ["corner", "uvec", "usteps", "vvec", "vsteps"],
  spot_light: ["position", "direction", "innerAngle", "angle"],
  material: ["color", "ambient", "diffuse", "specular", "shininess"],
  computations: ["object", "point", "eyev", "normalv", "inside"],
  camera: ["hsize", "vsize", "fieldOfView"],
  query: ["tMin", "tMax", "hit"],
  canvas: ["width", "height"],
  triangle: ["p1", "p2", "p3"],
  cylinder: ["minimum", "maximum", "closed"],
  torus: ["majorRadius", "minorRadius"],
  motion: ["travel", "spin", "axis", "center"],
  sphere_field: ["radius"],
  box_field: ["reach", "rounding"],
  torus_field: ["majorRadius", "minorRadius"],
  capsule_field: ["from", "to", "radius"],
  combined_field: ["operation"],
  repeated_field: ["step", "count"],
  placed_field: ["leastStretch"],
  voxels: ["width", "height", "depth"],
  bitmap: ["width", "height"],
  uv_checkers: ["width", "height"],
  patch: ["color", "normalv", "eyev", "n1", "n2"],
  bsdf_sample: ["direction", "weight", "pdf"],
  specular: ["direction", "weight", "isTransmission"],
  matte: ["albedo", "normalv"],
  glossy: ["gloss", "power", "normalv", "reflectv"],
  light_sample: ["direction", "pdf"],
  sphere_emitter: ["center", "radius"],
  path_vertex: ["point"],
  path: ["ray", "throughput", "bounces", "radiance"],
  fog: ["density", "radius"],
  running_statistics: ["count", "mean"],
  black_body: ["kelvins"],
  cone: ["minimum", "maximum", "closed"],
};

/** A value as a scenario would write it. */
export function show(value: unknown): string {
  if (value === undefined || value === null) return "nothing";
  if (typeof value === "number") return showNumber(value);
  if (typeof value === "string") return showText(value);
  if (typeof value !== "object") return typeof value === "function" ? "a function" : String(value);

  if (Array.isArray(value)) return showList(value);
  if (value instanceof Map || value instanceof Set) return showList([...value]);
  if (value instanceof Tuple) return showTuple(value);
  if (value instanceof Color) return call("color", value.red, value.green, value.blue);
  if (value instanceof Matrix) return showMatrix(value);
  if (value instanceof Ray) return call("ray", value.origin, value.direction);
  if (value instanceof Intersection) return call("intersection", value.t, value.object);
  if (value instanceof BoundingBox) {
    return `bounding_box(min=${show(value.min)} max=${show(value.max)})`;
  }
  if (isOwn(value)) return showOwn(value);
  if (isRecord(value)) return showRecord(value);

  const kind = nameOfKind(value);
  const fields = TELLING_FIELDS[kind]?.map((key) => [key, Reflect.get(value, key)]);
  return kind + (fields ? showRecord(Object.fromEntries(fields)) : "(…)");
}

/** "smooth_triangle" for a SmoothTriangle. */
export function nameOfKind(value: object): string {
  return (value.constructor?.name ?? "object")
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "_")
    .toLowerCase();
}

export function isRecord(value: object): value is Record<string, unknown> {
  return Reflect.getPrototypeOf(value) === Object.prototype;
}

function call(name: string, ...args: unknown[]): string {
  return `${name}(${args.map(show).join(", ")})`;
}

function showNumber(value: number): string {
  if (Math.abs(value) === Infinity) return value > 0 ? "infinity" : "-infinity";
  // Five decimals would hide a surface offset; all of them would show every rounding error.
  const isTiny = Math.abs(value) > 1e-12 && Math.abs(value) < 1e-4;
  return String(Number(isTiny ? value.toPrecision(3) : value.toFixed(5)));
}

function showText(text: string): string {
  return JSON.stringify(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);
}

function showList(items: unknown[]): string {
  const shown = items.slice(0, LONGEST_LIST).map(show);
  if (items.length > LONGEST_LIST) shown.push(`and ${items.length - LONGEST_LIST} more`);
  return `[${shown.join(", ")}]`;
}

function showTuple({ x, y, z, w }: Tuple): string {
  if (w === 1) return call("point", x, y, z);
  return w === 0 ? call("vector", x, y, z) : call("tuple", x, y, z, w);
}

function showMatrix(matrix: Matrix): string {
  const rows = matrix.rows().map((row) => row.map(show));
  const width = Math.max(...rows.flat().map((cell) => cell.length));
  return rows.map((row) => `| ${row.map((cell) => cell.padStart(width)).join(" | ")} |`).join("\n");
}

/** The learner's objects may refer to each other in a circle. */
const beingShown = new Set<object>();

function showOwn(value: object): string {
  const kind = isRecord(value) ? "" : nameOfKind(value);
  const names = ownFields(value);
  if (names.length === 0 || beingShown.has(value) || beingShown.size > 2) return `${kind}(…)`;

  beingShown.add(value);
  try {
    const fields = names.map((name) => [name, adopt(Reflect.get(value, name))]);
    return kind + showRecord(Object.fromEntries(fields));
  } finally {
    beingShown.delete(value);
  }
}

function showRecord(record: Record<string, unknown>): string {
  const fields = Object.entries(record).map(([key, field]) => `${key}=${show(field)}`);
  return `(${fields.join(" ")})`;
}
