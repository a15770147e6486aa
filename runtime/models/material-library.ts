import type { Color } from "../../src/image/color";
import type { Material } from "../../src/shading/material";
import { ModelMap } from "../../src/textures/model-map";
import { UvImage } from "../../src/textures/uv-image";
import { findBeside, readBytes } from "../formats/disk";
import type { ImageLibrary } from "../formats/image-library";
import { nearestTo } from "../formats/nearest";
import { decodeText } from "../formats/text";
import { warnerFor, type ReadOptions, type Warn } from "../formats/warnings";
import { FormatError, quoted, readingAt } from "../support/format-error";
import { fieldsOf, namesIn, type Statement } from "../support/statements";
import { parseMtl, type MtlOptions, type TextureReader } from "./mtl";
import { parseTextureLine } from "./texture-line";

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
    const textureOf: TextureReader = (statement, tint) => this.texture(file, statement, tint, warn);
    const materials = readingAt({ file }, () => parseMtl(text, warn, textureOf, this.options));
    for (const [name, material] of materials) {
      this.materials.set(name, material);
      this.inLowerCase.set(name.toLowerCase(), material);
    }
  }

  /** A missing texture is only a warning, because models are often shared without theirs. */
  private texture(
    home: string,
    statement: Statement,
    tint: Color,
    warn: Warn,
  ): ModelMap | undefined {
    if (!this.images) return undefined;
    const lines = namesIn(statement).map(parseTextureLine);
    const [{ name, transform }] = lines;
    const file = lines.map((line) => findNamed(home, line.name)).find(Boolean);

    let trouble = "is missing";
    try {
      if (file) {
        const texture = new UvImage(this.images.get(file), { filter: "bilinear", tiled: true });
        this.hasTextures = true;
        return new ModelMap(texture, { tint, transform });
      }
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      trouble = `cannot be read: ${error.reason}`;
    }
    warn(`the texture ${quoted(name)} ${trouble}`, "The plain colour, Kd, is used.", statement);
    return undefined;
  }
}

/** Some exporters write the path that the file had on their own machine. */
function findNamed(home: string, name: string): string | undefined {
  const path = name.replace(/^"(.*)"$/, "$1");
  const lastStep = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  return findBeside(home, path) ?? findBeside(home, lastStep);
}
