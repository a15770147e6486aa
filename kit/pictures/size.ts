import { checkPictureSize } from "../../src/image/size";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The size that was asked for. A missing side follows from the other, in the usual proportions. */
export function fitSize(usual: Size, { width, height }: Partial<Size>): Size {
  const scale = width ? width / usual.width : height ? height / usual.height : 1;
  const scaled = (side: number): number => Math.max(1, Math.round(side * scale));
  return { width: width ?? scaled(usual.width), height: height ?? scaled(usual.height) };
}

/** Why a picture cannot have this size, if it cannot. */
export function sizeRefusal({ width, height }: Size): string | undefined {
  try {
    checkPictureSize(width, height);
    return undefined;
  } catch (error) {
    return `${(error as Error).message}.`;
  }
}
