// Finds places in the code within a text, and makes the URLs that open them in an editor. The browser
// hands such a URL to the system, so the server starts no program. The page imports this file.

/** What the page may link to. */
export interface Places {
  /** Each file's full path, by every name that a message may call it. All have "/" in them. */
  readonly files: Readonly<Record<string, string>>;
  /** As "file:line", by name. */
  readonly exercises: Readonly<Record<string, string>>;
  /** The name of the Linux that the studio runs in, if that is inside Windows. */
  readonly wsl?: string;
}

export interface Position {
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

/** By their URL schemes. */
export const EDITORS = {
  vscode: "VS Code",
  "vscode-insiders": "VS Code Insiders",
  vscodium: "VSCodium",
  cursor: "Cursor",
  zed: "Zed",
  webstorm: "WebStorm",
  idea: "IntelliJ IDEA",
};
export type Editor = keyof typeof EDITORS;

export function editorUrl(editor: Editor, { path, line, column }: Position, wsl?: string): string {
  if (editor === "webstorm" || editor === "idea")
    return `${editor}://open?file=${encodeURIComponent(path)}&line=${line}`;

  // A drive's colon stays as it is, and a slash goes before it: /C:/Users.
  const encoded = path.split("/").map(encodeURIComponent).join("/");
  const fromRoot = encoded.replace(/^([a-z])%3A/i, "/$1:");
  const host = wsl && editor !== "zed" ? `vscode-remote/wsl+${encodeURIComponent(wsl)}` : "file";
  return `${editor}://${host}${fromRoot}:${line}:${column}`;
}

const END_OF_PLACE = /(\.[a-z]\w*)(?::(\d+)(?::(\d+))?)?/gi;
const BEFORE_PLACE = /[\s"'`([]/;
const LONGEST_PATH = 400;

/**
 * `text` in pieces, of which those that name one of `files` have its position. A name may have
 * spaces in it, so only the list can tell where it begins.
 */
export function splitAtPlaces(
  text: string,
  files: Places["files"],
): { text: string; position?: Position }[] {
  const slashed = text.replaceAll("\\", "/");
  const pieces = [];
  let done = 0;
  for (const { 0: ending, 1: extension, 2: line, 3: column, index } of text.matchAll(
    END_OF_PLACE,
  )) {
    for (let start = Math.max(done, index - LONGEST_PATH); start < index; start++) {
      if (start > 0 && !BEFORE_PLACE.test(text[start - 1])) continue;
      const name = slashed.slice(start, index + extension.length);
      if (!Object.hasOwn(files, name)) continue;

      const position = { path: files[name], line: Number(line ?? 1), column: Number(column ?? 1) };
      const end = index + ending.length;
      pieces.push({ text: text.slice(done, start) }, { text: text.slice(start, end), position });
      done = end;
      break;
    }
  }
  return [...pieces, { text: text.slice(done) }].filter((piece) => piece.text !== "");
}
