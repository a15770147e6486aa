import { MAX_VOXELS, Voxels } from "../../src/implicit/voxels";
import { FormatError, spelled } from "../support/format-error";
import { PICTURE_NAME } from "./decode-bitmap";
import { filesIn } from "./disk";
import { loadBitmap } from "./image-files";

// A name that starts with a dot is something that the operating system has left there.
const PICTURE = new RegExp(`^[^.].*${PICTURE_NAME.source}`, "i");

/** Loads a volume from its slices, the bottom one first: a list of image files, or their folder. */
export function loadSlices(slices: string | readonly string[]): Voxels {
  return stackOf(typeof slices === "string" ? slicesIn(slices) : slices, MAX_VOXELS);
}

/** `room` is how many voxels are left before the limit. */
export function stackOf(files: readonly string[], room: number): Voxels {
  if (files.length === 0) throw new RangeError("A volume needs at least one slice");

  const first = loadBitmap(files[0]);
  const { width, height } = first;
  if (width * height * files.length > room) {
    const reason = `${spelled(files.length)} slices of ${width} × ${height} go past the limit of ${spelled(MAX_VOXELS)} voxels`;
    throw new FormatError(reason, "Scale them down, or use every second one.", { file: files[0] });
  }

  const voxels = new Voxels(width, files.length, height);
  files.forEach((file, y) => {
    const slice = y === 0 ? first : loadBitmap(file);
    if (slice.width !== width || slice.height !== height) {
      const reason = `this slice is ${slice.width} × ${slice.height}, and the first is ${width} × ${height}`;
      throw new FormatError(reason, "All the slices of a volume must have one size.", { file });
    }
    voxels.putSlice(y, slice);
  });
  return voxels;
}

/** The images in a folder, in the order of their names, with "9" before "10". */
export function slicesIn(folder: string): string[] {
  const files = filesIn(folder, PICTURE).sort(new Intl.Collator("en", { numeric: true }).compare);
  if (files.length > 0) return files;
  const advice = "They are PNG, JPEG, PPM, TGA, HDR or EXR files.";
  throw new FormatError("this folder has no slices", advice, { file: folder });
}
