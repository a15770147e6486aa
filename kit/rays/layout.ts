// Turns a tree of rays into lines to read and strokes to draw.
import { namedBranches, type Fact, type RayNode, type ShadowRay } from "../diagnosis/ray-node";
import { spread } from "../diagnosis/sampler";
import { distanceBetween, pointAlong, toTriple, toVector } from "../flight/pose";
import { MOST_ROWS, type Row, type Stroke, type Whose } from "./report";

/** A ray and its place in the tree. */
export interface Placed {
  readonly node: RayNode;
  readonly parent?: Placed;
  readonly id: string;
  readonly bounce: number;
  /** How much the pixel takes of its colour. */
  readonly weight: number;
}

const MOST_SHADOW_RAYS = 16;

// As fractions of the scene's `scale`.
const NORMAL_LENGTH = 0.16;
const SAME_PLACE = 0.004;

// A ray that hits this soon has not left its surface.
const AT_ONCE = 1e-3;

export const shadowsId = (id: string): string => `${id}/shadow`;

/** Every ray of a sample, bounce by bounce. */
export function placedRays(root: RayNode | undefined): Placed[] {
  const all: Placed[] = root ? [{ node: root, id: "camera", bounce: 0, weight: 1 }] : [];
  // The loop also visits the branches that it adds to the list.
  for (const parent of all) {
    for (const [name, node] of namedBranches(parent.node)) {
      const [id, weight] = [`${parent.id}/${name}`, parent.weight * node.weight];
      all.push({ node, parent, id, bounce: parent.bounce + 1, weight });
    }
  }
  return all;
}

/** As many of the earliest bounces as the page can show. Each ray may have a row for its shadow rays. */
export function shownOf(rays: readonly Placed[]): Placed[] {
  return rays.slice(0, MOST_ROWS / 2);
}

/** Each ray is followed by its branches, the weightiest first, so that the main way reads from the top. */
export function rowsOf(rays: readonly Placed[]): Row[] {
  const rowsFrom = (placed: Placed): Row[] => {
    const { node, id, bounce, weight } = placed;
    const { kind, facts, shadows, amounts, isOnPath } = node;
    const indent = isOnPath ? 0 : bounce;
    const isOfShadows = ([label]: Fact): boolean =>
      !node.ray || (shadows.length > 0 && /^(shadow|lights?)$/.test(label));

    const own: Row = {
      ...{ id, kind, bounce, indent, weight },
      outcome: outcomeOf(node),
      color: amounts.sees ?? amounts.emitted,
      facts: facts.filter((fact) => !isOfShadows(fact)),
    };
    const shadowRow: Row = {
      ...{ id: shadowsId(id), kind: "shadow", bounce, indent: indent + 1 },
      outcome: outcomeOfShadows(shadows),
      color: amounts.light,
      facts: facts.filter(isOfShadows),
    };
    const branches = rays.filter(({ parent }) => parent === placed);
    return [
      ...(node.ray ? [own] : []),
      ...(shadows.length > 0 ? [shadowRow] : []),
      ...branches.sort((a, b) => b.weight - a.weight).flatMap(rowsFrom),
    ];
  };
  return rays.slice(0, 1).flatMap(rowsFrom);
}

export function outcomeOf({ ray, hit }: RayNode): string {
  if (!hit || !ray) return "hits nothing";
  if (hit.object === "fog") return "meets fog";
  if (distanceBetween(ray.origin, hit.point) < AT_ONCE)
    return `hits the ${hit.object} it starts on`;
  return `hits ${hit.object}${hit.isInside && hit.object !== "plane" ? " from inside" : ""}`;
}

export function outcomeOfShadows(shadows: readonly ShadowRay[]): string {
  const blocked = shadows.filter(({ isBlocked }) => isBlocked);
  const blockers = blocked.flatMap(({ origin, blocker }) => {
    if (!blocker) return [];
    const isAcne = distanceBetween(origin, blocker.point) < AT_ONCE;
    return isAcne ? `its own ${blocker.object}` : blocker.object;
  });
  const by = blockers.length > 0 ? ` by ${[...new Set(blockers)].join(", ")}` : "";
  const count = (some: number): string => (shadows.length > 1 ? `${some} ` : "");
  const clear = shadows.length - blocked.length;
  return [
    ...(clear > 0 ? [`${count(clear)}clear`] : []),
    ...(blocked.length > 0 ? [`${count(blocked.length)}blocked${by}`] : []),
  ].join(", ");
}

/** `scale` is about half the width of the view, where the camera ray ends. */
export function strokesOf(rays: readonly Placed[], whose: Whose, scale: number): Stroke[] {
  const strokes = rays.flatMap(({ node: { kind, ray, hit, shadows }, id, bounce, weight }) => {
    const common = { id, whose, bounce, weight };
    const all: Stroke[] = [];
    if (ray) {
      const unit = { ...ray, direction: toTriple(toVector(ray.direction).normalize()) };
      const to = hit?.point ?? pointAlong(unit, (bounce === 0 ? 4 : 1.5) * scale);
      all.push({ ...common, kind, from: ray.origin, to, end: hit ? "hit" : "open" });
    }
    if (hit?.normal) {
      const to = pointAlong({ origin: hit.point, direction: hit.normal }, NORMAL_LENGTH * scale);
      all.push({ ...common, kind: "normal", from: hit.point, to, end: "open" });
    }
    for (const shadow of spread(shadows, MOST_SHADOW_RAYS)) {
      const { origin: from, length, isBlocked, blocker } = shadow;
      const isOpen = !(length < Infinity);
      const to = blocker?.point ?? pointAlong(shadow, isOpen ? 1.5 * scale : length);
      const end = isBlocked ? "blocked" : isOpen ? "open" : "light";
      all.push({ ...common, id: shadowsId(id), kind: "shadow", from, to, end });
    }
    return all;
  });
  return strokes.filter(({ from, to }) => [...from, ...to].every(Number.isFinite));
}

/** The reference's strokes, each with word of whether the learner has it too. */
export function withShared(right: Stroke[], yours: readonly Stroke[], scale: number): Stroke[] {
  const isSame = (a: Stroke, b: Stroke): boolean =>
    a.id === b.id &&
    a.end === b.end &&
    distanceBetween(a.from, b.from) + distanceBetween(a.to, b.to) < SAME_PLACE * scale;
  return right.map((each) => ({ ...each, isShared: yours.some((own) => isSame(own, each)) }));
}
