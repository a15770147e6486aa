// Derives the tracer as it stands at the start of any chapter, from the finished one.
import ts from "typescript";
import {
  exercisesIn,
  referenceTracer,
  REGION,
  withRegions,
  type Exercise,
  type Sources,
} from "./catalog";
import { functionOf, parseSource } from "./declarations";
import { applyEdits, type Edit } from "./edits";
import { specifierOf, withImport, withoutUnusedImports } from "./imports";
import { helpersOf, identifiersIn } from "./names";
import { NOT_WRITTEN, NOT_WRITTEN_FILE, NOT_WRITTEN_SOURCE } from "./not-written";

// What a region leaves behind if it was a paragraph of its own.
const NEEDLESS_BLANK_LINE = /(?<=\n\n|\{\n)\n|(?<=\n)\n(?= *\})/g;

/** The whole tracer, with the chapters below `from` solved and the rest unwritten. */
export function stageAt(
  from: number,
  sources: Sources = referenceTracer().sources,
): Map<string, string> {
  const staged = [...sources].map(([file, text]) => [file, fileAt(from, file, text)] as const);
  return new Map([...staged, [NOT_WRITTEN_FILE, NOT_WRITTEN_SOURCE]]);
}

/**
 * What a workspace's src/ is given, if it began at chapter `from` and is open up to `opened`.
 * A file that it `has` from an older kit stays, even if this kit would open it later.
 */
export function openedSources(
  from: number,
  opened = from,
  has?: (file: string) => boolean,
): Map<string, string> {
  const isOpen = (file: string): boolean =>
    openingChapterOf(file) <= opened || Boolean(has?.(file));
  return stageAt(from, new Map([...referenceTracer().sources].filter(([file]) => isOpen(file))));
}

/** The chapter with which a file of the kit's src/ appears in a workspace, or Infinity. */
export function openingChapterOf(file: string): number {
  const { sources, exercises } = referenceTracer();
  const given = /^\/\/ Given in chapter (\d+)/.exec(sources.get(file) ?? "")?.[1];
  const chapters = exercises.filter((each) => each.file === file).map(({ chapter }) => chapter);
  return Math.min(Number(given ?? Infinity), ...chapters);
}

/**
 * A region from chapter `from` up to `opened` becomes a TODO line. A later one leaves no trace.
 * `exceptions` has another `from` for single exercises, by name.
 */
export function fileAt(
  from: number,
  file: string,
  text: string,
  opened = from,
  exceptions: ReadonlyMap<string, number> = new Map(),
): string {
  const exercises = text.includes("@chapter") ? exercisesIn(file, text) : [];
  if (exercises.length === 0 && text.search(REGION) < 0) return text;

  const stage = (code: string, first: number): string =>
    withRegions(
      code,
      (chapter) => chapter < first,
      ({ chapter, task }) => (chapter <= opened ? todo(chapter, task) : undefined),
    );
  const fromOf = ({ name }: Exercise): number => exceptions.get(name) ?? from;
  const stubs = exercises.filter((each) => each.chapter >= fromOf(each));
  const edits = exercises.map((each) => {
    if (stubs.includes(each)) return stubOf(each, opened);
    const { node } = each;
    return { start: node.getStart(), end: node.end, text: stage(node.getText(), fromOf(each)) };
  });
  const staged = stage(applyEdits(text, edits), from).replace(NEEDLESS_BLANK_LINE, "");

  const pruned = withoutUnusedImports(withoutUnusedHelpers(staged));
  if (stubs.length === 0) return pruned;
  const binding = { local: NOT_WRITTEN, imported: NOT_WRITTEN, isType: false };
  return withImport(pruned, { ...binding, from: specifierOf(NOT_WRITTEN_FILE, file) });
}

/** Whether a declaration's body is still just the call that says so. */
export function isUnwritten(node: ts.Node): boolean {
  const body = functionOf(node)?.body;
  if (!body) return false;
  if (ts.isBlock(body) && body.statements.length !== 1) return false;

  const only = ts.isBlock(body) ? body.statements[0] : body;
  const call =
    ts.isReturnStatement(only) || ts.isExpressionStatement(only) ? only.expression : only;
  return (
    call !== undefined && ts.isCallExpression(call) && call.expression.getText() === NOT_WRITTEN
  );
}

function stubOf({ name, chapter, node, owner, regions }: Exercise, opened: number): Edit {
  const body = functionOf(node)?.body;
  if (!body) throw new Error(`${name} has a @chapter tag, but is not a function`);

  const indent = owner ? "  " : "";
  const lines = [
    ...regions
      .filter((region) => region.chapter <= opened)
      .map((region) => todo(region.chapter, region.task)),
    `return ${NOT_WRITTEN}("${name}", ${chapter});`,
  ];
  const text = `{\n${lines.map((line) => `${indent}  ${line}\n`).join("")}${indent}}`;
  return { start: body.getStart(), end: body.end, text };
}

function todo(chapter: number, task: string): string {
  return `// TODO in chapter ${chapter}: ${task}`;
}

/** A helper that only served a body which is gone would give that body's solution away. */
function withoutUnusedHelpers(text: string): string {
  const source = parseSource("file.ts", text);
  const identifiers = identifiersIn(source);
  const unused = helpersOf(source).filter(({ name, node }) =>
    identifiers.every(
      (each) => each.text !== name || (each.pos >= node.pos && each.end <= node.end),
    ),
  );
  if (unused.length === 0) return text;

  const edits = unused.map(({ node }) => ({ start: node.getFullStart(), end: node.end, text: "" }));
  return withoutUnusedHelpers(applyEdits(text, edits));
}
