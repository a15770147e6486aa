// What the learner's code must import now, in place of what it imported before.
import ts from "typescript";
import { isOriginalSource } from "./format-1";
import {
  declarationAt,
  INDEX,
  isLesson,
  keyOf,
  libraryPlaceOf,
  newFileOf,
  placeOf,
  type Place,
} from "./places";
import type { Plan } from "./plan";
import { SPLIT_CLASSES } from "./split-classes";
import type { Piece } from "./survey";
import { variableOf } from "./symbols";
import { nodesIn } from "./syntax";

/** Answers for one piece of a lesson file, or for one whole file of the learner's own. */
export class Targets {
  /** `root` is that piece's node, or that file. */
  constructor(
    private readonly plan: Plan,
    private readonly root: ts.Node,
  ) {}

  /** Where a file of the old workspace is now. */
  fileFor(module: string): string {
    return this.plan.ownFiles.get(module) ?? newFileOf(module);
  }

  /** What takes the place of `module`'s export of this name. */
  forExport(module: string, name: string): Place {
    const { survey } = this.plan;
    const same = { file: this.fileFor(module), name };
    if (module === INDEX && ts.isSourceFile(this.root) && libraryPlaceOf(name)) return same;

    const symbol = survey.program.exportsOf(module).get(name);
    const piece = survey.pieceOf(symbol?.declarations?.[0]);
    const fate = this.plan.fateOf(piece);
    if (!symbol || !piece || !fate) return same;
    if (fate.how !== "stay") {
      // The learner's own files go on exporting what they did.
      const isForwarded = !isOriginalSource(module) && module !== piece.file;
      return isForwarded ? same : this.forPiece(piece, symbol.name);
    }
    if (!isOriginalSource(module)) return same;
    const exports = [...survey.program.exportsOf(piece.file)];
    return { file: fate.file, name: exports.find(([, each]) => each === symbol)?.[0] ?? name };
  }

  /** `name` picks one of the variables, where a statement declares several. */
  forPiece(piece: Piece, name = piece.name): Place {
    const fate = this.plan.fateOf(piece) ?? piece;
    if (name !== piece.name) return { file: fate.file, name };
    if (!piece.original || this.plan.fateOf(piece)?.how !== "kit") return fate;

    const subclasses = SPLIT_CLASSES[piece.original.key]?.map(placeOf);
    if (!ts.isSourceFile(this.root))
      return (subclasses && this.subclassFor(piece, subclasses)) ?? fate;

    // The library's export still does all that the old declaration did, and the lesson's may not.
    const library = libraryPlaceOf(piece.original.name);
    const isNeeded = !subclasses || this.subclassFor(piece, subclasses);
    if (!library || keyOf(library) === keyOf(fate) || isLesson(library.file) || !isNeeded)
      return fate;
    return this.plan.servesLessons(this.plan.survey.program.fileOf(this.root))
      ? library
      : { file: INDEX, name: piece.original.name };
  }

  /** The first of a split class's subclasses that has all that the code needs, if it needs one. */
  private subclassFor(split: Piece, subclasses: readonly Place[]): Place | undefined {
    const { survey } = this.plan;
    const isMade = (node: ts.Node): boolean =>
      (ts.isNewExpression(node) || ts.isExpressionWithTypeArguments(node)) &&
      this.pieceNamedBy(node.expression) === split;
    if (nodesIn(this.root).some(isMade)) return subclasses.at(-1);

    // The loop also visits the learner's helpers that it adds to the set.
    const used = new Set(survey.usedBy(this.root));
    for (const piece of used) {
      const how = this.plan.fateOf(piece)?.how;
      if (how === "add" || how === "stay")
        survey.usedBy(piece.node).forEach((each) => used.add(each));
    }
    const homes = [...used]
      .filter(({ owner }) => owner === split)
      .flatMap((member) => this.plan.fateOf(member) ?? [])
      .map((fate) => keyOf(fate).replace(/\.[^.#]*$/, ""));

    const fate = this.plan.fateOf(survey.pieceOf(this.root));
    const now = fate?.how === "replace" ? declarationAt(fate)?.node : undefined;
    const parameters = now && ts.isFunctionLike(now) ? now.parameters : [];
    return subclasses.findLast(
      (each) =>
        homes.includes(keyOf(each)) ||
        (isLesson(each.file) && parameters.some(({ type }) => type?.getText() === each.name)),
    );
  }

  private pieceNamedBy(expression: ts.Expression): Piece | undefined {
    const { program } = this.plan.survey;
    const symbol = ts.isIdentifier(expression)
      ? variableOf(program.checker, expression)
      : program.checker.getSymbolAtLocation(expression);
    const named = symbol && program.checker.getTypeOfSymbol(program.withoutAlias(symbol)).symbol;
    return this.plan.survey.pieceOf(named?.declarations?.[0]);
  }
}
