// Reads YAML from js-yaml's events, several times as fast as yaml-tree.ts and to the same values.
import {
  COLLECTION_STYLE,
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  YAMLException,
  type Event,
  type ScalarEvent,
  type SequenceEvent,
} from "js-yaml";
import { FormatError } from "../support/format-error";
import { MAX_CHARACTERS, MAX_YAML_LEVELS } from "./limits";
import { Row } from "./row";
import { markRepeated, type List, type Mapping, type Text, type Value } from "./value";
import { outlineOf, type Outline } from "./yaml-pieces";
import { mappingFrom, NOTHING, quotedText } from "./yaml-values";

// The two parsers count a little differently, so whatever is near a limit is left to the other.
const MOST_LEVELS = MAX_YAML_LEVELS - 10;
const MOST_CHARACTERS = MAX_CHARACTERS / 2;

const ABSENT = -1;
const ROW = /\[ ?[\w.-]{1,30}, ?(-?\d[\d.]{0,30}(?:, ?-?\d[\d.]{0,30}){0,9}) ?\]/y;

/** What the pieces of one file have in common. */
interface Seen {
  readonly anchors: Map<string, Value>;
  /** One copy of each of the first so many texts, as most come again and again. */
  readonly texts: Map<string, string>;
}

const MOST_TEXTS = 5000;

class Unusual extends Error {}

/** Gives nothing for a text with a fault, a tag, a directive, or other than one document. */
export function parseByEvents(source: string): Value | undefined {
  try {
    return new Converter(outlineOf(source), 1, { anchors: new Map(), texts: new Map() }).document(
      0,
    );
  } catch (error) {
    if ([Unusual, YAMLException, FormatError].some((Type) => error instanceof Type)) return;
    throw error;
  }
}

class Converter {
  private readonly events: Event[];
  private next = 0;
  private lineEnd: number;

  constructor(
    private readonly outline: Outline,
    private line: number,
    private readonly seen: Seen,
    private readonly isPiece = false,
  ) {
    this.events = parseEvents(outline.text, { maxDepth: MOST_LEVELS });
    this.lineEnd = outline.text.indexOf("\n");
  }

  document(level: number): Value {
    const start = this.events.at(this.next++);
    if (start?.type !== EVENT_ID.DOCUMENT || start.directives.length > 0) throw new Unusual();
    const value = this.value(1, level);
    const isWhole = this.next === this.events.length - 1 && this.outline.pieces.size === 0;
    if (!isWhole) throw new Unusual();
    return value;
  }

  /** `around` is the line for a value that is left out. */
  private value(around: number, level: number): Value {
    const event = this.events[this.next++];
    if (event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP) throw new Unusual();
    const anchor =
      event.anchorStart !== ABSENT && this.outline.text.slice(event.anchorStart, event.anchorEnd);

    if (event.type === EVENT_ID.ALIAS) {
      const value = anchor && this.seen.anchors.get(anchor);
      if (!value) throw new Unusual();
      return markRepeated(value);
    }
    if (event.tagStart !== ABSENT || level > MOST_LEVELS) throw new Unusual();

    let value: Value;
    if (event.type === EVENT_ID.SEQUENCE) value = this.list(event, level + 1);
    else if (event.type === EVENT_ID.MAPPING) value = this.mapping(event.start, level + 1);
    else {
      const text = this.textOf(event);
      if (event.style === SCALAR_STYLE.PLAIN && NOTHING.test(text)) {
        return { kind: "text", line: around, text: "" };
      }
      // The text after "|" or ">" starts on the next line.
      const start = event.valueStart - (event.style >= SCALAR_STYLE.LITERAL_BLOCK ? 1 : 0);
      value = { kind: "text", line: this.lineAt(start), text: this.shared(text) };
    }
    if (anchor) this.seen.anchors.set(anchor, value);
    return value;
  }

  private textOf(scalar: ScalarEvent): string {
    const { valueStart, valueEnd, style, fast } = scalar;
    if (valueEnd - valueStart > MOST_CHARACTERS) throw new Unusual();
    const text = getScalarValue(this.outline.text, scalar);
    if (fast || style !== SCALAR_STYLE.DOUBLE_QUOTED) return text;
    return quotedText(this.outline.text.slice(valueStart, valueEnd), text);
  }

  private shared(text: string): string {
    const { texts } = this.seen;
    const known = texts.get(text);
    if (known === undefined && texts.size < MOST_TEXTS) texts.set(text, text);
    return known ?? text;
  }

  private list({ start, style }: SequenceEvent, level: number): List {
    const line = this.lineAt(start);
    const row = this.isPiece && style === COLLECTION_STYLE.FLOW && this.row(start, line);
    if (row) return row;

    const items: Value[] = [];
    while (!this.closes()) {
      const piece = this.piece(style === COLLECTION_STYLE.FLOW, level);
      if (piece) items.push(...piece.items);
      else items.push(this.value(line, level));
    }
    // The copy has no room to grow, and so takes a third of the memory.
    return { kind: "list", line, items: items.slice() };
  }

  private row(start: number, line: number): Row | undefined {
    ROW.lastIndex = start;
    const numbers = ROW.exec(this.outline.text)?.[1];
    if (!numbers) return undefined;
    const first = this.value(line, 0) as Text;
    while (!this.closes()) this.next++;
    return new Row(line, first, numbers);
  }

  /** The items that were cut out here, if the next one stands for some. */
  private piece(isFlow: boolean, level: number): List | undefined {
    const { pieces } = this.outline;
    const event = this.events[this.next];
    if (pieces.size === 0 || event.type !== EVENT_ID.SCALAR) return undefined;
    const { valueStart, valueEnd, anchorStart, tagStart } = event;
    const piece = pieces.get(valueStart);
    if (!piece) return undefined;

    const isAlone = valueEnd === valueStart + 1 && anchorStart === ABSENT && tagStart === ABSENT;
    if (!isAlone || piece.isFlow !== isFlow) throw new Unusual();
    pieces.delete(valueStart);
    this.next++;
    const outline = { text: piece.text, pieces: new Map() };
    const list = new Converter(outline, this.lineAt(valueStart), this.seen, true).document(
      level - 1,
    );
    if (list.kind !== "list") throw new Unusual();
    return list;
  }

  private mapping(start: number, level: number): Mapping {
    const line = this.lineAt(start);
    const pairs: [Value, Value][] = [];
    while (!this.closes()) {
      const key = this.value(line, level);
      pairs.push([key, this.value(key.line, level)]);
    }
    const mapping = mappingFrom(pairs, line);
    // A row's numbers are never looked up as names.
    const name = mapping.entries.get("define")?.value;
    if (name?.kind === "text" && /^-?\d[\d.]*$/.test(name.text)) throw new Unusual();
    return mapping;
  }

  /** Whether the list or mapping ends here. If so, this moves past its end. */
  private closes(): boolean {
    const isEnd = this.events[this.next].type === EVENT_ID.POP;
    if (isEnd) this.next++;
    return isEnd;
  }

  /** The offsets must come in order. */
  private lineAt(offset: number): number {
    while (this.lineEnd !== ABSENT && this.lineEnd < offset) {
      this.line++;
      this.lineEnd = this.outline.text.indexOf("\n", this.lineEnd + 1);
    }
    return this.line;
  }
}
