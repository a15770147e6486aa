// Reads YAML by way of the `yaml` package's document tree. It is slow, but forgiving, and exact
// about what is wrong.
import * as yaml from "yaml";
import { FormatError, quoted, spelled, type Place } from "../support/format-error";
import { MAX_CHARACTERS, MAX_YAML_LEVELS, tooDeep } from "./limits";
import { markRepeated, type Value } from "./value";
import { mappingFrom, NOTHING, quotedText } from "./yaml-values";

const ADVICE: Partial<Record<yaml.ErrorCode, string>> = {
  BAD_INDENT: "Line it up with its neighbours, and close any [ or { above it.",
  BLOCK_AS_IMPLICIT_KEY: "Give each setting a line of its own, lined up with the others.",
};

const ADVICE_BY_LINE: readonly [RegExp, string][] = [
  [/^ *\t/, "Indent with spaces, not tabs."],
  [/^ *\/[/*]/, 'A comment begins with "#".'],
  [/^ *```/, "Take out the lines of backticks, which are Markdown."],
];

export function parseByTree(source: string): Value {
  const lines = new yaml.LineCounter();
  const placeAt = (offset: number): { line: number } => ({ line: lines.linePos(offset).line });

  const composer = new yaml.Composer({ schema: "failsafe", uniqueKeys: false });
  const documents = [...composer.compose(tokensOf(source, lines), true, source.length)];
  const error = documents
    .flatMap(({ errors }) => errors)
    .find(({ code }) => code !== "BAD_DQ_ESCAPE");
  if (error) throw syntaxError(error, source, lines);

  const [first, second] = documents.filter(({ contents }) => !isNothing(contents));
  if (second) {
    const reason = "a second YAML document begins here";
    throw new FormatError(
      reason,
      'Take out the "---", or make two files.',
      placeAt(second.range[0]),
    );
  }
  return new Converter(source, placeAt).convert(first?.contents, { line: 1 });
}

/** The parser is not recursive, but the later stages are, so depth is checked here. */
function* tokensOf(source: string, lines: yaml.LineCounter): Generator<yaml.CST.Token> {
  const parser = new yaml.Parser(lines.addNewLine);
  const here = (): Place => ({ line: lines.lineStarts.length });
  lines.addNewLine(0);
  for (const lexeme of new yaml.Lexer().lex(source)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      // Each further one would cost a stack trace, and only the first is shown.
      if (token.type === "error") return;
    }
    if (parser.stack.length > MAX_YAML_LEVELS) throw tooDeep(here());
  }
  yield* parser.end();
}

function syntaxError(
  { code, message, pos }: yaml.YAMLError,
  source: string,
  lines: yaml.LineCounter,
): FormatError {
  const { line } = lines.linePos(pos[0]);
  const text = source.slice(lines.lineStarts[line - 1], lines.lineStarts[line]);
  const advice =
    ADVICE_BY_LINE.find(([start]) => start.test(text))?.[1] ??
    ADVICE[code] ??
    "Check the indentation, colons, commas and brackets here.";
  const [cause] = message
    .replace(/\p{Cc}/gu, " ")
    .slice(0, 150)
    .split(": ");
  return new FormatError(`this is not valid YAML (${cause})`, advice, { line });
}

function isNothing(node: unknown): boolean {
  return !node || (yaml.isScalar(node) && node.type === "PLAIN" && NOTHING.test(`${node.value}`));
}

class Converter {
  private readonly anchors = new Map<string, Value>();

  constructor(
    private readonly source: string,
    private readonly placeAt: (offset: number) => { line: number },
  ) {}

  /** `around` gives the line for a value that is left out. */
  convert(node: yaml.ParsedNode | null | undefined, around: { line: number }): Value {
    if (!node || isNothing(node)) return { kind: "text", line: around.line, text: "" };
    const { line } = this.placeAt(node.range[0]);

    if (yaml.isAlias(node)) {
      const value = this.anchors.get(node.source);
      if (value) return markRepeated(value);
      const reason = `there is no whole value called ${quoted(`&${node.source}`)} above this alias`;
      throw new FormatError(reason, "An alias comes after its anchor, and outside it.", { line });
    }

    const value: Value = yaml.isScalar(node)
      ? { kind: "text", line, text: this.textOf(node) }
      : yaml.isSeq(node)
        ? { kind: "list", line, items: node.items.map((item) => this.convert(item, { line })) }
        : mappingFrom(this.entriesOf(node, line), line);
    if (node.anchor) this.anchors.set(node.anchor, value);
    return value;
  }

  private textOf({ type, range, value }: yaml.Scalar.Parsed): string {
    if (range[1] - range[0] > MAX_CHARACTERS) {
      const reason = `this value is longer than the limit of ${spelled(MAX_CHARACTERS)} characters`;
      throw new FormatError(
        reason,
        "Check that it is a scene file, and its quotes.",
        this.placeAt(range[0]),
      );
    }
    if (type !== "QUOTE_DOUBLE") return String(value);
    return quotedText(this.source.slice(range[0] + 1, range[1] - 1), String(value));
  }

  private *entriesOf(node: yaml.YAMLMap.Parsed, line: number): Generator<[Value, Value]> {
    for (const pair of node.items) {
      const key = this.convert(pair.key, { line });
      yield [key, this.convert(pair.value, key)];
    }
  }
}
