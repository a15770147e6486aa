import type { Camera } from "../../runtime/rendering/camera";
import type { Canvas } from "../../src/image/canvas";
import type { Color } from "../../src/image/color";
import type { World } from "../../src/scene/world";

/** The usual size of a step's picture. */
export const STEP_SIZE = { width: 400, height: 225 };

/** What each chapter's picture.ts, and each steps/K.ts, exports as `picture`. */
export type Picture = TextPicture | Drawing | Painting | ScenePicture;

/** For the time before there is a canvas. */
export interface TextPicture {
  readonly kind: "text";
  write(): string;
}

/** For the time before there is a camera. It must fit a canvas of any size. */
export interface Drawing {
  readonly kind: "drawing";
  readonly width: number;
  readonly height: number;
  draw(canvas: Canvas): void;
}

/** A drawing in which each pixel's colour is worked out by itself. */
export interface Painting {
  readonly kind: "painting";
  readonly width: number;
  readonly height: number;
  painter(width: number, height: number): (x: number, y: number) => Color;
}

export interface ScenePicture {
  readonly kind: "scene";
  readonly width: number;
  readonly height: number;
  build(width: number, height: number): { camera: Camera; world: World };
}
