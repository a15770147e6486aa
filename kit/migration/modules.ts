// Where the specifiers in the learner's imports, exports and calls of `require` must lead now.
import ts from "typescript";
import { isOriginalSource } from "./format-1";
import type { Plan } from "./plan";
import type { Scope, Target } from "./scope";
import { isKey, isShorthand } from "./symbols";
import { nodesIn } from "./syntax";
import { Targets } from "./targets";

export class Modules {
  readonly targets: Targets;
  private readonly checker: ts.TypeChecker;
  private readonly file: string;

  /** `root` is the node of a piece or a whole file, and `scope` is that of the file it goes to. */
  constructor(
    private readonly plan: Plan,
    private readonly scope: Scope,
    private readonly root: ts.Node,
  ) {
    this.checker = plan.survey.program.checker;
    this.file = plan.survey.program.fileOf(root);
    this.targets = new Targets(plan, root);
  }

  /** What an import stands for now. `name` is the export's, or "*". */
  targetOf(specifier: string, name: string): Target {
    if (!specifier.startsWith(".")) return { file: specifier, name, isPackage: true };
    const module = this.plan.survey.program.resolve(specifier, this.file);
    if (name !== "*") return this.targets.forExport(module, name);
    return { file: this.filesBehind(module)[0], name };
  }

  /** `file` is what it is to lead to. */
  specifier(literal: ts.StringLiteralLike, file?: string): string {
    if (!literal.text.startsWith(".")) return literal.text;
    const module = this.plan.survey.program.resolve(literal.text, this.file);
    const { parent } = literal.parent;
    if (ts.isImportTypeNode(parent ?? literal) && (parent as ts.ImportTypeNode).qualifier) {
      file ??= this.targets.forExport(
        module,
        (parent as ts.ImportTypeNode).qualifier?.getText() ?? "",
      ).file;
    }
    file ??= this.filesBehind(module)[0];
    const isSame = file === module && this.scope.file === this.file;
    return isSame ? literal.text : this.scope.specifierOf({ file }, literal.text);
  }

  /** The file, if `name` is an export that is taken from a whole module. */
  moduleOf(name: ts.Node): string | undefined {
    const { parent } = name;
    let module: ts.Symbol | undefined;
    if (ts.isImportTypeNode(parent) && ts.isLiteralTypeNode(parent.argument)) {
      module = this.checker.getSymbolAtLocation(parent.argument.literal);
    } else if (ts.isQualifiedName(parent)) {
      module = this.checker.getSymbolAtLocation(parent.left);
    } else if (ts.isBindingElement(parent)) {
      module = this.checker.getTypeAtLocation(parent.parent).symbol;
    } else if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) {
      module = this.checker.getTypeAtLocation(parent.expression).symbol;
    }
    const { program } = this.plan.survey;
    const source = module && program.withoutAlias(module).declarations?.find(ts.isSourceFile);
    return source && program.fileOf(source);
  }

  /** The files that now hold what is taken from a whole module. There is at least one. */
  filesBehind(module: string): string[] {
    const names = nodesIn(this.root.getSourceFile()).filter(ts.isIdentifier);
    const exports = this.plan.survey.program.exportsOf(module);
    const files = (isOriginalSource(module) ? names : [])
      .filter((name) => exports.has(name.text) && (isKey(name) || isShorthand(name)))
      .filter((name) => this.moduleOf(name) === module)
      .map((name) => this.targets.forExport(module, name.text).file);
    return files.length > 0 ? [...new Set(files)] : [this.targets.fileFor(module)];
  }
}

/** Whether the string names a module, other than in an `import` or `export` with names. */
export function isSpecifier(literal: ts.StringLiteralLike): boolean {
  const { parent } = literal;
  if (ts.isCallExpression(parent)) {
    const isLoad = ["require", "import", "require.resolve"].includes(parent.expression.getText());
    return isLoad && parent.arguments[0] === literal;
  }
  if (ts.isLiteralTypeNode(parent)) return ts.isImportTypeNode(parent.parent);
  return (
    ts.isExternalModuleReference(parent) ||
    ts.isModuleDeclaration(parent) ||
    ts.isImportDeclaration(parent)
  );
}

export function quotedAs(literal: ts.StringLiteralLike, text: string): string {
  const quote = literal.getText()[0];
  return quote + text + quote;
}
