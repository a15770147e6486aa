// One way to read a feature file, for the kit's commands and for `npx cucumber-js`.
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import type * as Gherkin from "@cucumber/gherkin";
import { readText } from "../project/files";

interface Streams {
  fromPaths(paths: readonly string[], options: { relativeTo?: string }): unknown;
  fromSources(sources: readonly unknown[], options: object): unknown;
}

// Text that is copied from a web page has no-break spaces, which Gherkin does not take for spaces.
const AFTER_KEYWORD = /^([^\S\n]*(?:Given|When|Then|And|But|Scenario|\*))\u00A0/gm;

export function readFeature(file: string): string {
  return readText(file).replace(AFTER_KEYWORD, "$1 ");
}

/** By itself, the cucumber of the project at `root` reads only UTF-8, and has no setting for that. */
export function makeCucumberReadFeatures(root: string): void {
  const cucumber = createRequire(join(root, "package.json")).resolve("@cucumber/cucumber");
  const load = createRequire(cucumber);
  const { makeSourceEnvelope } = load("@cucumber/gherkin") as typeof Gherkin;
  const streams = load("@cucumber/gherkin-streams").GherkinStreams as Streams;

  streams.fromPaths = (paths, options) => {
    const uriOf = (path: string): string => relative(options.relativeTo ?? ".", path);
    const sources = paths.map((path) => makeSourceEnvelope(readFeature(path), uriOf(path)));
    return streams.fromSources(sources, options);
  };
}
