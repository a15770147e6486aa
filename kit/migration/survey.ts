// Cuts an old workspace into pieces, and tells the learner's from the kit's.
import ts from "typescript";
import { isUnwritten } from "../exercises/stage";
import {
  isKitsComment,
  isOriginalSource,
  originalFiles,
  originalsIn,
  originalSources,
  solvedUpTo,
  type Original,
} from "./format-1";
import { isExported } from "./places";
import type { Program } from "./program";
import { isKey, isShorthand, propertyOf, variableOf } from "./symbols";
import { codeOf, commentsIn, isContainer, nodesIn, unitsIn, type Unit } from "./syntax";

/** A top-level statement, or a member of one of the kit's classes and interfaces. */
export interface Piece extends Unit {
  readonly file: string;
  readonly owner?: Piece;
  /** What the kit gave in its place. The learner's additions have none. */
  original?: Original;
  /** "kit" is given code or a model answer. "own" is whatever the learner wrote or changed. */
  state: "kit" | "stub" | "own";
  /** The learner's comments around it. Those after it begin with their white space. */
  readonly above: string[];
  readonly after: string[];
}

export class Survey {
  /** In the order of their files. */
  readonly pieces: Piece[] = [];
  /** The learner's comments that belong to no piece, by file. */
  readonly headings = new Map<string, string[]>();
  private readonly byNode = new Map<ts.Node, Piece>();
  private readonly byKey = new Map<string, Piece>();
  private readonly uses = new Map<ts.Node, Set<Piece>>();

  constructor(
    readonly program: Program,
    readonly files: readonly string[],
  ) {
    const sources = files.flatMap((file) => program.sourceOf(file) ?? []);
    for (const source of sources) {
      for (const unit of unitsIn(source)) this.add(unit, program.fileOf(source));
    }
    for (const file of originalSources()) this.matchOriginals(file);
    for (const source of sources) this.assignComments(source);
  }

  /** The piece that stands for a declaration of format 1, wherever the learner has it. */
  pieceFor(key: string): Piece | undefined {
    return this.byKey.get(key);
  }

  /** The piece that is this very declaration, and does not just hold it. */
  pieceOf(declaration: ts.Node | undefined): Piece | undefined {
    if (!declaration) return undefined;
    const isVariable = ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration);
    const node = isVariable
      ? ts.findAncestor(declaration, (each) => ts.isStatement(each) || ts.isFunctionLike(each))
      : declaration;
    return node && (!isVariable || ts.isVariableStatement(node))
      ? this.byNode.get(node)
      : undefined;
  }

  /** The pieces that the code in `root` refers to. */
  usedBy(root: ts.Node): ReadonlySet<Piece> {
    const known = this.uses.get(root);
    if (known) return known;

    const { checker } = this.program;
    const used = new Set<Piece>();
    for (const name of nodesIn(root).filter(ts.isMemberName) as ts.Identifier[]) {
      const isProperty = isKey(name) || isShorthand(name);
      for (const symbol of [variableOf(checker, name), isProperty && propertyOf(checker, name)]) {
        for (const each of (symbol && this.program.withoutAlias(symbol).declarations) || []) {
          const piece = this.pieceOf(each);
          if (piece && piece.node !== root) used.add(piece);
        }
      }
    }
    this.uses.set(root, used);
    return used;
  }

  private add(unit: Unit, file: string, owner?: Piece): Piece {
    const piece: Piece = { ...unit, file, owner, state: "own", above: [], after: [] };
    this.pieces.push(piece);
    for (const node of [...unit.overloads, unit.node]) this.byNode.set(node, piece);
    return piece;
  }

  private matchOriginals(file: string): void {
    const originals = originalsIn(file);
    const exports = this.program.exportsOf(file);
    for (const [name, original] of originals) {
      if (name === "" || name.includes(".")) continue;
      const piece =
        this.pieceOf(exports.get(name)?.declarations?.[0]) ??
        this.pieces.find((each) => each.file === file && each.name === name && !each.owner) ??
        (isExported(original.node) ? this.movedAway(name) : undefined);
      if (!piece || piece.original) continue;

      this.match(piece, original);
      if (!isContainer(piece.node) || !isExported(original.node)) continue;
      for (const unit of unitsIn(piece.node)) {
        const [member, given] = [
          this.add(unit, piece.file, piece),
          originals.get(`${name}.${unit.name}`),
        ];
        if (given && !this.byKey.has(given.key)) this.match(member, given);
      }
    }

    const given = originals.get("");
    const unnamed = given ? unitsIn(given.node.getSourceFile()).map(codeOf) : [];
    for (const piece of given ? this.pieces.filter((each) => each.file === file) : []) {
      if (piece.name === "" && unnamed.includes(codeOf(piece))) piece.state = "kit";
    }
  }

  private movedAway(name: string): Piece | undefined {
    return this.pieces.find(
      (each) =>
        each.name === name &&
        each.file.startsWith("src/") &&
        !originalsIn(each.file).has(name) &&
        this.program.exportsOf(each.file).has(name),
    );
  }

  private match(piece: Piece, original: Original): void {
    piece.original = original;
    this.byKey.set(original.key, piece);
    if (this.isUntouched(piece.file)) piece.state = "kit";
    else if (!original.exercise) piece.state = codeOf(piece) === codeOf(original) ? "kit" : "own";
    else if (isUnwritten(piece.node)) piece.state = "stub";
    else piece.state = solvedUpTo(piece, original) === undefined ? "own" : "kit";
  }

  private isUntouched(file: string): boolean {
    return this.program.sourceOf(file)?.text === originalFiles().get(file);
  }

  /** A comment within a piece makes it the learner's, so that the comment is carried over. */
  private assignComments(source: ts.SourceFile): void {
    const file = this.program.fileOf(source);
    const pieces = this.pieces.filter((piece) => piece.file === file);
    const holdsKitCode = isOriginalSource(file) || pieces.some(({ original }) => original);
    if (!holdsKitCode || this.isUntouched(file)) return;

    const startOf = ({ overloads, node }: Piece): number => (overloads[0] ?? node).getStart();
    const importsEnd = source.statements.findLast(ts.isImportDeclaration)?.end ?? 0;
    for (const { start, end, text } of commentsIn(source)) {
      if (isKitsComment(text)) continue;
      const around = pieces.findLast((piece) => startOf(piece) < start && end <= piece.node.end);
      const siblings = pieces.filter(({ owner }) => owner === around);
      const previous = siblings.findLast(({ node }) => node.end <= start);
      const next = siblings.find((piece) => startOf(piece) >= end);
      const gap = source.text.slice(previous?.node.end, start);

      if (around && siblings.length === 0) around.state = "own";
      else if (previous && !gap.includes("\n")) previous.after.push(` ${text}`);
      else if (next && (previous || start > importsEnd)) next.above.push(text);
      else if (previous) previous.after.push(`\n${around ? "  " : ""}${text}`);
      else this.headings.set(file, [...(this.headings.get(file) ?? []), text]);
    }
  }
}
