// Loads the learner's tracer with any of its changes undone. Each load is fresh, so constants and
// constructors can be replaced as functions can, and no trial inherits the state of another.
import { join, relative, sep } from "node:path";
import { applyEdits, type Edit } from "../exercises/edits";
import type { Load } from "../properties/enable";
import type { Change, ChangedFile } from "./changes";
import { FreshModules } from "./fresh-modules";
import type { AnyFunction } from "./slots";

export interface Watched {
  readonly name: string;
  readonly file: string;
  readonly kind: Change["kind"] | "accessor";
}

/** Hears of the calls in one load. A constant counts as one call, which gives its value. */
export interface Watcher {
  /** What to put round the function, if anything. */
  wrapperOf(watched: Watched, load: Load): ((inner: AnyFunction) => AnyFunction) | undefined;
  onLoopTurn?(): void;
}

type Class = new (...args: unknown[]) => object;

export class Variants {
  /** What the learner has written or edited. */
  readonly suspects: readonly Change[];
  private readonly modules: FreshModules;
  private readonly src: string;

  constructor(
    code: string,
    private readonly files: readonly ChangedFile[],
  ) {
    this.suspects = files.flatMap(({ changes }) => changes).filter((each) => !each.isUnwritten);
    this.modules = new FreshModules(code);
    this.src = join(code, "src") + sep;
  }

  /** The same for the same replacements, in any order. */
  keyOf(replaced: readonly Change[]): string {
    return this.suspects.map((each) => Number(replaced.includes(each))).join("");
  }

  /** The reference's code stands in for `replaced`, and for the stubs unless it `keepsStubs`. */
  load(replaced: readonly Change[], watcher?: Watcher, keepsStubs = false): Load {
    const isReplaced = (change: Change): boolean =>
      change.isUnwritten ? !keepsStubs : replaced.includes(change);
    const rewrite = (path: string, text: string): string => {
      if (!path.startsWith(this.src)) return text;
      const file = relative(this.src, path).replaceAll(sep, "/").replace(/js$/, "ts");
      const changed = this.files.filter((each) => each.file === file);
      const edits = changed.flatMap((each) => editsOf(each, isReplaced, Boolean(watcher)));
      const code = changed.length > 0 ? applyEdits(changed[0].code, edits) : text;
      return watcher ? instrumented(code, file) : code;
    };
    const load: Load = this.modules.copy(rewrite, {
      $watch: (name: string, file: string, value: unknown, kind: Watched["kind"]) =>
        watcher && watched({ name, file, kind }, value, (each) => watcher.wrapperOf(each, load)),
      $turn: watcher?.onLoopTurn?.bind(watcher) ?? ((): void => {}),
    });
    return load;
  }
}

function editsOf(
  { file, code, changes, additions }: ChangedFile,
  isReplaced: (change: Change) => boolean,
  isWatched: boolean,
): Edit[] {
  const edits = changes.flatMap((change): Edit | [] => {
    const { name, kind, start, end } = change;
    if (!isWatched || kind !== "value") return isReplaced(change) ? change : [];
    const value = isReplaced(change) ? change.text : code.slice(start, end);
    return { start, end, text: `$watch("${name}", "${file}", ${value}, "value")` };
  });
  return changes.some(isReplaced) ? [...additions, ...edits] : edits;
}

/** Functions are hoisted, and so can be wrapped before the file exports or calls them. */
function instrumented(code: string, file: string): string {
  const namesAfter = (keyword: string): string[] =>
    [...code.matchAll(new RegExp(`^${keyword} ([\\w$]+)`, "gm"))].map(([, name]) => name);
  const watch = (name: string, kind: Watched["kind"]): string =>
    `${name} = $watch("${name.replace(/\$$/, "")}", "${file}", ${name}, "${kind}");`;
  return [
    '"use strict";',
    ...namesAfter("function").map((name) => watch(name, "function")),
    code.replace(/\bvar turns_\d+;/g, "$& $$turn();"),
    ...namesAfter("class").map(
      (name) => `${watch(name, "constructor")} if (exports.${name}) exports.${name} = ${name};`,
    ),
  ].join("\n");
}

function watched(
  item: Watched,
  value: unknown,
  wrapperOf: (watched: Watched) => ReturnType<Watcher["wrapperOf"]>,
): unknown {
  const wrap = (each: Watched, inner: AnyFunction): AnyFunction => {
    const outer = wrapperOf(each)?.(inner);
    // The notation counts a function's parameters.
    return outer ? Object.defineProperty(outer, "length", { value: inner.length }) : inner;
  };
  if (item.kind !== "constructor") {
    if (typeof value === "function")
      return wrap({ ...item, kind: "function" }, value as AnyFunction);
    return wrap(item, () => value).call(undefined);
  }

  const original = value as Class;
  for (const holder of [original, original.prototype as object]) {
    for (const [key, field] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      for (const slot of ["value", "get", "set"] as const) {
        if (key === "constructor" || typeof field[slot] !== "function") continue;
        const name = `${item.name}.${key}${slot === "set" ? "=" : ""}`;
        const kind = slot === "value" ? "function" : "accessor";
        const outer = wrap({ ...item, name, kind }, field[slot] as AnyFunction);
        Object.defineProperty(holder, key, { [slot]: outer });
      }
    }
  }

  const around = wrapperOf({ ...item, name: `${item.name}.constructor` });
  if (!around) return original;
  const construct = (target: Class, args: unknown[], newTarget: object): object =>
    around((...given) => Reflect.construct(target, given, newTarget as Class))(...args) as object;
  return ((original.prototype as { constructor: unknown }).constructor = new Proxy(original, {
    construct,
  }));
}
