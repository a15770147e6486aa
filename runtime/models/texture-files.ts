import type { Bitmap } from "../../src/textures/bitmap";
import { findBeside } from "../formats/disk";
import type { ImageLibrary } from "../formats/image-library";
import type { Warn } from "../formats/warnings";
import { FormatError, quoted, type Place } from "../support/format-error";

/** The images that the file `home` names. */
export class TextureFiles {
  /** Whether any has been read. */
  isUsed = false;

  constructor(
    private readonly home: string,
    private readonly warn: Warn,
    /** Without one, textures are ignored. */
    private readonly images: ImageLibrary | undefined,
  ) {}

  /**
   * The image under the first of `names` that is there. A missing one is only a warning, because
   * models are often shared without theirs.
   */
  get(names: readonly string[], advice: string, place: Place): Bitmap | undefined {
    if (!this.images) return undefined;
    const file = names.map((name) => findNamed(this.home, name)).find(Boolean);

    let trouble = "is missing";
    try {
      if (file) {
        const bitmap = this.images.get(file);
        this.isUsed = true;
        return bitmap;
      }
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      trouble = `cannot be read: ${error.reason}`;
    }
    this.warn(`the texture ${quoted(names[0])} ${trouble}`, advice, place);
    return undefined;
  }
}

/** Some exporters write the path that the file had on their own machine. */
export function findNamed(home: string, name: string): string | undefined {
  const path = name.replace(/^"(.*)"$/, "$1");
  const lastStep = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  return findBeside(home, path) ?? findBeside(home, lastStep);
}
