// What the migration needs to know of a file without the type checker.
import ts from "typescript";
import { nameOf } from "../exercises/declarations";
import { fingerprintOf } from "../exercises/fingerprint";

/** A statement or a member, with the overloads that come before it. */
export interface Unit {
  /** Empty for a statement that declares nothing. */
  readonly name: string;
  readonly node: ts.Node;
  readonly overloads: readonly ts.Node[];
}

export type Container = ts.ClassDeclaration | ts.InterfaceDeclaration;

export function isContainer(node: ts.Node): node is Container {
  return ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);
}

/** Imports and lists of exports are left out: the migration writes those anew. */
export function unitsIn(parent: ts.SourceFile | Container): Unit[] {
  const units: Unit[] = [];
  for (const node of ts.isSourceFile(parent) ? parent.statements : parent.members) {
    if (ts.isExportDeclaration(node) || (ts.isImportDeclaration(node) && node.importClause))
      continue;
    if (ts.isSemicolonClassElement(node) || ts.isEmptyStatement(node)) continue;
    const name = ts.isExpressionStatement(node) ? "" : (nameOf(node) ?? "");
    const last = units.at(-1);
    const isOverloaded =
      last?.name === name && last.node.kind === node.kind && isBodiless(last.node);
    if (isOverloaded) units.pop();
    units.push({ name, node, overloads: isOverloaded ? [...last.overloads, last.node] : [] });
  }
  return units;
}

function isBodiless(node: ts.Node): boolean {
  return ts.isFunctionLike(node) && !("body" in node && node.body);
}

/** By names such as "reflect" and "Tuple.plus". Parameter properties are among them. */
export function unitsByName(source: ts.SourceFile): Map<string, Unit> {
  const units = new Map<string, Unit>();
  for (const unit of unitsIn(source)) {
    units.set(unit.name, unit);
    for (const member of isContainer(unit.node) ? unitsIn(unit.node) : []) {
      units.set(`${unit.name}.${member.name}`, member);
      for (const node of ts.isConstructorDeclaration(member.node) ? member.node.parameters : []) {
        if (!ts.isParameterPropertyDeclaration(node, node.parent)) continue;
        units.set(`${unit.name}.${node.name.text}`, { name: node.name.text, node, overloads: [] });
      }
    }
  }
  return units;
}

/** Every node below `root`, and `root` itself. JSDoc counts where it holds the types. */
export function nodesIn(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    childrenOf(node).forEach(visit);
  };
  visit(root);
  return nodes;
}

export function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(...jsDocOf(child), child));
  return children;
}

export function jsDocOf(node: ts.Node): ts.Node[] {
  const isJavaScript = (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  return isJavaScript ? node.getChildren().filter(ts.isJSDoc) : [];
}

/** Like `fingerprintOf`, but `export` does not count, nor do the members of an interface. */
export function codeOf({ node, overloads }: Unit): string {
  return [...overloads, node]
    .flatMap((each) => headOf(each).map(fingerprintOf).concat(ts.SyntaxKind[each.kind]))
    .join();
}

/** The same for two units that differ only in their names. */
export function shapeOf({ node }: Unit): string {
  const parts = headOf(node).flatMap(nodesIn);
  return parts
    .filter((each) => !ts.isParenthesizedExpression(each))
    .map((each) => (ts.isLiteralExpression(each) ? each.text : each.kind))
    .join();
}

function headOf(node: ts.Node): ts.Node[] {
  return childrenOf(node).filter(
    (child) =>
      child.kind !== ts.SyntaxKind.ExportKeyword &&
      !(isContainer(node) && (ts.isClassElement(child) || ts.isTypeElement(child))),
  );
}

export interface Comment {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

export function commentsIn(source: ts.SourceFile): Comment[] {
  const visit = (node: ts.Node): Comment[] => {
    if (ts.isJSDoc(node)) return [];
    if (!ts.isToken(node)) return node.getChildren(source).flatMap(visit);
    const trivia = source.text.slice(node.pos, node.getStart(source));
    return [...trivia.matchAll(COMMENT)].map(({ 0: text, index }) => {
      return { start: node.pos + index, end: node.pos + index + text.length, text };
    });
  };
  return visit(source);
}

/** A comment without its marks and its layout. */
export function wordsOf(comment: string): string {
  return comment.replace(/[\s/*]+/g, " ").trim();
}

/** The white space at the start of the line that `node` begins on. */
export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const line = text.slice(text.lastIndexOf("\n", node.getStart()) + 1, node.getStart());
  return /^[ \t]*/.exec(line)?.[0] ?? "";
}

/** `name`, or else the first of name2, name3 and so on that is free. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let number = 2; isTaken(free); number++) free = `${name}${number}`;
  return free;
}
