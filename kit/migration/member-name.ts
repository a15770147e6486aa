import ts from "typescript";
import { lastNameOf, newPlaceOf } from "./places";
import { receiverOf, type Plan } from "./plan";
import { lineageOf, ownerOf } from "./symbols";

/** The new name of a member of the kit's, or of whatever overrides or implements one. */
export function memberName(plan: Plan, symbol: ts.Symbol): string | undefined {
  for (const declaration of lineageOf(plan.survey.program.checker, symbol)) {
    const member = plan.survey.pieceOf(declaration);
    const fate = member?.owner && plan.fateOf(member);
    if (fate) {
      if (lastNameOf(fate) === symbol.name || receiverOf(member)) continue;
      return lastNameOf(fate);
    }
    // Parameter properties, and the keys of an object or of a type, are no pieces.
    const statement = ts.findAncestor(
      ownerOf(declaration),
      (each) => each.parent && ts.isSourceFile(each.parent),
    );
    const holder = plan.survey.pieceOf(statement);
    const isNested = ts.findAncestor(ownerOf(declaration), ts.isBlock);
    if (member || isNested || !holder?.original || plan.fateOf(holder)?.how === "add") continue;
    const name = lastNameOf(newPlaceOf(`${holder.original.key}.${symbol.name}`));
    if (name !== symbol.name) return name;
  }
  return undefined;
}
