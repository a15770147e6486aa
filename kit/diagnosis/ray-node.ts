import type { Triple } from "../flight/pose";

/** The value is written in the scenarios' notation. */
export type Fact = [label: string, value: string];

export type RayKind = "camera" | "reflected" | "refracted" | "scattered" | "shadow";

export interface Line {
  readonly origin: Triple;
  readonly direction: Triple;
}

export interface Hit {
  /** Its kind, such as "sphere". */
  readonly object: string;
  readonly point: Triple;
  readonly normal?: Triple;
  readonly isInside?: boolean;
  /** n1 and n2, where a ray may go through. */
  readonly indices?: readonly [number, number];
}

/** Its direction has unit length. */
export interface ShadowRay extends Line {
  /** The distance to the light. Infinity for the sky, or if it is not known. */
  readonly length: number;
  readonly isBlocked: boolean;
  blocker?: Hit;
}

/** The colours and weights that are worked out for a ray, by the labels of their facts. */
export type Amount = "emitted" | "light" | "schlick" | "bounce" | "adds" | "sees";

/** One ray and all that came of it. */
export interface RayNode {
  readonly kind: RayKind;
  /** Missing if a picture's program casts nothing but shadow rays. */
  readonly ray?: Line;
  hit?: Hit;
  readonly shadows: ShadowRay[];
  readonly amounts: Partial<Record<Amount, number[]>>;
  /** What its colour is multiplied by, for the ray above it. */
  weight: number;
  /** Whether it is a segment of a path, which has a colour only as a whole. */
  isOnPath?: boolean;
  readonly facts: Fact[];
  readonly branches: RayNode[];
}

export const NO_RAYS = "No ray was cast into a world for this pixel.";

/** Each branch with a name that tells it from its siblings, and is the same for another tracer's. */
export function namedBranches({ branches }: RayNode): [name: string, branch: RayNode][] {
  return branches.map((branch, index) => {
    const twins = branches.slice(0, index).filter(({ kind }) => kind === branch.kind);
    return [branch.isOnPath ? `${index}` : `${branch.kind}${twins.length || ""}`, branch];
  });
}

export function describeRays(node: RayNode): string {
  const { kind, facts, branches } = node.isOnPath ? asOneList(node) : node;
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

/** A path seldom forks, and may be too long to indent. */
function asOneList(path: RayNode): RayNode {
  const factsFrom = ({ facts, branches }: RayNode): Fact[] => [
    ...facts,
    ...branches.flatMap(factsFrom),
  ];
  const isResult = ([label]: Fact): number => Number(label === "sees");
  return {
    ...path,
    facts: factsFrom(path).sort((a, b) => isResult(a) - isResult(b)),
    branches: [],
  };
}
