import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { chaptersOf } from "../kit/project/chapters";
import { KIT } from "../kit/project/project";
import { lessonHtml } from "../kit/studio/lesson";
import { folderWith } from "./support/run";

const htmlOf = (text) =>
  lessonHtml({
    ...chaptersOf(KIT)[4],
    lesson: join(folderWith({ "README.md": text }), "README.md"),
  });

describe("a lesson on the page", () => {
  it("has every formula of every chapter typeset", () => {
    for (const chapter of chaptersOf(KIT)) {
      const html = lessonHtml(chapter);
      expect(html, chapter.name).not.to.match(/katex-error|color:#cc0000|\$/);
    }
    expect(htmlOf("$a^2$")).to.include("<msup>");
  });

  it("links to other lessons, and just names other files", () => {
    expect(htmlOf("[a](../11-reflection-and-refraction/README.md) [b](picture.ts)")).to.equal(
      '<p><a href="#/chapters/11" rel="noreferrer">a</a> <span class="file" title="chapters/05-rays-and-spheres/picture.ts">b</span></p>\n',
    );
  });

  it("keeps text as text", () => {
    const html = htmlOf(
      '<b>bold</b> ![<i>](x.png) [a](javascript:go()) $\\href{x.html}{b}$ $\\frac{<u>$ [c](x"y)',
    );
    expect(html).not.to.match(/<(b|i|u|img|a)[ >]/);
    expect(html).to.include("&lt;b&gt;bold");
  });
});
