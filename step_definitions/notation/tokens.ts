import { NotationError } from "./errors";

export interface Token {
  readonly kind: "size" | "number" | "word" | "string" | "symbol";
  readonly text: string;
}

const TOKEN = new RegExp(
  [
    /(?<size>\d+x\d+|\d+×\d+(?= matrix))/,
    /(?<number>(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/,
    /(?<word>[π∞]|[\p{L}_][\p{L}\p{M}\d_]*)/u,
    /(?<string>"(?:[^"\\]|\\.)*")/,
    /(?<symbol><-|:=|==|!=|[←⟵≠−–×+*/√()[\],.:=<>-])/,
    /(?<stray>\S)/,
  ]
    .map((part) => part.source)
    .join("|"),
  "gu",
);

// What is easier to type than the book's signs, and what comes of copying them from a page.
const SPELLINGS = new Map(
  Object.entries({
    "<-": "←",
    ":=": "←",
    "⟵": "←",
    "==": "=",
    "≠": "!=",
    "−": "-",
    "–": "-",
    "×": "*",
    "∞": "infinity",
    True: "true",
    False: "false",
  }),
);

export function tokenize(text: string): Token[] {
  return [...text.matchAll(TOKEN)].map(({ 0: match, groups = {} }) => {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
    if (kind === "stray") throw new NotationError(`The notation has no use for "${match}".`);
    return {
      kind: kind as Token["kind"],
      text: spellingOf(match, kind),
    };
  });
}

function spellingOf(text: string, kind: string | undefined): string {
  if (kind === "size") return text.replace("×", "x");
  return SPELLINGS.get(text) ?? (kind === "word" ? text.normalize() : text);
}

/** The text that a string token stands for. `\t`, `\r`, `\n`, `\"` and `\\` are escapes. */
export function unquote({ text }: Token): string {
  const escapes: Record<string, string> = { t: "\t", r: "\r", n: "\n", '"': '"', "\\": "\\" };
  return text.slice(1, -1).replace(/\\(.)/g, (whole, letter: string) => escapes[letter] ?? whole);
}
