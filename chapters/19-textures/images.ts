// The picture's textures are computed, so that it needs no files. `loadBitmap` reads one from disk.
import { Bitmap } from "../../src/textures/bitmap";
import { color, WHITE, type Color } from "../../src/image/color";
import { smoothstep } from "../../src/soft-lights/smoothstep";
import { point, vector, type Vector } from "../../src/math/tuple";
import { CubeMap } from "../../src/textures/cube-map";
import { fractalNoise } from "../../src/textures/noise";
import { UvImage } from "../../src/textures/uv-image";
import { CORAL, CREAM, GOLD, mix, NAVY, SKY, TEAL } from "../common/palette";

const SMOOTH = { filter: "bilinear", tiled: true } as const;

/** `colorAt` is given fractions of the width and the height, from the top left. */
function bitmap(
  width: number,
  height: number,
  colorAt: (across: number, down: number) => Color,
): Bitmap {
  return Bitmap.build(width, height, (x, y) => colorAt((x + 0.5) / width, (y + 0.5) / height));
}

/** A map of a made-up world. */
export function atlas(): UvImage {
  const map = bitmap(192, 96, (across, down) => {
    const [turn, tilt] = [2 * Math.PI * across, Math.PI * down];
    const ring = 1.5 * Math.sin(tilt);
    const height = fractalNoise(
      point(ring * Math.cos(turn), 1.5 * Math.cos(tilt) + 7, ring * Math.sin(turn)),
      4,
    );
    const sea = mix(NAVY.times(1.6), TEAL, smoothstep(-0.35, 0.05, height));
    const land = mix(GOLD, CORAL, smoothstep(0.05, 0.45, height));
    const ice = 1 - smoothstep(0.14, 0.17, down - 0.1 * height);
    return mix(mix(sea, land, smoothstep(0.03, 0.07, height)), CREAM, ice);
  });
  return new UvImage(map, SMOOTH);
}

/** An arrow of very few pixels, which shows if an image is upside down or in a mirror. */
export function arrow(): UvImage {
  const rows = [
    "........",
    "...####.",
    ".....##.",
    "....#.#.",
    "...#..#.",
    "..#.....",
    ".#......",
    "........",
  ];
  return new UvImage(Bitmap.build(8, 8, (x, y) => (rows[y][x] === "#" ? CREAM : CORAL)));
}

/** The normal map of a row of round studs. */
export function studs(count: number): UvImage {
  const normals = bitmap(24 * count, 24, (across, down) => {
    const [right, up] = [2.4 * (((count * across) % 1) - 0.5), 2.4 * (0.5 - down)];
    const lean = Math.hypot(right, up) < 1 ? 0.9 : 0;
    const { x, y, z } = vector(lean * right, lean * up, 1).normalize();
    return color(x + 1, y + 1, z + 1).times(0.5);
  });
  return new UvImage(normals, SMOOTH);
}

/** Six images of a cloudy sky, which join at their edges. */
export function skyBox(): CubeMap {
  const face = (ahead: Vector, up = vector(0, 1, 0)): UvImage => {
    const right = up.cross(ahead);
    const side = 64;
    const picture = Bitmap.build(side, side, (x, y) => {
      const [across, down] = [(2 * x) / (side - 1) - 1, (2 * y) / (side - 1) - 1];
      return skyTowards(ahead.plus(right.times(across)).minus(up.times(down)).normalize());
    });
    return new UvImage(picture, { filter: "bilinear" });
  };
  const [x, y, z] = [vector(1, 0, 0), vector(0, 1, 0), vector(0, 0, 1)];
  return new CubeMap({
    left: face(x.negate()),
    front: face(z),
    right: face(x),
    back: face(z.negate()),
    up: face(y, z.negate()),
    down: face(y.negate(), z),
  });
}

function skyTowards({ x, y, z }: Vector): Color {
  const clear = mix(mix(CREAM, GOLD, 0.3), SKY, smoothstep(-0.2, 0.15, y));
  return mix(
    clear,
    WHITE,
    0.85 * smoothstep(0, 0.55, fractalNoise(point(4 * x, 13 * y, 4 * z), 2)),
  );
}
