import { checkPictureSize } from "../image/size";
import { FormatError } from "./format-error";

/** Refuses the size in a file's header, if need be, before anything is allocated for it. */
export function checkClaimedSize(width: number, height: number): void {
  try {
    checkPictureSize(width, height);
  } catch (error) {
    throw error instanceof RangeError ? new FormatError(error.message) : error;
  }
}
