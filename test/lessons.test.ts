import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { chaptersOf } from "../kit/project/chapters";
import { KIT } from "../kit/project/project";
import { glossaryHtml, lessonHtml } from "../kit/studio/lesson";
import { CHOSEN } from "./support/lessons";
import { folderWith } from "./support/run";

const htmlOf = (text) =>
  lessonHtml({
    ...chaptersOf(KIT)[4],
    lesson: join(folderWith({ "README.md": text }), "README.md"),
  });

describe("a lesson on the page", () => {
  it("has every formula of every chapter typeset", () => {
    for (const html of [...CHOSEN.map(lessonHtml), glossaryHtml(KIT)]) {
      expect(
        html.match(/.{0,60}(katex-error|color:#cc0000|\$|&lt;(!--|\/?details)).{0,200}/),
      ).to.equal(null);
    }
    expect(htmlOf("$a^2$")).to.include("<msup>");
  });

  it("links to other lessons, and just names other files", () => {
    expect(htmlOf("[a](../11-reflection-and-refraction/README.md) [b](picture.ts)")).to.equal(
      '<p><a href="#/chapters/11" rel="noreferrer">a</a> <span class="file" title="chapters/05-rays-and-spheres/picture.ts">b</span></p>\n',
    );
  });

  it("links to steps and to the glossary", () => {
    const html = htmlOf("## Step 5.1: Rays\n[a](#step-51-rays) [b](../GLOSSARY.md#chapter-5)");
    expect(html).to.include('<h2 data-anchor="step-51-rays">');
    expect(html).to.include('href="#/chapters/5/lesson/step-51-rays"');
    expect(html).to.include('href="#/glossary/chapter-5"');
  });

  it("shows the course's images, and no others", () => {
    expect(
      htmlOf('![a "b"](figures/ray.svg) ![c](../../x.png) ![d](https://example.com/x.png)'),
    ).to.match(
      /^<p><img src="\/chapters\/05-rays-and-spheres\/figures\/ray.svg" alt="a &quot;b&quot;"> c d</,
    );
  });

  it("folds answers, and drops comments", () => {
    const text =
      "<details>\n<summary><b></summary>\n\nYes<!-- a -->\n\n</details>\n\n<!-- check\n\nb\n-->";
    expect(htmlOf(text)).to.equal("<details><summary>&lt;b&gt;</summary>\n<p>Yes</p>\n</details>");
    expect(htmlOf("<details open>\n\n<div>\n\n<!-- a --><p>")).not.to.match(/<d|<p><p>/);
  });

  it("keeps text as text", () => {
    const html = htmlOf(
      '<b>bold</b> ![<i>](x.gif) [a](javascript:go()) $\\href{x.html}{b}$ $\\frac{<u>$ [c](x"y)',
    );
    expect(html).not.to.match(/<(b|i|u|img|a)[ >]/);
    expect(html).to.include("&lt;b&gt;bold");
  });
});
