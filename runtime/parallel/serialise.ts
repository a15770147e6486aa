import { isProxy } from "node:util/types";
import { Color } from "../../src/image/color";
import { Tuple } from "../../src/math/tuple";
import { decimalsOf } from "../support/decimals";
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
  readonly objects: number[];
  /** The fields of all the objects, one after another. */
  readonly values: unknown[];
  /** Which of the values are the numbers of other objects. */
  readonly isLink: boolean[];
}

interface Layout {
  readonly kind: ClassAddress | "array" | "record";
  readonly keys: string[];
}

type Fields = Record<string, unknown>;

// About 200,000 shapes. Beyond this, a copy for every thread would soon fill the memory.
const MOST_OBJECTS = 1_000_000;

// An object that is assigned many more fields by key, as a material would be, becomes a hash table
// in V8, which slows every hit. Defining them does not have that effect, but takes longer.
const MOST_ASSIGNED_FIELDS = 16;
const ORDINARY = { writable: true, enumerable: true, configurable: true };

export class TooLargeError extends CannotShareError {}

/** Throws a CannotShareError if anything in reach of `root` would not arrive just as it is. */
export function serialise(root: object): Serialised {
  const layouts = new Layouts();
  const serialised: Serialised = { layouts: layouts.all, objects: [], values: [], isLink: [] };

  // The loop also visits the objects that it adds to the map.
  const numbers = new Map([[root, 0]]);
  for (const object of numbers.keys()) {
    if (numbers.size > MOST_OBJECTS) throw new TooLargeError("the scene is too large to copy");
    const layout = layouts.indexOf(object);
    serialised.objects.push(layout);
    for (const key of layouts.all[layout].keys) {
      const value = readField(object, key);
      const isLink = typeof value === "object" && value !== null && !holdsOnlyNumbers(value);
      if (isLink && !numbers.has(value)) numbers.set(value, numbers.size);
      serialised.values.push(isLink ? numbers.get(value) : value);
      serialised.isLink.push(isLink);
    }
  }
  return serialised;
}

export function deserialise({ layouts, objects, values, isLink }: Serialised): unknown {
  const makers = layouts.map(({ kind }) => makerOf(kind));
  const made = objects.map((layout) => makers[layout]() as Fields);

  let at = 0;
  made.forEach((object, index) => {
    const { kind, keys } = layouts[objects[index]];
    const isLarge = kind !== "array" && keys.length > MOST_ASSIGNED_FIELDS;
    for (const key of keys) {
      const sent = isLink[at] ? made[values[at] as number] : values[at];
      const value = !isLink[at] && Array.isArray(sent) ? decimalsOf([sent]) : sent;
      if (isLarge) Object.defineProperty(object, key, { ...ORDINARY, value });
      else object[key] = value;
      at++;
    }
  });
  return made[0];
}

/** Such an object is posted as it is. A typed array in shared memory is not even copied. */
function holdsOnlyNumbers(object: object): boolean {
  if (!Array.isArray(object)) return ArrayBuffer.isView(object);
  return object.length > 1 && object.every((item) => typeof item === "number");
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

/** Numbers each combination of a class and field names, so that it is written only once. */
class Layouts {
  readonly all: Layout[] = [];
  private readonly classes = tracerClasses();
  private readonly known = new Map<object | null, Map<string, number>>();

  indexOf(object: object): number {
    if (isProxy(object)) throw new CannotShareError("the scene holds a Proxy");
    const prototype = Reflect.getPrototypeOf(object);
    const keys = Array.isArray(object) ? Object.keys(object) : Object.getOwnPropertyNames(object);

    const byKeys = this.known.get(prototype) ?? new Map<string, number>();
    this.known.set(prototype, byKeys);
    const signature = keys.join("\0");
    const index =
      byKeys.get(signature) ?? this.all.push({ kind: this.kindOf(prototype), keys }) - 1;
    byKeys.set(signature, index);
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
