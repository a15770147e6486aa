import { Shape } from "../../src/shapes/shape";
import { ShapeIndex } from "../../src/bvh/accelerator";

const NEVER = -1;

/** Keeps the index of a list of shapes, for as long as the list and the shapes stay as they are. */
export class IndexCache {
  private index: ShapeIndex | undefined = undefined;
  private shapes: readonly Shape[] = [];
  private changedAt: readonly number[] = [];
  /** The value of `Shape.changes` when the list was last gone through. */
  private checkedAt = NEVER;

  /** Makes the next `indexOf` go through the list. */
  distrust(): void {
    this.checkedAt = NEVER;
  }

  indexOf(shapes: readonly Shape[]): ShapeIndex {
    // Every ray comes through here, so the usual answer must take no time.
    const isTrusted = this.checkedAt === Shape.changes && shapes.length === this.shapes.length;
    return this.index && isTrusted ? this.index : this.checked(shapes);
  }

  private checked(shapes: readonly Shape[]): ShapeIndex {
    const isSame = (shape: Shape, place: number): boolean =>
      shape === this.shapes[place] &&
      shape.place === place &&
      shape.changedAt === this.changedAt[place];

    if (!this.index || shapes.length !== this.shapes.length || !shapes.every(isSame)) {
      this.index = new ShapeIndex(shapes);
      this.shapes = [...shapes];
      this.changedAt = shapes.map(({ changedAt }) => changedAt);
    }
    this.checkedAt = Shape.changes;
    return this.index;
  }
}
