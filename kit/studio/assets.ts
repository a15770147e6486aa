// Every file that the studio serves of its own, by address. No part of an address becomes a path.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { filesIn } from "../project/files";
import { KIT_ROOT } from "../project/project";

const folderOf = (name: string): string =>
  dirname(createRequire(__filename).resolve(`${name}/package.json`));

export const INDEX = join(KIT_ROOT, "kit", "studio", "assets", "index.html");

export function assetFiles(): Map<string, string> {
  const all = (address: string, folder: string, extension: string): [string, string][] =>
    filesIn(folder, extension).map((file) => [address + file, join(folder, file)]);
  const [preact, katex] = [folderOf("preact"), join(folderOf("katex"), "dist")];

  // The page's modules import each other without an extension, as all of the source does.
  const modules = all("/page/", join(KIT_ROOT, "dist", "page"), ".js");
  return new Map([
    ["/", INDEX],
    ...all("/assets/", dirname(INDEX), ".css"),
    ...all("/assets/", dirname(INDEX), ".svg"),
    ...modules.map(([address, file]): [string, string] => [address.replace(/\.js$/, ""), file]),
    ["/preact", join(preact, "dist", "preact.mjs")],
    ["/preact/hooks", join(preact, "hooks", "dist", "hooks.mjs")],
    ["/preact/jsx-runtime", join(preact, "jsx-runtime", "dist", "jsxRuntime.mjs")],
    ["/katex/katex.css", join(katex, "katex.min.css")],
    ...all("/katex/fonts/", join(katex, "fonts"), ".woff2"),
  ]);
}
