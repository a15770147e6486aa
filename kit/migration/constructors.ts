import ts from "typescript";
import { fingerprintOf } from "../exercises/fingerprint";
import type { Piece } from "./survey";
import { nodesIn, type Unit } from "./syntax";

/**
 * The statements that the learner has added to a constructor of the kit's, as for a field of their
 * own. There are none if they changed anything else in it, or if `now` lacks a variable they use.
 */
export function addedStatements({ node, original }: Piece, now: Unit): ts.Statement[] {
  const [theirs, before, after] = [node, original?.node, now.node].map((each) =>
    each && ts.isConstructorDeclaration(each) ? each : undefined,
  );
  if (!theirs?.body || !before?.body || !after) return [];

  const partsOf = (each: ts.ConstructorDeclaration): string[] =>
    [...each.parameters, ...(each.body?.statements ?? [])].map(fingerprintOf);
  const [given, kept] = [partsOf(before), partsOf(theirs)];
  const added = theirs.body.statements.filter((each) => !given.includes(fingerprintOf(each)));
  if (kept.length !== given.length + added.length) return [];
  if (given.some((part) => !kept.includes(part))) return [];

  const lost = variablesOf(before).filter((name) => !variablesOf(after).includes(name));
  const names = added.flatMap(nodesIn).filter(ts.isIdentifier);
  return names.some(({ text }) => lost.includes(text)) ? [] : added;
}

function variablesOf(root: ts.Node): string[] {
  return nodesIn(root)
    .filter(
      (node) => ts.isParameter(node) || ts.isVariableDeclaration(node) || ts.isBindingElement(node),
    )
    .map(({ name }) => name.getText());
}
