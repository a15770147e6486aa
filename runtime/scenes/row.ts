/** A `Text`, spelt out because value.ts imports this file. */
type Text = Readonly<{ kind: "text"; line: number; text: string }>;

/**
 * A list such as [translate, 1, 2, 3] or [1, 0.5, 0], whose numbers stay as the file's text until
 * they are read. Large files are mostly such lists, and this takes a third of the memory.
 */
export class Row {
  readonly kind = "list";

  /** `numbers` are those after the `first` item, on the same line, with commas between them. */
  constructor(
    readonly line: number,
    readonly first: Text,
    private readonly numbers: string,
  ) {}

  get items(): Text[] {
    const { line, first, numbers } = this;
    const items = [first];
    for (let start = 0, end = 0; end < numbers.length; start = end + 1) {
      end = numbers.indexOf(",", start);
      if (end < 0) end = numbers.length;
      items.push({ kind: "text", line, text: numbers.slice(start, end).trim() });
    }
    return items;
  }
}
