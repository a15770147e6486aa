import { watchedChildren } from "../../runtime/support/watched-lists";
import { Composite } from "./composite";
import type { Ray } from "./ray";
import type { Intersection, Shape, ShapeOptions } from "./shape";

export interface GroupOptions extends ShapeOptions {
  children?: readonly Shape[];
  /** Whether the children are the faces of one solid, as in a glass model. Default: false. */
  isSolid?: boolean;
}

/** Shapes that are transformed together: a node of the scene graph. */
export class Group extends Composite {
  private members: Shape[] = [];
  private readonly isSolid: boolean;

  constructor(options: GroupOptions = {}) {
    super(options);
    this.isSolid = options.isSolid ?? false;
    for (const child of options.children ?? []) this.addChild(child);
  }

  get children(): readonly Shape[] {
    return watchedChildren(this, this.members); // Lets the kit notice edits: you can ignore it.
  }

  /**
   * Puts `child` last among the group's `members`. The child's `parent` must be set and the
   * group's cached bounds cleared: `adopt` does both.
   * @chapter 14
   */
  addChild(child: Shape): void {
    this.adopt(child);
    this.members.push(child);
  }

  /** Takes out the children that pass `test`, and returns them. */
  removeChildren(test: (child: Shape) => boolean): Shape[] {
    const removed = this.members.filter(test);
    for (const child of removed) child.parent = undefined;
    this.members = this.members.filter((child) => child.parent === this);
    this.changed();
    return removed;
  }

  localIntersect(ray: Ray): Intersection[] {
    return this.intersectChildren(ray);
  }

  protected override solidOfChildren(child: Shape): Shape | undefined {
    return super.solidOfChildren(child) ?? (this.isSolid ? this : undefined);
  }
}
