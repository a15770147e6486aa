import { posix } from "node:path";
import { katex } from "@mdit/plugin-katex";
import MarkdownIt from "markdown-it";
import type { Chapter } from "../project/chapters";
import { readText } from "../project/files";
import type { Project } from "../project/project";

interface Setting {
  /** The text's own path from the course's root, which its links are relative to. */
  readonly path: string;
  /** Whether the link that is open leads anywhere. */
  isLinked?: boolean;
}

const GLOSSARY = "chapters/GLOSSARY.md";

/** The paths of the images that a lesson can show. None can lead out of chapters/. */
export const LESSON_IMAGE = /^chapters\/\d\d-[\w-]+(\/[\w-]+){1,2}\.(png|svg)$/;

// The plugin's types are those of markdown-it's ES module, which differ from these in name alone.
const formulas = katex as unknown as MarkdownIt.PluginWithOptions;

// HTML is parsed only for the two rules below, and a formula can neither link nor load.
const markdown = new MarkdownIt({ html: true }).use(formulas, {
  trust: false,
  logger: () => "ignore",
});
const { escapeHtml } = markdown.utils;
const { rules } = markdown.renderer;

// Comments are dropped, and an answer can be folded. Any other HTML is shown as text.
const withoutComments = (html: string): string => html.replace(/<!--[^]*?-->/g, "").trim();
rules.html_inline = (tokens, index) => escapeHtml(withoutComments(tokens[index].content));
rules.html_block = (tokens, index) => {
  const html = withoutComments(tokens[index].content);
  if (html === "" || html === "</details>") return html;
  const summary = /^<details>\s*<summary>(.*)<\/summary>$/.exec(html)?.[1];
  if (summary) return `<details><summary>${escapeHtml(summary)}</summary>\n`;
  return `<p>${escapeHtml(html)}</p>\n`;
};

rules.heading_open = (tokens, index) =>
  `<${tokens[index].tag} data-anchor="${anchorOf(tokens[index + 1].content)}">`;

// A wide table or formula scrolls sideways, which takes the keyboard's focus.
rules.table_open = () => '<table tabindex="0">';
const formulaBlock = rules.math_block;
rules.math_block = (...args) => formulaBlock?.(...args).replace("<p ", '<p tabindex="0" ') ?? "";

// A table's empty corner is no heading. One that is only a formula is read out as plain symbols,
// since not every screen reader knows MathML.
rules.th_open = (tokens, index, options, setting, renderer) => {
  const [open, { content, children }, close] = tokens.slice(index);
  if (content === "") open.tag = close.tag = "td";
  const tag = renderer.renderToken(tokens, index, options);
  close.meta = { isFormula: /^\$[^$]+\$$/.test(content) };
  if (!close.meta.isFormula) return tag;

  const html = renderer.renderInline(children ?? [], options, setting);
  const symbols = html.replace(/<annotation[^]*|<[^>]*>/g, "");
  return `${tag}<span class="unseen">${symbols}</span><span aria-hidden="true">`;
};
rules.th_close = (tokens, index) =>
  `${tokens[index].meta.isFormula ? "</span>" : ""}</${tokens[index].tag}>`;

rules.image = (tokens, index, _, setting: Setting) => {
  const path = pathOf(tokens[index].attrGet("src") ?? "", setting);
  const alt = escapeHtml(tokens[index].content);
  return LESSON_IMAGE.test(path) ? `<img src="/${path}" alt="${alt}">` : alt;
};

// The studio serves no other files, so a link to one just names it.
rules.link_open = (tokens, index, _, setting: Setting) => {
  const href = tokens[index].attrGet("href") ?? "";
  const [file, anchor] = href.split("#");
  const path = pathOf(file, setting);
  const address = /^https?:\/\//.test(href) ? href : routeTo(path, anchor);
  setting.isLinked = Boolean(address);
  return address
    ? `<a href="${escapeHtml(address)}" rel="noreferrer">`
    : `<span class="file" title="${escapeHtml(path)}">`;
};
rules.link_close = (_tokens, _index, _, { isLinked }: Setting) => (isLinked ? "</a>" : "</span>");

function pathOf(file: string, { path }: Setting): string {
  return file === "" ? path : posix.join(posix.dirname(path), file);
}

function routeTo(path: string, anchor?: string): string | undefined {
  if (path === GLOSSARY) return anchor ? `#/glossary/${anchor}` : "#/glossary";
  const number = /^chapters\/(\d+)-[^/]*\/README\.md$/.exec(path)?.[1];
  return number && `#/chapters/${Number(number)}${anchor ? `/lesson/${anchor}` : ""}`;
}

/** As code hosts make it: "Step 5.1: Rays" is step-51-rays. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

/** Without its title, which the page has. */
function htmlOf(file: string, path: string): string {
  return markdown.render(readText(file).replace(/^# .*\n/, ""), { path } satisfies Setting);
}

export function lessonHtml({ lesson, name }: Chapter): string {
  return htmlOf(lesson, `chapters/${name}/README.md`);
}

export function glossaryHtml({ course }: Project): string {
  return htmlOf(`${course}/${GLOSSARY}`, GLOSSARY);
}
