import { BLACK, WHITE, type Color } from "../image/color";
import type { Point, Vector } from "../math/tuple";
import type { Attenuation } from "../reflectance/masking-shadowing";
import type { Distribution } from "../reflectance/microfacets";
import type { Metal } from "../reflectance/fresnel";
import type { IlluminationModel } from "../reflectance/illumination-model";
import type { ObjectSpace, Pattern } from "../patterns/pattern";

export type MaterialOptions = Partial<Omit<Material, "colorAt">>;

/** From chapter 19 on: what makes a smooth surface look rough. */
export interface Bump {
  /** The unit normal to light `shape` by, at a point in the world where it really has `normal`. */
  tilt(shape: ObjectSpace, point: Point, normal: Vector): Vector;
}

/** How a surface answers to light. */
export class Material {
  color: Color;
  /** Takes the place of `color`. */
  pattern: Pattern | undefined;
  /** The share of a light that shows everywhere, even in shadow. */
  ambient: number;
  /** The share that is scattered evenly, as by chalk. */
  diffuse: number;
  /** The brightness of the highlight. */
  specular: number;
  /** The tightness of the highlight: 10 is broad, 200 is a glint. */
  shininess: number;
  /** From 0 for no reflection to 1 for a mirror. */
  reflective: number;
  /** From 0 for opaque to 1 for clear. */
  transparency: number;
  /** How much it bends light: 1 for air, 1.33 for water, 1.5 for glass. */
  refractiveIndex: number;
  /** The light that it gives off by itself, from both sides. Only in chapter 23 does it light others. */
  emission: Color;
  bump: Bump | undefined;

  // The rest are for chapter 22 and later.
  /** Takes the place of the book's way to shade. Default: Hall's with `metal` or `absorption`. */
  model: IlluminationModel | undefined;
  /** True for a metal whose colour head on is `color`, or else a metal's measured constants. */
  metal: boolean | Metal;
  /** The tilt, in radians, at which facets are half as many as flat ones. Default: by `shininess`. */
  roughness: number | undefined;
  /** Default: the model's own. */
  distribution: Distribution | undefined;
  attenuation: Attenuation;
  /** How fast light fades inside, for each unit of length. */
  absorption: Color | undefined;
  /** For path tracing: the share of light that goes into the highlight. Default: by `specular`. */
  gloss: Color | undefined;
  /** Abbe's number: the lower, the more it parts colours. Window glass has 60, and flint 30. */
  abbe: number | undefined;

  constructor(options: MaterialOptions = {}) {
    this.color = options.color ?? WHITE;
    this.pattern = options.pattern;
    this.ambient = options.ambient ?? 0.1;
    this.diffuse = options.diffuse ?? (options.metal ? 0.1 : 0.9);
    this.specular = options.specular ?? 0.9;
    this.shininess = options.shininess ?? 200;
    this.reflective = options.reflective ?? 0;
    this.transparency = options.transparency ?? 0;
    this.refractiveIndex = options.refractiveIndex ?? 1;
    this.emission = options.emission ?? BLACK;
    this.bump = options.bump;
    this.model = options.model;
    this.metal = options.metal ?? false;
    this.roughness = options.roughness;
    this.distribution = options.distribution;
    this.attenuation = options.attenuation ?? "torrance-sparrow";
    this.absorption = options.absorption;
    this.gloss = options.gloss;
    this.abbe = options.abbe;
  }

  /** The colour of `object` at a point in the world, before any light falls on it. */
  colorAt(object: ObjectSpace, worldPoint: Point): Color {
    return this.pattern ? this.pattern.colorAtShape(object, worldPoint) : this.color;
  }
}

export function givesLight({ emission = BLACK }: MaterialOptions = {}): boolean {
  return emission.red > 0 || emission.green > 0 || emission.blue > 0;
}
