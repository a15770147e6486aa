// Puts the learner's pieces into one of this kit's files.
import { posix } from "node:path";
import ts from "typescript";
import { referenceTracer } from "../exercises/catalog";
import { functionOf, hasModifier, parseSource } from "../exercises/declarations";
import { applyEdits, type Edit } from "../exercises/edits";
import { importLine, withImport, withoutUnusedImports } from "../exercises/imports";
import { importsOf } from "../exercises/names";
import { withRegion } from "../exercises/new-regions";
import { addedStatements } from "./constructors";
import { namesDeclaredBy } from "./own-file";
import { isExported, isLesson, keyOf, newFileOf } from "./places";
import type { Fate, Plan } from "./plan";
import { Rewriter } from "./rewriter";
import { Scope } from "./scope";
import type { Piece } from "./survey";
import { codeOf, indentOf, isContainer, unitsByName, type Unit } from "./syntax";

const TODO = /^([ \t]*\/\/ TODO in chapter (\d+): )(.*)\n/gm;

/** It also makes the file for what the learner had added to plumbing, from nothing. */
export function lessonFile(plan: Plan, file: string): string {
  const given = isLesson(file) ? plan.lessons.textOf(file) : "";
  const source = parseSource(file, given);
  const units = unitsByName(source);
  const pieces = plan.survey.pieces.filter((piece) => plan.fateOf(piece)?.file === file);
  const scope = scopeOf(source, plan, pieces);

  const edits: Edit[] = [];
  // An added piece follows the last one that came before it, so that what it needs is declared.
  const ends = new Map<string, number>();
  const top =
    source.statements.findLast(ts.isImportDeclaration)?.end ?? source.statements.at(0)?.pos ?? 0;
  for (const piece of pieces) {
    const fate = plan.fateOf(piece) as Fate;
    const owner = fate.name.includes(".") ? fate.name.split(".")[0] : "";
    const unit = units.get(fate.name);
    const rewriter = new Rewriter(plan, scope, piece.node);
    if (fate.how === "add" || (fate.how === "replace" && !unit)) {
      const home = units.get(owner)?.node;
      const at = ends.get(owner) ?? (home && owner && isContainer(home) ? home.members.pos : top);
      const text = addition(plan, rewriter, piece);
      const isFirstMember = owner !== "" && !ends.has(owner);
      const spaced = isFirstMember ? `\n${text}\n` : at > 0 ? `\n\n${text}` : `${text}\n\n`;
      edits.unshift({ start: at, end: at, text: spaced });
    } else if (unit && !ts.isParameter(unit.node)) {
      edits.unshift(...commentsAround(piece, unit));
      if (fate.how === "replace") edits.unshift(replacement(plan, rewriter, piece, unit));
      if (fate.how === "extend") edits.unshift(extension(rewriter, piece, unit));
      if (!piece.owner === !owner) ends.set(owner, Math.max(ends.get(owner) ?? 0, unit.node.end));
    }
  }

  const headings = [...plan.survey.headings].flatMap(([old, lines]) =>
    newFileOf(old) === file ? lines : [],
  );
  if (edits.length + headings.length === 0) return given;
  let text = applyEdits(given, edits);
  for (const binding of scope.imports.values()) {
    text =
      binding.imported === "*" ? `${importLine([binding])}\n${text}` : withImport(text, binding);
  }
  for (const region of plan.lessons.newRegionsIn(file)) {
    text = withRegion({ file: region.exercise.file, text }, region);
  }
  return [...headings, withoutUnusedImports(text).replace(/\n*$/, "\n")].join("\n");
}

function scopeOf(source: ts.SourceFile, plan: Plan, pieces: readonly Piece[]): Scope {
  const scope = new Scope(source.fileName);
  for (const { local, imported, from } of importsOf(source)) {
    scope.declare(local, {
      file: `${posix.join(posix.dirname(scope.file), from)}.ts`,
      name: imported,
    });
  }
  for (const name of source.statements.flatMap(namesDeclaredBy)) scope.declare(name);
  for (const piece of pieces.filter((each) => !each.owner && plan.fateOf(each)?.how === "add")) {
    for (const name of [plan.fateOf(piece)?.name ?? "", ...namesDeclaredBy(piece.node).slice(1)])
      scope.declare(name);
  }
  return scope;
}

function addition(plan: Plan, rewriter: Rewriter, piece: Piece): string {
  const nodes = [...piece.overloads, piece.node];
  const indent = indentOf(piece.node);
  const mustExport =
    !piece.owner && piece.name && (plan.isOffered(piece) || plan.isUsedFromOutside(piece));
  const texts = nodes.map((node) => {
    const text = rewriter.print(node);
    if (mustExport && !isExported(node)) return `export ${text}`;
    return piece.owner && plan.isUsedFromOutside(piece)
      ? text.replace(/^(private|protected) /, "")
      : text;
  });
  // The kit's helpers bring their doc comments along.
  const doc =
    piece.original &&
    nodes[0]
      .getChildren()
      .findLast(ts.isJSDoc)
      ?.getText()
      .replace(/^ \* @chapter \d+\n/m, "");
  const above = doc && !piece.above.some(isDoc) ? [...piece.above, doc] : piece.above;
  return indent + [...above, ...texts].join(`\n${indent}`) + piece.after.join("");
}

/** A doc comment that the learner has written in takes the place of the kit's. */
function commentsAround({ above, after, original }: Piece, { node, overloads }: Unit): Edit[] {
  const first = overloads[0] ?? node;
  const start = first.getStart(undefined, true);
  const isDocReplaced = above.some(
    (text) => isDoc(text) && (!original?.exercise || text.includes("@chapter")),
  );
  const end = isDocReplaced && overloads.length === 0 ? first.getStart() : start;
  const text = above.map((comment) => `${comment}\n${indentOf(node)}`).join("");
  return [
    { start: node.end, end: node.end, text: after.join("") },
    { start, end, text },
  ].filter((edit) => edit.text !== "");
}

function isDoc(comment: string): boolean {
  return comment.startsWith("/**");
}

function replacement(plan: Plan, rewriter: Rewriter, piece: Piece, unit: Unit): Edit {
  const overloadsOf = ({ overloads }: Unit): string =>
    overloads.map((node) => codeOf({ name: "", node, overloads: [] })).join();
  const keepsOverloads = piece.original && overloadsOf(piece) === overloadsOf(piece.original);
  const nodes = keepsOverloads ? [piece.node] : [...piece.overloads, piece.node];
  const isMember = ts.isClassElement(unit.node) || ts.isTypeElement(unit.node);
  const mustExport = !isMember && (isExported(unit.node) || plan.isUsedFromOutside(piece));

  const texts = nodes.map((node) => {
    if (rewriter.receiver) return asFunction(rewriter, piece, unit);
    const text = withModifiersOf(unit.node, rewriter.print(node));
    return mustExport && !isExported(node) ? `export ${text}` : text;
  });
  const start = (keepsOverloads ? unit.node : (unit.overloads[0] ?? unit.node)).getStart();
  const text = withCurrentTodos(plan, piece, texts.join(`\n${indentOf(unit.node)}`));
  return { start, end: unit.node.end, text };
}

function extension(rewriter: Rewriter, piece: Piece, unit: Unit): Edit {
  const lines = addedStatements(piece, unit).map((statement) => {
    const comments = statement.getFullText().slice(0, statement.getLeadingTriviaWidth());
    return `${comments.replace(/^[^\n]*/, "") || "\n    "}${rewriter.print(statement)}`;
  });
  const end = unit.node.end - (/\s*}$/.exec(unit.node.getText())?.[0].length ?? 0);
  return { start: end, end, text: lines.join("") };
}

/** A member overrides whatever this kit's does, and is no more hidden. */
function withModifiersOf(member: ts.Node, text: string): string {
  if (!ts.isClassElement(member)) return text;
  const isHidden = [ts.SyntaxKind.PrivateKeyword, ts.SyntaxKind.ProtectedKeyword].some((kind) =>
    hasModifier(member, kind),
  );
  const [head, access = "", isStatic = ""] =
    /^((?:public|protected|private) )?(static )?(?:override )?/.exec(text) ?? [""];
  const override = hasModifier(member, ts.SyntaxKind.OverrideKeyword) ? "override " : "";
  return (
    (isHidden || access === "public " ? access : "") + isStatic + override + text.slice(head.length)
  );
}

/** The learner's method or getter, with the old `this` as its first parameter. */
function asFunction(rewriter: Rewriter, piece: Piece, unit: Unit): string {
  const [method, now] = [functionOf(piece.node), functionOf(unit.node)];
  if (!method?.body || !now) return unit.node.getText();

  // The body first: it may rename a parameter.
  const body = rewriter.print(method.body);
  const parameters = [
    `${rewriter.receiver}: ${now.parameters[0].type?.getText()}`,
    ...method.parameters
      .filter(({ name }) => name.getText() !== "this")
      .map((each) => rewriter.print(each)),
  ];
  const type = method.type ? `: ${rewriter.print(method.type)}` : "";
  const block = ts.isBlock(method.body)
    ? body.replaceAll(`\n${indentOf(piece.node)}`, "\n")
    : `{\n  return ${body};\n}`;
  return `export function ${unit.name}(${parameters.join(", ")})${type} ${block}`;
}

/** The kit's TODO lines go if their chapter is not open or asks for nothing now, or else are reworded. */
function withCurrentTodos(plan: Plan, piece: Piece, text: string): string {
  const key = keyOf(plan.fateOf(piece) as Fate);
  const now = referenceTracer().exercises.find(({ file, name }) => `src/${file}#${name}` === key);
  return text.replace(TODO, (line, head: string, number: string, task: string) => {
    const chapter = Number(number);
    if (!piece.original?.exercise?.regions.some((each) => each.task === task.trimEnd()))
      return line;
    const regions = chapter <= plan.lessons.opened ? (now?.regions ?? []) : [];
    return regions
      .filter((region) => region.chapter === chapter)
      .map((region) => `${head}${region.task}\n`)
      .join("");
  });
}
