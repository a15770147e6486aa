import { createHash } from "node:crypto";
import ts from "typescript";

/**
 * The same for two pieces of code that differ only in layout, comments, quotes and needless
 * brackets. A class's members do not count: each has a fingerprint of its own.
 */
export function fingerprintOf(root: ts.Node): string {
  const hash = createHash("sha1");
  const visit = (node: ts.Node): void => {
    if (ts.isParenthesizedExpression(node)) return visit(node.expression);
    if (ts.isClassElement(node) && node !== root) return;

    // Names, because the numbers of the kinds change from one TypeScript to the next.
    hash.update(`(${ts.SyntaxKind[node.kind].replace(/^(First|Last).*/, "")}`);
    if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
      hash.update(ts.tokenToString(node.operator) ?? "");
    }
    hash.update("text" in node ? String(node.text) : (ts.tokenToString(node.kind) ?? ""));
    ts.forEachChild(node, visit);
    hash.update(")");
  };
  visit(root);
  return hash.digest("hex").slice(0, 12);
}
