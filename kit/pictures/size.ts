import { checkPictureSize, type Size } from "../../runtime/support/size";

/** Why a picture cannot have this size, if it cannot. */
export function sizeRefusal({ width, height }: Size): string | undefined {
  try {
    checkPictureSize(width, height);
    return undefined;
  } catch (error) {
    return `${(error as Error).message}.`;
  }
}
