// A globe, a die, a marble pillar, a studded can, a hammered ball and a flag, under a sky box.
import { BLACK, color, WHITE, type Color } from "../../src/image/color";
import { StripePattern } from "../../src/patterns/stripe";
import { scaling, type Transform } from "../../src/math/transformations";
import { point } from "../../src/math/tuple";
import { Cube } from "../../src/shapes/cube";
import { Cylinder } from "../../src/shapes/cylinder";
import { Group } from "../../src/shapes/group";
import type { Shape } from "../../src/shapes/shape";
import { Sphere } from "../../src/shapes/sphere";
import { Triangle } from "../../src/shapes/triangle";
import { BumpMap, NormalMap } from "../../src/textures/bumps";
import { CubeMap } from "../../src/textures/cube-map";
import { ModelMap } from "../../src/textures/model-map";
import { NoisePattern, PerturbedPattern } from "../../src/textures/noise-patterns";
import { TextureMap } from "../../src/textures/texture-map";
import { UvAlignCheck, UvCheckers } from "../../src/textures/uv-patterns";
import { chalk, mirror, paint } from "../common/materials";
import { CORAL, CREAM, GOLD, mix, NAVY, PLUM, SKY, TEAL } from "../common/palette";
import { pointLight, scene } from "../common/stage";
import { arrow, atlas, skyBox, studs } from "./images";

const POST = { minimum: 0, closed: true };

function sized(size: number): Transform {
  return scaling(size, size, size);
}

function table(): Shape {
  const main = mix(NAVY, SKY, 0.35);
  const tile = new UvAlignCheck({ main, ul: CREAM, ur: SKY, bl: SKY, br: CREAM });
  const pattern = new TextureMap(tile, "planar", { transform: sized(0.2).rotateY(0.5) });
  const transform = scaling(6.6, 1, 6.6).translate(0, -0.3, 0);
  return new Cylinder({ ...POST, maximum: 0.3, transform, material: { ...chalk(CREAM), pattern } });
}

function globe(): Shape {
  const pattern = new TextureMap(atlas(), "spherical");
  const transform = sized(1.6).rotateZ(-0.35).translate(0, 1.6, 1);
  return new Sphere({ transform, material: { ...paint(WHITE), ambient: 0.3, pattern } });
}

/** If the mapping is right, the three faces at each corner agree on its colour. */
function die(): Shape {
  const corner = (x: number, y: number, z: number): Color =>
    [NAVY, CORAL, GOLD, TEAL, PLUM, SKY, CORAL, GOLD][x + 2 * y + 4 * z];
  const card = (ul: Color, ur: Color, bl: Color, br: Color): UvAlignCheck =>
    new UvAlignCheck({ main: CREAM, ul, ur, bl, br });
  const wall = (x1: number, z1: number, x2: number, z2: number): UvAlignCheck =>
    card(corner(x1, 1, z1), corner(x2, 1, z2), corner(x1, 0, z1), corner(x2, 0, z2));
  const lid = (y: number, z1: number, z2: number): UvAlignCheck =>
    card(corner(0, y, z1), corner(1, y, z1), corner(0, y, z2), corner(1, y, z2));

  const pattern = new CubeMap({
    left: wall(0, 0, 0, 1),
    front: wall(0, 1, 1, 1),
    right: wall(1, 1, 1, 0),
    back: wall(1, 0, 0, 0),
    up: lid(1, 0, 1),
    down: lid(0, 1, 0),
  });
  const transform = sized(0.55).rotateY(0.5).translate(-1.5, 0.55, -2);
  return new Cube({ transform, material: { ...paint(WHITE), ambient: 0.4, pattern } });
}

function pillar(): Shape {
  const clouds = new NoisePattern(PLUM, SKY, { octaves: 2, transform: sized(0.6) });
  const veins = new StripePattern(CREAM, clouds, { transform: sized(0.3).rotateZ(0.9) });
  const pattern = new PerturbedPattern(veins, { amount: 0.45, frequency: 1.3, octaves: 3 });
  const transform = sized(0.8).translate(-3.5, 0, 0.6);
  return new Cylinder({ ...POST, maximum: 3.3, transform, material: { ...paint(WHITE), pattern } });
}

function can(): Shape {
  const pattern = new TextureMap(new UvCheckers(12, 2, TEAL, mix(TEAL, CREAM, 0.5)), "cylindrical");
  const bump = new NormalMap(
    new TextureMap(studs(12), "cylindrical", { transform: scaling(1, 0.5, 1) }),
  );
  const transform = sized(0.85).translate(3.5, 0, 0.1);
  const material = { ...paint(WHITE), pattern, bump };
  return new Group({
    transform,
    children: [
      new Cylinder({ minimum: 0, maximum: 2, material }),
      new Cylinder({ minimum: 2, maximum: 2.08, closed: true, material: paint(TEAL) }),
    ],
  });
}

function hammeredBall(): Shape {
  const dents = new NoisePattern(BLACK, WHITE, { transform: sized(0.3) });
  const material = {
    ...mirror(GOLD, 0.45),
    diffuse: 0.55,
    bump: new BumpMap(dents, { depth: 0.025 }),
  };
  return new Sphere({ transform: sized(0.7).translate(1.5, 0.7, -2), material });
}

/** Two triangles, with UV coordinates, as a model's have. */
function flag(): Shape {
  const half = (...corners: [number, number][]): Shape => {
    const [p1, p2, p3] = corners.map(([u, v]) => point(u, 2.7 + v, 0));
    const [uv1, uv2, uv3] = corners.map(([u, v]) => ({ u, v }));
    return new Triangle(p1, p2, p3, { uvs: [uv1, uv2, uv3] });
  };
  const pole = new Cylinder({
    ...POST,
    maximum: 3.8,
    transform: scaling(0.035, 1, 0.035),
    material: paint(NAVY),
  });
  return new Group({
    transform: sized(1).rotateY(0.25).translate(2.5, 0, 2.6),
    material: { ...chalk(WHITE), ambient: 0.35, pattern: new ModelMap(arrow()) },
    children: [pole, half([0, 0], [1, 0], [1, 1]), half([0, 0], [1, 1], [0, 1])],
  });
}

export const picture = scene({ from: [0, 3.6, -11], to: [0, 1.45, 0], fieldOfView: 0.92 }, () => ({
  sky: skyBox(),
  lights: [pointLight([-7, 13, -12], color(1.12, 1.1, 1.07))],
  objects: [table(), globe(), die(), pillar(), can(), hammeredBall(), flag()],
}));
