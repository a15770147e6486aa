// Workspaces that rtc-kit made in format 1. They are frozen in one archive, without the lessons,
// scenes and later features, which `update` puts back.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { format } from "prettier";
import { exercisesIn } from "../../kit/exercises/catalog";
import { functionOf } from "../../kit/exercises/declarations";
import { applyEdits } from "../../kit/exercises/edits";
import { filesIn } from "../../kit/project/files";
import { folderWith, node, ROOT } from "./run";
import { Workspace } from "./workspace";

const ARCHIVE = join(ROOT, "test", "fixtures", "format-1-workspaces.json.br");
const FROZEN = JSON.parse(brotliDecompressSync(readFileSync(ARCHIVE)).toString());

/** `name` is "untouched", "from 8, skip 12" or "solved". */
export function oldWorkspace(name) {
  return new Workspace(folderWith({ ...FROZEN.untouched, ...FROZEN[name] }));
}

/** Marks each written exercise, so that it is no longer the kit's. Gives their number. */
export function makeOwn(ws) {
  let count = 0;
  for (const file of filesIn(join(ws.root, "src"))) {
    const text = ws.read(`src/${file}`);
    const edits = exercisesIn(file, text)
      .map(({ node }) => functionOf(node).body)
      .filter((body) => !body.getText().includes("notWritten"))
      .map((body) => ({ start: body.getStart() + 1, end: body.getStart() + 1 }))
      .map((place) => ({ ...place, text: `\n  void "mine ${++count}";` }));
    ws.write(`src/${file}`, applyEdits(text, edits));
  }
  return count;
}

export async function reformat(ws, files = filesIn(join(ws.root, "src"))) {
  const style = { semi: false, singleQuote: true, useTabs: true, printWidth: 60 };
  for (const file of files) {
    const options = { ...style, parser: "typescript", endOfLine: "crlf" };
    ws.write(`src/${file}`, await format(ws.read(`src/${file}`), options));
  }
}

export async function typeErrors(ws) {
  ws.linkPackages();
  return (await node([join("node_modules", "typescript", "bin", "tsc")], ws.root)).stdout;
}
