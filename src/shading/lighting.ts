import type { Color } from "../image/color";
import type { Point, Vector } from "../math/tuple";
import type { ObjectSpace } from "../patterns/pattern";
import type { Material } from "./material";
import type { PointLight } from "./point-light";
import { reflect } from "./reflect";

/**
 * Phong's model: the ambient, diffuse and specular light that one lamp sends to the eye by way of
 * `point`. `eyev` points at the eye and `normalv` out of the surface; both have unit length.
 * The surface's own colour is `material.colorAt(object, point)`.
 *
 * From chapter 8 on, `visibility` says how much of the lamp the point sees: 1, or 0 in shadow.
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
  const litColor = material.colorAt(object, point).hadamard(light.intensity);
  const ambient = litColor.times(material.ambient);
  // #region chapter 8: let a shadow take away the diffuse and specular light, but not the ambient
  if (visibility === 0) return ambient;
  // #endregion

  // A light behind the surface gives only ambient light.
  const lightv = light.position.minus(point).normalize();
  const cosLight = lightv.dot(normalv);
  if (cosLight < 0) return ambient;
  const diffuse = litColor.times(material.diffuse * cosLight);

  // The highlight is a blurred image of the light, so it takes no colour from the surface.
  const cosEye = reflect(lightv.negate(), normalv).dot(eyev);
  const highlight = cosEye > 0 && material.specular !== 0 ? cosEye ** material.shininess : 0;
  const specular = light.intensity.times(material.specular * highlight);

  // #region chapter 8: scale the diffuse and specular light by the visibility
  // chapter 6 had: return ambient.plus(diffuse).plus(specular);
  return ambient.plus(diffuse.plus(specular).times(visibility));
  // #endregion
}
