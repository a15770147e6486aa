// What the learner must be told of a migration.
import ts from "typescript";
import { lineOf } from "../exercises/declarations";
import { isOriginalSource, originalsIn } from "./format-1";
import { INDEX, isLesson, lastNameOf, libraryPlaceOf, newFileOf, newPlaceOf } from "./places";
import { receiverOf, type Plan } from "./plan";
import type { Piece } from "./survey";
import { lineageOf } from "./symbols";
import { nodesIn } from "./syntax";

/** Each line begins with a place in the old workspace, and so in the backup. */
export function leftBehind(plan: Plan): string[] {
  const { pieces, headings, program } = plan.survey;
  const lost = pieces.flatMap((piece) => {
    const why = whyLeft(plan, piece);
    return why ? `${piece.file}:${lineOf(piece.node)}: ${why}` : [];
  });
  const commented = [...headings.keys()].filter(
    (file) => isOriginalSource(file) && !isLesson(newFileOf(file)),
  );
  const exported = [...program.exportsOf(INDEX).keys()].filter((name) => !libraryPlaceOf(name));
  return [
    ...lost,
    ...commented.map((file) => `${file}: your comments. The file has left src/.`),
    ...exported.map(
      (name) => `${INDEX}: your export of ${name}. Your files now import it directly.`,
    ),
  ];
}

function whyLeft(plan: Plan, piece: Piece): string | undefined {
  const fate = plan.fateOf(piece);
  if (fate && fate.how !== "kit") return undefined;

  const name = oldNameOf(piece);
  const isInSrc = fate !== undefined && isLesson(fate.file);
  if (piece.state !== "own") {
    const hasComments = piece.above.length + piece.after.length > 0;
    return hasComments && !isInSrc ? `your comments on ${name}, which has left src/.` : undefined;
  }
  if (!piece.original) return `${name}, which you added to code that has left src/.`;
  if (isInSrc) return `your change to ${name}. The kit has changed it too, in ${fate.file}.`;
  if (piece.original.exercise) return `your ${name}, which is no longer an exercise.`;
  const isThere = isLesson(newPlaceOf(piece.original.key).file);
  return `your change to ${name}, which ${isThere ? "nothing uses now" : "has left src/"}.`;
}

/** Things that were carried over, but not to where the learner would look for them. */
export function surprises(plan: Plan): string[] {
  const files = [...plan.ownFiles]
    .filter(([old, file]) => old !== file)
    .map(([old, file]) => `${old} is now ${file}, because the kit has a file of that name.`);
  const pieces = plan.survey.pieces.flatMap((piece) => {
    const [fate, name, { original }] = [plan.fateOf(piece), oldNameOf(piece), piece];
    if (!fate || (fate.how === "kit" && isOriginalSource(piece.file))) return [];
    if (fate.how === "stay") return overriddenInVain(plan, piece);
    if (fate.how === "add" && original?.exercise) {
      return `${name} is no longer an exercise. Your code calls it, so it is in ${fate.file} as yours.`;
    }
    if (fate.how === "add" && fate.name.split(".").at(-1) !== piece.name) {
      return `Your ${name} is now ${fate.name} in ${fate.file}, because that name was taken.`;
    }
    const wasMoved = original && !piece.owner && !originalsIn(piece.file).has(original.name);
    return wasMoved ? `${name} has gone from ${piece.file} to its place in ${fate.file}.` : [];
  });
  const deprecated = plan.survey.pieces.flatMap((piece) => {
    const { how = "kit", file } = plan.fateOf(piece) ?? {};
    const isServed = how === "kit" || (how === "stay" && !plan.servesLessons(piece.file));
    return (isServed ? [] : plan.deprecatedMembersIn(piece.node)).map(
      (member) =>
        `${oldNameOf(piece)} in ${file} uses ${oldNameOf(member)}, which is deprecated and works only once src/index.ts is loaded.`,
    );
  });
  return [...files, ...pieces, ...deprecated, ...untypedUses(plan)];
}

/** Without a type, there is no telling whether a member is the kit's or just a namesake. */
function untypedUses(plan: Plan): string[] {
  const { pieces, program } = plan.survey;
  const builtIn = [Object, Array, Array.prototype, String.prototype, Map.prototype];
  const renamed = pieces.filter((piece) => {
    const fate = piece.owner && plan.fateOf(piece);
    const isChanged =
      fate && (lastNameOf(fate) !== piece.name.replace("=", "") || receiverOf(piece));
    return isChanged && !builtIn.some((each) => piece.name in each);
  });
  return pieces
    .filter((piece) => (plan.fateOf(piece)?.how ?? "kit") !== "kit")
    .flatMap(({ node }) => nodesIn(node).filter(ts.isPropertyAccessExpression))
    .flatMap(({ expression, name }) => {
      const member = renamed.find((each) => each.name === name.text);
      if (!member || program.checker.getTypeAtLocation(expression) !== program.checker.getAnyType())
        return [];
      const place = `${program.fileOf(name)}:${lineOf(name)}`;
      return `${place}: "${name.text}" has no type here, and was left. ${oldNameOf(member)} is now ${plan.fateOf(member)?.name}.`;
    });
}

/** A subclass cannot override what is now a function. `Shape.search` is still honoured. */
function overriddenInVain(plan: Plan, { node, file }: Piece): string[] {
  const { survey } = plan;
  const { checker } = survey.program;
  return nodesIn(node)
    .filter(ts.isClassElement)
    .flatMap(({ name }) => {
      const symbol = name && name.getText() !== "search" && checker.getSymbolAtLocation(name);
      const lineage = symbol ? lineageOf(checker, symbol).map((each) => survey.pieceOf(each)) : [];
      const member = lineage.find((each) => each && receiverOf(each));
      const fate = plan.fateOf(member);
      if (!name || !member || !fate) return [];
      return `${file}:${lineOf(name)}: ${oldNameOf(member)} is now the function ${fate.name}, so this override is never called.`;
    });
}

function oldNameOf({ name, owner }: Piece): string {
  return owner ? `${owner.name}.${name}` : name || "a statement";
}
