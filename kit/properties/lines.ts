// Reads the lines of a property: ordinary steps, with `any`, `assuming` and `agrees with the reference`.
import { ACTIONS } from "../../step_definitions/notation/actions";
import { NotationError } from "../../step_definitions/notation/errors";
import { match } from "../../step_definitions/notation/form";
import { literal, operator, Parser, type Expression } from "../../step_definitions/notation/parser";
import { FORMS, parseStep } from "../../step_definitions/notation/run-step";
import { tokenize } from "../../step_definitions/notation/tokens";
import { contains, textOf } from "./expressions";

export interface Line {
  readonly keyword: string;
  readonly kind: "step" | "assumption" | "agreement";
  /** Its index among the notation's forms. An agreement has none, and one gap. */
  readonly form: number;
  readonly gaps: readonly Expression[];
  /** Of an agreement that states one. */
  readonly tolerance?: number;
}

const ASSIGNMENT = FORMS.findIndex(({ template }) => template === "X ← Y");
const AGREEMENTS = ["X agrees with the reference", "X agrees with the reference within N"];

/** Each kind of `any` becomes an operator, which is drawn before the line is run. */
class InputParser extends Parser {
  protected override phrase(): Expression | undefined {
    if (!this.accept("any")) return super.phrase();
    if (this.accept("number", "from")) return operator("any number", ...this.range());
    if (this.accept("integer", "from")) return operator("any integer", ...this.range());
    if (this.accept("of")) return operator("any of", this.primary());
    if (!this.accept("list", "of")) return operator("any", literal(this.take("word").text));

    const range = this.range();
    this.expect(":");
    return operator("any list", ...range, this.postfix());
  }

  private range(): Expression[] {
    const low = this.signed();
    this.expect("to");
    return [low, this.signed()];
  }

  private signed(): Expression {
    return literal((this.accept("-") ? -1 : 1) * Number(this.take("number").text));
  }
}

export function isAny(expression: Expression): expression is Expression & { kind: "operator" } {
  return expression.kind === "operator" && expression.name.startsWith("any");
}

export function parseInput(text: string): Expression {
  const gaps = match(tokenize("X"), new InputParser(tokenize(text)));
  if (gaps) return gaps[0];
  throw new NotationError(`The input "${text}" is not an expression.`);
}

export function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  let keyword = "Given";
  let results = 0;
  for (const row of text.split("\n").filter((each) => !/^\s*(#|$)/.test(each))) {
    const [, word, assuming, step] =
      /^\s*(?:(Given|When|Then|And|But) +)?(assuming +)?(.*)/.exec(row) ?? [];
    if (word && word !== "And" && word !== "But") keyword = word;

    const parser = (): Parser => new InputParser(tokenize(step));
    const agreement = AGREEMENTS.map((each) => match(tokenize(each), parser())).find(Boolean);
    if (!agreement) {
      lines.push({ keyword, kind: assuming ? "assumption" : "step", ...parsed(step, row) });
      continue;
    }

    const [subject, within] = agreement;
    const tolerance = within && Number(textOf(within));
    for (let value of subject.kind === "list" ? subject.items : [subject]) {
      // A result is given a name, so that it is watched for later changes as any variable is.
      if (contains(value, ({ kind }) => kind === "call" || kind === "operator")) {
        const name = ++results === 1 ? "result" : `result${results}`;
        lines.push(assignment(name, value));
        value = { kind: "name", name };
      }
      lines.push({ keyword: "Then", kind: "agreement", form: -1, gaps: [value], tolerance });
    }
  }
  if (lines.some(isCheck)) return lines;
  throw new NotationError("This property checks nothing.");
}

function parsed(step: string, row: string): Pick<Line, "form" | "gaps"> {
  try {
    return parseStep(step, InputParser);
  } catch (error) {
    throw new NotationError(`${row.trim()}\n${(error as Error).message}`);
  }
}

export function assignment(name: string, value: Expression): Line {
  return { keyword: "When", kind: "step", form: ASSIGNMENT, gaps: [{ kind: "name", name }, value] };
}

/** The variable that the line gives a value to, if that is what it does. */
export function variableOf({ form, gaps: [target] }: Line): string | undefined {
  return form === ASSIGNMENT && target.kind === "name" ? target.name : undefined;
}

export function isCheck({ kind, form }: Line): boolean {
  return kind === "agreement" || (kind === "step" && form >= ACTIONS.length);
}

/** As a step of the notation. */
export function stepText({ form, gaps }: Line): string {
  let next = 0;
  return FORMS[form].template.replace(/\b[XYN]\b/g, () => textOf(gaps[next++]));
}
