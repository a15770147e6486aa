// Rewrites a file of the learner's own in place. It goes on exporting what it did.
import ts from "typescript";
import { applyEdits, type Edit } from "../exercises/edits";
import { importLine, withoutUnusedImports, type Binding } from "../exercises/imports";
import { isOriginalSource } from "./format-1";
import { quotedAs } from "./modules";
import { DEPRECATED_MEMBERS, isExported, type Place } from "./places";
import type { Plan } from "./plan";
import { Rewriter } from "./rewriter";
import { Scope } from "./scope";
import { jsDocOf, nodesIn } from "./syntax";

/** One name in the braces of an import or export, and the specifier that it now needs. */
interface Entry {
  readonly from: string;
  readonly text: string;
}

export function ownFile(plan: Plan, source: ts.SourceFile): string {
  const { survey } = plan;
  const file = survey.program.fileOf(source);
  const scope = new Scope(plan.ownFiles.get(file) ?? file);
  const rewriter = new Rewriter(plan, scope, source);
  const staying = survey.pieces.filter(
    (each) => each.file === file && plan.fateOf(each)?.how === "stay",
  );
  for (const name of staying.flatMap(({ node }) => namesDeclaredBy(node))) scope.declare(name);

  const edits: Edit[] = [];
  const replace = (node: ts.Node, text: string): void =>
    void edits.push({ start: node.getStart(), end: node.end, text });

  // Names that stay as they are get the first pick.
  const imports = source.statements
    .filter(ts.isImportDeclaration)
    .filter((each) => each.importClause);
  for (const { name, target } of imports.flatMap((each) => unchangedImports(rewriter, each)))
    scope.declare(name, target);
  for (const statement of imports) replace(statement, importStatement(rewriter, statement));
  const imported = new Set(scope.imports.keys());

  for (const statement of source.statements) {
    const piece = survey.pieceOf(statement);
    const fate = plan.fateOf(piece);
    if (ts.isExportDeclaration(statement)) {
      replace(statement, exportStatement(plan, rewriter, statement));
    } else if (piece && fate?.how === "stay") {
      const mustExport = piece.name && plan.isUsedFromOutside(piece) && !plan.isOffered(piece);
      for (const comment of jsDocOf(statement)) replace(comment, rewriter.print(comment));
      replace(statement, (mustExport ? "export " : "") + rewriter.print(statement));
    } else if (piece) {
      const from = fate && scope.specifierOf(fate);
      const entry =
        fate && (fate.name === piece.name ? fate.name : `${fate.name} as ${piece.name}`);
      const keyword =
        ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)
          ? "export type"
          : "export";
      const isForwarded = fate && statement === piece.node && isExported(statement);
      const text = isForwarded
        ? `${statement.pos > 0 ? "\n\n" : ""}${keyword} { ${entry} } from "${from}";`
        : "";
      edits.push({ start: statement.pos, end: statement.end, text });
    }
  }

  const added = [...scope.imports.values()].filter(({ local }) => !imported.has(local));
  const lines = added.map((binding) =>
    usesRequire(source) ? requireLine(binding) : importLine([binding]),
  );
  if (plan.deprecatedMembersIn(source).length > 0 && !plan.servesLessons(file)) {
    const from = scope.specifierOf({ file: DEPRECATED_MEMBERS });
    lines.push(usesRequire(source) ? `require("${from}");` : `import "${from}";`);
  }
  const [last, first] = [imports.at(-1), source.statements.find((each) => !isDirective(each))];
  const at = last?.end ?? first?.getStart(source, true) ?? 0;
  const text = lines.map((line) => (last ? `\n${line}` : `${line}\n`)).join("");
  // Of two edits at one place, the later in the list comes first in the text.
  const rewritten = applyEdits(source.text, [...edits, { start: at, end: at, text }]);
  const hasLostCode = survey.pieces.some((each) => each.file === file && !staying.includes(each));
  return hasLostCode ? withoutUnusedImports(rewritten) : rewritten;
}

export function namesDeclaredBy(node: ts.Node): string[] {
  if (!ts.isVariableStatement(node)) {
    const name = ts.isExpressionStatement(node)
      ? undefined
      : ts.getNameOfDeclaration(node as ts.Declaration);
    return name && ts.isIdentifier(name) ? [name.text] : [];
  }
  return node.declarationList.declarations
    .flatMap(({ name }) => nodesIn(name))
    .filter(ts.isIdentifier)
    .filter((name) => ts.getNameOfDeclaration(name.parent as ts.Declaration) === name)
    .map(({ text }) => text);
}

function unchangedImports(
  rewriter: Rewriter,
  statement: ts.ImportDeclaration,
): { name: string; target: Place }[] {
  const { text } = statement.moduleSpecifier as ts.StringLiteral;
  const bindings = statement.importClause?.namedBindings;
  return (bindings && ts.isNamedImports(bindings) ? bindings.elements : []).flatMap((each) => {
    const target = rewriter.modules.targetOf(text, (each.propertyName ?? each.name).text);
    return each.propertyName || target.name === each.name.text
      ? { name: each.name.text, target }
      : [];
  });
}

function importStatement(rewriter: Rewriter, statement: ts.ImportDeclaration): string {
  const literal = statement.moduleSpecifier as ts.StringLiteral;
  const clause = statement.importClause as ts.ImportClause;
  const bindings = clause.namedBindings;
  if (clause.name) rewriter.importedAs(clause, false);
  if (bindings && ts.isNamespaceImport(bindings)) rewriter.importedAs(bindings, false);
  if (!bindings || ts.isNamespaceImport(bindings) || bindings.elements.length === 0) {
    return withEntries(statement, [], rewriter.modules.specifier(literal));
  }
  const entries = bindings.elements.map((element) => {
    const target = rewriter.modules.targetOf(
      literal.text,
      (element.propertyName ?? element.name).text,
    );
    const local = rewriter.importedAs(element, false);
    return {
      from: rewriter.modules.specifier(literal, target.file),
      text: entryText(element, target.name, local),
    };
  });
  return split(statement, entries);
}

function exportStatement(plan: Plan, rewriter: Rewriter, statement: ts.ExportDeclaration): string {
  const literal = statement.moduleSpecifier as ts.StringLiteral | undefined;
  const clause = statement.exportClause;
  const elements = clause && ts.isNamedExports(clause) ? clause.elements : [];
  if (!literal) {
    const texts = elements.map((each) =>
      entryText(each, rewriter.print(each.propertyName ?? each.name), each.name.text),
    );
    return withEntries(statement, texts, "");
  }
  if (elements.length > 0) {
    const entries = elements.map((element) => {
      const target = rewriter.modules.targetOf(
        literal.text,
        (element.propertyName ?? element.name).text,
      );
      return {
        from: rewriter.modules.specifier(literal, target.file),
        text: entryText(element, target.name, element.name.text),
      };
    });
    return split(statement, entries);
  }

  // `export *` stays only if all that it passed on is still in one file, under the same names.
  const { program } = plan.survey;
  const module = program.resolve(literal.text, program.fileOf(statement));
  const exports = clause || !isOriginalSource(module) ? [] : [...program.exportsOf(module)];
  const targets = exports
    .filter(([, symbol]) => plan.fateOf(plan.survey.pieceOf(symbol.declarations?.[0])))
    .map(([name, { flags }]) => ({
      name,
      flags,
      target: rewriter.modules.targetOf(literal.text, name),
    }));
  if (
    targets.every(
      ({ name, target }) =>
        target.name === name && target.file === rewriter.modules.targets.fileFor(module),
    )
  ) {
    return withEntries(
      statement,
      [],
      rewriter.modules.specifier(
        literal,
        clause ? undefined : rewriter.modules.targets.fileFor(module),
      ),
    );
  }
  const lines = [...new Set(targets.map(({ target }) => target.file))].map((file) => {
    const entries = targets
      .filter(({ target }) => target.file === file)
      .map(({ name, flags, target }) => {
        const entry = target.name === name ? name : `${target.name} as ${name}`;
        return flags & ts.SymbolFlags.Value && !statement.isTypeOnly ? entry : `type ${entry}`;
      });
    return `export { ${entries.join(", ")} } from ${quotedAs(literal, rewriter.modules.specifier(literal, file))};`;
  });
  return lines.join("\n");
}

function entryText(
  element: ts.ImportSpecifier | ts.ExportSpecifier,
  from: string,
  to: string,
): string {
  return `${element.isTypeOnly ? "type " : ""}${from === to ? to : `${from} as ${to}`}`;
}

/** One copy of the statement for each file that its names are in now. */
function split(
  statement: ts.ImportDeclaration | ts.ExportDeclaration,
  entries: readonly Entry[],
): string {
  const specifiers = [...new Set(entries.map(({ from }) => from))];
  const copies = specifiers.map((from) => {
    const texts = entries.map((each) => (each.from === from ? each.text : undefined));
    return withEntries(statement, texts, from);
  });
  return copies.join("\n");
}

/** The statement as the learner laid it out. A name whose entry is `undefined` is taken out. */
function withEntries(
  statement: ts.ImportDeclaration | ts.ExportDeclaration,
  texts: readonly (string | undefined)[],
  from: string,
): string {
  const offset = statement.getStart();
  const edit = (node: ts.Node, text: string): Edit => ({
    start: node.getStart() - offset,
    end: node.end - offset,
    text,
  });
  const elements = nodesIn(statement).filter(
    (each) => ts.isImportSpecifier(each) || ts.isExportSpecifier(each),
  );
  const literal = statement.moduleSpecifier as ts.StringLiteral | undefined;
  const edits = literal ? [edit(literal, quotedAs(literal, from))] : [];
  if (texts.includes(undefined)) {
    edits.push(edit(elements[0].parent, `{ ${texts.filter(Boolean).join(", ")} }`));
  } else {
    edits.push(...texts.map((text, index) => edit(elements[index], text ?? "")));
  }
  return applyEdits(statement.getText(), edits);
}

function usesRequire(source: ts.SourceFile): boolean {
  return !ts.isExternalModule(source) || /\.cjs$/.test(source.fileName);
}

function requireLine({ local, imported, from }: Binding): string {
  return `const { ${imported === local ? local : `${imported}: ${local}`} } = require("${from}");`;
}

/** Such as "use strict". */
function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}
