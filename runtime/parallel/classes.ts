import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { isAlias } from "../deprecated/overrides";

/** Where a worker can find a class for itself. Code cannot be sent to it. */
export interface ClassAddress {
  readonly file: string;
  readonly name: string;
}

interface Class {
  readonly name: string;
  readonly prototype: object;
}

/** Says why a scene has to stay on the thread that made it. */
export class CannotShareError extends Error {}

const ROOT = dirname(dirname(__dirname));
const TRACER_FOLDERS = ["src", "runtime"].map((folder) => join(ROOT, folder) + sep);
const load = createRequire(__filename);

/** The address of each class that the tracer's own files export, by prototype. */
export function tracerClasses(): Map<object, ClassAddress> {
  const classes = new Map<object, ClassAddress>();
  for (const [file, module] of Object.entries(load.cache)) {
    if (!TRACER_FOLDERS.some((folder) => file.startsWith(folder))) continue;
    for (const [name, value] of Object.entries<unknown>(module?.exports ?? {})) {
      if (!isClass(value)) continue;
      checkUnpatched(value);
      // The index only passes classes on, and would make a worker load every file there is.
      const isIndex = dirname(file) === join(ROOT, "src");
      if (!isIndex || !classes.has(value.prototype)) classes.set(value.prototype, { file, name });
    }
  }
  return classes;
}

export function prototypeAt({ file, name }: ClassAddress): object {
  return (load(file) as Record<string, Class>)[name].prototype;
}

/** Whether objects with this prototype have `#fields`, which nothing outside can read. */
export function hasHiddenFields(prototype: object | null): boolean {
  if (prototype === null) return false;
  const source = String(prototype.constructor);
  return source.includes("this.#") || hasHiddenFields(Reflect.getPrototypeOf(prototype));
}

function isClass(value: unknown): value is Class {
  return typeof value === "function" && String(value).startsWith("class");
}

/** A worker loads each class afresh, so it would miss a method that was replaced here. */
function checkUnpatched(type: Class): void {
  const source = String(type);
  const members = Object.getOwnPropertyDescriptors(type.prototype);
  for (const [key, member] of Object.entries(members)) {
    const code: unknown = member.get ?? member.set ?? member.value;
    if (!source.includes(String(code)) && !isAlias(code)) {
      throw new CannotShareError(`${type.name}.${key} has been replaced`);
    }
  }
}
