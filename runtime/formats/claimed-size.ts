import { FormatError, type Place } from "../support/format-error";
import { checkPictureSize } from "../support/size";

/** Checks the image size in a file's header against the limits, before anything is allocated. */
export function checkClaimedSize(width: number, height: number, place?: Place): void {
  try {
    checkPictureSize(width, height);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new FormatError(error.message.replace(/^A/, "a"), "Check the width and height.", place);
  }
}

/** For a header that claims more data than the file holds. */
export function cutShort(what: string): FormatError {
  return new FormatError(
    `the file holds fewer ${what} than its header says`,
    "It may be cut short: write or download it again.",
  );
}

/** Runs `read`, and reports a failure of a ByteReader, a `check` or zlib as damage to `part`. */
export function readingPart<T>(part: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const isZlibs = (error as NodeJS.ErrnoException).code?.startsWith("Z_");
    if (!(error instanceof RangeError || isZlibs)) throw error;
    throw new FormatError(`${part} is damaged or cut short`, "Write or download it again.");
  }
}
