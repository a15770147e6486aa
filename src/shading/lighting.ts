import { color, WHITE, type Color } from "../image/color";
import type { Material } from "./material";
import type { ObjectSpace } from "../patterns/pattern";
import { reflect } from "./reflect";
import type { Point, Vector } from "../math/tuple";
import type { AreaLight } from "../soft-lights/area-light";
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
  let seen = 1;
  // #region chapter 8: let a shadow take away the diffuse and specular light, but not the ambient
  seen *= visibility;
  // #endregion

  let scattered = material.ambient;
  let highlight = 0;
  if (seen > 0) {
    const lightv = light.position.minus(point).normalize();
    const cosLight = lightv.dot(normalv);

    // A lamp behind the surface gives only ambient light.
    if (cosLight >= 0) {
      scattered += seen * material.diffuse * cosLight;
      highlight = seen * highlightOf(material, lightv, eyev, normalv);
    }
  }

  // The highlight is a blurred image of the lamp, so it takes no colour from the surface.
  const surface = material.colorAt(object, point);
  return color(
    light.intensity.red * (surface.red * scattered + highlight),
    light.intensity.green * (surface.green * scattered + highlight),
    light.intensity.blue * (surface.blue * scattered + highlight),
  );
}

/**
 * The average of the `lighting` that a point light would give from each of `light.points()`.
 * @chapter 18
 */
export function areaLighting(
  material: Material,
  object: ObjectSpace,
  light: AreaLight,
  point: Point,
  eyev: Vector,
  normalv: Vector,
  visibility: number,
): Color {
  // Calling `lighting` would do, but would work out the surface's pattern again for every cell.
  let cosines = 0;
  let highlights = 0;
  for (const position of visibility > 0 ? light.points() : []) {
    const lightv = position.minus(point).normalize();
    const cosLight = lightv.dot(normalv);
    if (cosLight < 0) continue;
    cosines += cosLight;
    highlights += highlightOf(material, lightv, eyev, normalv);
  }

  const share = visibility / light.samples;
  const scattered = material.ambient + share * material.diffuse * cosines;
  const surface = material.colorAt(object, point).times(scattered);
  return light.intensity.hadamard(surface.plus(WHITE.times(share * highlights)));
}

function highlightOf(material: Material, lightv: Vector, eyev: Vector, normalv: Vector): number {
  if (material.specular === 0) return 0;
  const cosEye = reflect(lightv.negate(), normalv).dot(eyev);
  return cosEye > 0 ? material.specular * cosEye ** material.shininess : 0;
}
