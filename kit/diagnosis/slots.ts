// Lets a task put another function in the place of one of the tracer's, for all of its callers.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, sep } from "node:path";

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

export interface Slot {
  readonly original: AnyFunction;
  set(replacement: AnyFunction): void;
}

interface RebindableModule extends NodeJS.Module {
  _compile(code: string, file: string): unknown;
  rebind?: Record<string, Slot["set"]>;
}

const load = createRequire(__filename);

/**
 * Call this before any of the build is loaded. Other files call a function through its module's
 * exports, but its own file calls it by name, and only code inside that file can change the name.
 */
export function allowSwapping(code: string): void {
  const loadScript = load.extensions[".js"];
  load.extensions[".js"] = (module, file) => {
    if (!file.startsWith(join(code, "src") + sep)) return loadScript(module, file);

    const text = readFileSync(file, "utf8");
    const names = [...text.matchAll(/^exports\.(\w+) = \1;$/gm)].map((match) => match[1]);
    const setters = names.map(
      (name) => `${name}(f$) { exports.${name} = f$; try { ${name} = f$; } catch {} }`,
    );
    return (module as RebindableModule)._compile(
      `${text}\nmodule.rebind = { ${setters.join(", ")} };`,
      file,
    );
  };
}

/** `file` is relative to src/. There is no slot for a method that each object has a copy of. */
export function slotOf(code: string, file: string, name: string): Slot | undefined {
  const path = load.resolve(join(code, "src", file.replace(/\.ts$/, ".js")));
  const exported = load(path) as Record<string, AnyFunction | undefined>;
  const [first, member] = name.split(".");
  const top = exported[first];
  if (typeof top !== "function") return undefined;

  if (member === undefined) {
    const set = (load.cache[path] as RebindableModule).rebind?.[name];
    return set && { original: top, set };
  }

  const holder = [top.prototype as object, top].find((each) => Object.hasOwn(each, member));
  const field = holder && Object.getOwnPropertyDescriptor(holder, member);
  if (!holder || !field) return undefined;
  const key = field.get ? "get" : "value";
  return {
    original: field[key] as AnyFunction,
    set: (replacement) => void Object.defineProperty(holder, member, { [key]: replacement }),
  };
}

/** Runs JavaScript as if it were a file of the build, beside `file`, and gives its exports. */
export function runBeside<Exports>(code: string, file: string, script: string): Exports {
  const exports = {};
  new Function("exports", "require", script)(exports, createRequire(join(code, "src", file)));
  return exports as Exports;
}
