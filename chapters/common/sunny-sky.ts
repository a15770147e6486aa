import type { Color } from "../../src/image/color";
import { vector, type Vector } from "../../src/math/tuple";
import { Bitmap } from "../../src/textures/bitmap";
import { TextureMap } from "../../src/textures/texture-map";
import { UvImage, type UvImageOptions } from "../../src/textures/uv-image";

const [WIDTH, HEIGHT] = [512, 256];

/** A panorama of one colour, with a sun whose radius is the angle `radius`. */
export function sunnySky(toSun: Vector, sky: Color, sun: Color, radius: number): TextureMap {
  const axis = toSun.normalize();
  return panoramaOf((way) => (way.dot(axis) > Math.cos(radius) ? sun : sky));
}

/** A sky that has the colour `lightFrom` each unit direction. */
export function panoramaOf(
  lightFrom: (way: Vector) => Color,
  filter: UvImageOptions["filter"] = "nearest",
): TextureMap {
  const bitmap = Bitmap.build(WIDTH, HEIGHT, (x, y) => {
    const longitude = 2 * Math.PI * (0.5 - (x + 0.5) / WIDTH);
    const latitude = Math.PI * (0.5 - (y + 0.5) / HEIGHT);
    const cos = Math.cos(latitude);
    const way = vector(cos * Math.sin(longitude), Math.sin(latitude), cos * Math.cos(longitude));
    return lightFrom(way);
  });
  return new TextureMap(new UvImage(bitmap, { filter, tiled: true }), "spherical");
}
