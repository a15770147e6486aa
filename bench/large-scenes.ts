// Scene files of many shapes, in the ways that programs write them.

type Item = Record<string, unknown>;

const STAGE = [
  {
    add: "camera",
    width: 100,
    height: 100,
    "field-of-view": 1,
    from: [0, 90, -150],
    to: [0, 0, 0],
  },
  { add: "light", at: [0, 200, -100] },
];

/** Numbers from 0 to 1 that seldom repeat. */
const fraction = (index: number, step: number): number => Number(((index * step) % 1).toFixed(3));

function shape(index: number): Item {
  const [a, b, c] = [0.7548, 0.5698, 0.4142].map((step) => fraction(index, step));
  return {
    add: index % 2 === 0 ? "cube" : "sphere",
    material: { color: [a, b, c], diffuse: 0.7, specular: c },
    transform: [
      ["scale", 0.3, 0.4, 0.3],
      ["rotate-y", b],
      ["translate", (index % 200) - 100, a, Math.floor(index / 200) - 75],
    ],
  };
}

const shapes = (count: number): Item[] => Array.from({ length: count }, (_, i) => shape(i));
const flow = (value: unknown): string =>
  JSON.stringify(value).replaceAll('"', "").replace(/[:,]/g, "$& ");
const inFlowStyle = (items: Item[]): string => items.map((item) => `- ${flow(item)}\n`).join("");

/** Only lists of numbers and words stay between brackets, as in the book. */
function block(value: unknown, indent: string): string {
  if (typeof value !== "object" || value === null) return ` ${flow(value)}`;
  const lines = Array.isArray(value)
    ? typeof value[0] === "object" &&
      value.map((item) => `- ${block(item, `${indent}  `).trimStart()}`)
    : Object.entries(value).map(([key, part]) => `${key}:${block(part, `${indent}  `)}`);
  return lines ? lines.map((line) => `\n${indent}${line}`).join("") : ` ${flow(value)}`;
}

export const LARGE_SCENES: Record<string, (count: number) => string> = {
  "flow.yml": (count) => inFlowStyle([...STAGE, ...shapes(count)]),
  "block.yml": (count) => block([...STAGE, ...shapes(count)], ""),
  "group.yml": (count) => block([...STAGE, { add: "group", children: shapes(count) }], ""),
  "defines.yml": (count) =>
    inFlowStyle([
      ...STAGE,
      { define: "paint", value: { color: [1, 0.2, 0.2], diffuse: 0.7 } },
      { define: "brick", value: { add: "cube", material: "paint", transform: [["rotate-x", 1]] } },
      ...shapes(count).map(({ transform }) => ({ add: "brick", transform })),
    ]),
  "shapes.json": (count) =>
    `[\n${[...STAGE, ...shapes(count)].map((item) => JSON.stringify(item)).join(",\n")}\n]\n`,
};
