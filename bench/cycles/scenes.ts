// The scenes of the race with Cycles. Each is written twice from one description: as a scene file,
// and as the JSON that render.py reads.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { encodeImage } from "../../runtime/formats/image-files";
import { Canvas, color, rotationY, vector, type Vector } from "../../src";

type Triple = readonly [number, number, number];

/** Matte faces, which are shaded flat. */
interface Part {
  readonly vertices: readonly Triple[];
  readonly faces: readonly (readonly number[])[];
  readonly albedo: Triple;
  readonly emission?: Triple;
}

interface Description {
  readonly size: number;
  readonly camera: { readonly from: Triple; readonly to: Triple; readonly angle: number };
  readonly parts: readonly Part[];
  /** The path of a panorama. */
  readonly sky?: string;
}

export interface RaceScene {
  readonly name: string;
  readonly file: string;
  /** The same scene for Blender, as a .json or .blend file. Without it, only rtc-kit runs. */
  readonly peer?: string;
}

const SIZE = 256;
const PLASTER: Triple = [0.72, 0.7, 0.66];

export function raceScenes(folder: string): RaceScene[] {
  const sky = join(folder, "sky.exr");
  writeFileSync(sky, encodeImage(morningSky(), ".exr", {}));
  const camera = { from: [0, 4, -11], to: [0, 1.5, 0], angle: 0.75 } as const;
  const ground = level(1000, 0, [0.4, 0.4, 0.4]);
  return [
    written(folder, "box", litBox()),
    written(folder, "sun", { size: SIZE, camera, parts: [ground, knot()], sky }),
  ];
}

function written(folder: string, name: string, scene: Description): RaceScene {
  const pathOf = (extension: string): string => join(folder, name + extension);
  const obj = [`mtllib ${name}.mtl`];
  const mtl: string[] = [];
  scene.parts.forEach(({ vertices, faces, albedo, emission = [0, 0, 0] }, index) => {
    mtl.push(`newmtl m${index}\nKd ${albedo.join(" ")}\nKs 0 0 0\nKe ${emission.join(" ")}`);
    obj.push(
      `usemtl m${index}`,
      vertices.map((vertex) => `v ${vertex.join(" ")}`).join("\n"),
      faces.map((face) => `f ${face.map((at) => at - vertices.length).join(" ")}`).join("\n"),
    );
  });

  const { size, camera, sky } = scene;
  // The book's view transform stretches the picture unless `up` is at right angles to the view.
  const forward = vector(...camera.to).minus(vector(...camera.from));
  const up = tripleOf(forward.cross(vector(0, 1, 0)).cross(forward));
  const view = { "field-of-view": camera.angle, from: camera.from, to: camera.to, up };
  const items = [
    { add: "camera", width: size, height: size, ...view, integrator: "path" },
    { add: "obj", file: `${name}.obj` },
    ...(sky ? [{ add: "sky", file: sky }] : []),
  ];
  writeFileSync(pathOf(".obj"), obj.join("\n"));
  writeFileSync(pathOf(".mtl"), mtl.join("\n"));
  writeFileSync(pathOf(".yml"), JSON.stringify(items));
  writeFileSync(pathOf(".json"), JSON.stringify(scene));
  return { name, file: pathOf(".yml"), peer: pathOf(".json") };
}

/** A room after the Cornell box. A black lid keeps its light from shining on the ceiling. */
function litBox(): Description {
  const { vertices, faces } = block([0, 1, 0], [1, 1, 1], 0, PLASTER);
  const [left, right, floor, ceiling, , back] = faces;
  return {
    size: SIZE,
    camera: { from: [0, 1, -3.8], to: [0, 1, 0], angle: 0.68 },
    parts: [
      { vertices, faces: [floor, ceiling, back], albedo: PLASTER },
      { vertices, faces: [left], albedo: [0.65, 0.08, 0.06] },
      { vertices, faces: [right], albedo: [0.1, 0.4, 0.14] },
      block([-0.38, 0.62, 0.35], [0.28, 0.619, 0.28], 0.35, PLASTER),
      block([0.4, 0.28, -0.3], [0.3, 0.279, 0.3], -0.3, PLASTER),
      { ...level(0.22, 1.97, [0, 0, 0]), emission: [16, 13, 8] },
      block([0, 1.985, 0], [0.23, 0.014, 0.23], 0, [0, 0, 0]),
    ],
  };
}

function level(half: number, y: number, albedo: Triple): Part {
  const vertices = [-half, half].flatMap((x) => [-half, half].map((z) => [x, y, z] as const));
  return { vertices, faces: [[0, 1, 3, 2]], albedo };
}

/** Its faces are at -x, +x, -y, +y, -z and +z, before it is turned. */
function block(center: Triple, [x, y, z]: Triple, turn: number, albedo: Triple): Part {
  const vertices = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => {
    const corner = vector(bits & 1 ? x : -x, bits & 2 ? y : -y, bits & 4 ? z : -z);
    return tripleOf(
      rotationY(turn)
        .timesTuple(corner)
        .plus(vector(...center)),
    );
  });
  const faces = ["0462", "1375", "0154", "2673", "0231", "4576"];
  return { vertices, faces: faces.map((face) => [...face].map(Number)), albedo };
}

/** A trefoil knot of 24,000 triangles. */
function knot(): Part {
  const [along, around] = [400, 30];
  const spine = (t: number): Vector => {
    const radius = 1.7 + 0.8 * Math.cos(3 * t);
    return vector(radius * Math.cos(2 * t), 1.7 + 1.1 * Math.sin(3 * t), radius * Math.sin(2 * t));
  };
  const vertices: Triple[] = [];
  const faces: number[][] = [];
  const at = (i: number, j: number): number => (i % along) * around + (j % around);
  for (let i = 0; i < along; i++) {
    const t = (2 * Math.PI * i) / along;
    const ahead = spine(t + 1e-4).minus(spine(t));
    const side = ahead.cross(vector(0, 1, 0)).normalize();
    const up = side.cross(ahead).normalize();
    for (let j = 0; j < around; j++) {
      const angle = (2 * Math.PI * j) / around;
      const out = side.times(Math.cos(angle)).plus(up.times(Math.sin(angle)));
      vertices.push(tripleOf(spine(t).plus(out.times(0.5))));
      faces.push(
        [at(i, j), at(i + 1, j), at(i + 1, j + 1)],
        [at(i, j), at(i + 1, j + 1), at(i, j + 1)],
      );
    }
  }
  return { vertices, faces, albedo: [0.45, 0.16, 0.08] };
}

/** Blue above and pale at the horizon, with a low sun that is three texels wide. */
function morningSky(): Canvas {
  const sky = new Canvas(1024, 512);
  for (let y = 0; y < sky.height; y++) {
    const haze = Math.exp(-Math.abs(y - 256) / 50);
    for (let x = 0; x < sky.width; x++) {
      const isSun = Math.hypot(x - 180, y - 190) < 1.5;
      const air = color(0.12 + 0.4 * haze, 0.22 + 0.33 * haze, 0.5 + 0.1 * haze);
      sky.writePixel(x, y, isSun ? color(20_000, 15_000, 9000) : air);
    }
  }
  return sky;
}

function tripleOf({ x, y, z }: Vector): Triple {
  return [x, y, z];
}
