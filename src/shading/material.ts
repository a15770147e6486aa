// Given in chapter 6.
import { extendMaterial } from "../../runtime/support/extensions";
import { BLACK, WHITE, type Color } from "../image/color";
import type { Point } from "../math/tuple";
import type { ObjectSpace, Pattern } from "../patterns/pattern";

export type MaterialOptions = Partial<Omit<Material, "colorAt">>;

/** How a surface reflects and transmits light. */
export class Material {
  color: Color;
  /** From chapter 10 on: if set, it is used instead of `color`. */
  pattern: Pattern | undefined;
  /** The ambient reflectance: the fraction of a light that shows everywhere, even in shadow. */
  ambient: number;
  /** The diffuse reflectance: the fraction that is scattered evenly, as by chalk. */
  diffuse: number;
  /** The specular reflectance: the brightness of the highlight. */
  specular: number;
  /** The Phong exponent: 10 gives a broad highlight, and 200 a small one. */
  shininess: number;
  /** From 0 for no reflection to 1 for a mirror. */
  reflective: number;
  /** From 0 for opaque to 1 for clear. */
  transparency: number;
  /** How much it bends light: 1 for air, 1.33 for water, 1.5 for glass. */
  refractiveIndex: number;
  /** The light that it emits, from both sides. `lighting` does not carry it to other surfaces. */
  emission: Color;

  constructor(options: MaterialOptions = {}) {
    this.color = options.color ?? WHITE;
    this.pattern = options.pattern;
    this.ambient = options.ambient ?? 0.1;
    this.diffuse = options.diffuse ?? 0.9;
    this.specular = options.specular ?? 0.9;
    this.shininess = options.shininess ?? 200;
    this.reflective = options.reflective ?? 0;
    this.transparency = options.transparency ?? 0;
    this.refractiveIndex = options.refractiveIndex ?? 1;
    this.emission = options.emission ?? BLACK;
    extendMaterial(this, options); // Sets the kit's extra options: you can ignore it.
  }

  /** The colour of `object` at a point in the world, before any light falls on it. */
  colorAt(object: ObjectSpace, worldPoint: Point): Color {
    return this.pattern ? this.pattern.colorAtShape(object, worldPoint) : this.color;
  }
}
