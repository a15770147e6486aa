import { DEFAULT_LEVEL, VolumeField } from "../../src/implicit/volume-field";
import { MAX_VOXELS, type Voxels } from "../../src/implicit/voxels";
import type { Bitmap } from "../../src/textures/bitmap";
import { findBeside, findFolderBeside, identityOf } from "../formats/disk";
import { ImageLibrary } from "../formats/image-library";
import { slicesIn, stackOf } from "../formats/slices";
import { warnerFor, type Warn } from "../formats/warnings";
import type { Mesh } from "../meshes/mesh";
import { fitted, loadMesh, type MeshReadOptions } from "../models/load-model";
import { FormatError, spelled } from "../support/format-error";
import { MAX_SCENE_TRIANGLES } from "./limits";
import { search } from "./search-path";
import { misplaced, partsOf, whichOf, type Value } from "./value";

/** The models and images that one scene names. Each file is read once, however often it is used. */
export class SceneFiles {
  private readonly meshes = new Map<string, { plain: Mesh; fitted?: Mesh }>();
  private readonly images = new ImageLibrary();
  private readonly volumes = new Map<string, VolumeField[]>();
  private readonly paths = new Map<string, string>();
  private readonly warn: Warn;
  private triangles = 0;
  private voxels = 0;
  private needsUvs: boolean | undefined = undefined;

  constructor(
    private readonly sceneFile: string,
    private readonly items: readonly Value[],
    private readonly options: MeshReadOptions,
  ) {
    this.warn = warnerFor(sceneFile, options);
  }

  mesh(name: Value, fit: boolean): Mesh {
    const file = this.find(name, "models/teapot.obj");
    const identity = identityOf(file);
    const known = this.meshes.get(identity) ?? { plain: this.load(file, name) };
    this.meshes.set(identity, known);
    return fit ? (known.fitted ??= fitted(known.plain)) : known.plain;
  }

  image(name: Value): Bitmap {
    return this.images.get(this.find(name, "images/earth.png"));
  }

  /** `slices` is a list of files, or the name of their folder. */
  volume(slices: Value, level = DEFAULT_LEVEL): VolumeField {
    const files = this.slicesOf(slices);
    const identity = files.map(identityOf).join("\0");
    const known = this.volumes.get(identity) ?? [];
    const field =
      known.find((each) => each.level === level) ??
      new VolumeField(known.at(0)?.voxels ?? this.loadVoxels(files), level);
    if (!known.includes(field)) this.volumes.set(identity, [...known, field]);
    return field;
  }

  private loadVoxels(files: readonly string[]): Voxels {
    const voxels = stackOf(files, MAX_VOXELS - this.voxels);
    this.voxels += voxels.count;
    return voxels;
  }

  private slicesOf(slices: Value): string[] {
    if (slices.kind === "list" && slices.items.length > 0) {
      return slices.items.map((name) => this.find(name, "slices/01.png"));
    }
    if (slices.kind !== "text")
      throw misplaced(slices, "a folder or a list of one or more files", "slices/head");
    return slicesIn(search("folder", slices, this.sceneFile, findFolderBeside, this.warn));
  }

  private find(name: Value, example: string): string {
    if (name.kind !== "text") throw misplaced(name, "the name of a file", example);
    const file =
      this.paths.get(name.text) ?? search("file", name, this.sceneFile, findBeside, this.warn);
    this.paths.set(name.text, file);
    return file;
  }

  private load(file: string, name: Value): Mesh {
    const uvs = (this.needsUvs ??= this.options.uvs ?? hasModelMap(this.items));
    const mesh = loadMesh(file, { ...this.options, uvs }, this.images);
    for (const part of mesh.parts) this.triangles += part.triangleCount;
    if (this.triangles <= MAX_SCENE_TRIANGLES) return mesh;
    const reason = `the models come to ${spelled(this.triangles)} triangles, and the limit is ${spelled(MAX_SCENE_TRIANGLES)}`;
    throw new FormatError(reason, "A file counts once, however often it is used.", name);
  }
}

/** Whether "mapping: model" stands anywhere. It may come after the model that it is for. */
function hasModelMap(items: readonly Value[]): boolean {
  // The loop also visits the values that it adds, and each only once.
  const values = new Set(items);
  for (const value of values) {
    for (const part of partsOf(value)) if (part.kind !== "text") values.add(part);
    if (value.kind !== "mapping") continue;
    const mapping = value.entries.get("mapping")?.value;
    if (mapping && whichOf(mapping, ["model"])) return true;
  }
  return false;
}
