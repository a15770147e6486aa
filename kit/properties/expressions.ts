// Takes the notation's expressions apart, puts them together, and writes them out again.
import type { Expression } from "../../step_definitions/notation/parser";

export function childrenOf(expression: Expression): readonly Expression[] {
  if (expression.kind === "property") return [expression.of];
  if (expression.kind === "list") return expression.items;
  return "args" in expression ? expression.args : [];
}

export function withChildren(expression: Expression, children: Expression[]): Expression {
  if (expression.kind === "property") return { ...expression, of: children[0] };
  if (expression.kind === "list") return { ...expression, items: children };
  return "args" in expression ? { ...expression, args: children } : expression;
}

/** Whether the expression, or any part of it, passes the test. */
export function contains(expression: Expression, test: (part: Expression) => boolean): boolean {
  return test(expression) || childrenOf(expression).some((child) => contains(child, test));
}

const IDENTITY = /^(?:(?:translation|shearing|rotation_[xyz])\(0(?:, 0)*\)|scaling\(1, 1, 1\))$/;

/** Without factors of 1, which shrinking leaves many of, and with products of numbers worked out. */
export function simplified(expression: Expression): Expression {
  const children = childrenOf(expression).map(simplified);
  if (expression.kind === "operator" && expression.name === "*") {
    const [a, b] = children.map((each) => (each.kind === "literal" ? each.value : undefined));
    if (b === 1 || IDENTITY.test(textOf(children[1]))) return children[0];
    if (IDENTITY.test(textOf(children[0]))) return children[1];
    if (typeof a === "number" && typeof b === "number") {
      return { kind: "literal", value: Number((a * b).toPrecision(14)) };
    }
  }
  return withChildren(expression, children);
}

const [SUM, PRODUCT, SIGN, PART] = [1, 2, 3, 4];

/** `binding` is how tightly the place holds it: anything looser gets brackets. */
export function textOf(expression: Expression, binding = SUM): string {
  const [text, own] = written(expression);
  return own < binding ? `(${text})` : text;
}

function written(expression: Expression): [text: string, binding: number] {
  switch (expression.kind) {
    case "literal":
      return [JSON.stringify(expression.value), Number(expression.value) < 0 ? SIGN : PART];
    case "name":
      return [expression.name, PART];
    case "list":
      return [`[${listed(expression.items)}]`, PART];
    case "property":
      return [`${textOf(expression.of, PART)}.${expression.name}`, PART];
    case "call":
      return [`${expression.name}(${listed(expression.args)})`, PART];
    case "operator":
      return writtenOperator(expression.name, expression.args);
  }
}

function writtenOperator(name: string, [first, ...rest]: Expression[]): [string, number] {
  const [second, third] = rest;
  switch (name) {
    case "[]":
      return [`${textOf(first, PART)}[${listed(rest)}]`, PART];
    case "with": {
      const opened = textOf(first).slice(0, -1);
      const setting = `${textOf(second).slice(1, -1)}=${textOf(third)}`;
      return [`${opened}${opened.endsWith("(") ? "" : ", "}${setting})`, PART];
    }
    case "group of":
      return [`group() of ${textOf(first, PART)}`, SIGN];
    case "object in":
      return [`${textOf(second, PART)}.objects[${textOf(first)}]`, PART];
    case "from":
      return [`${textOf(first)} from ${textOf(second, PART)}`, SIGN];
    default: {
      if (!second) return [`-${textOf(first, SIGN)}`, SIGN];
      const own = "+-".includes(name) ? SUM : PRODUCT;
      return [`${textOf(first, own)} ${name} ${textOf(second, own + 1)}`, own];
    }
  }
}

function listed(items: readonly Expression[]): string {
  return items.map((item) => textOf(item)).join(", ");
}
