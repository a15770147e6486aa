import { BLACK } from "../../src/image/color";
import type { Material } from "../../src/shading/material";
import { Group } from "../../src/shapes/group";
import type { Shape } from "../../src/shapes/shape";

/**
 * The solids of one model. A file does not say which triangles enclose what, so those of one medium
 * are taken for one solid. Ice in water is then a solid within a solid, and a wall is part of neither.
 */
export class MeshSolids {
  private readonly known: { readonly material: Material; readonly solid: Shape }[] = [];

  of(material: Material): Shape {
    for (const each of this.known) if (isSameMedium(each.material, material)) return each.solid;
    const solid = new Group();
    this.known.push({ material, solid });
    return solid;
  }
}

function isSameMedium(one: Material, other: Material): boolean {
  if (one.transparency === 0 || other.transparency === 0) {
    return one.transparency === other.transparency;
  }
  const [a, b] = [one.absorption ?? BLACK, other.absorption ?? BLACK];
  const absorbsAlike = a.red === b.red && a.green === b.green && a.blue === b.blue;
  return absorbsAlike && one.refractiveIndex === other.refractiveIndex;
}
