// Turns lines with `any` in them into fast-check's generators of lines without.
import * as fc from "fast-check";
import { NotationError, unknownName } from "../../step_definitions/notation/errors";
import { literal, type Expression } from "../../step_definitions/notation/parser";
import { childrenOf, contains, withChildren } from "./expressions";
import { INPUTS } from "./inputs";
import { isAny, isCheck, parseInput, variableOf, type Line } from "./lines";
import { RoundNumbers } from "./round-numbers";

/** A number that was drawn from a range. The nearest round numbers are `unit` apart. */
export type Drawn = Expression & { readonly value: number; readonly unit: number };

/** A line of the second round that `isReused` is left out, so that its input is used once more. */
export type Round = readonly (Line & { readonly isReused?: boolean })[];

// The chance of "none" is negligible. It is there to be shrunk to.
const SELDOM = { freq: 1_000_000, nil: [] };

/** The lines twice over, with other inputs. `step` is 502 for step 5.2, and limits what is drawn. */
export function roundsOf(lines: readonly Line[], step: number): fc.Arbitrary<Round[]> {
  const inputs = new Inputs(step);
  const variables = lines.map(variableOf);
  const isVariable = (part: Expression): boolean =>
    part.kind === "name" && variables.includes(part.name);
  // If a line changes an input, the next round could not start from that input.
  const changesNothing = lines.every(
    (line) => variableOf(line) || isCheck(line) || line.kind === "assumption",
  );

  const round = (mayReuse: boolean): fc.Arbitrary<Round> => {
    const drawn = lines.map((line): fc.Arbitrary<Round[number]> => {
      const { gaps } = line;
      const isInput =
        variableOf(line) && contains(gaps[1], isAny) && !contains(gaps[1], isVariable);
      if (!gaps.some((gap) => contains(gap, isAny))) return fc.constant(line);
      const fresh = inputs.all(gaps).map((gaps) => ({ ...line, gaps }));
      if (!mayReuse || !isInput) return fresh;
      return fc
        .tuple(fresh, fc.constantFrom(true, false, false))
        .map(([line, isReused]) => ({ ...line, isReused }));
    });
    return fc.option(fc.tuple(...drawn), SELDOM);
  };
  return fc.tuple(round(false), round(changesNothing));
}

class Inputs {
  private readonly named = new Map<string, fc.Arbitrary<Expression>>();

  constructor(private readonly step: number) {}

  all(expressions: readonly Expression[]): fc.Arbitrary<Expression[]> {
    return fc.tuple(...expressions.map((each) => this.of(each)));
  }

  private of(expression: Expression): fc.Arbitrary<Expression> {
    if (!contains(expression, isAny)) return fc.constant(expression);
    const children = childrenOf(expression);
    if (!isAny(expression)) return this.all(children).map((all) => withChildren(expression, all));

    const values = children.map((child) => (child.kind === "literal" ? child.value : NaN));
    const [min, max] = values.map(Number);
    if (expression.name === "any") return this.ofName(String(values[0]));
    if (expression.name === "any of") return this.oneOf(childrenOf(children[0]));
    if (!(min < max)) throw new NotationError(`The range from ${min} to ${max} is empty.`);
    if (expression.name === "any integer") return fc.integer({ min, max }).map(literal);
    if (expression.name === "any list") {
      const lengths = { minLength: min, maxLength: max, size: "max" } as const;
      return fc.array(this.of(children[2]), lengths).map((items) => ({ kind: "list", items }));
    }
    const numbers = new RoundNumbers(min, max);
    return numbers.map((value): Drawn => ({ kind: "literal", value, unit: numbers.unit }));
  }

  private ofName(name: string): fc.Arbitrary<Expression> {
    if (!Object.hasOwn(INPUTS, name)) throw unknownName("input", name, Object.keys(INPUTS));
    const known = this.named.get(name);
    if (known) return known;

    const taught = INPUTS[name].flatMap((choice) => {
      const [, chapter = 0, step = 0, text] = /^(?:(\d+)\.(\d+): )?([^]*)/.exec(choice) ?? [];
      return 100 * Number(chapter) + Number(step) <= this.step ? parseInput(text) : [];
    });
    const arbitrary = this.oneOf(taught);
    this.named.set(name, arbitrary);
    return arbitrary;
  }

  /** Shrinks to the first. */
  private oneOf(choices: readonly Expression[]): fc.Arbitrary<Expression> {
    if (choices.length === 0) throw new NotationError("There is nothing to choose from.");
    const arbitraries = choices.map((each) => this.of(each));
    return choices.length === 1
      ? arbitraries[0]
      : fc.oneof({ withCrossShrink: true }, ...arbitraries);
  }
}
