import type { Edges } from "../parallel/parts";
import type { Size } from "../support/size";
import { Camera, type CameraOptions } from "./camera";

/** One camera's picture on a sheet, and a pixel of it. */
export interface PanelPixel {
  readonly camera: Camera;
  readonly x: number;
  readonly y: number;
}

// In pixels.
const GAP = 2;

/** One view several times over, in rows of `columns`, each with settings of its own. */
export class ContactSheet extends Camera {
  readonly cameras: readonly Camera[];

  constructor(
    hsize: number,
    vsize: number,
    fieldOfView: number,
    private readonly columns: number,
    private readonly panels: readonly CameraOptions[],
  ) {
    // The first panel's film serves for all.
    super(hsize, vsize, fieldOfView, panels[0]);
    const sideOf = (whole: number, count: number): number =>
      Math.max(Math.ceil((whole + GAP) / count) - GAP, 1);
    const width = sideOf(hsize, columns);
    const height = sideOf(vsize, Math.ceil(panels.length / columns));
    this.cameras = panels.map((options) => new Camera(width, height, fieldOfView, options));
  }

  override resized(size: Partial<Size>): ContactSheet {
    const { hsize, vsize } = super.resized(size);
    return new ContactSheet(hsize, vsize, this.fieldOfView, this.columns, this.panels);
  }

  edgesOfPanel(index: number): Edges {
    const { hsize, vsize } = this.cameras[0];
    const left = Math.min((index % this.columns) * (hsize + GAP), this.hsize);
    const top = Math.min(Math.floor(index / this.columns) * (vsize + GAP), this.vsize);
    const [right, bottom] = [Math.min(left + hsize, this.hsize), Math.min(top + vsize, this.vsize)];
    return { left, top, right, bottom };
  }

  /** `undefined` in the gaps between the panels. */
  panelAt(sheetX: number, sheetY: number): PanelPixel | undefined {
    const { hsize, vsize } = this.cameras[0];
    const [column, row] = [Math.floor(sheetX / (hsize + GAP)), Math.floor(sheetY / (vsize + GAP))];
    const [x, y] = [sheetX % (hsize + GAP), sheetY % (vsize + GAP)];
    const camera = this.cameras.at(row * this.columns + column);
    return camera && x < hsize && y < vsize ? { camera, x, y } : undefined;
  }
}
