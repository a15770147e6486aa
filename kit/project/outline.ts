import ts from "typescript";
import { hashOf } from "./cache";

/**
 * A hash of all in a file that can have an effect while none of its exercises is called. That leaves
 * out imports, the exercises' bodies, and the private functions that only those use.
 */
export function outlineOf(source: ts.SourceFile): string {
  const helpers = new Map<string, string>();
  const parts: string[] = [];
  for (const statement of source.statements) {
    if (ts.isImportDeclaration(statement)) continue;
    const text = withoutExercises(statement, source);
    const name = ts.isFunctionDeclaration(statement) && statement.name?.text;
    if (name && /^function\s/.test(text)) helpers.set(name, (helpers.get(name) ?? "") + text);
    else parts.push(text);
  }
  // The loop also comes to the helpers that it adds.
  for (const part of parts) {
    for (const [name, text] of helpers) {
      if (part.includes(name) && helpers.delete(name)) parts.push(text);
    }
  }
  // An import that the rest uses is a part of it.
  const rest = parts.join("\n");
  const imports = source.statements
    .filter(ts.isImportDeclaration)
    .flatMap((statement) => importedBy(statement, source))
    .filter(([local]) => rest.includes(local));
  return hashOf(rest, ...imports.map(String).sort());
}

function withoutExercises(statement: ts.Statement, source: ts.SourceFile): string {
  const parts = ts.isClassDeclaration(statement) ? statement.members : [statement];
  let [text, from] = ["", statement.getStart(source)];
  for (const part of parts) {
    const comments = source.text.slice(part.pos, part.getStart(source));
    const { body } = part as ts.FunctionLikeDeclaration;
    if (!body || !ts.isFunctionLike(part) || !/@chapter \d/.test(comments)) continue;
    text += source.text.slice(from, body.pos);
    from = body.end;
  }
  return text + source.text.slice(from, statement.end);
}

/** Each name that it brings in, and what that stands for. A bare import has the name "". */
function importedBy(statement: ts.ImportDeclaration, source: ts.SourceFile): string[][] {
  const [from, bindings] = [statement.moduleSpecifier, statement.importClause?.namedBindings];
  if (!bindings || !ts.isNamedImports(bindings) || statement.importClause?.name)
    return [["", statement.getText(source)]];
  return bindings.elements.map(({ name, propertyName = name }) => [
    name.text,
    propertyName.text,
    from.getText(source).slice(1, -1),
  ]);
}
