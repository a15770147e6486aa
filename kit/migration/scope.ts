import { specifierOf, type Binding } from "../exercises/imports";
import { keyOf, type Place } from "./places";
import { freeName } from "./syntax";

/** An export of a file, or of a package. Its name may be "default" or "*". */
export interface Target extends Place {
  readonly isPackage?: boolean;
}

/** The top-level names of a file that is being written. */
export class Scope {
  /** What the file must import, by the name that it is to have there. */
  readonly imports = new Map<string, Binding>();
  /** The key of what each name stands for. */
  private readonly meanings = new Map<string, string>();

  constructor(readonly file: string) {}

  declare(local: string, meaning: Place = { file: this.file, name: local }): void {
    this.meanings.set(local, keyOf(meaning));
  }

  /** The first of `wishes` that is free for the target, or else a name made from the first. */
  nameFor(target: Target, wishes: readonly string[], isType: boolean): string {
    if (target.file === this.file) return target.name;

    const isTaken = (name: string): boolean =>
      (this.meanings.get(name) ?? keyOf(target)) !== keyOf(target);
    const local = wishes.find((name) => !isTaken(name)) ?? freeName(wishes[0], isTaken);
    this.declare(local, target);
    this.imports.set(local, {
      local,
      imported: target.name,
      from: this.specifierOf(target),
      isType: isType && this.imports.get(local)?.isType !== false,
    });
    return local;
  }

  /** It keeps to the style of the `old` specifier, which may name the file's ending or index. */
  specifierOf({ file, isPackage }: Omit<Target, "name">, old = ""): string {
    if (isPackage) return file;
    const ending = /\.[cm]?[jt]sx?$/.exec(old)?.[0] ?? "";
    const path = specifierOf(`/${file}`, `/${this.file}`).replace(/\.(tsx|js)$/, "");
    if (/\.\w+$/.test(path) && !/\.[jt]sx?$/.test(file))
      return path.replace(/\.([cm])ts$/, ".$1js");
    return ending || old.endsWith("/index") ? path + ending : path.replace(/(?<=\w)\/index$/, "");
  }
}
