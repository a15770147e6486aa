// Runs a failing scenario again, as far as the comparison that fails, and gives the values in it.
import type { Xyz } from "../../chapters/common/figures/space";
import type { Expression } from "../../step_definitions/notation/parser";
import type { Scope, Step } from "../../step_definitions/notation/scope";
import type { Tuple } from "../../src/math/tuple";
import type { Compared, ComparedGeometry, Geometry, Rgb } from "../figures/compared";
import type { Task, TaskContext } from "./task";

type Guard = typeof import("../../step_definitions/notation/guard");
type Scopes = typeof import("../../step_definitions/notation/scope");

/** What this task uses of the project's interpreter and tracer. */
type Notation = typeof import("../../step_definitions/notation/compare") &
  typeof import("../../step_definitions/notation/evaluate") &
  typeof import("../../step_definitions/notation/form") &
  typeof import("../../step_definitions/notation/parser") &
  typeof import("../../step_definitions/notation/run-step") &
  typeof import("../../step_definitions/notation/tokens") &
  Pick<typeof import("../../src/index"), "Color" | "Intersection" | "Ray" | "Tuple">;

const MODULES = ["compare", "evaluate", "form", "parser", "run-step", "tokens"];

/** The forms that say what a value should be, with that value for those that have no Y. */
const COMPARISONS = new Map<string, unknown>([
  ["X = approximately Y", undefined],
  ["X = Y", undefined],
  ["X = Y within N", undefined],
  ["X is nothing", undefined],
  ["X is empty", []],
]);

/** A list of plain numbers is taken for hits only if a call like these led to it. */
const GIVES_HITS = /(intersect\w*|distances|hits?\w*)\(/i;

export interface FailedSteps {
  readonly file: string;
  readonly steps: readonly Step[];
}

export const task: Task<FailedSteps, Compared | undefined> = {
  file: __filename,
  run({ file, steps }, { load }) {
    const { confine, withTimeLimit } = load<Guard>("step_definitions/notation/guard");
    const { Scope } = load<Scopes>("step_definitions/notation/scope");
    const release = confine(() => {});
    try {
      Scope.current = new Scope(file);
      const scope = Scope.current;
      return withTimeLimit(() => new Replay(notationFrom(load), scope).run(steps));
    } catch {
      return undefined; // It fails in another way, or has a step of the learner's own.
    } finally {
      release();
    }
  },
};

function notationFrom(load: TaskContext["load"]): Notation {
  const modules = MODULES.map((name) => load<object>(`step_definitions/notation/${name}`));
  return Object.assign({}, load<object>("src/index"), ...modules) as Notation;
}

class Replay {
  /** Of the comparison at hand, if it is not the usual one. */
  private tolerance: number | undefined;

  constructor(
    private readonly notation: Notation,
    private readonly scope: Scope,
  ) {}

  run(steps: readonly Step[]): Compared | undefined {
    const { differenceOf, evaluate, FORMS, match, Parser, runStep, tokenize } = this.notation;
    for (const [index, step] of steps.entries()) {
      const tokens = tokenize(step.text);
      const gapsFor = (form: (typeof FORMS)[number]): Expression[] | undefined =>
        match(form.tokens, new Parser(tokens));
      const form = FORMS.find(gapsFor);
      const [left, right, within] = (form && gapsFor(form)) ?? [];
      if (!form || !COMPARISONS.has(form.template)) {
        runStep(step, this.scope);
        continue;
      }

      const got = evaluate(left, this.scope);
      // A group or a world can be empty too.
      if (form.template === "X is empty" && !Array.isArray(got)) continue;
      const expected = right ? evaluate(right, this.scope) : COMPARISONS.get(form.template);
      this.tolerance = within && Number(evaluate(within, this.scope));
      if (!differenceOf(got, expected, this.tolerance)) continue;

      const texts = steps.slice(0, index + 1).map(({ text }) => text);
      const [ours, theirs] = [got, expected].map((value) => [value ?? []].flat() as unknown[]);
      const isT = left.kind === "property" && left.name === "t";
      const areTs = isT || (Array.isArray(got) && texts.some((text) => GIVES_HITS.test(text)));
      return this.hitsIn(ours, theirs, areTs) ?? this.valuesIn(ours, theirs, left);
    }
    return undefined;
  }

  private hitsIn(got: unknown[], expected: unknown[], areTs: boolean): Compared | undefined {
    const { asNumber, differenceOf, Intersection } = this.notation;
    const isHit = (value: unknown): boolean => value instanceof Intersection;
    const [ours, theirs] = [got, expected].map((list) => list.map(asNumber));
    if (!areTs && ![...got, ...expected].some(isHit)) return undefined;
    if (!ours.every(isNumber) || !theirs.every(isNumber)) return undefined;
    // The same t on another shape would look no different.
    return (
      differenceOf(ours, theirs, this.tolerance) && { kind: "hits", expected: theirs, got: ours }
    );
  }

  /** Of a list of several sorts of value, only those of the sort that differs. */
  private valuesIn(got: unknown[], expected: unknown[], left: Expression): Compared | undefined {
    const sidesAs = <Value>(
      plain: (value: unknown) => Value[],
    ): { expected: Value[]; got: Value[] } | undefined => {
      const sides = { expected: expected.flatMap(plain), got: got.flatMap(plain) };
      const [ours, theirs] = [sides.got, sides.expected];
      const isShown = theirs.length > 0 || expected.length === 0;
      return isShown && this.notation.differenceOf(ours, theirs, this.tolerance)
        ? sides
        : undefined;
    };
    const geometry = sidesAs((value) => this.geometryOf(value));
    if (geometry) return { kind: "geometry", ...geometry, context: this.contextOf(left) };
    const colors = sidesAs((value) => this.rgbOf(value));
    return colors && { kind: "colors", ...colors };
  }

  /** What the failing step names or spells out, and then the other variables. */
  private contextOf(left: Expression): ComparedGeometry["context"] {
    const { evaluate } = this.notation;
    const { variables } = this.scope;
    const partsOf = (expression: Expression): Expression[] => {
      if (expression.kind === "property") return [expression.of];
      if (expression.kind === "list") return expression.items;
      return "args" in expression ? expression.args : [];
    };
    const inputsOf = (expression: Expression): [name: string, value: unknown][] => {
      if (expression.kind === "name") return [[expression.name, variables.get(expression.name)]];
      const isLiteral = expression.kind === "call" && /^(point|vector|ray)$/i.test(expression.name);
      return isLiteral
        ? [["", evaluate(expression, this.scope)]]
        : partsOf(expression).flatMap(inputsOf);
    };

    // In `r.origin = …`, r is the result that is being looked into.
    let result = left;
    while (result.kind === "property") result = result.of;
    const inputs = result.kind === "list" ? [] : partsOf(result).flatMap(inputsOf);
    const others = [...variables].filter(
      ([name]) => result.kind !== "name" || name !== result.name,
    );
    return [...inputs, ...others]
      .filter(([name], index, all) => !name || all.findIndex(([each]) => each === name) === index)
      .flatMap(([name, each]) => this.geometryOf(each).map((value) => ({ name, value })));
  }

  private geometryOf(value: unknown): Geometry[] {
    const { Ray, Tuple } = this.notation;
    if (value instanceof Ray)
      return [{ kind: "ray", origin: xyzOf(value.origin), direction: xyzOf(value.direction) }];
    if (!(value instanceof Tuple)) return [];
    const kind = (["vector", "point"] as const).find((_, w) => Math.abs(value.w - w) < 1e-4);
    return kind ? [{ kind, xyz: xyzOf(value) }] : [];
  }

  private rgbOf(value: unknown): Rgb[] {
    if (!(value instanceof this.notation.Color)) return [];
    return [[Number(value.red), Number(value.green), Number(value.blue)]];
  }
}

function xyzOf({ x, y, z }: Tuple): Xyz {
  return [Number(x), Number(y), Number(z)];
}

function isNumber(value: unknown): value is number {
  return typeof value === "number";
}
