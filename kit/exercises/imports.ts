import { posix } from "node:path";
import { parseSource } from "./declarations";
import { applyEdits } from "./edits";
import { identifiersIn, importsOf, type Import } from "./names";

export type Binding = Omit<Import, "statement">;

/** How `file` refers to the module at `path`. Both are relative to src/. */
export function specifierOf(path: string, file: string): string {
  const relative = posix
    .relative(posix.join("/src", posix.dirname(file)), posix.join("/src", path))
    .replace(/\.ts$/, "");
  return relative.startsWith(".") ? relative : `./${relative}`;
}

/** Adds an import, or makes a type-only one a full one if `binding` is. */
export function withImport(text: string, binding: Binding): string {
  const imports = importsOf(parseSource("file.ts", text));
  const old = imports.find(({ local }) => local === binding.local);
  if (old && (binding.isType || !old.isType)) return text;

  const home =
    old ?? imports.find(({ from, imported }) => from === binding.from && imported !== "*");
  if (home) {
    const others = imports.filter((each) => each.statement === home.statement && each !== old);
    const line = importLine([old ? { ...old, isType: false } : binding, ...others]);
    return applyEdits(text, [
      { start: home.statement.getStart(), end: home.statement.end, text: line },
    ]);
  }

  const end = imports.at(-1)?.statement.end;
  if (end === undefined) return `${importLine([binding])}\n\n${text}`;
  return applyEdits(text, [{ start: end, end, text: `\n${importLine([binding])}` }]);
}

/** Takes out the imports that nothing uses: all of them, or just the one called `only`. */
export function withoutUnusedImports(text: string, only?: string): string {
  const source = parseSource("file.ts", text);
  const used = new Set(identifiersIn(source).map((identifier) => identifier.text));
  const isKept = ({ local }: Import): boolean => used.has(local) || (only ?? local) !== local;

  const imports = importsOf(source);
  const statements = new Set(imports.filter((each) => !isKept(each)).map((each) => each.statement));
  const edits = [...statements].map((statement) => {
    const kept = imports.filter((each) => each.statement === statement && isKept(each));
    const [start, { end }] = [statement.getStart(), statement];
    if (kept.length > 0) return { start, end, text: importLine(kept) };
    return { start, end: text[end] === "\n" ? end + 1 : end, text: "" };
  });
  return applyEdits(text, edits).replace(/^\n+/, "");
}

export function importLine(bindings: readonly Binding[]): string {
  const areTypes = bindings.every(({ isType }) => isType);
  const named = bindings
    .filter(({ imported }) => imported !== "default" && imported !== "*")
    .toSorted((a, b) => Number(a.isType) - Number(b.isType) || a.local.localeCompare(b.local))
    .map(({ local, imported, isType }) => {
      const name = local === imported ? local : `${imported} as ${local}`;
      return isType && !areTypes ? `type ${name}` : name;
    });
  const parts = [
    ...bindings.filter(({ imported }) => imported === "default").map(({ local }) => local),
    ...bindings.filter(({ imported }) => imported === "*").map(({ local }) => `* as ${local}`),
    ...(named.length > 0 ? [`{ ${named.join(", ")} }`] : []),
  ];
  return `import ${areTypes ? "type " : ""}${parts.join(", ")} from "${bindings[0].from}";`;
}
