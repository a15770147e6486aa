import { join } from "node:path";
import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from "@cucumber/gherkin";
import { IdGenerator, type GherkinDocument, type Pickle } from "@cucumber/messages";
import type * as messages from "@cucumber/messages";
import type { Step } from "../../step_definitions/notation/scope";
import { UsageError } from "../errors";
import { stepNumberOf } from "../project/course-steps";
import { filesIn } from "../project/files";
import type { Project } from "../project/project";
import { shortPath } from "../terminal";
import { readFeature } from "./feature-text";

/** One scenario, or one row of an outline's examples. */
export interface Scenario {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly tags: readonly string[];
  /** From its @chapter-NN tag. */
  readonly chapter?: number;
  /** The number of the chapter's step that its file is. */
  readonly courseStep?: number;
  /** From its @for:name tags: the functions that it puts to the test. */
  readonly exercises: readonly string[];
  /** Whatever follows "Hint:" in its description. */
  readonly hint?: string;
  /** Each has its keyword, such as "Given". */
  readonly steps: readonly (Step & { readonly keyword: string })[];
}

export function scenariosOf({ course }: Project): Scenario[] {
  return scenariosIn(join(course, "features"));
}

/** Every scenario below `folder`, in teaching order. */
export function scenariosIn(folder: string): Scenario[] {
  // Step 10 comes after step 9.
  const keyOf = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(4, "0"));
  const names = filesIn(folder, ".feature").sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  return names.flatMap((name) => scenariosInFile(join(folder, name)));
}

// `watch` and the studio ask on every save, and parsing takes far longer than reading.
const parsed = new Map<string, { text: string; scenarios: Scenario[] }>();

function scenariosInFile(file: string): Scenario[] {
  const [text, known] = [readFeature(file), parsed.get(file)];
  if (known?.text === text) return known.scenarios;

  const newId = IdGenerator.incrementing();
  const document = parse(file, newId, text);
  const scenarios = compile(document, file, newId).map((pickle) =>
    scenarioOf(pickle, document, file),
  );
  parsed.set(file, { text, scenarios });
  return scenarios;
}

/**
 * The scenarios that a line belongs to: one scenario, one row of examples or all of an outline's,
 * or, from a heading or background, all of that rule or feature.
 */
export function scenariosAt(file: string, line: number): Scenario[] {
  const newId = IdGenerator.incrementing();
  const document = parse(file, newId);
  const sources = sourcesIn(document);
  const rules = document.feature?.children.flatMap(({ rule }) => rule ?? []) ?? [];
  const startOf = ({ tags, location }: messages.Scenario | messages.Rule): number =>
    (tags[0] ?? { location }).location.line;

  const rows = sources.flatMap(({ examples }) => examples.flatMap(({ tableBody }) => tableBody));
  const around =
    rows.find(({ location }) => location.line === line) ??
    [...sources, ...rules]
      .sort((a, b) => startOf(a) - startOf(b))
      .findLast((node) => startOf(node) <= line);
  const nodes = around && "children" in around ? around.children.map((c) => c.scenario) : [around];
  return compile(document, file, newId)
    .filter(
      ({ astNodeIds }) => !around || nodes.some((node) => node && astNodeIds.includes(node.id)),
    )
    .map((pickle) => scenarioOf(pickle, document, file));
}

export function scenarioOf(pickle: Pickle, document: GherkinDocument, file: string): Scenario {
  const source = sourcesIn(document).find(({ id }) => id === pickle.astNodeIds[0]);
  const rows = source?.examples.flatMap(({ tableBody }) => tableBody);
  const row = rows?.find(({ id }) => id === pickle.astNodeIds[1]);
  const tagged = (prefix: string): string[] =>
    pickle.tags.flatMap(({ name }) => (name.startsWith(prefix) ? name.slice(prefix.length) : []));
  const chapter = tagged("@chapter-").map(Number).find(Number.isInteger);
  const backgrounds = childrenOf(document).flatMap(({ background }) => background?.steps ?? []);
  const written = [...backgrounds, ...(source?.steps ?? [])];

  return {
    name: pickle.name,
    file,
    line: (row ?? source)?.location.line ?? 1,
    tags: pickle.tags.map(({ name }) => name),
    chapter,
    courseStep: stepNumberOf(file, chapter),
    exercises: tagged("@for:"),
    hint: /Hint: (.*)/s.exec(source?.description ?? "")?.[1].replace(/\s*\n\s*/g, " "),
    steps: pickle.steps.map(({ text, argument, astNodeIds }) => ({
      keyword: written.find(({ id }) => id === astNodeIds[0])?.keyword.trim() ?? "*",
      text,
      table: argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value)),
      docString: argument?.docString?.content,
    })),
  };
}

function parse(file: string, newId: IdGenerator.NewId, text = readFeature(file)): GherkinDocument {
  try {
    return new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(text);
  } catch (error) {
    const [, line, cause] = /\((\d+):\d+\): (.*)/.exec(String(error)) ?? [];
    if (!line) throw error;
    throw new UsageError(`${shortPath(file)}:${line}: this is not Gherkin (${cause}).`);
  }
}

function sourcesIn(document: GherkinDocument): messages.Scenario[] {
  return childrenOf(document).flatMap(({ scenario }) => scenario ?? []);
}

function childrenOf({ feature }: GherkinDocument): messages.RuleChild[] {
  return feature?.children.flatMap((child) => child.rule?.children ?? child) ?? [];
}
