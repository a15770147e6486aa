// What a workspace's cucumber.js requires, so that cucumber can load TypeScript.
import { createRequire } from "node:module";
import { register } from "ts-node";
import { readText } from "./project/files";
import { guardLoops } from "./project/loop-guard";

interface Compilable {
  _compile(code: string, file: string): unknown;
}

const service = register({ transpileOnly: true, transformers: { before: [guardLoops] } });

// By itself, ts-node takes every file for UTF-8.
createRequire(__filename).extensions[".ts"] = (module, file) =>
  (module as unknown as Compilable)._compile(service.compile(readText(file), file), file);
