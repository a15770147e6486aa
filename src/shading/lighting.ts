import type { Color } from "../image/color";
import type { Point, Vector } from "../math/tuple";
import type { ObjectSpace } from "../patterns/pattern";
import type { Material } from "./material";
import type { PointLight } from "./point-light";
import { reflect } from "./reflect";

/**
 * The Phong reflection model: the colour of `point` under one light, as the sum of an ambient, a
 * diffuse and a specular term. `eyev` points at the eye and `normalv` out of the surface; both have
 * unit length. The surface's own colour is `material.colorAt(object, point)`.
 *
 * From chapter 8 on, `visibility` is the fraction of the light that reaches the point: 1, or 0 in
 * shadow.
 * @chapter 6
 */
export function lighting(
  material: Material,
  object: ObjectSpace,
  light: PointLight,
  point: Point,
  eyev: Vector,
  normalv: Vector,
  visibility = 1,
): Color {
  const { ambient, diffuse, specular, shininess } = material;
  const litColor = material.colorAt(object, point).hadamard(light.intensity);
  // #region chapter 8: to save time, return just the ambient term if the visibility is 0
  if (visibility === 0) return litColor.times(ambient);
  // #endregion

  // Diffuse, by Lambert's cosine law. A light behind the surface leaves only the ambient term.
  const lightv = light.position.minus(point).normalize();
  const cosLight = lightv.dot(normalv);
  if (cosLight < 0) return litColor.times(ambient);
  const diffuseTerm = litColor.times(diffuse * cosLight);

  // Specular. The highlight is a blurred image of the light, so the surface does not tint it.
  const cosEye = reflect(lightv.negate(), normalv).dot(eyev);
  const highlight = cosEye > 0 && specular !== 0 ? cosEye ** shininess : 0;
  const specularTerm = light.intensity.times(specular * highlight);

  // #region chapter 8: scale the diffuse and specular terms by the visibility
  // chapter 6 had: return litColor.times(ambient).plus(diffuseTerm).plus(specularTerm);
  return litColor.times(ambient).plus(diffuseTerm.plus(specularTerm).times(visibility));
  // #endregion
}
