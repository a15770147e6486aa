// SVG that comes from a process which runs the learner's code. The browser's parsers never see it:
// this reads the little of XML that the drawing module writes, and keeps only shapes and text.
import { h, type VNode } from "preact";

const ELEMENTS = new Set([
  "svg",
  "title",
  "g",
  "rect",
  "path",
  "circle",
  "ellipse",
  "text",
  "tspan",
]);
const WITH_TEXT = new Set(["title", "text", "tspan"]);
const ATTRIBUTES = new Set(
  `width height viewBox x y dy cx cy r rx ry d transform opacity fill fill-opacity paint-order
   stroke stroke-width stroke-opacity stroke-dasharray stroke-linecap stroke-linejoin
   font-family font-size font-style font-weight text-anchor`.split(/\s+/),
);
/** A fill or a stroke could otherwise name a file to load. */
const PAINT = /^(#[\da-f]{6}|none)$/;

export interface Picture {
  readonly node: VNode;
  readonly width: number;
  readonly height: number;
}

const TAG_OR_TEXT = /<(\/?)([^\s<>/]+)([^<>]*)>|[^<]+/g;

interface Tag {
  readonly name: string;
  readonly attributes: Record<string, string>;
  readonly children: (Tag | string)[];
}

/** Nothing if the text is no SVG. */
export function pictureOf(svg: string): Picture | undefined {
  const open: Tag[] = [{ name: "", attributes: {}, children: [] }];
  for (const [text, isEnd, name, rest] of svg.matchAll(TAG_OR_TEXT)) {
    const parent = open[open.length - 1];
    if (isEnd) open.length = Math.max(open.length - 1, 1);
    else if (name) {
      const tag = { name, attributes: attributesIn(rest), children: [] };
      if (ELEMENTS.has(name)) parent.children.push(tag);
      if (!rest.endsWith("/")) open.push(tag);
    } else if (WITH_TEXT.has(parent.name)) parent.children.push(unescaped(text));
  }

  const [root] = open[0].children;
  if (typeof root !== "object" || root.name !== "svg") return undefined;
  const node = nodeOf({ ...root, attributes: { ...root.attributes, role: "img" } });
  return { node, width: Number(root.attributes.width), height: Number(root.attributes.height) };
}

function nodeOf({ name, attributes, children }: Tag): VNode {
  const nodes = children.map((child) => (typeof child === "string" ? child : nodeOf(child)));
  return h(name, attributes, nodes) as VNode;
}

function attributesIn(text: string): Record<string, string> {
  const kept = [...text.matchAll(/ ([\w-]+)="([^"]*)"/g)].filter(([, name, value]) => {
    if (name === "class") return value === "ghost";
    return name === "fill" || name === "stroke" ? PAINT.test(value) : ATTRIBUTES.has(name);
  });
  return Object.fromEntries(kept.map(([, name, value]) => [name, unescaped(value)]));
}

function unescaped(text: string): string {
  return text.replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(Number(code)));
}
