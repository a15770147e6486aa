import { join } from "node:path";
import { it } from "node:test";
import { expect } from "chai";
import ts from "typescript";
import { folderWith, ROOT } from "./support/run";

const SENSE = [
  "const arrival: Point = p.plus(v);",
  "const way: Vector = p.minus(p);",
  "const moved: Point = translation(1, 2, 3).timesTuple(p);",
  "new Ray(p, v.cross(v).normalize());",
];
const NONSENSE = [
  "p.plus(p);",
  "v.minus(p);",
  "p.normalize();",
  "p.times(2);",
  "new Ray(p, c);",
  "new Ray(p, p);",
  "new Ray(v, v);",
  "c.plus(v);",
  "const notAPoint: Point = p.minus(p);",
];

it("the compiler refuses nonsense with points, vectors and colours, and nothing else", () => {
  const lines = [
    `import { color, point, Ray, translation, vector, type Point, type Vector } from ${JSON.stringify(join(ROOT, "src"))};`,
    "const [p, v, c] = [point(1, 2, 3), vector(1, 2, 3), color(1, 2, 3)] as const;",
    ...SENSE,
    ...NONSENSE,
  ];
  const file = join(folderWith({ "try.ts": lines.join("\n") }), "try.ts");
  const program = ts.createProgram([file], {
    strict: true,
    module: ts.ModuleKind.Node20,
    types: [],
  });
  const source = program.getSourceFile(file);

  const refused = program
    .getSemanticDiagnostics(source)
    .map(({ start }) => lines[source.getLineAndCharacterOfPosition(start).line]);
  expect(refused).to.deep.equal(NONSENSE);
});
