import ts from "typescript";

/** Each export of a package's index, with the members that its users and their subclasses can name. */
export function apiOf(index) {
  const program = ts.createProgram([index], {
    strict: true,
    module: ts.ModuleKind.Node20,
    types: [],
  });
  const checker = program.getTypeChecker();
  const isOurs = ({ valueDeclaration: node }) =>
    node &&
    !program.isSourceFileDefaultLibrary(node.getSourceFile()) &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);

  const exports = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(index)),
  );
  return Object.fromEntries(
    exports.map((exported) => {
      const symbol =
        exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const types = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)];
      const members = types.flatMap((type) => checker.getPropertiesOfType(type)).filter(isOurs);
      return [exported.name, members.map(({ name }) => name).sort()];
    }),
  );
}
