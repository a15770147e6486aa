// Derives the tracer as it stands at the start of any chapter, from the finished one.
import ts from "typescript";
import { exercisesIn, referenceTracer, REGION, type Exercise, type Sources } from "./catalog";
import { functionOf, parseSource } from "./declarations";
import { applyEdits, type Edit } from "./edits";
import { specifierOf, withImport, withoutUnusedImports } from "./imports";
import { helpersOf, identifiersIn } from "./names";

export const NOT_WRITTEN = "notWritten";
export const NOT_WRITTEN_FILE = "not-written.ts";

const NOT_WRITTEN_SOURCE = `/** Stands in for an exercise until you write it. The scenarios show it as "next up". */
export function ${NOT_WRITTEN}(name: string, chapter: number): never {
  const error = new Error(\`\${name} (chapter \${chapter}) is not written yet\`);
  error.name = "NotWrittenError";
  throw error;
}
`;

/** The whole tracer, with the chapters below `from` solved and the rest unwritten. */
export function stageAt(
  from: number,
  sources: Sources = referenceTracer().sources,
): Map<string, string> {
  const staged = [...sources].map(([file, text]) => [file, fileAt(from, file, text)] as const);
  return new Map([...staged, [NOT_WRITTEN_FILE, NOT_WRITTEN_SOURCE]]);
}

export function fileAt(from: number, file: string, text: string): string {
  const exercises = text.includes("@chapter") ? exercisesIn(file, text) : [];
  if (exercises.length === 0) return text;

  const stubs = exercises.filter(({ chapter }) => chapter >= from).map(stubOf);
  const staged = applyEdits(text, stubs).replace(REGION, (_, indent, chapter, task, code) =>
    Number(chapter) < from ? code : `${indent}${todo(Number(chapter), task)}\n`,
  );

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

function stubOf({ name, chapter, node, owner, regions }: Exercise): Edit {
  const body = functionOf(node)?.body;
  if (!body) throw new Error(`${name} has a @chapter tag, but is not a function`);

  const indent = owner ? "  " : "";
  const lines = [
    ...regions.map((region) => todo(region.chapter, region.task)),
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
