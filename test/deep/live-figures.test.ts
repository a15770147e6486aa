// The lessons' figures, drawn by right, wrong and broken tracers.
import { describe, it } from "node:test";
import { expect } from "chai";
import { stageAt } from "../../kit/exercises/stage";
import { readText } from "../../kit/project/files";
import { drawingsOf, figureNamed, FIGURES } from "../support/figures";
import { ROOT } from "../support/run";
import { buildWith, CHAPTERS, edited } from "../support/tracer";

const finished = stageAt(CHAPTERS.length + 1);
const buildOf = (edits) => buildWith(edited(finished, edits));
const chapterOf = ({ figure }) => parseInt(figure.split("/")[1], 10);
const namesIn = ({ exercises }) => exercises.map(({ name }) => name);

/** A correct tracer may leave out what is behind a ray, and give intersections in any order. */
const FREEDOMS = [
  ["shapes/cube.ts", "tmin > tmax", "tmin > tmax || tmax < 0"],
  ["shapes/cube.ts", "new Intersection(tmax, this)]", "new Intersection(tmax, this)].reverse()"],
  ["shapes/bounding-box.ts", "return tmin <=", "return Math.max(0, tmin) <="],
  ["math/epsilon.ts", "EPSILON = 1e-5", "EPSILON = 1e-4"],
];

/** [figure, exercise, its usual mistake, values]. Within a list, no figure calls another's mistake. */
const MISTAKES = [
  [
    ["1/dot-product", "Tuple.dot", ["math/tuple.ts", "other.y + this.z * other.z", "other.y"]],
    ["4/shear", "shearing", ["math/transformations.ts", "[1, xy, xz, 0]", "[1, xz, xy, 0]"]],
    [
      "1/cross-product",
      "Tuple.cross",
      [
        "math/tuple.ts",
        "this.z * other.x - this.x * other.z",
        "this.x * other.z - this.z * other.x",
      ],
    ],
    ["12/one-slab", "checkAxis", ["shapes/slab.ts", /direction > 0/g, "true"]],
    ["20/square-to-disc", "sampleUniformDisc", ["lens/disc.ts", "Math.sqrt(u)", "u"]],
    [
      "23/lifted-disc",
      "sampleCosineHemisphere",
      ["paths/sampling/warps.ts", "Math.sqrt(1 - u)", "1 - u"],
    ],
  ],
  [
    ["7/pixel-centres", "Camera.rayForPixel", ["scene/camera.ts", "(x + 0.5)", "x"]],
    ["5/object-space", "solveQuadratic", ["shapes/quadratic.ts", /\/ \(2 \* a\)/g, "/ 2 * a"]],
    ["6/phong-terms", "lighting", ["shading/lighting.ts", "cosLight < 0", "false"]],
    [
      "11/refracted-parts",
      "refractedDirection",
      ["shading/refraction.ts", "ratio = n1 / n2", "ratio = n2 / n1"],
    ],
    [
      "17/boxes-and-tree",
      "BVH.traverse",
      ["bvh/bvh.ts", "invDx < 0 ? 3 : 0", "0"],
      { fromX: 9.5, fromY: 0.5 },
    ],
    ["20/thin-lens", "LensCamera.throughLens", ["lens/lens-camera.ts", "aperture / 2", "aperture"]],
  ],
] as const;

describe("the live figures", { timeout: 600_000 }, () => {
  it("are the saved ones when a correct tracer draws them, and over 100 run their chapter's exercises", async () => {
    const drawings = await drawingsOf(buildOf(FREEDOMS), FIGURES);
    for (const { figure, svg, referenceSvg, fault, author, exercises } of drawings) {
      expect(svg === readText(`${ROOT}/${figure}`) && !referenceSvg && !fault, figure).to.equal(
        true,
      );
      expect(author, figure).to.equal(exercises.length > 0 ? "learner" : "reference");
    }
    const live = drawings.filter((each) => each.exercises[0]?.chapter === chapterOf(each));
    expect(live.length).to.be.above(100);
    expect(new Set(live.map(chapterOf)).size).to.equal(CHAPTERS.length);
    const withHandles = live.filter(({ handles }) => handles.length > 0);
    expect(withHandles.length).to.be.at.least(25);
    expect(withHandles.map(chapterOf)).to.include.members([1, 4, 5, 6, 7, 11, 12, 17, 20, 23]);
  });

  for (const mistakes of MISTAKES) {
    const blamed = mistakes.map(([, name]) => name);
    it(`show a ghost for the usual mistake in ${blamed.join(", ")}`, async () => {
      const orders = mistakes.map(([short, , , values = {}]) => ({
        figure: figureNamed(short),
        values,
      }));
      const drawings = await drawingsOf(buildOf(mistakes.map(([, , edit]) => edit)), orders);
      for (const [index, drawing] of drawings.entries()) {
        const { figure, svg, fault } = drawing;
        expect(svg.includes('class="ghost"') && !fault, figure).to.equal(true);
        const called = blamed.filter((name) => namesIn(drawing).includes(name));
        expect(called, figure).to.deep.equal([blamed[index]]);
      }
    });
  }

  it("say what went wrong and where, and the next figure is drawn all the same", async () => {
    const breaking = (file, name, code) => [
      file,
      new RegExp(`(?<=function ${name}\\(.*\\n)`),
      `${code};`,
    ];
    const faults = [
      [
        "6/reflection",
        breaking("shading/reflect.ts", "reflect", "throw 7"),
        /^7\n +in reflect, at .*reflect.ts:\d+$/,
      ],
      [
        "12/one-slab",
        breaking("shapes/slab.ts", "checkAxis", "for (;;)"),
        /ever end\?\n +at .*slab.ts:\d+/,
      ],
      [
        "4/shear",
        ["math/transformations.ts", "[1, xy, xz, 0]", "[1, xy / 0 * 0, xz, 0]"],
        /^shearing\(0, 0, 0, 0, 0, 0\) returned NaN.\n +in shearing, at .*transformations.ts:\d+$/,
      ],
      [
        "23/srgb-curve",
        breaking("paths/film.ts", "toSrgb", "process.exit()"),
        /process.exit.*\n +at .*film.ts:\d+/,
      ],
      [
        "20/square-to-disc",
        breaking("lens/disc.ts", "sampleUniformDisc", "process.kill(process.pid, 'SIGKILL')"),
        /ended its own process/,
      ],
      [
        "1/cross-product",
        ["math/tuple.ts", "return vector( this.y * other.z", "vector(this.y * other.z"],
        /cannot use what the code returned[^]*in Tuple.cross, at/,
      ],
      [
        "11/critical-angle",
        breaking("shading/refraction.ts", "refractedDirection", "/(a*)*b/.test('a'.repeat(99))"),
        /Still running[^]*in refractedDirection, at .*refraction.ts:\d+/,
      ],
    ] as const;
    const edits = faults.map(([, edit]) => edit);
    const figures = [...faults.map(([short]) => short), "1/arithmetic"].map(figureNamed);
    const drawings = await drawingsOf(buildOf(edits), figures);
    for (const [index, [short, , wanted]] of faults.entries()) {
      expect(drawings[index].fault, short).to.match(wanted);
      expect(drawings[index].svg, short)
        .to.include('class="ghost"')
        .and.not.match(/="[^"]*NaN/);
    }
    expect(drawings.at(-1)).to.include({ author: "learner" }).and.not.have.property("referenceSvg");
  });
});
