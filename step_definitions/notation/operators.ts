import { BLACK } from "../../src/image/color";
import { Matrix } from "../../src/math/matrix";
import { Group } from "../../src/shapes/group";
import { unknownName } from "./errors";
import * as a from "./kinds";
import { CountedFromOne, itemsOf, setProperty } from "./properties";
import { kind, takes, type Functions } from "./signatures";

const ITEMS = kind<unknown>("list or group", (value) => itemsOf(value) !== undefined);
const ANYTHING = kind<unknown>("value", () => true);

/** The tracer has no use for sums or multiples of matrices, so the steps work them out. */
function cellByCell(m: Matrix, n: Matrix, combine: (x: number, y: number) => number): Matrix {
  if (m.size !== n.size) throw new RangeError("The matrices differ in size");
  return Matrix.build(m.size, (row, column) => combine(m.at(row, column), n.at(row, column)));
}

function scaled(m: Matrix, factor: number): Matrix {
  return cellByCell(m, m, (cell) => cell * factor);
}

export const OPERATORS: Functions = {
  "+": [
    takes([a.NUMBER, a.NUMBER], (x, y) => x + y),
    takes([a.TUPLE, a.TUPLE], (s, t) => s.plus(t)),
    takes([a.COLOR, a.COLOR], (c, d) => c.plus(d)),
    takes([a.MATRIX, a.MATRIX], (m, n) => cellByCell(m, n, (x, y) => x + y)),
    takes([a.STRING, a.STRING], (s, t) => s + t),
  ],
  "-": [
    takes([a.NUMBER], (x) => -x),
    takes([a.TUPLE], (t) => t.negate()),
    takes([a.COLOR], (c) => BLACK.minus(c)),
    takes([a.MATRIX], (m) => scaled(m, -1)),
    takes([a.NUMBER, a.NUMBER], (x, y) => x - y),
    takes([a.TUPLE, a.TUPLE], (s, t) => s.minus(t)),
    takes([a.COLOR, a.COLOR], (c, d) => c.minus(d)),
    takes([a.MATRIX, a.MATRIX], (m, n) => cellByCell(m, n, (x, y) => x - y)),
  ],
  "*": [
    takes([a.NUMBER, a.NUMBER], (x, y) => x * y),
    takes([a.TUPLE, a.NUMBER], (t, x) => t.times(x)),
    takes([a.NUMBER, a.TUPLE], (x, t) => t.times(x)),
    takes([a.COLOR, a.NUMBER], (c, x) => c.times(x)),
    takes([a.NUMBER, a.COLOR], (x, c) => c.times(x)),
    takes([a.COLOR, a.COLOR], (c, d) => c.hadamard(d)),
    takes([a.MATRIX, a.MATRIX], (m, n) => m.times(n)),
    takes([a.MATRIX, a.TUPLE], (m, t) => m.timesTuple(t)),
    takes([a.MATRIX, a.NUMBER], scaled),
    takes([a.NUMBER, a.MATRIX], (x, m) => scaled(m, x)),
  ],
  "/": [
    takes([a.NUMBER, a.NUMBER], (x, y) => x / y),
    takes([a.TUPLE, a.NUMBER], (t, x) => t.dividedBy(x)),
    takes([a.COLOR, a.NUMBER], (c, x) => c.times(1 / x)),
    takes([a.MATRIX, a.NUMBER], (m, x) => scaled(m, 1 / x)),
  ],
  "[]": [
    takes([ITEMS, a.NUMBER], (of, i) => itemsOf(of)?.[of instanceof CountedFromOne ? i - 1 : i]),
    takes([a.MATRIX, a.NUMBER, a.NUMBER], (m, row, column) => m.rows()[row]?.[column]),
  ],
  with: takes([ANYTHING, a.STRING, ANYTHING], (owner, name, value) => {
    setProperty(owner, name, value);
    return owner;
  }),
  "object in": takes([a.NUMBER, a.WORLD], (index, world) => world.objects[index]),
  "group of": takes([a.SHAPES], (children) => new Group({ children })),
  from: takes([a.STRING, a.OBJ_FILE], (name, { namedGroups }) => {
    if (namedGroups.has(name)) return namedGroups.get(name);
    throw unknownName("group", name, namedGroups.keys());
  }),
};
