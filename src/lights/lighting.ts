import type { Color } from "../image/color";
import type { Material } from "../materials/material";
import type { ObjectSpace } from "../materials/patterns/pattern";
import { reflect } from "../math/reflect";
import type { Point, Vector } from "../math/tuple";
import type { PointLight } from "./point-light";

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

  // A lamp behind the surface adds nothing more.
  const lightv = light.position.minus(point).normalize();
  const cosLight = lightv.dot(normalv);
  if (cosLight < 0) return ambient;

  let direct = litColor.times(material.diffuse * cosLight);

  // The highlight is a blurred image of the lamp, so it has the lamp's colour.
  const cosEye = reflect(lightv.negate(), normalv).dot(eyev);
  if (cosEye > 0) {
    direct = direct.plus(light.intensity.times(material.specular * cosEye ** material.shininess));
  }

  // #region chapter 8: let a shadow take away the diffuse and specular light, but not the ambient
  direct = direct.times(visibility);
  // #endregion

  return ambient.plus(direct);
}
