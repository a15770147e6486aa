// Finds where a learner's rays first part from the reference's. Correct tracers may cast their rays
// in another order, start them a little further off a surface, and skip those that cannot matter.
import type { Amount, RayNode, ShadowRay } from "../diagnosis/ray-node";
import { distanceBetween, toVector, type Triple } from "../flight/pose";
import { outcomeOf, outcomeOfShadows, placedRays, shadowsId, type Placed } from "./layout";
import type { RayDifference } from "./report";

// Curved glass magnifies a small offset, so rays that come to the right colour get more room.
const [TIGHT, LOOSE] = [0.002, 0.03];
const COLOR_TOLERANCE = 0.003;

type Finding = Pick<RayDifference, "aspect" | "sentence" | "yours" | "right"> &
  Partial<Pick<RayDifference, "id" | "at">>;

const AMOUNTS: Record<Amount, string> = {
  emitted: "finds another emission",
  light: "gets another colour from the lights",
  schlick: "has another reflectance at its hit",
  bounce: "bounces with another weight",
  adds: "sees the right colour, but adds another",
  sees: "comes to another colour",
};

export function firstDifference(yours?: RayNode, right?: RayNode): RayDifference | undefined {
  if (!yours || !right) return undefined;
  const isColorOff = amountsDiffer(yours.amounts.sees, right.amounts.sees);
  const [own, others] = [yours, right].map(
    (root) => new Map(placedRays(root).map((placed) => [placed.id, placed])),
  );
  const rays = [...new Map([...own, ...others]).values()].sort((a, b) => a.bounce - b.bounce);
  const differenceIn = ({ id, bounce, node }: Placed, finding: Finding): RayDifference => {
    const at = node.hit?.point ?? node.ray?.origin ?? node.shadows[0].origin;
    return { id, bounce, at, ...finding };
  };

  for (const placed of rays) {
    const [a, b] = [own.get(placed.id)?.node, others.get(placed.id)?.node];
    const tolerance = isColorOff ? TIGHT : LOOSE;
    const finding =
      a && b
        ? (inRay(a, b, tolerance) ??
          inHit(a, b, tolerance) ??
          inShadows(a, b, tolerance, shadowsId(placed.id)) ??
          (isColorOff ? inAmounts(a, b, ["emitted", "light", "schlick", "bounce"]) : undefined))
        : isColorOff && placed.weight > 0 && inPresence(placed.node, Boolean(a));
    if (finding) return differenceIn(placed, finding);
  }

  // The rays are alike, so their colours were put together wrongly: where a right one leads to a wrong one.
  const isOff = (id: string, amount: Amount): boolean =>
    amountsDiffer(own.get(id)?.node.amounts[amount], others.get(id)?.node.amounts[amount]);
  for (const placed of isColorOff ? rays : []) {
    const [a, b] = [own.get(placed.id)?.node, others.get(placed.id)?.node];
    const branches = rays.filter(({ parent }) => parent?.id === placed.id);
    if (branches.some(({ id }) => isOff(id, "adds") || isOff(id, "sees"))) continue;
    const finding = a && b && inAmounts(a, b, ["sees", "adds"]);
    if (finding) return differenceIn(placed, finding);
  }
  const inAll = inAmounts(yours, right, ["sees"]);
  return inAll && differenceIn(rays[0], inAll);
}

function inPresence({ kind, ray }: RayNode, isYours: boolean): Finding {
  const cast = ray ? `a ray along ${call("vector", ray.direction)}` : "a ray";
  return {
    aspect: "presence",
    at: ray?.origin,
    sentence: isYours
      ? `You cast a ${kind} ray here, and the reference casts none.`
      : `The reference casts a ${kind} ray here, and you cast none.`,
    yours: isYours ? cast : "no ray",
    right: isYours ? "no ray" : cast,
  };
}

function inRay(
  { kind, ray: a }: RayNode,
  { ray: b }: RayNode,
  tolerance: number,
): Finding | undefined {
  if (!a || !b) return undefined;
  if (areApart(a.origin, b.origin, tolerance)) {
    const sentence = `The ${kind} ray starts in another place.`;
    return { aspect: "origin", at: b.origin, sentence, ...both("point", a.origin, b.origin) };
  }
  if (!areApart(a.direction, b.direction, tolerance)) return undefined;
  const sentence = `The ${kind} ray ${howItIsOff(a.direction, b.direction)}.`;
  const at = kind === "camera" ? {} : { at: b.origin };
  return { aspect: "direction", ...at, sentence, ...both("vector", a.direction, b.direction) };
}

function inHit(yours: RayNode, right: RayNode, tolerance: number): Finding | undefined {
  const [{ kind, hit: a }, { hit: b }] = [yours, right];
  const distance = b && right.ray ? distanceBetween(right.ray.origin, b.point) : 0;
  if (!a && !b) return undefined;
  if (!a || !b || areApart(a.point, b.point, tolerance * Math.max(1, distance))) {
    const told = (node: RayNode): string =>
      outcomeOf(node) + (node.hit ? `, at ${call("point", node.hit.point)}` : "");
    const isSameKind = outcomeOf(yours) === outcomeOf(right);
    const sentence = `The ${kind} ray ${outcomeOf(yours)}${isSameKind ? " in another place" : ""}.`;
    return { aspect: "hit", at: (a ?? b)?.point, sentence, yours: told(yours), right: told(right) };
  }
  if (a.normal && b.normal && areApart(a.normal, b.normal, tolerance)) {
    const sentence = `The normal at the ${kind} ray's hit ${howItIsOff(a.normal, b.normal)}.`;
    return { aspect: "normal", sentence, ...both("vector", a.normal, b.normal) };
  }
  if (a.indices && b.indices && amountsDiffer(a.indices, b.indices)) {
    const [own, other] = [a.indices, b.indices].map(
      ([n1, n2]) => `n1 = ${short(n1)}, n2 = ${short(n2)}`,
    );
    const sentence = `The refractive indices at the ${kind} ray's hit differ.`;
    return { aspect: "indices", sentence, yours: own, right: other };
  }
  return undefined;
}

function inShadows(a: RayNode, b: RayNode, tolerance: number, id: string): Finding | undefined {
  const isTwin = (one: ShadowRay, other?: ShadowRay): boolean =>
    !!other && !areApart(one.direction, other.direction, tolerance);
  const twins = b.shadows.map((right, index) =>
    isTwin(right, a.shadows[index])
      ? a.shadows[index]
      : a.shadows.find((own) => isTwin(right, own)),
  );

  const index = twins.findIndex((twin, i) => twin && twin.isBlocked !== b.shadows[i].isBlocked);
  const twin = twins[index];
  if (twin) {
    const [yours, right] = [twin, b.shadows[index]].map((each) => outcomeOfShadows([each]));
    const sentence = `A shadow ray is ${yours}, and the reference's is ${right}.`;
    return { id, aspect: "shadow", sentence, yours, right };
  }

  const stray = a.shadows.find((own) => !twins.includes(own));
  const lacking = b.shadows.find((_, i) => !twins[i]);
  if (!lacking || !amountsDiffer(a.amounts.light, b.amounts.light)) return undefined;
  if (stray) {
    const sentence = `A shadow ray ${howItIsOff(stray.direction, lacking.direction)}.`;
    return { id, aspect: "aim", sentence, ...both("vector", stray.direction, lacking.direction) };
  }
  const sentence = "The reference casts a shadow ray here, and you cast none.";
  const right = outcomeOfShadows([lacking]);
  return lacking.isBlocked
    ? { id, aspect: "presence", sentence, yours: "no ray", right }
    : undefined;
}

function inAmounts(a: RayNode, b: RayNode, amounts: readonly Amount[]): Finding | undefined {
  for (const aspect of amounts) {
    // A path notes a light only if it adds something. Any other amount may just not have been watched.
    const none = a.isOnPath && (aspect === "light" || aspect === "emitted") ? [0, 0, 0] : undefined;
    const [own, other] = [a.amounts[aspect] ?? none, b.amounts[aspect] ?? none];
    if (!own || !other || !amountsDiffer(own, other)) continue;
    const sentence = `The ${a.kind} ray ${AMOUNTS[aspect]}.`;
    if (own.length > 1) return { aspect, sentence, ...both("color", own, other) };
    return { aspect, sentence, yours: short(own[0]), right: short(other[0]) };
  }
  return undefined;
}

function howItIsOff(yours: Triple, right: Triple): string {
  if (!yours.every(Number.isFinite)) return "has NaN in it";
  const [a, b] = [toVector(yours), toVector(right)];
  const degrees = (180 / Math.PI) * Math.atan2(a.cross(b).magnitude(), a.dot(b));
  const length = `has the length ${short(a.magnitude())}`;
  if (degrees < 0.05) return length;
  const isUnit = Math.abs(a.magnitude() - 1) < LOOSE;
  return `is ${degrees.toFixed(degrees < 10 ? 1 : 0)}° off${isUnit ? "" : `, and ${length}`}`;
}

function areApart(a: Triple, b: Triple, tolerance: number): boolean {
  return !(distanceBetween(a, b) <= tolerance) && String(a) !== String(b);
}

function amountsDiffer(
  a: readonly number[] = [0, 0, 0],
  b: readonly number[] = [0, 0, 0],
): boolean {
  const isNear = (own: number, right: number): boolean =>
    Object.is(own, right) ||
    Math.abs(own - right) <= COLOR_TOLERANCE * Math.max(1, Math.abs(right));
  return !a.every((own, index) => isNear(own, b[index]));
}

function both(
  kind: string,
  a: readonly number[],
  b: readonly number[],
): Pick<Finding, "yours" | "right"> {
  return { yours: call(kind, a), right: call(kind, b) };
}

function call(name: string, numbers: readonly number[]): string {
  return `${name}(${numbers.map(short).join(", ")})`;
}

function short(value: number): string {
  return String(Number(Number(value).toFixed(3)));
}
