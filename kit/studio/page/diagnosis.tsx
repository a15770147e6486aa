import type { VNode } from "preact";
import { NO_EVIDENCE } from "../../diagnosis/culprit";
import type { Requests } from "../protocol";
import { Facts, Place, Problem } from "./bits";
import { useJob } from "./use-job";

export function Diagnosis({ request }: { request: Requests["diagnose"] }): VNode {
  const { news, error, isRunning } = useJob("diagnose", request);
  const { summary, culprits = [], conclusion } = news;
  return (
    <section class="panel diagnosis" aria-live="polite">
      <h2>Diagnosis</h2>
      {summary && <p>{summary}</p>}
      {isRunning && (
        <p class="busy">
          {summary ? "Swapping in the reference's functions…" : "Drawing the picture…"}
        </p>
      )}
      {culprits.map(({ name, place, evidence }) => (
        <div class="culprit">
          <p class="exercise">
            <strong>
              <code>{name}</code>
            </strong>
            <Place place={place} />
          </p>
          {evidence.length > 0 ? <Facts facts={evidence} /> : <p>{NO_EVIDENCE}</p>}
        </div>
      ))}
      {conclusion && <p>{conclusion}</p>}
      <Problem title="There is no diagnosis" text={error} />
    </section>
  );
}
