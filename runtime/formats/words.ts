/** Reads a text word by word, skipping white space and comments. */
export class Words {
  private readonly wordOrComment = /[^\s#]+|#[^\r\n]*/g;
  /** Just after the latest word. */
  position = 0;

  constructor(
    private readonly text: string,
    private readonly firstLine = 1,
  ) {}

  /** The words of the next piece of the same file. */
  followedBy(text: string): Words {
    return new Words(text, this.lineAt(this.text.length));
  }

  get charactersLeft(): number {
    return this.text.length - this.position;
  }

  /** The line of the latest word. It rescans the text, so use it only for messages. */
  get line(): number {
    return this.lineAt(this.position);
  }

  next(): string | undefined {
    this.wordOrComment.lastIndex = this.position;
    let word: string | undefined;
    do word = this.wordOrComment.exec(this.text)?.[0];
    while (word?.startsWith("#"));
    if (word !== undefined) this.position = this.wordOrComment.lastIndex;
    return word;
  }

  private lineAt(position: number): number {
    let line = this.firstLine;
    for (let at = 0; at < position; at++) if (this.text[at] === "\n") line++;
    return line;
  }
}
