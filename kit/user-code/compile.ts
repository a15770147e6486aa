// Turns a user's file into CommonJS, whichever kind of module its folder is set up for.
import ts from "typescript";
import { SyntaxProblem } from "../project/problems";
import { problemOf, transpile } from "../project/transpile";
import { TURNS_BETWEEN_CHECKS } from "./endless-loops";

const { factory: f } = ts;

const TOP_LEVEL_AWAIT =
  "await works only inside a function here. Use: export default async function () { … }";

export function compile(file: string, text: string): string {
  return transpile(file, text, [adaptModule(file), checkLoops]);
}

/** CommonJS has no `import.meta`, which becomes `module.meta`, and no `await` at the top level. */
function adaptModule(file: string): ts.TransformerFactory<ts.SourceFile> {
  return (context) => (source) => {
    const visit = (node: ts.Node): ts.Node => {
      if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) {
        return ofModule("meta");
      }
      const awaits =
        ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier);
      if (awaits && !ts.findAncestor(node, ts.isFunctionLike)) {
        const place = { file: source, start: node.getStart(), messageText: TOP_LEVEL_AWAIT };
        throw new SyntaxProblem({ ...problemOf(place as ts.Diagnostic), file });
      }
      return ts.visitEachChild(node, visit, context);
    };
    return visit(source) as ts.SourceFile;
  };
}

/**
 * Makes each loop call `module.checkLoop` now and then. Unlike the guard of src/, it counts anew
 * each time that the loop is entered, since the inner loops of a picture add up to billions of turns:
 *
 *     { let turns = 0, since; while (…) { if (++turns % N === 0) since = module.checkLoop(turns, since); … } }
 */
const checkLoops: ts.TransformerFactory<ts.SourceFile> = (context) => (source) => {
  const visit = (node: ts.Node): ts.Node => {
    let loop = node;
    while (ts.isLabeledStatement(loop)) loop = loop.statement;
    if (!ts.isIterationStatement(loop, false)) return ts.visitEachChild(node, visit, context);

    const [turns, since] = [f.createUniqueName("turns"), f.createUniqueName("since")];
    const zero = f.createNumericLiteral(0);
    const every = f.createNumericLiteral(TURNS_BETWEEN_CHECKS);
    const isDue = f.createStrictEquality(
      f.createModulo(f.createPrefixIncrement(turns), every),
      zero,
    );
    const call = f.createCallExpression(ofModule("checkLoop"), undefined, [turns, since]);
    const check = f.createExpressionStatement(f.createAssignment(since, call));
    const guard = f.createIfStatement(isDue, ts.setSourceMapRange(check, loop));

    // A label must stay right before its loop.
    const { statement: body } = loop;
    const inside = (part: ts.Node): ts.Node => {
      if (part === body) return f.createBlock([guard, visit(body) as ts.Statement]);
      const isAround = part === loop || ts.isLabeledStatement(part);
      return isAround ? ts.visitEachChild(part, inside, context) : visit(part);
    };
    const counters = [
      f.createVariableDeclaration(turns, undefined, undefined, zero),
      f.createVariableDeclaration(since),
    ];
    return f.createBlock([
      f.createVariableStatement(
        undefined,
        f.createVariableDeclarationList(counters, ts.NodeFlags.Let),
      ),
      inside(node) as ts.Statement,
    ]);
  };
  return visit(source) as ts.SourceFile;
};

function ofModule(name: string): ts.Expression {
  return f.createPropertyAccessExpression(f.createIdentifier("module"), name);
}
