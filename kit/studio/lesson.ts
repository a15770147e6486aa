import { posix } from "node:path";
import { katex } from "@mdit/plugin-katex";
import MarkdownIt from "markdown-it";
import type { Chapter } from "../project/chapters";
import { readText } from "../project/files";

interface Setting {
  readonly chapter: Chapter;
  /** Whether the link that is open leads anywhere. */
  isLinked?: boolean;
}

// The plugin's types are those of markdown-it's ES module, which differ from these in name alone.
const formulas = katex as unknown as MarkdownIt.PluginWithOptions;

// HTML in a lesson is shown as text, and a formula can neither link nor load.
const markdown = new MarkdownIt({ html: false }).use(formulas, {
  trust: false,
  logger: () => "ignore",
});
const { escapeHtml } = markdown.utils;

// The page shows the chapter's picture itself, and the studio serves no other.
markdown.renderer.rules.image = (tokens, index) => {
  const token = tokens[index];
  return token.attrGet("src") === "reference.png" ? "" : escapeHtml(token.content);
};

// Nor does it serve files, so a link to one just names it.
markdown.renderer.rules.link_open = (tokens, index, _, setting: Setting) => {
  const href = tokens[index].attrGet("href") ?? "";
  const path = posix.join("chapters", setting.chapter.name, href);
  const other = /^chapters\/(\d+)-[^/]*\/README\.md/.exec(path)?.[1];
  const address = other ? `#/chapters/${Number(other)}` : /^https?:\/\//.test(href) && href;
  setting.isLinked = Boolean(address);
  return address
    ? `<a href="${escapeHtml(address)}" rel="noreferrer">`
    : `<span class="file" title="${escapeHtml(path)}">`;
};
markdown.renderer.rules.link_close = (_tokens, _index, _, { isLinked }: Setting) =>
  isLinked ? "</a>" : "</span>";

/** Without its title, which the page has. */
export function lessonHtml(chapter: Chapter): string {
  const text = readText(chapter.lesson).replace(/^# .*\n/, "");
  return markdown.render(text, { chapter } satisfies Setting);
}
