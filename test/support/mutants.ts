// Small mutants of the kinds that learners make, applied to every place where they can be made.
import ts from "typescript";

const OPERATORS = {
  "+": ["-"],
  "-": ["+"],
  "*": ["/"],
  "/": ["*"],
  "+=": ["="],
  "<": [">", "<="],
  ">": ["<", ">="],
  "<=": [">=", "<"],
  ">=": ["<=", ">"],
  "===": ["!=="],
  "!==": ["==="],
  "&&": ["||"],
  "||": ["&&"],
  "**": ["*"],
};

const TWINS = [
  ["x", "y"],
  ["y", "z"],
  ["z", "x"],
  ["red", "green"],
  ["green", "blue"],
  ["blue", "red"],
  ["plus", "minus"],
  ["minus", "plus"],
  ["min", "max"],
  ["max", "min"],
  ["tmin", "tmax"],
  ["tmax", "tmin"],
  ["minimum", "maximum"],
  ["maximum", "minimum"],
  ["width", "height"],
  ["height", "width"],
  ["hsize", "vsize"],
  ["vsize", "hsize"],
  ["halfWidth", "halfHeight"],
  ["halfHeight", "halfWidth"],
  ["row", "column"],
  ["column", "row"],
  ["sin", "cos"],
  ["cos", "sin"],
  ["floor", "trunc"],
  ["round", "floor"],
  ["inverse", "transform"],
  ["inverseTranspose", "inverse"],
  ["overPoint", "point"],
  ["underPoint", "point"],
  ["eyev", "normalv"],
  ["normalv", "eyev"],
  ["n1", "n2"],
  ["n2", "n1"],
  ["e1", "e2"],
  ["e2", "e1"],
  ["u", "v"],
  ["v", "u"],
  ["a", "b"],
  ["b", "a"],
  ["inLeft", "inRight"],
  ["inRight", "inLeft"],
  ["ambient", "diffuse"],
  ["diffuse", "specular"],
];

/** Edits to the file that `body` is in: { start, end, text }. */
export function mutationsIn(body: ts.Node) {
  const mutants = [];
  const swap = (node, text) => mutants.push({ start: node.getStart(), end: node.end, text });

  const visit = (node) => {
    if (ts.isThrowStatement(node) || ts.isTypeNode(node)) return;
    if (ts.isBinaryExpression(node)) {
      for (const other of OPERATORS[node.operatorToken.getText()] ?? [])
        swap(node.operatorToken, other);
    }
    if (ts.isPrefixUnaryExpression(node)) swap(node, node.operand.getText());
    if (ts.isNumericLiteral(node))
      swap(node, node.text === "1" ? "0" : String(Number(node.text) + 1));
    if (ts.isExpressionStatement(node) || ts.isIfStatement(node)) swap(node, ";");
    if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
      const { name, expression: receiver } = node.expression;
      if (["normalize", "negate"].includes(name.text)) swap(node, receiver.getText());
      if (["abs", "sqrt", "floor", "round"].includes(name.text))
        swap(node, `(${node.arguments[0].getText()})`);
      if (name.text === "cross")
        swap(node, `${node.arguments[0].getText()}.cross(${receiver.getText()})`);
    }
    const isUse =
      ts.isIdentifier(node) &&
      (node.parent.name !== node || ts.isPropertyAccessExpression(node.parent));
    if (isUse) for (const [one, other] of TWINS) if (node.text === one) swap(node, other);
    ts.forEachChild(node, visit);
  };
  visit(body);
  return mutants;
}
