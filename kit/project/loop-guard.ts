import ts from "typescript";

const LONG_LOOP = 5_000_000;

/**
 * Makes each loop count its turns, and call `globalThis.rtcKitLongLoop`, if there is one, when they
 * run into millions. Under scenarios that ends an endless loop at its own line, and before a
 * growing list takes all the memory. While a picture is drawn there is no such function.
 */
export const guardLoops: ts.TransformerFactory<ts.SourceFile> = (context) => (source) => {
  const { factory: f } = context;

  const guarded = (body: ts.Statement, loop: ts.Node): ts.Statement => {
    // A `var` lasts for the whole call of the function around it.
    const turns = f.createUniqueName("turns");
    const next = f.createAdd(
      f.createBitwiseOr(turns, f.createNumericLiteral(0)),
      f.createNumericLiteral(1),
    );
    const isLong = f.createStrictEquality(
      f.createAssignment(turns, next),
      f.createNumericLiteral(LONG_LOOP),
    );
    const hook = f.createPropertyAccessExpression(
      f.createIdentifier("globalThis"),
      "rtcKitLongLoop",
    );
    const call = f.createCallChain(
      hook,
      f.createToken(ts.SyntaxKind.QuestionDotToken),
      undefined,
      [],
    );
    return f.createBlock([
      f.createVariableStatement(undefined, [f.createVariableDeclaration(turns)]),
      f.createIfStatement(isLong, ts.setSourceMapRange(f.createExpressionStatement(call), loop)),
      body,
    ]);
  };

  const visit = (node: ts.Node): ts.Node =>
    ts.visitEachChild(
      node,
      (child) => {
        const isLoopBody = ts.isIterationStatement(node, false) && child === node.statement;
        return isLoopBody ? guarded(visit(child) as ts.Statement, node) : visit(child);
      },
      context,
    );
  return visit(source) as ts.SourceFile;
};
