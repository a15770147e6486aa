import { describe, it } from "node:test";
import { expect } from "chai";
import { editorUrl, splitAtPlaces } from "../kit/studio/editors";

describe("links to the editor", () => {
  const at = (path) => ({ path, line: 12, column: 3 });

  it("encode a path of any system, with spaces, accents and the signs of a URL", () => {
    expect(editorUrl("vscode", at("/home/zoë/my rays/#1?/100%.ts"))).to.equal(
      "vscode://file/home/zo%C3%AB/my%20rays/%231%3F/100%25.ts:12:3",
    );
    expect(editorUrl("cursor", at("C:/Users/José Luis/a.ts"))).to.equal(
      "cursor://file/C:/Users/Jos%C3%A9%20Luis/a.ts:12:3",
    );
    expect(editorUrl("vscode", at("//server/share/a.ts"))).to.equal(
      "vscode://file//server/share/a.ts:12:3",
    );
    expect(editorUrl("vscode", at("/home/a.ts"), "Ubuntu")).to.equal(
      "vscode://vscode-remote/wsl+Ubuntu/home/a.ts:12:3",
    );
    expect(editorUrl("webstorm", at("C:/a & b/a.ts"))).to.equal(
      "webstorm://open?file=C%3A%2Fa%20%26%20b%2Fa.ts&line=12",
    );
  });

  it("are found in a text by the files' names, and leave the text as it is", () => {
    const files = {
      "src/a.ts": "C:/w/src/a.ts",
      "src/my é.ts": "C:/w/src/my é.ts",
      "é.ts": "C:/é.ts",
    };
    const text =
      'At src\\a.ts:4:2, (src/my é.ts:7) and "é.ts". Not xsrc/a.ts:1, src/a.tsx or b.ts:2.';
    const pieces = splitAtPlaces(text, files);
    expect(pieces.map((piece) => piece.text).join("")).to.equal(text);
    expect(pieces.filter(({ position }) => position)).to.deep.equal([
      { text: "src\\a.ts:4:2", position: { path: "C:/w/src/a.ts", line: 4, column: 2 } },
      { text: "src/my é.ts:7", position: { path: "C:/w/src/my é.ts", line: 7, column: 1 } },
      { text: "é.ts", position: { path: "C:/é.ts", line: 1, column: 1 } },
    ]);
  });
});
