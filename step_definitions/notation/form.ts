import { Matrix } from "../../src/math/matrix";
import { NotationError } from "./errors";
import { assign, evaluate } from "./evaluate";
import { matrixRows } from "./headings";
import { NUMBER } from "./kinds";
import { literal, NO_MATCH, Parser, type Expression } from "./parser";
import type { Scope, Step } from "./scope";
import { checked, type Kind } from "./signatures";
import { tokenize, type Token } from "./tokens";

/**
 * One shape of sentence. In its template, X and Y stand for expressions, N for a number and SIZE
 * for a size such as 3x3. Its action finds them in the sentence, numbered from 0.
 */
export interface Form {
  readonly template: string;
  readonly tokens: readonly Token[];
  readonly action: (sentence: Sentence) => void;
}

export function form(template: string, action: Form["action"]): Form {
  return { template, tokens: tokenize(template), action };
}

/** The expressions that fill the form's gaps, or `undefined` if the tokens do not fit it. */
export function match(template: readonly Token[], parser: Parser): Expression[] | undefined {
  const gaps: Expression[] = [];
  try {
    for (const { text } of template) {
      if (text === "X" || text === "Y") gaps.push(parser.expression());
      else if (text === "N") gaps.push(literal(Number(parser.take("number").text)));
      else if (text === "SIZE") gaps.push(literal(parser.take("size").text));
      else if (text === ":")
        parser.accept(text); // Some runners drop it, and so do their users.
      else parser.expect(text);
    }
  } catch (error) {
    if (error === NO_MATCH) return undefined;
    throw error;
  }
  return parser.isAtEnd ? gaps : undefined;
}

const ONE_EXPRESSION = tokenize("X");

/** A table's cell, which holds one expression. */
export function parseCell(text: string): Expression {
  const gaps = match(ONE_EXPRESSION, new Parser(tokenize(text)));
  if (gaps) return gaps[0];
  throw new NotationError(`The cell "${text}" is not an expression.`);
}

/** A step that has been matched with a form. Nothing is evaluated until it is asked for. */
export class Sentence {
  constructor(
    readonly gaps: readonly Expression[],
    private readonly step: Step,
    readonly scope: Scope,
  ) {}

  value(gap: number): unknown {
    return evaluate(this.gaps[gap], this.scope);
  }

  get<T>(gap: number, kind: Kind<T>): T {
    return checked(kind, this.value(gap));
  }

  set(gap: number, value: unknown): void {
    assign(this.gaps[gap], value, this.scope);
  }

  get table(): string[][] {
    if (this.step.table) return this.step.table;
    throw new NotationError("This step needs a table under it.");
  }

  get docString(): string {
    if (this.step.docString !== undefined) return this.step.docString;
    throw new NotationError("This step needs a doc string under it.");
  }

  /** The table as a matrix, which must have the size given in the gap `sizeGap`, if any. */
  matrix(sizeGap?: number): Matrix {
    const table = matrixRows(this.table, this.scope);
    const size = `${table.length}x${table[0].length}`;
    const wanted = sizeGap === undefined ? `${table.length}x${table.length}` : this.value(sizeGap);
    if (size !== wanted) throw new NotationError(`The table is ${size}, not ${wanted}.`);

    const number = (cell: string): number => checked(NUMBER, evaluate(parseCell(cell), this.scope));
    return new Matrix(table.map((row) => row.map(number)));
  }
}
