// A parser's events take twenty times the memory of their text, so long lists are parsed a piece at
// a time. Where to cut is only a guess, from the indentation: the parser has to confirm it.

/** Some neighbouring items of a list, as a list of their own. */
export interface Piece {
  readonly text: string;
  /** Whether they are between brackets, and not after dashes. */
  readonly isFlow: boolean;
}

export interface Outline {
  /** The source, with a one-character item in the place of each piece, on the same line. */
  readonly text: string;
  /** By the offset of that character. */
  readonly pieces: Map<number, Piece>;
}

const SHORTEST_PIECE = 500;
// Events that outlive a garbage collection or two are kept for much longer.
const LONGEST_PIECE = 5000;
const LONGEST_UNCUT = 50_000;

export function outlineOf(source: string): Outline {
  const pieces = new Map<number, Piece>();
  if (source.length <= LONGEST_UNCUT) return { text: source, pieces };

  const itemStart = /(?<=^|\n)( *)(- |\{)/g;
  let [text, copied] = ["", 0];
  for (let match; (match = itemStart.exec(source));) {
    const [opening, indent, marker] = match;
    const end = endOfItems(source, match.index, opening, indent.length);
    if (end - match.index < SHORTEST_PIECE) continue;

    const items = source.slice(match.index, end);
    const isFlow = marker === "{";
    text += source.slice(copied, match.index) + (isFlow ? indent : opening);
    pieces.set(text.length, { text: isFlow ? `[${items}]` : items, isFlow });
    text += isFlow && items.trimEnd().endsWith(",") ? "_," : "_";
    text += "\n".repeat(items.split("\n").length - 1);
    copied = itemStart.lastIndex = end;
  }
  return { text: text + source.slice(copied), pieces };
}

/** The end of as many whole items as fit in a piece. Each begins with `opening`. */
function endOfItems(source: string, start: number, opening: string, indent: number): number {
  const reach = source.slice(start, start + LONGEST_PIECE);
  let end = start;
  for (const { index } of reach.matchAll(new RegExp(`\\n {0,${indent}}[^\\s#}]`, "g"))) {
    end = start + index + 1;
    if (!source.startsWith(opening, end)) return end;
  }
  return start + reach.length === source.length && opening.endsWith(" ") ? source.length : end;
}
