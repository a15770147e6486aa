import { unquote, type Token } from "./tokens";

export type Expression =
  | { readonly kind: "literal"; readonly value: number | string }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "list"; readonly items: Expression[] }
  | { readonly kind: "property"; readonly of: Expression; readonly name: string }
  | { readonly kind: "call"; readonly name: string; readonly args: Expression[] }
  // Operators, indexing and phrases such as "first child of" are all looked up by name.
  | { readonly kind: "operator"; readonly name: string; readonly args: Expression[] };

const ORDINALS = ["first", "second", "third"];

/** Thrown to give up on one reading of a step, so that the next can be tried. */
export const NO_MATCH = new Error("The tokens do not fit");

/** Reads expressions by recursive descent, and leaves the words between them to its caller. */
export class Parser {
  position = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  get isAtEnd(): boolean {
    return this.position === this.tokens.length;
  }

  /** Moves past these tokens, if they come next. */
  accept(...texts: string[]): boolean {
    const found = texts.every((text, i) => this.tokens[this.position + i]?.text === text);
    if (found) this.position += texts.length;
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw NO_MATCH;
  }

  take(kind: Token["kind"]): Token {
    if (this.tokens[this.position]?.kind !== kind) throw NO_MATCH;
    return this.tokens[this.position++];
  }

  expression(): Expression {
    return this.chain(["+", "-"], () => this.chain(["*", "/"], () => this.unary()));
  }

  private chain(operators: string[], operand: () => Expression): Expression {
    let left = operand();
    for (let name; (name = operators.find((symbol) => this.accept(symbol)));) {
      left = operator(name, left, operand());
    }
    return left;
  }

  private unary(): Expression {
    if (this.accept("-")) return operator("-", this.unary());
    if (this.accept("√")) return { kind: "call", name: "sqrt", args: [this.unary()] };
    return this.postfix();
  }

  protected postfix(): Expression {
    let value = this.phrase() ?? this.primary();
    for (;;) {
      if (this.accept(".")) value = { kind: "property", of: value, name: this.take("word").text };
      else if (this.accept("[")) value = operator("[]", value, ...this.itemsUntil("]"));
      else return value;
    }
  }

  protected phrase(): Expression | undefined {
    for (const [index, ordinal] of ORDINALS.entries()) {
      if (this.accept("the", ordinal, "object", "in")) {
        return operator("object in", literal(index), this.postfix());
      }
      if (this.accept(ordinal, "child", "of") || this.accept("the", ordinal, "child", "of")) {
        return operator("[]", this.postfix(), literal(index));
      }
    }
    if (this.accept("group", "(", ")", "of")) return operator("group of", this.postfix());
    return undefined;
  }

  protected primary(): Expression {
    if (this.accept("[")) return { kind: "list", items: this.itemsUntil("]") };
    if (this.accept("(")) {
      // Three bare numbers in brackets are a colour.
      const args = this.itemsUntil(")");
      return args.length === 1 ? args[0] : { kind: "call", name: "color", args };
    }

    switch (this.tokens[this.position]?.kind) {
      case "number":
        return literal(Number(this.take("number").text));
      case "string": {
        const text = literal(unquote(this.take("string")));
        return this.accept("from") ? operator("from", text, this.postfix()) : text;
      }
      default: {
        const name = this.take("word").text;
        return this.accept("(") ? this.call(name) : { kind: "name", name };
      }
    }
  }

  private call(name: string): Expression {
    if (this.accept("empty", ")")) return { kind: "call", name, args: [] };
    if (!this.accept("min", "=")) return this.callWithSettings(name);

    const min = this.expression();
    this.accept(",");
    if (!this.accept("max", "=")) throw NO_MATCH;
    return { kind: "call", name, args: [min, ...this.itemsUntil(")")] };
  }

  /** After the arguments, each `property=value` is set on the result. */
  private callWithSettings(name: string): Expression {
    const args: Expression[] = [];
    let result: Expression = { kind: "call", name, args };
    if (this.accept(")")) return result;
    do {
      if (this.tokens[this.position + 1]?.text !== "=") args.push(this.item());
      else {
        const property = literal(this.take("word").text);
        this.expect("=");
        result = operator("with", result, property, this.expression());
      }
    } while (this.accept(","));
    this.expect(")");
    return result;
  }

  private itemsUntil(closer: string): Expression[] {
    const items: Expression[] = [];
    if (this.accept(closer)) return items;
    do items.push(this.item());
    while (this.accept(","));
    this.expect(closer);
    return items;
  }

  private item(): Expression {
    const item = this.expression();
    const shape = this.accept(":") && this.expression();
    return shape ? { kind: "call", name: "intersection", args: [item, shape] } : item;
  }
}

export function literal(value: number | string): Expression {
  return { kind: "literal", value };
}

export function operator(name: string, ...args: Expression[]): Expression {
  return { kind: "operator", name, args };
}
