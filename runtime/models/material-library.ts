import type { Pattern } from "../../src/patterns/pattern";
import type { Material } from "../../src/shading/material";
import { readBytes } from "../formats/disk";
import type { ImageLibrary } from "../formats/image-library";
import { nearestTo } from "../formats/nearest";
import { decodeText } from "../formats/text";
import { warnerFor, type ReadOptions, type Warn } from "../formats/warnings";
import { quoted, readingAt } from "../support/format-error";
import { fieldsOf, namesIn, type Statement } from "../support/statements";
import { parseMtl, type MtlEntry, type RawMtl } from "./mtl";
import { materialFrom } from "./mtl-material";
import { MtlTextures } from "./mtl-textures";
import { findNamed, TextureFiles } from "./texture-files";

export interface MtlOptions {
  /**
   * For a renderer that reads MTL in its own way: makes each material from the values as they are
   * written, and from its "map_Kd" texture, untinted.
   * @internal
   */
  materialFromMtl?: (values: RawMtl, texture: Pattern | undefined) => Material;
}

const MAX_MEGABYTES = 20;

// What exporters write for a face that has no material.
const NO_MATERIAL = /^(|\(null\)|none|default)$/i;

/** The materials of the MTL files that one OBJ file names. */
export class MaterialLibrary {
  hasTextures = false;
  private readonly materials = new Map<string, Material>();
  private readonly inLowerCase = new Map<string, Material>();
  private readonly files = new Set<string>();
  private isWhole = true;

  constructor(
    private readonly objFile: string,
    private readonly warn: Warn,
    private readonly options: ReadOptions & MtlOptions,
    /** Without one, textures are ignored. */
    private readonly images: ImageLibrary | undefined,
  ) {}

  /** Follows an "mtllib" line, which holds one name with spaces in it, or else several names. */
  open(statement: Statement): void {
    const [whole, names] = namesIn(statement);
    const one = findNamed(this.objFile, whole) ?? findNamed(this.objFile, names);
    const files = one ? [one] : fieldsOf(names).map((name) => findNamed(this.objFile, name));
    for (const file of files) if (file) this.read(file);
    if (files.every((file) => file)) return;

    this.isWhole = false;
    const advice = "Put it beside the model to see the model's own colours.";
    this.warn(`the material file ${quoted(names)} is missing`, advice, statement);
  }

  /** The material that a "usemtl" line names. */
  get(statement: Statement): Material | undefined {
    const names = namesIn(statement);
    for (const name of names) {
      const material = this.materials.get(name) ?? this.inLowerCase.get(name.toLowerCase());
      if (material) return material;
    }
    if (this.isWhole && this.files.size > 0 && !NO_MATERIAL.test(names[0])) {
      const advice = (): string => nearestTo(names[0], [...this.materials.keys()]);
      this.warn(`there is no material ${quoted(names[0])}`, advice, statement);
    }
    return undefined;
  }

  private read(file: string): void {
    if (this.files.has(file)) return;
    this.files.add(file);
    const text = decodeText(readBytes(file, MAX_MEGABYTES));
    const warn = warnerFor(file, this.options);
    const textures = new TextureFiles(file, warn, this.images);
    for (const entry of readingAt({ file }, () => parseMtl(text, warn))) {
      const [name, withoutComment] = entry.names;
      const material = this.materialOf(entry, new MtlTextures(entry, textures), warn);
      this.add(name, material);
      if (!this.materials.has(withoutComment)) this.add(withoutComment, material);
    }
    this.hasTextures ||= textures.isUsed;
  }

  private add(name: string, material: Material): void {
    this.materials.set(name, material);
    this.inLowerCase.set(name.toLowerCase(), material);
  }

  private materialOf(entry: MtlEntry, textures: MtlTextures, warn: Warn): Material {
    const { materialFromMtl } = this.options;
    if (materialFromMtl) return materialFromMtl(entry.values, textures.get("color"));

    const material = materialFrom(entry, textures);
    const { transparency, refractiveIndex, transmissionFilter } = material;
    if (transparency === 1 && refractiveIndex === 1 && !transmissionFilter) {
      warn(`${quoted(entry.names[0])} is invisible`, 'If it should be opaque, write "d 1".', entry);
    }
    return material;
  }
}
