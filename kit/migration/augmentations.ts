// The members that this kit adds to its classes from other files, with `declare module`.
import { join } from "node:path";
import ts from "typescript";
import { parseSource } from "../exercises/declarations";
import { filesIn, readText } from "../project/files";
import { KIT_ROOT } from "../project/project";
import { nodesIn, unitsIn } from "./syntax";

let files: ReadonlyMap<string, string> | undefined;

/** The file that adds a member such as "World.sky". */
export function augmentedIn({ name }: { name: string }): string | undefined {
  files ??= new Map(
    ["runtime", "src"]
      .flatMap((folder) =>
        filesIn(join(KIT_ROOT, folder), ".ts").map((file) => `${folder}/${file}`),
      )
      .flatMap((file) => membersAddedBy(file).map((member) => [member, file] as const)),
  );
  return files.get(name);
}

function membersAddedBy(file: string): string[] {
  const text = readText(join(KIT_ROOT, file));
  const nodes = /^declare module/m.test(text) ? nodesIn(parseSource(file, text)) : [];
  const interfaces = nodes.filter(ts.isInterfaceDeclaration);
  const namesIn = (node: ts.InterfaceDeclaration | ts.ModuleDeclaration): string[] => {
    if (ts.isModuleDeclaration(node)) {
      return nodesIn(node)
        .filter(ts.isVariableDeclaration)
        .map(({ name }) => name.getText());
    }
    const bases = node.heritageClauses?.flatMap(({ types }) => types.map((type) => type.getText()));
    const inherited = interfaces.filter(({ name }) => bases?.includes(name.text));
    return [node, ...inherited].flatMap(unitsIn).map(({ name }) => name);
  };
  return [...interfaces, ...nodes.filter(ts.isModuleDeclaration)]
    .filter(({ parent }) => ts.isModuleBlock(parent))
    .flatMap((node) => namesIn(node).map((name) => `${node.name.text}.${name}`));
}
