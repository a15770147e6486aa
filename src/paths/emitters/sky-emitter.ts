// Given in chapter 23. Its exercises are for chapter 24.
import type { SkyTable } from "../../../runtime/support/sky-table";
import type { Point, Vector } from "../../math/tuple";
import { hitsNothing } from "../../reflectance/first-hit";
import type { World } from "../../scene/world";
import { Ray } from "../../shapes/ray";
import { skyColor } from "../../textures/sky";
import type { Uv } from "../../textures/uv";
import { sphereToSquare, squareToSphere } from "../sampling/equal-area";
import { LightSample, type Emitter, type IncidentLight } from "./emitter";

/** The sky as a light: pbrt's infinite light. Its table cuts the unit square into square cells. */
export class SkyEmitter implements Emitter {
  constructor(readonly table: SkyTable) {}

  /**
   * Lets the table's `distribution` pick a cell, and takes a uniform point of that `cell`. Gives the
   * `squareToSphere` of that point, with its pdf.
   * @chapter 24
   */
  sample(_from: Point, { u, v }: Uv): LightSample | undefined {
    const { distribution } = this.table;
    const index = distribution.pick(u);
    const { left, bottom, size } = this.table.cell(index);
    const inCell = { u: left + size * distribution.rescale(u, index), v: bottom + size * v };
    return new LightSample(squareToSphere(inCell), pdfIn(this.table, index));
  }

  /**
   * The pdf with which `sample` chooses this unit direction: the probability of its cell, over the
   * cell's solid angle. The table has the `indexAt` any point of the square.
   * @chapter 24
   */
  pdf(direction: Vector): number {
    return pdfIn(this.table, this.table.indexAt(sphereToSquare(direction)));
  }

  incidentLight(world: World, from: Point, { direction }: LightSample): IncidentLight | undefined {
    if (!hitsNothing(world, new Ray(from, direction))) return undefined;
    return { radiance: skyColor(this.table.sky, direction), distance: Infinity };
  }
}

function pdfIn(table: SkyTable, index: number): number {
  const { size } = table.cell(index);
  return table.distribution.probability(index) / (4 * Math.PI * size * size);
}
