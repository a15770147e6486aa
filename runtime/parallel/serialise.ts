import { isProxy } from "node:util/types";
import { Color } from "../../src/image/color";
import { Tuple } from "../../src/math/tuple";
import { decimalsOf } from "../support/decimals";
import { BlockReader, BlockWriter } from "./blocks";
import {
  CannotShareError,
  hasHiddenFields,
  prototypeAt,
  tracerClasses,
  type ClassAddress,
} from "./classes";

/**
 * A web of objects, laid out flat for posting to a worker. Posted as they are, objects would lose
 * their classes, and a deep web would overflow the stack.
 */
export interface Serialised {
  readonly layouts: Layout[];
  /** The layout of each object. Object 0 is the root. */
  readonly objects: Int32Array[];
  /** The fields of all the objects, one after another: each is a `Tag` and an integer above it. */
  readonly fields: Int32Array[];
  readonly decimals: Float64Array[];
  /** Strings, typed arrays and whatever else is posted as it is. */
  readonly values: unknown[];
}

/** What a field holds, and so what its integer means. */
enum Tag {
  /** The number of another object. */
  Link,
  /** The integer itself. */
  Integer,
  /** Nothing: the field is the next of the `decimals`. */
  Decimal,
  /** The length of an array, whose items are the next `decimals`. */
  Decimals,
  /** An index into `values`. */
  Value,
}

const TAG_BITS = 3;
const TAG_MASK = 2 ** TAG_BITS - 1;

interface Layout {
  readonly kind: ClassAddress | "array" | "record";
  readonly keys: string[];
}

type Fields = Record<string, unknown>;

// A Map holds no more. It is enough for the million shapes that a scene file may have.
const MOST_OBJECTS = 2 ** 24 - 1;

// An object that is assigned many more fields by key, as a material would be, becomes a hash table
// in V8, which slows every hit. Defining them does not have that effect, but takes longer.
const MOST_ASSIGNED_FIELDS = 16;
const ordinary = (value: unknown): PropertyDescriptor => ({
  value,
  writable: true,
  enumerable: true,
  configurable: true,
});

export class TooLargeError extends CannotShareError {}

/** Throws a CannotShareError if anything in reach of `root` would not arrive just as it is. */
export function serialise(root: object): Serialised {
  const layouts = new Layouts();
  const [objects, fields] = [new BlockWriter(Int32Array), new BlockWriter(Int32Array)];
  const decimals = new BlockWriter(Float64Array);
  const numbers = new Map<unknown, number>([[root, 0]]);
  const values = new Map<unknown, number>();

  const encode = (value: unknown): number => {
    if (typeof value === "number") {
      if (Object.is((value << TAG_BITS) >> TAG_BITS, value)) return tagged(Tag.Integer, value);
      decimals.write(value);
      return tagged(Tag.Decimal, 0);
    }
    if (holdsOnlyNumbers(value)) {
      for (const item of value) decimals.write(item);
      return tagged(Tag.Decimals, value.length);
    }
    // A typed array in shared memory is not even copied.
    const isLink = typeof value === "object" && value !== null && !ArrayBuffer.isView(value);
    return isLink
      ? tagged(Tag.Link, numberIn(numbers, value))
      : tagged(Tag.Value, numberIn(values, value));
  };

  // The loop also visits the objects that it adds to the map.
  for (const object of numbers.keys() as Iterable<object>) {
    const layout = layouts.indexOf(object);
    objects.write(layout);
    for (const key of layouts.all[layout].keys) fields.write(encode(readField(object, key)));
  }
  return {
    layouts: layouts.all,
    objects: objects.finish(),
    fields: fields.finish(),
    decimals: decimals.finish(),
    values: [...values.keys()],
  };
}

export function deserialise(serialised: Serialised): unknown {
  const { layouts, objects, values } = serialised;
  const makers = layouts.map(({ kind }) => makerOf(kind));
  const made: Fields[] = [];
  for (const block of objects) for (const layout of block) made.push(makers[layout]() as Fields);

  const [fields, decimals] = [
    new BlockReader(serialised.fields),
    new BlockReader(serialised.decimals),
  ];
  const row: number[] = [];
  const decode = (field: number): unknown => {
    const [tag, integer]: [Tag, number] = [field & TAG_MASK, field >> TAG_BITS];
    if (tag === Tag.Link) return made[integer];
    if (tag === Tag.Integer) return integer;
    if (tag === Tag.Value) return values[integer];
    if (tag === Tag.Decimal) return decimals.read();
    row.length = integer;
    for (let i = 0; i < integer; i++) row[i] = decimals.read();
    return decimalsOf([row]);
  };

  const layoutOfEach = new BlockReader(objects);
  for (const object of made) {
    const { kind, keys } = layouts[layoutOfEach.read()];
    const isLarge = kind !== "array" && keys.length > MOST_ASSIGNED_FIELDS;
    for (const key of keys) {
      const value = decode(fields.read());
      if (isLarge) Object.defineProperty(object, key, ordinary(value));
      else object[key] = value;
    }
  }
  return made[0];
}

function tagged(tag: Tag, integer: number): number {
  return (integer << TAG_BITS) | tag;
}

/** Numbers the values in the order in which they are first met. */
function numberIn(numbers: Map<unknown, number>, value: unknown): number {
  const known = numbers.get(value);
  if (known !== undefined) return known;
  if (numbers.size === MOST_OBJECTS) throw new TooLargeError("the scene is too large to copy");
  return numbers.set(value, numbers.size).size - 1;
}

function holdsOnlyNumbers(value: unknown): value is number[] {
  return (
    Array.isArray(value) && value.length > 1 && value.every((item) => typeof item === "number")
  );
}

function readField(object: object, key: string): unknown {
  const field = Object.getOwnPropertyDescriptor(object, key);
  const value: unknown = field?.value;
  if (field?.get || typeof value === "function" || typeof value === "symbol") {
    throw new CannotShareError(`"${key}" is code, not data`);
  }
  return value;
}

function makerOf(kind: Layout["kind"]): () => object {
  if (kind === "array") return () => [];
  if (kind === "record") return () => ({});

  // Tracing makes millions more of these two, and V8 is fastest when all are made the same way.
  const prototype = prototypeAt(kind);
  if (prototype === Tuple.prototype) return () => new Tuple(0, 0, 0, 0);
  if (prototype === Color.prototype) return () => new Color(0, 0, 0);
  return () => Object.create(prototype) as object;
}

function isSameList(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((key, index) => key === b[index]);
}

/** Numbers each combination of a class and field names, so that it is written only once. */
class Layouts {
  readonly all: Layout[] = [];
  private readonly classes = tracerClasses();
  private readonly known = new Map<object | null, Map<string, number>>();
  private readonly latest = new Map<object | null, number>();

  indexOf(object: object): number {
    if (isProxy(object)) throw new CannotShareError("the scene holds a Proxy");
    const prototype = Reflect.getPrototypeOf(object);
    const keys = Array.isArray(object) ? Object.keys(object) : Object.getOwnPropertyNames(object);

    // Objects of one class nearly always have the same fields.
    const latest = this.latest.get(prototype);
    if (latest !== undefined && isSameList(this.all[latest].keys, keys)) return latest;

    const byKeys = this.known.get(prototype) ?? new Map<string, number>();
    this.known.set(prototype, byKeys);
    const signature = keys.join("\0");
    const index =
      byKeys.get(signature) ?? this.all.push({ kind: this.kindOf(prototype), keys }) - 1;
    byKeys.set(signature, index);
    this.latest.set(prototype, index);
    return index;
  }

  private kindOf(prototype: object | null): Layout["kind"] {
    if (prototype === Array.prototype) return "array";
    if (prototype === Object.prototype || prototype === null) return "record";

    const address = this.classes.get(prototype);
    const name = prototype.constructor.name || "without a name";
    if (!address) throw new CannotShareError(`the class ${name} is not one of the tracer's own`);
    if (hasHiddenFields(prototype)) throw new CannotShareError(`the class ${name} has #fields`);
    return address;
  }
}
