import { color, type Color } from "../image/color";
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
  // A lamp behind the surface gives only ambient light.
  const lightv = light.position.minus(point).normalize();
  const cosLight = lightv.dot(normalv);
  let arriving = cosLight < 0 ? 0 : 1;
  // #region chapter 8: let a shadow take away the diffuse and specular light, but not the ambient
  arriving *= visibility;
  // #endregion

  const scattered = material.ambient + arriving * material.diffuse * cosLight;
  let highlight = arriving * material.specular;
  if (highlight !== 0) {
    const cosEye = reflect(lightv.negate(), normalv).dot(eyev);
    highlight *= cosEye > 0 ? cosEye ** material.shininess : 0;
  }

  // The highlight is a blurred image of the lamp, so it takes no colour from the surface.
  const surface = material.colorAt(object, point);
  return color(
    light.intensity.red * (surface.red * scattered + highlight),
    light.intensity.green * (surface.green * scattered + highlight),
    light.intensity.blue * (surface.blue * scattered + highlight),
  );
}
