// SVG that comes from a process which runs the learner's code. None of it reaches the page as
// markup: it is parsed where it can do nothing, and only plain shapes and text are copied out.
import { h, type ComponentChild, type VNode } from "preact";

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

/** Nothing if the text is no SVG. */
export function pictureOf(svg: string): Picture | undefined {
  const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  if (root.localName !== "svg") return undefined;
  const [width, height] = ["width", "height"].map((side) => Number(root.getAttribute(side)));
  const node = h("svg", { ...attributesOf(root), role: "img" }, childrenOf(root));
  return { node: node as VNode, width, height };
}

function childrenOf(parent: Element): ComponentChild[] {
  const hasText = ["title", "text", "tspan"].includes(parent.localName);
  return [...parent.childNodes].flatMap((child): ComponentChild[] => {
    if (child instanceof Text) return hasText ? [child.data] : [];
    if (!(child instanceof Element) || !ELEMENTS.has(child.localName)) return [];
    return [h(child.localName, attributesOf(child), childrenOf(child))];
  });
}

function attributesOf({ attributes }: Element): Record<string, string> {
  const kept = [...attributes].filter(({ name, value }) => {
    if (name === "class") return value === "ghost";
    return name === "fill" || name === "stroke" ? PAINT.test(value) : ATTRIBUTES.has(name);
  });
  return Object.fromEntries(kept.map(({ name, value }) => [name, value]));
}
