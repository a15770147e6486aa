import type { VNode } from "preact";
import type { FailingScenario } from "../protocol";
import { Place, Problem } from "./bits";
import { EditorLink, Linked } from "./editor-link";
import { FailurePicture } from "./failure-picture";
import { ScenarioText } from "./scenario-text";
import { useJob } from "./use-job";
import { useStored } from "./use-stored";

export function NextScenario({
  chapter,
  failing,
}: {
  chapter: number;
  failing: FailingScenario;
}): VNode {
  const { name, place, lines, error, printed, exercises } = failing;
  return (
    <section class={error ? "panel next failing" : "panel next"}>
      <p class="eyebrow">{error ? "Failing" : "Next up"}</p>
      <h2>{name}</h2>
      <Problem title="What went wrong" text={error} />
      <Problem title="Your code printed" text={printed} isMild />
      {exercises.map((exercise) => (
        <p class="exercise">
          <strong>
            {exercise.verb}{" "}
            <EditorLink to={exercise.place}>
              <code>{exercise.name}</code>
            </EditorLink>
          </strong>
          {exercise.task && <span>{exercise.task}</span>}
          {exercise.absence ? (
            <span class="quiet">{exercise.absence}</span>
          ) : (
            <Place place={exercise.place} />
          )}
        </p>
      ))}
      <ScenarioText lines={lines} />
      <Place place={place} />
      <FailurePicture chapter={chapter} failing={failing} />
      {failing.hintCount > 0 && <Hints key={failing.hintsId} chapter={chapter} failing={failing} />}
    </section>
  );
}

function Hints({
  chapter,
  failing: { hintCount, hintsId, exercises },
}: {
  chapter: number;
  failing: FailingScenario;
}): VNode {
  const [count, setCount] = useStored(sessionStorage, `hints ${hintsId}`, 0);
  const request = count > 0 ? { chapter, count } : undefined;
  const { hints = [] } = useJob("hints", request, { lingers: true }).news;
  const isLast = count >= hintCount;

  return (
    <div class="hints">
      <ol aria-live="polite">
        {hints.map((hint) => (
          <li>
            <Linked text={hint} />
          </li>
        ))}
      </ol>
      {/* A disabled button would drop the keyboard's focus. */}
      <button aria-disabled={isLast} onClick={() => isLast || setCount(count + 1)}>
        {isLast ? "No more hints" : `Show hint ${count + 1} of ${hintCount}`}
      </button>
      {isLast && exercises[0] && !exercises[0].isGiven && (
        <p class="quiet">
          For the code itself: <code>npx rtc-kit solution {exercises[0].name}</code>
        </p>
      )}
    </div>
  );
}
