// The three mappings: test cards on the floor, a label on a can, and a board round a globe.
import { WHITE } from "../../../src/image/color";
import { scaling } from "../../../src/math/transformations";
import { Cylinder } from "../../../src/shapes/cylinder";
import { Plane } from "../../../src/shapes/plane";
import { Sphere } from "../../../src/shapes/sphere";
import { TextureMap } from "../../../src/textures/texture-map";
import { UvImage } from "../../../src/textures/uv-image";
import { UvAlignCheck, UvCheckers } from "../../../src/textures/uv-patterns";
import { chalk, paint } from "../../common/materials";
import { CORAL, CREAM, GOLD, mix, NAVY, PLUM, SKY, TEAL } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pointLight, scene } from "../../common/stage";
import { boats } from "./boat";

export const picture: Picture = {
  ...scene({ from: [0, 4, -6.5], to: [0, 0.9, 0], fieldOfView: 0.85 }, () => {
    const main = mix(NAVY, SKY, 0.3);
    const card = new UvAlignCheck({ main, ul: CORAL, ur: GOLD, bl: TEAL, br: PLUM });
    const tiles = new TextureMap(card, "planar");
    const label = new TextureMap(new UvImage(boats(3), { tiled: true }), "cylindrical");
    const board = new TextureMap(new UvCheckers(16, 8, CORAL, CREAM), "spherical");
    const can = scaling(0.9, 1.9, 0.9).rotateY(0.85).translate(-1.4, 0, 0);
    const lid = { minimum: 1, maximum: 1.03, closed: true };
    return {
      lights: [pointLight([-3, 8, -10], WHITE.times(1.1))],
      objects: [
        new Plane({ material: { ...chalk(WHITE), pattern: tiles } }),
        new Cylinder({
          minimum: 0,
          maximum: 1,
          transform: can,
          material: { ...chalk(WHITE), pattern: label },
        }),
        new Cylinder({ ...lid, transform: can, material: paint(CREAM) }),
        new Sphere({
          transform: scaling(1.1, 1.1, 1.1).rotateZ(-0.3).translate(1.3, 1.1, 0),
          material: { ...paint(WHITE), pattern: board },
        }),
      ],
    };
  }),
  ...STEP_SIZE,
};
