// Compares one compiled file of the learner's with the reference's, declaration by declaration.
import { posix } from "node:path";
import ts from "typescript";
import { declarationsIn } from "../exercises/declarations";
import { applyEdits, type Edit } from "../exercises/edits";
import { identifiersIn } from "../exercises/names";

/** A getter or setter is a function too. A value is a constant, or a function that one holds. */
export type Kind = "function" | "constructor" | "value";

/** Puts the reference's declaration in the place of the learner's. */
export interface Replacement extends Edit {
  readonly name: string;
  readonly kind: Kind;
}

export interface Splice {
  readonly replacements: readonly Replacement[];
  /** Adds the private helpers that the replacements use, under names that end in "$". */
  readonly additions: readonly Edit[];
}

export interface Script {
  /** Relative to src/. */
  readonly file: string;
  readonly code: string;
}

interface Part {
  readonly kind: Kind;
  readonly node: ts.Node;
}

/** A compiled file's top level. */
class Outline {
  readonly parts = new Map<string, Part>();
  /** The statement that declares each variable, function and class. */
  readonly bindings = new Map<string, ts.Statement>();
  /** The file that each variable such as `tuple_1` stands for, relative to src/. */
  readonly imports = new Map<string, string>();
  readonly exported = new Set<string>();

  constructor(readonly script: Script) {
    const source = ts.createSourceFile("file.js", script.code, ts.ScriptTarget.Latest, true);
    for (const { name, node, owner } of declarationsIn(source)) {
      if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node))
        this.bindings.set(name, node);
      if (owner || ts.isFunctionDeclaration(node)) {
        const kind = ts.isConstructorDeclaration(node) ? "constructor" : "function";
        this.parts.set(name, { kind, node });
      }
    }
    for (const statement of source.statements) {
      if (ts.isVariableStatement(statement)) this.addVariables(statement);
      if (ts.isExpressionStatement(statement)) this.addAssignment(statement.expression);
    }
  }

  private addVariables(statement: ts.VariableStatement): void {
    for (const { name, initializer } of statement.declarationList.declarations) {
      const path = /^require\("(\..*)"\)$/.exec(initializer?.getText() ?? "")?.[1];
      if (path) {
        this.imports.set(name.getText(), posix.join(posix.dirname(this.script.file), path));
        continue;
      }
      for (const { text } of identifiersIn(name)) this.bindings.set(text, statement);
      if (initializer && ts.isIdentifier(name))
        this.parts.set(name.text, { kind: "value", node: initializer });
    }
  }

  /** That is what an exported constant and a static field are compiled to. */
  private addAssignment(expression: ts.Expression): void {
    if (!ts.isBinaryExpression(expression) || !ts.isPropertyAccessExpression(expression.left))
      return;
    const name = expression.left.getText().replace(/^exports\./, "");
    if (expression.right.getText() === name) this.exported.add(name);
    else this.parts.set(name, { kind: "value", node: expression.right });
  }
}

/**
 * `isWanted` chooses among the declarations that differ. `mayOverride` says whether a method that
 * the reference's class lacks could hide an inherited one: it is then replaced by nothing.
 */
export function spliceOf(
  learners: Script,
  references: Script,
  isWanted: (name: string) => boolean,
  mayOverride: (method: string) => boolean,
): Splice {
  const [own, right] = [new Outline(learners), new Outline(references)];
  const translator = new Translator(own, right);

  const replacementOf = (name: string): Replacement | [] => {
    const [mine, theirs] = [own.parts.get(name), right.parts.get(name)];
    if (!isWanted(name) || isSame(mine?.node, theirs?.node)) return [];
    const [top, member] = name.split(".");
    const owner = own.bindings.get(top);
    const isMember = member && owner && ts.isClassDeclaration(owner) && right.bindings.has(top);

    if (mine && theirs) {
      // A function can stand where a value does, but not the other way round.
      if (mine.kind !== theirs.kind && (member || mine.kind !== "value")) return [];
      return { name, kind: mine.kind, ...spanOf(mine.node), text: translator.textOf(theirs.node) };
    }
    if (!isMember || (mine ?? theirs)?.kind === "value") return [];
    if (theirs) {
      const [end, text] = [owner.end - 1, translator.textOf(theirs.node)];
      return { name, kind: theirs.kind, start: end, end, text };
    }
    const isOverride = owner.heritageClauses && (member === "constructor" || mayOverride(member));
    return mine && isOverride ? { name, kind: mine.kind, ...spanOf(mine.node), text: "" } : [];
  };

  const names = new Set([...right.parts.keys(), ...own.parts.keys()]);
  return { replacements: [...names].flatMap(replacementOf), additions: translator.additions };
}

/** Rewrites the reference's code so that it means the same within the learner's file. */
class Translator {
  readonly additions: Edit[] = [];
  private readonly added = new Set<ts.Node | string>();

  constructor(
    private readonly own: Outline,
    private readonly right: Outline,
  ) {}

  textOf(node: ts.Node, keepsItsName = true): string {
    const edits = identifiersIn(node).flatMap((identifier): Edit | [] => {
      const { parent, text: name } = identifier;
      if (keepsItsName && parent === node && ts.isFunctionDeclaration(node)) return [];
      const renamed = this.nameFor(name);
      if (renamed === name) return [];

      const isShorthand =
        ts.isShorthandPropertyAssignment(parent) ||
        (ts.isBindingElement(parent) &&
          ts.isObjectBindingPattern(parent.parent) &&
          parent.name === identifier &&
          !parent.propertyName);
      const start = identifier.getStart() - node.getStart();
      return { start, end: start + name.length, text: (isShorthand ? `${name}: ` : "") + renamed };
    });
    return applyEdits(node.getText(), edits);
  }

  private nameFor(name: string): string {
    const { own, right } = this;
    const home = right.script.file.replace(/\.ts$/, "");
    if (name === "exports" && own.script.file !== right.script.file) return this.moduleAt(home);
    const imported = right.imports.get(name);
    if (imported) return this.moduleAt(imported);

    const [mine, theirs] = [own.bindings.get(name), right.bindings.get(name)];
    if (!theirs || (right.exported.has(name) ? mine : isSame(mine, theirs))) return name;
    if (right.exported.has(name)) {
      // The learner has it in another file, and this one may be loaded first.
      const lookUp = `${name}$ = ${this.moduleAt(home)}.${name}`;
      this.add(name, undefined, () => `var ${name}$; $afterEachModule(() => ${lookUp});`);
    } else {
      this.add(theirs, mine, () => this.textOf(theirs, false));
    }
    return `${name}$`;
  }

  private add(key: ts.Node | string, after: ts.Node | undefined, code: () => string): void {
    if (this.added.has(key)) return;
    this.added.add(key);
    const end = after?.end ?? this.own.script.code.length;
    // What it uses is added meanwhile, and has to come before it.
    const text = `\n${code()}\n`;
    this.additions.unshift({ start: end, end, text });
  }

  private moduleAt(path: string): string {
    const { imports, script } = this.own;
    const variable = [...imports].find(([, each]) => each === path)?.[0];
    return variable ?? `(require("./${posix.relative(posix.dirname(script.file), path)}"))`;
  }
}

function spanOf(node: ts.Node): { start: number; end: number } {
  return { start: node.getStart(), end: node.end };
}

/** Leaves out indentation, lines of comment, and the numbers that the compiler puts in its names. */
function isSame(a: ts.Node | undefined, b: ts.Node | undefined): boolean {
  const plain = (node?: ts.Node): string | undefined =>
    node?.getText().replace(/^ *\/\/.*\r?\n|^ +|\r|(?<=[a-z])_\d+\b/gm, "");
  return plain(a) === plain(b);
}
