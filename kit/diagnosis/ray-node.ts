/** One ray and all that came of it. The values are written in the scenarios' notation. */
export interface RayNode {
  readonly kind: string;
  readonly facts: [label: string, value: string][];
  readonly branches: RayNode[];
}

export const NO_RAYS = "No ray went through colorAt.";

export function describeRays({ kind, facts, branches }: RayNode): string {
  const own = facts.map(
    ([label, value]) => `${branches.length > 0 ? "│" : " "} ${label.padEnd(8)}${value}`,
  );
  const below = branches.flatMap((branch, index) => {
    const [joint, rail] = index < branches.length - 1 ? ["├─ ", "│  "] : ["└─ ", "   "];
    return describeRays(branch)
      .split("\n")
      .map((line, row) => (row === 0 ? joint : rail) + line);
  });
  return [`${kind} ray`, ...own, ...below].join("\n");
}
