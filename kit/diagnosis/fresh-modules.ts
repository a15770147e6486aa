// Loads a build again and again in one process. No copy shares any state with another, or with
// what Node has loaded, and no text is compiled twice.
import { readFileSync } from "node:fs";
import * as nodeModule from "node:module";
import { dirname, join, sep } from "node:path";
import { Script } from "node:vm";
import type { Load } from "../properties/enable";

type Require = (specifier: string) => unknown;

export class FreshModules {
  private readonly texts = new Map<string, string>();
  private readonly scripts = new Map<string, Map<string, Script>>();
  private readonly paths = new Map<string, string>();

  constructor(private readonly code: string) {}

  /** `rewrite` gives each file's code, which can use the names in `scope` and `$afterEachModule`. */
  copy(rewrite: (path: string, text: string) => string, scope: object): Load {
    const modules = new Map<string, { exports: unknown }>();
    const listeners: (() => void)[] = [];
    const names = { ...scope, $afterEachModule: (each: () => void) => listeners.push(each) };

    const run = (path: string): { exports: unknown } => {
      const module = { exports: {} };
      modules.set(path, module);
      const variables = {
        exports: module.exports,
        require: requireFrom(path),
        module,
        __filename: path,
        __dirname: dirname(path),
        ...names,
      };
      const text = rewrite(path, this.textOf(path));
      this.compiled(path, text, variables).apply(module.exports, Object.values(variables));
      for (const listener of listeners) listener();
      return module;
    };

    const requireFrom = (from: string): Require => {
      const loaded = new Map<string, unknown>([
        ["node:module", { ...nodeModule, createRequire: requireFrom }],
      ]);
      return (specifier) => {
        if (loaded.has(specifier)) return loaded.get(specifier);
        const path = specifier.startsWith(".") ? this.resolve(from, specifier) : "";
        const exports =
          path.startsWith(this.code + sep) && path.endsWith(".js")
            ? (modules.get(path) ?? run(path)).exports
            : nodeModule.createRequire(from)(specifier);
        loaded.set(specifier, exports);
        return exports;
      };
    };

    const load = requireFrom(join(this.code, "index.js"));
    return <Module>(path: string) => load(`./${path}`) as Module;
  }

  private resolve(from: string, specifier: string): string {
    const key = join(dirname(from), specifier);
    // Node's answer would follow links, and so might lie outside the build's folder by name.
    const find = (): string | undefined =>
      [`${key}.js`, key, join(key, "index.js")].find(
        (path) => path.endsWith(".js") && this.textOf(path) !== "",
      );
    if (!this.paths.has(key)) this.paths.set(key, find() ?? "");
    return this.paths.get(key) ?? "";
  }

  /** Empty if there is no such file. */
  private textOf(path: string): string {
    try {
      if (!this.texts.has(path)) this.texts.set(path, readFileSync(path, "utf8"));
    } catch {
      return "";
    }
    return this.texts.get(path) ?? "";
  }

  private compiled(path: string, text: string, variables: object): (...args: unknown[]) => void {
    const versions = this.scripts.get(path) ?? new Map<string, Script>();
    const script =
      versions.get(text) ??
      new Script(`(function (${Object.keys(variables).join()}) {${text}\n})`, { filename: path });
    this.scripts.set(path, versions.set(text, script));
    return script.runInThisContext() as (...args: unknown[]) => void;
  }
}
