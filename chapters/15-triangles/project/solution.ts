// Project 15, one way to do it: a crate from a file, and vases whose OBJ text is written here.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Camera, color, Material, objToGroup, parseObjFile, Plane, point } from "../../../src";
import { PointLight, translation, vector, viewTransform, World } from "../../../src";
import type { Color, Group } from "../../../src";

/** Any model, scaled to this height, and stood with the middle of its base at (x, y, 0). */
function standing(text: string, height: number, x: number, y: number, tint: Color): Group {
  const model = objToGroup(parseObjFile(text));
  const { min, max } = model.bounds;
  const size = height / (max.y - min.y);
  model.transform = translation(-(min.x + max.x) / 2, -min.y, -(min.z + max.z) / 2)
    .scale(size, size, size)
    .rotateY(0.5)
    .translate(x, y, 0);
  model.material = new Material({ color: tint, ambient: 0.25, specular: 0.5, shininess: 60 });
  return model;
}

/** A wavy outline, spun round the y axis. */
function vase(rings: number, sides: number, isSmooth: boolean): string {
  const lines: string[] = [];
  for (let ring = 0; ring <= rings; ring++) {
    const y = (6 * ring) / rings;
    const [radius, slope] = [1.2 + 0.65 * Math.sin(y - 0.2), 0.65 * Math.cos(y - 0.2)];
    for (let side = 0; side < sides; side++) {
      const angle = (2 * Math.PI * side) / sides;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      // Where the wall leans outwards, its normal tips down.
      const normal = vector(cos, -slope, sin).normalize();
      lines.push(
        `v ${radius * cos} ${y} ${radius * sin}`,
        `vn ${normal.x} ${normal.y} ${normal.z}`,
      );
    }
  }

  const corner = (ring: number, side: number): string => {
    const index = ring * sides + (side % sides) + 1;
    return isSmooth ? `${index}//${index}` : `${index}`;
  };
  for (let r = 0; r < rings; r++) {
    // Each ring is a group, so that its box can rule it out.
    lines.push(`g ring ${r}`);
    for (let s = 0; s < sides; s++) {
      lines.push(
        `f ${corner(r, s)} ${corner(r, s + 1)} ${corner(r + 1, s + 1)} ${corner(r + 1, s)}`,
      );
    }
  }
  return lines.join("\n");
}

const crate = readFileSync(join(__dirname, "../../../scenes/models/crate.obj"), "utf8");
const world = new World({
  lights: [new PointLight(point(-7, 10, -12), color(1, 1, 1))],
  objects: [
    new Plane({ material: { color: color(0.14, 0.22, 0.42), ambient: 0.45, specular: 0 } }),
    standing(crate, 1.4, -1.4, 0, color(1, 0.74, 0.22)),
    standing(vase(7, 7, false), 1.8, -1.4, 1.4, color(0.08, 0.62, 0.62)),
    standing(vase(16, 20, true), 3.2, 1.1, 0, color(0.96, 0.34, 0.28)),
  ],
});
const [from, to, up] = [point(0, 6, -11), point(0, 1.55, 0), vector(0, 1, 0)];
const camera = new Camera(400, 300, 0.52, { transform: viewTransform(from, to, up) });

export default { camera, world };
