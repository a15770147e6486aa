import type { VNode } from "preact";
import { NO_RAYS, type RayNode } from "../../diagnosis/ray-node";
import type { Requests } from "../protocol";
import { Facts, Problem } from "./bits";
import { useJob } from "./use-job";

// Glass gives dozens of rays, and the deep ones matter least.
const OPEN_LEVELS = 2;

export function Rays({
  request,
  version,
}: {
  request: Requests["pixel"];
  version: number | string;
}): VNode {
  const { news, error, isRunning } = useJob("pixel", request, { version, lingers: true });
  const { x, y } = request.pixel;
  return (
    <section class="panel rays" aria-busy={isRunning}>
      <h2 aria-live="polite">
        The rays of pixel {x}, {y}
      </h2>
      <Problem title="There are no rays to show" text={error} />
      {!error && news.tree && <Branch node={news.tree} level={0} />}
      {!error && !news.tree && (
        <p class={isRunning ? "busy" : ""}>{isRunning ? "Tracing…" : NO_RAYS}</p>
      )}
    </section>
  );
}

function Branch({
  node: { kind, facts, branches },
  level,
}: {
  node: RayNode;
  level: number;
}): VNode {
  // What the branch comes to stands in its heading, where it shows even when that is closed.
  const outcome = facts.findLast(([label]) => label === "adds" || label === "sees");
  return (
    <details class={`branch ${kind}`} open={level < OPEN_LEVELS}>
      <summary>
        <strong>{kind} ray</strong>
        {outcome && <Facts facts={[outcome]} />}
      </summary>
      <Facts facts={facts.filter((fact) => fact !== outcome)} />
      {branches.map((branch) => (
        <Branch node={branch} level={level + 1} />
      ))}
    </details>
  );
}
