import { findBeside, identityOf } from "../formats/disk";
import { FormatError, quoted, spelled } from "../formats/format-error";
import type { ReadOptions } from "../formats/warnings";
import { fitted, loadMesh } from "../models/load-model";
import type { Mesh } from "../shapes/mesh";
import { MAX_SCENE_TRIANGLES } from "./limits";
import { misplaced, type Value } from "./value";

/** The models that one scene names. Each file is read once, however often it is used. */
export class ModelFiles {
  private readonly meshes = new Map<string, { plain: Mesh; fitted?: Mesh }>();
  private triangles = 0;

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
    const known = this.meshes.get(identity) ?? { plain: this.load(file, name) };
    this.meshes.set(identity, known);
    return fit ? (known.fitted ??= fitted(known.plain)) : known.plain;
  }

  private load(file: string, name: Value): Mesh {
    const mesh = loadMesh(file, this.options);
    this.triangles += mesh.triangleCount;
    if (this.triangles <= MAX_SCENE_TRIANGLES) return mesh;
    const reason = `the models come to ${spelled(this.triangles)} triangles, and the limit is ${spelled(MAX_SCENE_TRIANGLES)}`;
    throw new FormatError(reason, "A file counts once, however often it is used.", name);
  }
}
