// Turns what cucumber knows of a scenario's run into an outcome.
import type { Formatter } from "@cucumber/cucumber";
import { TestStepResultStatus as Status, type TestStepResult } from "@cucumber/messages";
import type { ErrorReport } from "../../runtime/parallel/render-error";
import type { Outcome } from "./progress";
import { scenarioOf } from "./scenarios";

type Attempt = ReturnType<Formatter["eventDataCollector"]["getTestCaseAttempt"]>;

export function wasRun({ willBeRetried, worstTestStepResult }: Attempt): boolean {
  return !willBeRetried && worstTestStepResult.status !== Status.SKIPPED;
}

/** `file` is the scenario's feature file. */
export function outcomeOf(attempt: Attempt, file: string): Outcome {
  const { pickle, gherkinDocument, testCase, stepResults, stepAttachments } = attempt;
  const failed = testCase.testSteps.find(
    ({ id }) => ![Status.PASSED, Status.SKIPPED].includes(stepResults[id].status),
  );
  const attachments = Object.values(stepAttachments).flat();
  return {
    scenario: scenarioOf(pickle, gherkinDocument, file),
    failure: failed && {
      step: pickle.steps.find(({ id }) => id === failed.pickleStepId)?.text ?? "",
      error: errorOf(stepResults[failed.id]),
    },
    printed: attachments.flatMap(({ mediaType, body }) =>
      mediaType.startsWith("text/") ? body : [],
    ),
  };
}

function errorOf({ status, exception, message }: TestStepResult): ErrorReport {
  if (status === Status.AMBIGUOUS) {
    return { name: "Error", message: `The step is ambiguous. ${message}` };
  }
  return {
    name: exception?.type ?? "Error",
    message: exception?.message ?? `The step is ${status.toLowerCase()}.`,
    stack: exception?.stackTrace ?? message,
  };
}
