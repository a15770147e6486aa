// How many rays a second does the path tracer follow, against Whitted ray tracing on the same shapes?
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { mediansOf, renderIn } from "./command";
import { inScratchFolder } from "./scratch";

const ROUNDS = 5;

const SHAPES = `
- { add: camera, width: 960, height: 540, field-of-view: 1.35, from: [3, 3, -3], to: [0, 0.5, 0], samples: 16 }
- { add: plane, material: { specular: 0 } }
- { add: sphere, material: { specular: 0 }, transform: [[translate, 0, 1, 0]] }
`;
const BALL_OF_LIGHT = `- add: sphere
  material: { color: [0, 0, 0], specular: 0, emission: [8, 8, 8] }
  transform: [[translate, 0, 5, 0]]`;

// In Whitted ray tracing an emissive ball lights nothing, so a point light takes its place.
const POINT_OF_LIGHT = "- { add: light, at: [0, 5, 0] }";

export async function benchPaths(): Promise<void> {
  console.log("A matte sphere on a plane under a ball of light: 960 × 540, 4 bounces, 2 threads");
  await inScratchFolder((folder) => {
    const ways = [
      ["whitted", POINT_OF_LIGHT],
      ["path", BALL_OF_LIGHT],
      ["spectral", BALL_OF_LIGHT],
    ];
    const figures = mediansOf(
      ROUNDS,
      ways.map(([name, light]) => {
        const drawing = { target: join(folder, `${name}.yml`), width: 960, height: 540 };
        writeFileSync(drawing.target, SHAPES + light);
        const flags = ["--integrator", name, "--depth", "4", "--threads", "2"];
        return () => renderIn(folder, drawing, ...flags);
      }),
    );

    figures.forEach(({ raysASecond }, way) => {
      const share = (raysASecond / figures[0].raysASecond).toFixed(2);
      console.log(
        `  ${ways[way][0]}: ${(raysASecond / 1e6).toFixed(2)} million rays a second` +
          (way > 0 ? `, or ${share} of the rate of Whitted ray tracing` : ""),
      );
    });
  });
}
