import ts from "typescript";
import { remembering } from "../project/remember";

/** A named piece of a source file: a top-level statement, or a member of a class. */
export interface Declaration {
  /** Such as "reflect" or "Tuple.plus". A setter's ends in "=". */
  readonly name: string;
  readonly node: ts.Node;
  /** The class that it is a member of. */
  readonly owner?: ts.ClassDeclaration;
}

/** Callers share the tree, so none may change it. */
export const parseSource = remembering((file, text): ts.SourceFile =>
  ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true),
);

/** Overload signatures are left out, so each name comes up once. */
export function declarationsIn(source: ts.SourceFile): Declaration[] {
  return source.statements.flatMap((node): Declaration[] => {
    const name = nameOf(node);
    if (name === undefined || isOverload(node)) return [];
    if (!ts.isClassDeclaration(node)) return [{ name, node }];

    const members = node.members.flatMap((member) => {
      const key = nameOf(member);
      return key && !isOverload(member)
        ? { name: `${name}.${key}`, node: member, owner: node }
        : [];
    });
    return [{ name, node }, ...members];
  });
}

export function nameOf(node: ts.Node): string | undefined {
  if (ts.isConstructorDeclaration(node)) return "constructor";
  const named = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  const name = ts.getNameOfDeclaration(named as ts.Declaration);
  if (!name || !ts.isMemberName(name)) return undefined;
  return ts.isSetAccessor(node) ? `${name.text}=` : name.text;
}

/** The function that a declaration holds, in whichever way it is written. */
export function functionOf(node: ts.Node): ts.FunctionLikeDeclaration | undefined {
  if (ts.isVariableStatement(node)) return functionOf(node.declarationList.declarations[0]);
  if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) {
    return node.initializer && functionOf(node.initializer);
  }
  return ts.isFunctionLike(node) && "body" in node && node.body ? node : undefined;
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (ts.getModifiers(node) ?? []).some((m) => m.kind === kind);
}

export function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;
}

function isOverload(node: ts.Node): boolean {
  if (!(ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) || node.body) return false;
  const siblings: readonly ts.Node[] = ts.isSourceFile(node.parent)
    ? node.parent.statements
    : (node.parent as ts.ClassDeclaration).members;
  const next: ts.Node | undefined = siblings[siblings.indexOf(node) + 1];
  return next !== undefined && nameOf(next) === nameOf(node);
}
