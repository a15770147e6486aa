// Which names a piece of code uses, and which a file has at its top level.
import ts from "typescript";
import { declarationsIn, hasModifier, type Declaration } from "./declarations";

export interface Import {
  readonly local: string;
  readonly imported: string;
  readonly from: string;
  readonly isType: boolean;
  readonly statement: ts.ImportDeclaration;
}

export function importsOf(source: ts.SourceFile): Import[] {
  return source.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    const clause = statement.importClause;
    const shared = { from: (statement.moduleSpecifier as ts.StringLiteral).text, statement };
    const isType = clause?.phaseModifier === ts.SyntaxKind.TypeKeyword;
    const bindings = clause?.namedBindings;
    const found: Import[] = [];

    if (clause?.name)
      found.push({ ...shared, isType, local: clause.name.text, imported: "default" });
    if (bindings && ts.isNamespaceImport(bindings)) {
      found.push({ ...shared, isType, local: bindings.name.text, imported: "*" });
    }
    for (const each of bindings && ts.isNamedImports(bindings) ? bindings.elements : []) {
      const [local, imported] = [each.name.text, (each.propertyName ?? each.name).text];
      found.push({ ...shared, isType: isType || each.isTypeOnly, local, imported });
    }
    return found;
  });
}

export function topLevelOf(source: ts.SourceFile): Declaration[] {
  return declarationsIn(source).filter(({ owner }) => !owner);
}

/** The declarations that only their own file can use. */
export function helpersOf(source: ts.SourceFile): Declaration[] {
  return topLevelOf(source).filter(({ node }) => !hasModifier(node, ts.SyntaxKind.ExportKeyword));
}

/**
 * The identifiers in `root` that may stand for something at the top level. Local variables are
 * among them, which at worst keeps an import that is not needed.
 */
export function identifiersIn(root: ts.Node): ts.Identifier[] {
  const found: ts.Identifier[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node) && !isPropertyName(node)) found.push(node);
    if (!ts.isImportDeclaration(node)) ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

function isPropertyName(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isBindingElement(parent)) return parent.propertyName === node;
  const hasKey =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent);
  return hasKey && parent.name === node;
}
