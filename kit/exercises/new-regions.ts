// Puts a region that a later kit has added into the learner's own body of an exercise.
import ts from "typescript";
import { REGION, referenceTracer, type Exercise, type Region } from "./catalog";
import { declarationsIn, functionOf, parseSource } from "./declarations";
import { applyEdits, type Edit } from "./edits";
import { withImport } from "./imports";
import { identifiersIn, topLevelOf } from "./names";
import { isUnwritten } from "./stage";
import { graftOf, type SourceText } from "./transplant";

export interface NewRegion extends Region {
  readonly exercise: Exercise;
  readonly code: string;
  /** The new exercise that it calls. */
  readonly callee: string;
  /** Whether it comes first and replaces nothing. It then needs nothing of the rest of the body. */
  readonly fitsAnyBody: boolean;
}

/** A region is new to a workspace if it calls an exercise that is: one of `added`. */
export function regionsCalling(added: readonly Exercise[]): NewRegion[] {
  return referenceTracer().exercises.flatMap((exercise) => {
    const body = functionOf(exercise.node)?.body?.getText() ?? "";
    return [...body.matchAll(REGION)].flatMap(({ 2: chapter, 3: task, 4: code, index }) => {
      const callee = added
        .filter((each) => each.chapter === Number(chapter))
        .map(({ name }) => name.replace(/.*\./, ""))
        .find((name) => code.includes(`${name}(`));
      const fitsAnyBody =
        body.slice(0, index).trim() === "{" && !/\/\/ chapter \d+ had:/.test(code);
      return callee ? { exercise, chapter: Number(chapter), task, code, callee, fitsAnyBody } : [];
    });
  });
}

/** Whether this declaration of the region's exercise is written, but without the region. */
export function lacksRegion(node: ts.Node, { callee }: NewRegion): boolean {
  const calls = (each: ts.Node): boolean =>
    (ts.isIdentifier(each) && each.text === callee) || !!each.forEachChild(calls);
  return !isUnwritten(node) && !calls(node);
}

/** The target's text, with a region that `fitsAnyBody` at the top of its exercise if that lacks it. */
export function withRegion({ file, text }: SourceText, region: NewRegion): string {
  const { exercise } = region;
  const source = parseSource(file, text);
  const own = declarationsIn(source).find(({ name }) => name === exercise.name);
  const theirs = own && lacksRegion(own.node, region) ? functionOf(own.node) : undefined;
  if (!theirs?.body) return text;

  const { body, parameters } = theirs;
  const indent = own?.owner ? "    " : "  ";
  const edits: Edit[] = [];
  const lines: string[] = [];
  const names = new Map<string, string>();
  functionOf(exercise.node)?.parameters.forEach((ours, at) => {
    const [name, given] = [ours.name.getText(), parameters.at(at)?.name];
    if (!given) {
      const { end } = parameters;
      const comma = at > 0 && !(at === parameters.length && parameters.hasTrailingComma);
      edits.unshift({ start: end, end, text: `${comma ? ", " : ""}${ours.getText()}` });
    } else if (ts.isIdentifier(given)) {
      names.set(name, given.text);
    } else if (ts.isIdentifier(ours.name)) {
      // The learner takes the parameter apart, and the region needs it whole.
      edits.push({ start: given.getStart(), end: given.end, text: name });
      lines.push(`const ${given.getText()} = ${name};`);
    }
  });

  const used = identifiersIn(parseSource(file, region.code));
  const renamed = used.map((each) => ({
    start: each.getStart(),
    end: each.end,
    text: names.get(each.text) ?? each.text,
  }));
  const code = [
    `// Added by the kit for chapter ${region.chapter}.`,
    applyEdits(region.code, renamed),
  ];
  const top = [...code, ...lines].map((line) => `\n${indent}${line.trim()}`).join("");
  const start = body.getStart();
  edits.push(
    ts.isBlock(body)
      ? { start: start + 1, end: start + 1, text: top }
      : { start, end: body.end, text: `{${top}\n${indent}return ${body.getText()};\n}` },
  );

  const donor = { file: exercise.file, text: exercise.node.getSourceFile().text };
  const declared = new Set(topLevelOf(source).map(({ name }) => name));
  return graftOf(donor, exercise.name, file)
    .imports.filter(({ local }) => !declared.has(local) && used.some((each) => each.text === local))
    .reduce(withImport, applyEdits(text, edits));
}
