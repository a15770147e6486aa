import { decimal } from "./numbers";

/** A position in a panel's pixels, with y down. */
export type Pixel = readonly [x: number, y: number];

export type Attributes = Record<string, string | number | undefined>;

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** Numbers are rounded to a tenth of a pixel. `content` is markup. */
export function element(name: string, attributes: Attributes, content?: string): string {
  const pairs = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return "";
    return ` ${key}="${typeof value === "number" ? decimal(value, 1) : escapeXml(value)}"`;
  });
  const start = `<${name}${pairs.join("")}`;
  return content === undefined ? `${start}/>` : `${start}>${content}</${name}>`;
}

export function pathThrough(pixels: readonly Pixel[]): string {
  return `M${pixels.map(([x, y]) => `${decimal(x, 1)},${decimal(y, 1)}`).join(" ")}`;
}
