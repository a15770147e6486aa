// The call that is the body of a stub.
import ts from "typescript";
import type { Unwritten } from "../project/unwritten";

export const NOT_WRITTEN = "notWritten";
export const NOT_WRITTEN_FILE = "not-written.ts";

export const NOT_WRITTEN_SOURCE = `/** Stands in for an exercise until you write it. The scenarios show it as "next up". */
export function ${NOT_WRITTEN}(name: string, chapter: number): never {
  const error = new Error(\`\${name} (chapter \${chapter}) is not written yet\`);
  error.name = "NotWrittenError";
  throw error;
}
`;

/** A call that is left behind a `return`, or in one branch only, does not count. */
export function unwrittenCallsIn(source: ts.SourceFile): Unwritten[] {
  const found: Unwritten[] = [];
  const visit = (node: ts.Node): void => {
    const body = ts.isFunctionLike(node) && "body" in node ? node.body : undefined;
    for (const call of body ? expressionsRunBy(body) : []) {
      if (!ts.isCallExpression(call) || !ts.isIdentifier(call.expression)) continue;
      if (call.expression.text !== NOT_WRITTEN || call.arguments.length !== 2) continue;
      const [name, chapter] = call.arguments;
      if (ts.isStringLiteralLike(name) && ts.isNumericLiteral(chapter)) {
        found.push({ name: name.text, chapter: Number(chapter.text) });
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}

/** The expressions of a body's own statements, up to its first `return`. */
function expressionsRunBy(body: ts.ConciseBody): ts.Expression[] {
  if (!ts.isBlock(body)) return [body];
  const end = body.statements.findIndex(ts.isReturnStatement) + 1;
  return body.statements
    .slice(0, end || undefined)
    .flatMap((each) =>
      ts.isReturnStatement(each) || ts.isExpressionStatement(each) ? (each.expression ?? []) : [],
    );
}
