import { findBeside, identityOf } from "../formats/disk";
import { FormatError, quoted } from "../formats/format-error";
import type { ReadOptions } from "../formats/warnings";
import { fitted, type Mesh } from "../models/mesh";
import { loadMesh } from "../models/model";
import { misplaced, type Value } from "./value";

/** The models that one scene names. Each file is read once, however often it is used. */
export class ModelFiles {
  private readonly meshes = new Map<string, { plain: Mesh; fitted?: Mesh }>();

  constructor(
    private readonly sceneFile: string,
    private readonly options: ReadOptions,
  ) {}

  get(name: Value, fit: boolean): Mesh {
    if (name.kind !== "text") throw misplaced(name, "the name of a file", "models/teapot.obj");
    const file = findBeside(this.sceneFile, name.text);
    if (!file) {
      const advice = "Its path starts from the folder that the scene file is in.";
      throw new FormatError(`there is no file ${quoted(name.text)}`, advice, name);
    }

    const identity = identityOf(file);
    const known = this.meshes.get(identity) ?? { plain: loadMesh(file, this.options) };
    this.meshes.set(identity, known);
    return fit ? (known.fitted ??= fitted(known.plain)) : known.plain;
  }
}
