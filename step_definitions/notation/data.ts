// A copy of a value as plain data. It stays as it is whatever becomes of the value, and copies from
// two tracers can be compared although their classes differ.
import { Color } from "../../src/image/color";
import { Matrix } from "../../src/math/matrix";
import { Tuple } from "../../src/math/tuple";
import { Computations } from "../../src/shading/computations";
import { Intersection } from "../../src/shapes/shape";
import { definingProperties, keyOf } from "./properties";
import { isRecord, nameOfKind } from "./show";

export type Data = number | string | boolean | undefined | readonly Data[] | Parts;

export interface Parts {
  readonly kind: "tuple" | "color" | "matrix" | "object";
  /** Of an object: "intersection", say. */
  readonly name?: string;
  /** As a step would write them after the value: ".x", or "[0,1]". */
  readonly names: readonly string[];
  readonly parts: readonly Data[];
}

const XYZW = [".x", ".y", ".z", ".w"];
const RGB = [".red", ".green", ".blue"];

// Its other properties are worked out by the exercises of later chapters.
const OF_COMPUTATIONS = ["t", "point", "eyev", "normalv", "inside"];

/** `depth` is how many objects deep it goes: 3 reaches the materials of a world's shapes. */
export function dataOf(value: unknown, depth = 3): Data {
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return (value ?? undefined) as Data;
  if (value instanceof Tuple) {
    return { kind: "tuple", names: XYZW, parts: [value.x, value.y, value.z, value.w] };
  }
  if (value instanceof Color) {
    return { kind: "color", names: RGB, parts: [value.red, value.green, value.blue] };
  }
  if (value instanceof Matrix) {
    return { kind: "matrix", names: cellNames(value.size), parts: [value.size, ...value.cells] };
  }
  if (Array.isArray(value)) return value.map((item) => dataOf(item, depth));
  if (ArrayBuffer.isView(value)) return [...(value as Float64Array)];
  if (depth === 0) return "an object";

  // Of the shape that was hit, its transform is enough to tell which it is.
  const inner = value instanceof Intersection ? Math.min(depth - 1, 1) : depth - 1;
  const { name, keys, names } = propertiesOf(value);
  const parts = keys.map((key) => dataOf(Reflect.get(value, key), inner));
  return { kind: "object", name, names, parts };
}

interface Properties {
  readonly name: string;
  readonly keys: readonly string[];
  readonly names: readonly string[];
}

const propertiesByClass = new Map<unknown, Properties>();

function propertiesOf(value: object): Properties {
  const known = propertiesByClass.get(value.constructor);
  if (known) return known;
  const list = value instanceof Computations ? OF_COMPUTATIONS : definingProperties(value);
  const keys = list.map((name) => keyOf(value, name));
  const properties = { name: nameOfKind(value), keys, names: list.map((name) => `.${name}`) };
  if (!isRecord(value)) propertiesByClass.set(value.constructor, properties);
  return properties;
}

const namesBySize: string[][] = [];

function cellNames(size: number): string[] {
  const nameOf = (_: unknown, at: number): string => `[${Math.floor(at / size)},${at % size}]`;
  return (namesBySize[size] ??= [".size", ...Array.from({ length: size * size }, nameOf)]);
}
