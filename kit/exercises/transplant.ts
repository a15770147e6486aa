// Moves one declaration from the kit's source into a learner's file, with whatever it needs.
import { posix } from "node:path";
import ts from "typescript";
import { declarationsIn, nameOf, parseSource, type Declaration } from "./declarations";
import { applyEdits, type Edit } from "./edits";
import { fingerprintOf } from "./fingerprint";
import { specifierOf, withImport, withoutUnusedImports, type Binding } from "./imports";
import { helpersOf, identifiersIn, importsOf, topLevelOf } from "./names";
import { NOT_WRITTEN } from "./not-written";

/** `file` is relative to src/. */
export interface SourceText {
  readonly file: string;
  readonly text: string;
}

/** A declaration, and what it draws on from the top of its file. */
interface Graft {
  readonly declaration: Declaration;
  readonly helpers: readonly Declaration[];
  readonly imports: readonly Binding[];
}

/** `file` is where the graft is going, which decides the paths in its imports. */
export function graftOf(donor: SourceText, name: string, file = donor.file): Graft {
  const source = parseSource(donor.file, donor.text);
  const declaration = declarationsIn(source).find((each) => each.name === name);
  if (!declaration) throw new Error(`${donor.file} does not declare ${name}`);

  // The loop also visits the helpers that it adds to the set.
  const parts = new Set([declaration]);
  const allHelpers = helpersOf(source).filter((helper) => helper.name !== name);
  const used = new Set<string>();
  for (const { node } of parts) {
    for (const { text } of identifiersIn(node)) used.add(text);
    for (const helper of allHelpers) if (used.has(helper.name)) parts.add(helper);
  }

  const moved = (from: string): string =>
    from.startsWith(".") ? specifierOf(posix.join(posix.dirname(donor.file), from), file) : from;
  const neighbours = topLevelOf(source)
    .filter((each) => each.name !== name && !allHelpers.some((helper) => helper.name === each.name))
    .map(({ name: local, node }) => {
      const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
      return { local, imported: local, isType, from: specifierOf(donor.file, file) };
    });
  const imports = [
    ...importsOf(source).map((binding) => ({ ...binding, from: moved(binding.from) })),
    ...(file === donor.file ? [] : neighbours),
  ];
  return {
    declaration,
    helpers: [...parts].slice(1),
    imports: imports.filter((i) => used.has(i.local)),
  };
}

/**
 * The target's text with the donor's version of `name` in it. The target's comments above it stay,
 * unless `withComments`. Where the target has another use for a name, the graft takes a new one.
 */
export function transplant(
  target: SourceText,
  donor: SourceText,
  name: string,
  withComments = false,
): string {
  const graft = graftOf(donor, name, target.file);
  const source = parseSource(target.file, target.text);
  const declared = new Map(topLevelOf(source).map((each) => [each.name, each.node]));
  const imported = new Map(importsOf(source).map((each) => [each.local, each]));
  const newNames = new Map<string, string>();
  const rename = (old: string): void => {
    let number = 2;
    while (target.text.includes(old + number)) number++;
    newNames.set(old, old + number);
  };

  const helpers = graft.helpers.filter(({ name: helper, node }) => {
    const theirs = declared.get(helper);
    if (theirs && fingerprintOf(theirs) === fingerprintOf(node)) return false;
    if (theirs || imported.has(helper)) rename(helper);
    return true;
  });
  for (const { local, imported: original } of graft.imports) {
    if (declared.has(local) || (imported.get(local)?.imported ?? original) !== original)
      rename(local);
  }

  const edits = [placing(graft.declaration, source, newNames, withComments)];
  const appended = helpers.map(({ node }) => `\n${textOf(node, startOf(node, true), newNames)}\n`);
  let text = applyEdits(target.text, edits).replace(/\n?$/, "\n") + appended.join("");
  for (const binding of graft.imports) {
    text = withImport(text, { ...binding, local: newNames.get(binding.local) ?? binding.local });
  }
  return withoutUnusedImports(text, NOT_WRITTEN);
}

/** Over the old declaration, or else at the end of its class or file. */
function placing(
  { name, node, owner }: Declaration,
  target: ts.SourceFile,
  newNames: ReadonlyMap<string, string>,
  withComments: boolean,
): Edit {
  const declarations = declarationsIn(target);
  const old = declarations.find((each) => each.name === name)?.node;
  if (old) {
    const whole = textOf(node, startOf(node, withComments), newNames);
    const text = isExportedByList(target, name) ? whole.replace(/^export /gm, "") : whole;
    return { start: startOf(old, withComments), end: old.end, text };
  }

  const text = textOf(node, startOf(node, true), newNames);
  const home = owner && declarations.find((each) => each.name === nameOf(owner))?.node;
  const at = home ? home.end - 1 : target.end;
  return { start: at, end: at, text: `\n${home ? "  " : ""}${text}\n` };
}

/** Whether the file says `export { name }`, so that the declaration must not say `export` too. */
function isExportedByList({ statements }: ts.SourceFile, name: string): boolean {
  return statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) =>
      exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : [],
    )
    .some((element) => element.name.text === name);
}

/** With comments, a function's overloads come along too. */
export function startOf(node: ts.Node, withComments: boolean): number {
  if (!withComments) return node.getStart();
  let first = node;
  node.parent.forEachChild((sibling) => {
    if (sibling.pos < first.pos && sibling.kind === node.kind && nameOf(sibling) === nameOf(node)) {
      first = sibling;
    }
  });
  return first.getStart(undefined, true);
}

function textOf(node: ts.Node, start: number, newNames: ReadonlyMap<string, string>): string {
  const edits = identifiersIn(node).flatMap((identifier) => {
    const newName = newNames.get(identifier.text);
    if (!newName) return [];
    const { parent } = identifier;
    const isShorthand =
      ts.isShorthandPropertyAssignment(parent) ||
      (ts.isBindingElement(parent) &&
        ts.isObjectBindingPattern(parent.parent) &&
        !parent.propertyName);
    const text = isShorthand ? `${identifier.text}: ${newName}` : newName;
    return { start: identifier.getStart() - start, end: identifier.end - start, text };
  });
  return applyEdits(node.getSourceFile().text.slice(start, node.end), edits);
}
