// The forms of step that set something up.
import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { decodeText } from "../../runtime/formats/text";
import { NotationError } from "./errors";
import { evaluate } from "./evaluate";
import { form, parseCell, type Form, type Sentence } from "./form";
import { propertyRows } from "./headings";
import * as a from "./kinds";
import { getProperty, setProperty } from "./properties";
import { apply, takes } from "./signatures";

export const ACTIONS: Form[] = [
  form("(X, Y) ← X", (s) => {
    const [first, second] = s.get(2, a.LIST);
    s.set(0, first);
    s.set(1, second);
  }),
  form("X ← a file containing:", (s) => s.set(0, s.docString)),
  form("X ← the file Y", (s) => s.set(0, readBeside(s.scope.featureFile, s.get(1, a.STRING)))),
  form("X ← Y", (s) => s.set(0, s.value(1))),
  form("X ← Y with:", (s) => s.set(0, withTable(s.value(1), s))),
  form("X has:", (s) => withTable(s.value(0), s)),
  form("the following matrix X:", (s) => s.set(0, s.matrix())),
  form("the following SIZE matrix X:", (s) => s.set(1, s.matrix(0))),
  form("X is added to Y", (s) => {
    const overloads = [
      takes([a.SHAPE, a.WORLD], (shape, world) => world.objects.push(shape)),
      takes([a.LIGHT, a.WORLD], (light, world) => world.lights.push(light)),
      // Boxes never change, so the name is given a new one.
      takes([a.POINT, a.BOX], (point, box) => s.set(1, box.plusPoint(point))),
      takes([a.BOX, a.BOX], (other, box) => s.set(1, box.plusBox(other))),
    ];
    apply('"is added to"', overloads, [s.value(0), s.value(1)]);
  }),
  form("every pixel of X is set to Y", (s) => {
    const [canvas, color] = [s.get(0, a.CANVAS), s.get(1, a.COLOR)];
    for (let y = 0; y < canvas.height; y++) {
      for (let x = 0; x < canvas.width; x++) canvas.writePixel(x, y, color);
    }
  }),
  form("X", (s) => {
    if (s.gaps[0].kind !== "call")
      throw new NotationError("This step neither does nor checks anything.");
    s.value(0);
  }),
];

function withTable(object: unknown, { table, scope }: Sentence): unknown {
  for (const row of propertyRows(table, object, scope)) {
    if (row.length !== 2) throw new NotationError("The table needs two columns: property, value.");
    const path = row[0].split(".");
    const owner = path.slice(0, -1).reduce(getProperty, object);
    setProperty(owner, path[path.length - 1], evaluate(parseCell(row[1]), scope));
  }
  return object;
}

function readBeside(featureFile: string, name: string): string {
  const places = [".", "files", "../files"].map((at) => resolve(dirname(featureFile), at, name));
  const file = places.find((place) => existsSync(place));
  if (file) return decodeText(readFileSync(file));
  throw new NotationError(`There is no file "${name}". Looked for:\n${places.join("\n")}`);
}
