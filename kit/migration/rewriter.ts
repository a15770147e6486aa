// Prints the learner's code with the names that this kit uses. All else stays as it was typed.
import ts from "typescript";
import { functionOf } from "../exercises/declarations";
import { NOT_WRITTEN } from "../exercises/not-written";
import { memberName } from "./member-name";
import { isSpecifier, Modules, quotedAs } from "./modules";
import { lastNameOf } from "./places";
import { receiverOf, type Plan } from "./plan";
import type { Scope } from "./scope";
import type { Piece } from "./survey";
import { isKey, isShorthand, propertyOf, variableOf } from "./symbols";
import { childrenOf, freeName, nodesIn } from "./syntax";

type Name = ts.Identifier | ts.StringLiteralLike;

export class Rewriter {
  readonly modules: Modules;
  /** What `this` becomes, in a method that is now a function. */
  readonly receiver: string | undefined;
  private readonly checker: ts.TypeChecker;
  private readonly file: string;
  private readonly piece: Piece | undefined;
  /** New names for the local variables that would hide something. */
  private readonly locals = new Map<ts.Declaration, string>();

  /** `root` is the node of a piece or a whole file, and `scope` is that of the file it goes to. */
  constructor(
    private readonly plan: Plan,
    private readonly scope: Scope,
    private readonly root: ts.Node,
  ) {
    const { survey } = plan;
    this.checker = survey.program.checker;
    this.file = survey.program.fileOf(root);
    this.piece = survey.pieceOf(root);
    this.modules = new Modules(plan, scope, root);
    const receiver =
      plan.fateOf(this.piece)?.how === "replace" && this.piece && receiverOf(this.piece);
    this.receiver = receiver ? this.unusedName(receiver) : undefined;
  }

  /** A local variable is declared before the use that it turns out to hide, so this may print twice. */
  print(node: ts.Node): string {
    const before = this.locals.size;
    const text = this.textOf(node);
    return this.locals.size > before ? this.textOf(node) : text;
  }

  /** The name in the new file for what an import declares. One that the learner chose is kept. */
  importedAs(
    binding: ts.ImportSpecifier | ts.ImportClause | ts.NamespaceImport,
    isType: boolean,
  ): string {
    const { moduleSpecifier } = ts.findAncestor(
      binding,
      ts.isImportDeclaration,
    ) as ts.ImportDeclaration;
    const local = binding.name?.text ?? "";
    const name = ts.isImportSpecifier(binding)
      ? (binding.propertyName ?? binding.name).text
      : ts.isImportClause(binding)
        ? "default"
        : "*";
    const target = this.modules.targetOf((moduleSpecifier as ts.StringLiteral).text, name);
    return this.scope.nameFor(target, name === local ? [target.name, local] : [local], isType);
  }

  private textOf(node: ts.Node): string {
    if (ts.isIdentifier(node)) return this.identifier(node);
    if (ts.isStringLiteralLike(node)) return this.string(node);
    if (node.kind === ts.SyntaxKind.ThisKeyword) return this.thisAt(node);
    if (ts.isExpressionStatement(node)) return withGuard(node, this.fromChildren(node));
    return (
      this.asFunctionCall(node) ??
      this.withoutGetters(node) ??
      this.mergedModules(node) ??
      this.fromChildren(node)
    );
  }

  private fromChildren(node: ts.Node): string {
    const { text } = node.getSourceFile();
    let [result, at] = ["", node.getStart()];
    for (const child of childrenOf(node)) {
      if (child.getStart() < at || child.end <= child.getStart()) continue;
      result += text.slice(at, child.getStart()) + this.textOf(child);
      at = child.end;
    }
    return result + text.slice(at, node.end);
  }

  private identifier(name: ts.Identifier): string {
    if (isKey(name)) return this.key(name);
    const variable = this.variable(name);
    const key = isShorthand(name) ? this.key(name) : variable;
    return key === variable ? variable : `${key}: ${variable}`;
  }

  private variable(name: ts.Identifier): string {
    const symbol = variableOf(this.checker, name);
    const declaration = symbol?.declarations?.[0];
    if (!declaration || declaration.getSourceFile() !== name.getSourceFile()) return name.text;
    if (ts.isParameterPropertyDeclaration(declaration, declaration.parent)) {
      return memberName(this.plan, symbol) ?? name.text;
    }

    const isType = ts.findAncestor(
      name,
      (each) => !ts.isEntityName(each) && !ts.isPropertyAccessExpression(each),
    );
    const asType = isType !== undefined && ts.isPartOfTypeNode(isType);
    if (
      ts.isImportSpecifier(declaration) ||
      ts.isImportClause(declaration) ||
      ts.isNamespaceImport(declaration)
    ) {
      if (!ts.findAncestor(declaration, ts.isImportDeclaration)) return name.text;
      return this.inView(this.importedAs(declaration, asType), name);
    }
    const piece = this.plan.survey.pieceOf(declaration);
    if (!piece || !this.plan.fateOf(piece)) return this.locals.get(declaration) ?? name.text;
    if (this.plan.fateOf(piece)?.how === "stay" && ts.isSourceFile(this.root)) return name.text;
    const target = this.modules.targets.forPiece(piece, name.text);
    return this.inView(this.scope.nameFor(target, [target.name, name.text], asType), name);
  }

  /** Renames any local variable that would hide the top-level `name` at this place. */
  private inView(name: string, place: ts.Node): string {
    if (ts.isIdentifier(place) && place.text === name) return name;
    const hiding = this.checker.resolveName(name, place, ts.SymbolFlags.Value, true);
    const declaration = hiding?.valueDeclaration;
    if (declaration && !ts.isSourceFile(declaration) && !this.plan.survey.pieceOf(declaration)) {
      this.locals.set(declaration, this.unusedName(name));
    }
    return name;
  }

  private unusedName(name: string): string {
    const variables = nodesIn(this.root)
      .filter(ts.isIdentifier)
      .filter((each) => !isKey(each));
    return freeName(name, (free) => variables.some(({ text }) => text === free));
  }

  private key(name: Name): string {
    if (this.piece && ts.getNameOfDeclaration(this.root as ts.Declaration) === name) {
      return lastNameOf(this.plan.fateOf(this.piece) ?? this.piece);
    }
    const module = this.modules.moduleOf(name);
    if (module) return this.modules.targets.forExport(module, name.text).name;
    const symbol = propertyOf(this.checker, name);
    return (symbol && memberName(this.plan, symbol)) ?? name.text;
  }

  private string(literal: ts.StringLiteralLike): string {
    const { parent, text } = literal;
    let changed = text;
    if (isKey(literal)) changed = this.key(literal);
    else if (isSpecifier(literal)) changed = this.modules.specifier(literal);
    else if (ts.isCallExpression(parent) && parent.expression.getText() === NOT_WRITTEN) {
      const fate = this.plan.fateOf(this.piece);
      if (fate && text === this.piece?.original?.exercise?.name) changed = fate.name;
    }
    return changed === text ? literal.getText() : quotedAs(literal, changed);
  }

  /** A module whose exports have gone to several files. */
  private mergedModules(node: ts.Node): string | undefined {
    if (ts.isPropertyAccessExpression(node) || ts.isQualifiedName(node))
      return this.outOfNamespace(node);
    const call = ts.isAwaitExpression(node) ? node.expression : node;
    const literal = ts.isCallExpression(call) ? call.arguments.at(0) : undefined;
    if (!literal || !ts.isStringLiteralLike(literal) || !isSpecifier(literal)) return undefined;
    if (call === node && call.getText().startsWith("import")) return undefined;

    const files = this.modules.filesBehind(
      this.plan.survey.program.resolve(literal.text, this.file),
    );
    if (files.length === 1) return undefined;
    const loads = files.map((file) =>
      node
        .getText()
        .replace(literal.getText(), () => quotedAs(literal, this.modules.specifier(literal, file))),
    );
    const merged = `{ ${loads.map((load) => `...${load}`).join(", ")} }`;
    return ts.isVariableDeclaration(node.parent) ? merged : `(${merged})`;
  }

  /** `all.name`, where the namespace `all` has gone to one file and `name` to another. */
  private outOfNamespace(node: ts.PropertyAccessExpression | ts.QualifiedName): string | undefined {
    const [left, name] = ts.isQualifiedName(node)
      ? [node.left, node.right]
      : [node.expression, node.name];
    const declaration = ts.isIdentifier(left) && variableOf(this.checker, left)?.declarations?.[0];
    if (
      !declaration ||
      !(ts.isNamespaceImport(declaration) || ts.isImportEqualsDeclaration(declaration))
    )
      return undefined;

    const module = this.modules.moduleOf(name);
    const target = module && this.modules.targets.forExport(module, name.text);
    if (
      !target ||
      (target.file === this.modules.filesBehind(module)[0] && target.file !== this.scope.file)
    )
      return undefined;
    return this.inView(this.scope.nameFor(target, [target.name], ts.isQualifiedName(node)), node);
  }

  private thisAt(node: ts.Node): string {
    const holder = ts.findAncestor(
      node,
      (each) => (ts.isFunctionLike(each) && !ts.isArrowFunction(each)) || ts.isClassElement(each),
    );
    const isOurs = holder === this.root || holder === functionOf(this.root);
    if (!isOurs || !this.receiver) return "this";

    // The function may take any shape, and only the old class has the learner's own members.
    const { parent } = node;
    const symbol =
      ts.isPropertyAccessExpression(parent) && this.checker.getSymbolAtLocation(parent);
    const member = this.plan.survey.pieceOf(symbol ? symbol.declarations?.[0] : undefined);
    if (!member?.owner || this.plan.fateOf(member)?.how !== "add") return this.receiver;
    const type = this.modules.targets.forPiece(member.owner);
    return `(${this.receiver} as ${this.scope.nameFor(type, [type.name], true)})`;
  }

  /** `x.method(a)` becomes `f(x, a)`, and `x.getter` becomes `f(x)`. */
  private asFunctionCall(node: ts.Node): string | undefined {
    const access = ts.isCallExpression(node) ? node.expression : node;
    if (!ts.isPropertyAccessExpression(access) || !ts.isIdentifier(access.name)) return undefined;
    const member = this.memberTurnedFunction(access.name);
    if (!member) return undefined;

    const { expression } = access;
    const name = this.functionFor(member, access);
    const object =
      expression.kind === ts.SyntaxKind.SuperKeyword
        ? this.thisAt(expression)
        : this.textOf(expression);
    const call = (self: string): string => {
      if (!member.original || !ts.isMethodDeclaration(member.original.node)) {
        return `${name}(${self})${ts.isCallExpression(node) ? `(${this.argumentsOf(node)})` : ""}`;
      }
      if (!ts.isCallExpression(node)) return `${name}.bind(undefined, ${self})`;
      const rest = this.argumentsOf(node);
      return `${name}(${self}${rest && (/^\s/.test(rest) ? "," : ", ")}${rest})`;
    };
    if (!ts.isOptionalChain(access)) return call(object);
    return `[${object}].map((it) => it && ${call("it")})[0]`;
  }

  private argumentsOf(call: ts.CallExpression): string {
    const { text } = call.getSourceFile();
    let [result, at] = ["", call.arguments.pos];
    for (const argument of call.arguments) {
      result += text.slice(at, argument.getStart()) + this.textOf(argument);
      at = argument.end;
    }
    return result + text.slice(at, call.end - 1);
  }

  /** `{ getter, other } = x` becomes `{ other } = x, getter = f(x)`. */
  private withoutGetters(node: ts.Node): string | undefined {
    if (
      !ts.isVariableDeclaration(node) ||
      !ts.isObjectBindingPattern(node.name) ||
      !node.initializer
    )
      return undefined;
    const memberOf = ({ propertyName, name }: ts.BindingElement): Piece | undefined => {
      const key = propertyName ?? name;
      return ts.isIdentifier(key) ? this.memberTurnedFunction(key) : undefined;
    };
    if (!node.name.elements.some(memberOf)) return undefined;

    const isPlain =
      ts.isIdentifier(node.initializer) || node.initializer.kind === ts.SyntaxKind.ThisKeyword;
    const value = this.textOf(node.initializer);
    const object = isPlain ? value : this.unusedName("whole");
    const others = node.name.elements.filter((each) => !memberOf(each));
    const getters = node.name.elements.flatMap((element) => {
      const [member, { name }] = [memberOf(element), element];
      const call = member && `${this.functionFor(member, element)}(${object})`;
      return call
        ? `${ts.isIdentifier(name) ? this.variable(name) : this.textOf(name)} = ${call}`
        : [];
    });
    return [
      ...(isPlain ? [] : [`${object} = ${value}`]),
      ...(others.length > 0
        ? [`{ ${others.map((each) => this.textOf(each)).join(", ")} } = ${object}`]
        : []),
      ...getters,
    ].join(", ");
  }

  private memberTurnedFunction(name: ts.Identifier): Piece | undefined {
    const member = this.plan.survey.pieceOf(propertyOf(this.checker, name)?.declarations?.[0]);
    return member && receiverOf(member) && this.plan.fateOf(member)?.how !== "add"
      ? member
      : undefined;
  }

  private functionFor(member: Piece, place: ts.Node): string {
    const target = this.plan.fateOf(member) ?? member;
    return this.inView(this.scope.nameFor(target, [target.name], false), place);
  }
}

/** Where there are no semicolons, a line that now begins with a bracket would continue the last. */
function withGuard(statement: ts.Statement, text: string): string {
  const before = statement.getSourceFile().text[statement.pos - 1] ?? ";";
  const isNew = /^[([]/.test(text) && text[0] !== statement.getText()[0];
  return isNew && "statements" in statement.parent && !";{".includes(before) ? `;${text}` : text;
}
