// What a name in the learner's code stands for.
import ts from "typescript";

/** The variable, function, class or type that `name` refers to or declares, if it is no mere key. */
export function variableOf(checker: ts.TypeChecker, name: ts.Identifier): ts.Symbol | undefined {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent) && parent.name === name) {
    return checker.getShorthandAssignmentValueSymbol(parent);
  }
  if (ts.isExportSpecifier(parent)) return checker.getExportSpecifierLocalTargetSymbol(parent);
  return isKey(name) ? undefined : checker.getSymbolAtLocation(name);
}

/** Whether it is both a key and a variable, as in `{ x }`. */
export function isShorthand(name: ts.Node): boolean {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name === name;
  if (!ts.isBindingElement(parent) || !ts.isObjectBindingPattern(parent.parent)) return false;
  return parent.name === name && !parent.propertyName && !parent.dotDotDotToken;
}

/** Whether it names a property or a module's export, and no variable. */
export function isKey(name: ts.Node): boolean {
  const { parent } = name;
  if (ts.isBindingElement(parent)) return parent.propertyName === name;
  if (ts.isQualifiedName(parent)) return parent.right === name;
  if (ts.isImportTypeNode(parent)) return parent.qualifier === name;
  if (ts.isElementAccessExpression(parent)) return ts.isStringLiteralLike(name);
  if (ts.isLiteralTypeNode(parent)) return ts.isIndexedAccessTypeNode(parent.parent);
  const hasKey =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent);
  return hasKey && parent.name === name;
}

/** The property or export that a key or a shorthand names. */
export function propertyOf(
  checker: ts.TypeChecker,
  name: ts.Identifier | ts.StringLiteralLike,
): ts.Symbol | undefined {
  const { parent } = name;
  if (!ts.isBindingElement(parent)) return checker.getSymbolAtLocation(name);
  return checker.getTypeAtLocation(parent.parent).getNonNullableType().getProperty(name.text);
}

/** A member's declarations, and then those of whatever it overrides, implements or fills in. */
export function lineageOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Declaration[] {
  // The loop also visits what it adds to the set.
  const lineage = new Set(symbol.declarations);
  for (const declaration of lineage) {
    for (const type of typesAbove(checker, ownerOf(declaration))) {
      for (const each of type.isUnion() ? type.types : [type]) {
        for (const above of each.getProperty(symbol.name)?.declarations ?? []) lineage.add(above);
      }
    }
  }
  return [...lineage];
}

/** The class, interface or object that a member is in. */
export function ownerOf(member: ts.Node): ts.Node {
  const isProperty = ts.isParameterPropertyDeclaration(member, member.parent);
  return isProperty ? member.parent.parent : member.parent;
}

function typesAbove(checker: ts.TypeChecker, owner: ts.Node): ts.Type[] {
  if (ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner)) {
    const heritage = owner.heritageClauses?.flatMap(({ types }) => types) ?? [];
    return heritage.map((type) => checker.getTypeAtLocation(type));
  }
  if (!ts.isObjectLiteralExpression(owner)) return [];
  return [owner, ...laterUsesOf(checker, owner)].flatMap(
    (use) => checker.getContextualType(use) ?? [],
  );
}

/** An object that is first put in a variable gets its type from where the variable is used. */
function laterUsesOf(checker: ts.TypeChecker, { parent }: ts.Expression): ts.Identifier[] {
  if (!ts.isVariableDeclaration(parent) || parent.type || !ts.isIdentifier(parent.name)) return [];
  const [{ text }, symbol] = [parent.name, checker.getSymbolAtLocation(parent.name)];
  const uses: ts.Identifier[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node) && node.text === text && variableOf(checker, node) === symbol) {
      uses.push(node);
    }
    node.forEachChild(visit);
  };
  visit(parent.parent.parent.parent);
  return uses;
}
